#pragma once

#include "api_handles.h"
#include "predict/fitted_model.h"

struct gbfrs_model {
  gbfrs::FittedModel model;
};
