#pragma once

#include <vector>

#include "balls/sieve.h"
#include "data/ball_set.h"

namespace gbfrs {

/// The inner sum of the paper's dependency, exactly, for many candidates at once: over the balls,
/// each one's share of the weight times its distance to the nearest ball of another label.
class NearestEnemies {
 public:
  NearestEnemies(const BallSet& balls, Workers& workers);

  /// Whether the balls have two labels. If not, every sum is 0.
  bool exist() const { return by_label_.size() > 1; }

  /// The sum on the slots `chosen` together with each candidate.
  std::vector<double> sums(const Indices& chosen, const Indices& candidates) const;

 private:
  class Scan;

  double sum_on_line(Index slot) const;

  const BallSet& balls_;
  Workers& workers_;
  Partition by_label_;
  std::vector<double> weights_;
};

}  // namespace gbfrs
