#pragma once

#include "balls/ball.h"

namespace gbfrs {

/// The balls of the paper's Algorithm 1: k-means, splitting until each is pure enough, and overlap
/// removal. If all come out with one label, the purity is raised, with a warning.
Partition purity_balls(const Universe& universe, Run& run);

}  // namespace gbfrs
