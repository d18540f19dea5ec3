#pragma once

#include <cstdint>
#include <vector>

#include "base/workers.h"
#include "data/ball_set.h"

namespace gbfrs {

/// A ball while the set is still being refined.
struct GrowingBall {
  Ball ball;
  Vector center;
  bool is_new = true;  ///< not yet checked against the others
};

/// Two balls of different labels overlap when their centres are closer than the sum of their radii.
/// Marks each ball that overlaps one no larger than itself. Pairs of old balls are not looked at.
std::vector<std::uint8_t> larger_overlapping(const std::vector<GrowingBall>& balls,
                                             Workers& workers);

}  // namespace gbfrs
