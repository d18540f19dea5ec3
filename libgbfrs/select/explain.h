// What a selection says beyond its features, for every method.
#pragma once

#include <vector>

#include "data/results.h"
#include "stats/evidence.h"

namespace gbfrs {

/// For each chosen slot, the features not chosen that correlate with it at 0.9 or more.
std::vector<std::vector<StandIn>> find_stand_ins(const Evidence& evidence, const Indices& chosen,
                                                 Run& run);

/// Warns if nothing predicts the label better than chance, and of each column that predicts it
/// without an error.
void warn_about_label(const RowSet& row_set, const Evidence& evidence, Run& run);

}  // namespace gbfrs
