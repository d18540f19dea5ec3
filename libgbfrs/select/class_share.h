#pragma once

#include <vector>

#include "balls/ball.h"

namespace gbfrs {

/// For each slot, the share of the feature's variance that lies between the classes.
std::vector<double> class_shares(const Universe& universe, Workers& workers);

}  // namespace gbfrs
