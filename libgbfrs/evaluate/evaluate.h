#pragma once

#include "balls/run.h"
#include "table/results.h"
#include "table/sample.h"

namespace gbfrs {

/// Cross-validates the run's methods, and all features, at each level of noise.
Evaluation evaluate(const Sample& sample, Run& run);

}  // namespace gbfrs
