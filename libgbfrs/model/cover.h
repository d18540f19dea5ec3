#pragma once

#include <cstdint>
#include <vector>

#include "base/random.h"
#include "base/workers.h"
#include "model/binned_column.h"

namespace gbfrs {

/// A feature as a direction of the space that balls lie in.
struct Axis {
  const BinnedColumn* column;
  float stretch;
};

/// The rows of a sample in granules of three sizes: all of them together, a few groups of balls,
/// and many balls. A ball holds the rows that are nearest to its centre, which is a random row.
struct Cover {
  enum Depth { kWhole, kGroups, kBalls };

  /// One ball.
  explicit Cover(Index rows);
  Cover(const std::vector<Axis>& axes, Index rows, Random& random, Workers& workers);

  Index granules(Depth depth) const {
    return depth == kWhole ? 1 : depth == kGroups ? groups : size_of(group_of_ball);
  }
  /// Each row's.
  const std::vector<std::uint8_t>& granule_of_row(Depth depth) const { return of_row[depth]; }

  Index groups = 1;
  Indices group_of_ball{0};
  std::vector<std::uint8_t> of_row[3];
};

}  // namespace gbfrs
