#pragma once

#include <vector>

#include "balls/frame.h"
#include "balls/k_means.h"

namespace gbfrs {

/// The balls of method robust, as rows of the frame: each class on its own is cut into about the
/// root of its size by k-means, in the space of `slots` with each weighted by its `relevance`.
/// The slots come most relevant first, and the balls class by class.
Partition class_balls(const Frame& frame, const Indices& slots,
                      const std::vector<double>& relevance, Run& run);

}  // namespace gbfrs
