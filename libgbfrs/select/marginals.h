#pragma once

#include <vector>

#include "balls/frame.h"
#include "select/association.h"

namespace gbfrs {

/// How many independent rows a unit of these weights is worth (Kish); 1 without weights.
double rows_per_weight(const std::vector<double>& weights);

/// Each slot's own association with the label, over every row of the sample, in the frame or not.
/// For numbers it is that of the class means, or that of eight bins where those clearly say more.
std::vector<Association> marginal_associations(const Sample& sample, const Frame& frame, Run& run);

}  // namespace gbfrs
