#pragma once

#include "base/run.h"
#include "data/results.h"
#include "data/row_set.h"

namespace gbfrs {

/// Cross-validates the run's methods, and all features, at each level of noise.
Evaluation evaluate(const RowSet& row_set, Run& run);

}  // namespace gbfrs
