#pragma once

#include "balls/ball.h"

namespace gbfrs {

/// The balls of the paper's Algorithm 1: k-means, splitting until each is pure enough, and overlap
/// removal. If all come out with one label, the purity is raised, with a warning.
Partition purity_balls(const ScaledRows& scaled, Run& run);

/// A ball for each row, with which the method is the classic fuzzy rough set (Theorem 1).
Partition single_row_balls(const ScaledRows& scaled, Run& run);

}  // namespace gbfrs
