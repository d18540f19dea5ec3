// How many features of its path the method robust keeps. With L(k) the neighbours' mean loss on the
// first k features over q rows, it takes the k with the least
//
//   L(k) + kLeastGain * k + (1 / q) * the sum over i <= k of (cost(i) - noise * reward(i)),
//   cost(i)   = kFeatureCost + kNullCost * q * p(i)^2,
//   reward(i) = kRelevanceReward * r(i) / (1 + i / 2q)
//               + kGrowthReward * (1 - p(i)) * ln(i / (i - 1)).
//
// p(i) is the i-th feature's null probability, r(i) its relevance over the highest, and the noise
// is the root of the least loss. Numbers and times take kScoredGrowthReward.
#pragma once

#include <vector>

#include "screen/evidence.h"
#include "select/robust/neighbor_loss.h"

namespace gbfrs {

class SubsetSize {
 public:
  /// `null_probability` is for each slot, and may change between calls.
  SubsetSize(const Evidence& evidence, const Trust& trust,
             const std::vector<double>& null_probability, Run& run);

  /// The best prefix with at least `least` slots. Each path extends the one before.
  Index best(const Indices& path, Index least);

 private:
  bool adds_what_is_certain(const Indices& path, Index size) const;

  const Evidence& evidence_;
  const std::vector<double>& null_probability_;
  Workers& workers_;
  NeighborLoss loss_;
};

}  // namespace gbfrs
