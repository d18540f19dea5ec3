// How many features of its path the method robust keeps: the prefix whose held-out dependency, less
// a cost for each feature, is highest. On n rows and among m features, one with the local false
// discovery rate p costs
//
//   (feature_cost * max(0, 1 - (1 - p) * relevance / free_relevance) + 2 p ln m) / n.
//
// The first term is like Akaike's, and the second is Foster and George's risk inflation, for what a
// search finds by chance. The discount for relevance fades with the vote's say in the model. No
// cost is negative, so a feature is never kept unless the dependency rises with it or after it.
//
// Corrections go on improving while useless features are added. So what they gain in a step counts
// only with the probability that its feature adds to the earlier ones.
#pragma once

#include "model/model.h"
#include "screen/evidence.h"

namespace gbfrs {

class SubsetSize {
 public:
  explicit SubsetSize(const Evidence& evidence) : evidence_(evidence) {}

  void clear();
  /// Notes the model's last step. Its feature is irrelevant with the probability `null`, and adds
  /// nothing to the earlier ones with the probability `redundant`.
  void add(const Model& model, double null, double redundant);

  /// The best size of at least `least`. With a tolerance, the least size that keeps all but that
  /// share of the best one's dependency.
  Index best(Index least, double tolerance) const;

 private:
  const Evidence& evidence_;
  Numbers dependencies_;  // after each step
  Numbers worths_;        // likewise: what counts of it, less the costs
};

}  // namespace gbfrs
