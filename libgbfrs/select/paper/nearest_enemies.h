#pragma once

#include <vector>

#include "select/paper/enemy_scan.h"

namespace gbfrs {

/// The paper's dependency, exactly, for many candidates at once. For classes it is the weighted
/// mean over the balls of the distance to the nearest enemy, a ball of another label. For numbers
/// every ball is an enemy, but counts as farther off by the likeness of the two values.
class NearestEnemies {
 public:
  NearestEnemies(const BallSet& balls, Workers& workers) : all_(balls), workers_(workers) {}

  /// Whether the balls have two targets. If not, every dependency is 0.
  bool exist() const { return all_.decision.parts_any(); }

  /// The dependency on the slots `chosen` together with each candidate, where distances are divided
  /// by the root of `distance_parameter`, which is at least the number of those features.
  std::vector<double> dependencies(const Indices& chosen, const Indices& candidates,
                                   Index distance_parameter) const;

 private:
  double sum_on_line(Index slot, double root, int worker) const;

  EnemyBalls all_;
  Workers& workers_;
};

}  // namespace gbfrs
