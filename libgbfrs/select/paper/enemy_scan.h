// One step of the paper's search: each ball's distance to its nearest enemy, on the chosen features
// together with each candidate.
//
// Distances only grow as a feature joins, so an enemy that is farther on the chosen features than
// every candidate's best so far changes nothing. The balls are cut into leaves that lie in small
// boxes, and a leaf meets the leaves of its enemies nearest first. Far leaves are ruled out by
// their boxes, most other enemies by the sieve, and only the rest are measured in doubles.
#pragma once

#include <vector>

#include "balls/decision_relation.h"
#include "balls/sieve.h"

namespace gbfrs {

/// What all the steps share.
struct EnemyBalls {
  explicit EnemyBalls(const BallSet& set);

  const BallSet& balls;
  DecisionRelation decision;
  Partition by_label;
  std::vector<double> shares;  ///< each ball's, of the whole weight
};

/// For each candidate slot, the mean over the balls of the least distance to another ball plus
/// `handicap` times the likeness of their targets. The distance is on the `chosen` coordinates and
/// the candidate's, and no distance exceeds `handicap`.
std::vector<double> scan_for_enemies(const EnemyBalls& all, const Indices& chosen,
                                     const Indices& candidates, double handicap, Workers& workers);

}  // namespace gbfrs
