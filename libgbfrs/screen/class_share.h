#pragma once

#include <vector>

#include "screen/scaling.h"

namespace gbfrs {

/// For each slot, the share of the feature's variance that lies between the classes.
std::vector<double> class_shares(const ScaledRows& scaled, Workers& workers);

}  // namespace gbfrs
