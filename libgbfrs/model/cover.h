#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "base/random.h"
#include "base/workers.h"
#include "model/binned_column.h"

namespace gbfrs {

/// A feature as a direction of the space that balls lie in.
struct Axis {
  float place(Index row) const { return stretch * bins->places[codes[row]]; }

  const FeatureBins* bins;
  const std::uint16_t* codes;  ///< each row's bin
  float stretch;
};

/// Writes the nearest of the `centers`, balls x axes, for each of `count` rows from `first` on.
void find_nearest_balls(const std::vector<Axis>& axes, const std::vector<float>& centers,
                        Index first, Index count, std::uint8_t* out);

/// The rows of a sample in granules of three sizes: all of them together, a few groups of balls,
/// and many balls. A ball holds the rows that are nearest to its centre, which is a random row's
/// bins.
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

  std::vector<float> centers;  ///< balls x axes
  Index groups = 1;
  Indices group_of_ball{0};
  std::array<std::vector<std::uint8_t>, 3> of_row;
};

/// The few axes that are longest once each has been stretched at random. So each cover resolves
/// other features than the last did.
std::vector<Axis> random_axes(std::vector<Axis> axes, Random& random);

}  // namespace gbfrs
