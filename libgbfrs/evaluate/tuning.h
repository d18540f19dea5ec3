#pragma once

#include "balls/run.h"
#include "table/sample.h"

namespace gbfrs {

/// Replaces "auto" in those of purity, radius and inclusion that the run's method uses by the
/// value that cross-validates best inside the sample.
void tune_options(const Sample& sample, Run& run);

}  // namespace gbfrs
