#pragma once

#include <vector>

#include "balls/k_means.h"
#include "stats/sample.h"

namespace gbfrs {

/// The balls of method robust, as rows of the sample: each class on its own is cut into about the
/// root of its size by k-means, in the space of `slots` with each weighted by its `relevance`.
/// The slots come most relevant first, and the balls class by class.
Partition class_balls(const Sample& sample, const Indices& slots,
                      const std::vector<double>& relevance, Run& run);

}  // namespace gbfrs
