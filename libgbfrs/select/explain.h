// What a selection says beyond its features, for every method.
#pragma once

#include <vector>

#include "data/results.h"
#include "screen/evidence.h"

namespace gbfrs {

/// For each chosen slot, the features not chosen that correlate with it at 0.9 or more.
std::vector<std::vector<StandIn>> find_stand_ins(const Evidence& evidence, const Indices& chosen,
                                                 Run& run);

/// Which way a slot points, as Step::direction has it.
int direction_of(const Sample& sample, Index slot);

/// Warns of each column that predicts the label without an error.
void warn_about_leaks(const Evidence& evidence, Run& run);

/// The same, or that nothing predicts the label better than chance.
void warn_about_label(const Evidence& evidence, Run& run);

}  // namespace gbfrs
