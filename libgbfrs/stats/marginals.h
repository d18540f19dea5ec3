#pragma once

#include <vector>

#include "stats/association.h"
#include "stats/sample.h"

namespace gbfrs {

/// How many independent rows a unit of these weights is worth (Kish); 1 without weights.
double rows_per_weight(const std::vector<double>& weights);

/// Each slot's own association with the label, over every row of the row set, in the sample or not.
/// For numbers it is that of the class means, or that of eight bins where those clearly say more.
std::vector<Association> marginal_associations(const RowSet& row_set, const Sample& sample,
                                               Run& run);

}  // namespace gbfrs
