// How many features of its path the method robust keeps: the prefix whose held-out dependency, less
// a cost for each feature, is highest. On n effective rows and among m features, one with the local
// false discovery rate p costs
//
//   (feature_cost * max(0, 1 - (1 - p) * relevance / free_relevance) + 2 p ln m) / n.
//
// The first term is like Akaike's, and the second is Foster and George's risk inflation, for what a
// search finds by chance. The discount for relevance fades with the vote's say in the model. No
// cost is negative, so a feature is never kept unless the dependency rises with it or after it.
//
// A step is credited only with what its feature brings. The vote also changes by becoming blunter
// or by counting a feature twice, and corrections go on improving while useless features are added.
#pragma once

#include "model/model.h"
#include "screen/evidence.h"

namespace gbfrs {

class SubsetSize {
 public:
  /// What is known of a step's feature. The numbers are probabilities.
  struct Doubts {
    /// Whether it is so probably relevant that all of its step's gain is taken for its own.
    bool sure() const { return irrelevant <= kSignificant; }

    double irrelevant;
    double nothing_in_cells;  ///< that its cells show no more of the residuals than chance does
    bool mere_copy;  ///< whether it nearly repeats an earlier feature, and adds nothing clear
    bool apart;      ///< whether it is uncorrelated with all of those
  };
  static constexpr double kSignificant = 0.01;

  explicit SubsetSize(const Evidence& evidence) : evidence_(evidence) {}

  void clear();
  /// Notes the model's last step.
  void add(const Model& model, const Doubts& doubts);

  /// The best size of at least `least`. With a tolerance, the least size that keeps all but that
  /// share of the best one's dependency.
  Index best(Index least, double tolerance) const;

 private:
  const Evidence& evidence_;
  Numbers dependencies_;  // after each step
  Numbers worths_;        // likewise: what counts of it, less the costs
};

}  // namespace gbfrs
