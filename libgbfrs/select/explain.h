// What a selection says of each chosen feature, for every method.
#pragma once

#include <vector>

#include "data/results.h"
#include "screen/evidence.h"

namespace gbfrs {

/// For each chosen slot, the features not chosen that correlate with it at 0.9 or more.
std::vector<std::vector<StandIn>> find_stand_ins(const Evidence& evidence, const Indices& chosen,
                                                 Run& run);

/// Sets each step's direction, high class and level, and served outcomes. `slots` are the steps'.
void explain_steps(const Sample& sample, const Indices& slots, std::vector<Step>& steps,
                   Workers& workers);

}  // namespace gbfrs
