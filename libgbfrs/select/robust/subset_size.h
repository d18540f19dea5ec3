// How many features of its path the method robust keeps: the prefix whose held-out dependency, less
// a cost for each feature, is highest. On n effective rows and among m features, one with the local
// false discovery rate p costs
//
//   (feature_cost + 2 p ln m) / n.
//
// The first term is like Akaike's, and the second is Foster and George's risk inflation, for what a
// search finds by chance.
//
// A step is credited only with what its feature brings. The vote also changes by becoming blunter
// or by counting a feature twice, and corrections go on improving while useless features are added.
// On few rows the vote hides what a strong feature adds. So one of strength s that does not repeat
// the k - 1 before it, whose dependency is D, is credited in the vote with at least
//
//   unseen_gain * (1 - p) * s^2 * (1 - D) * (1 - k / n),
//
// unless the rows are enough to show the share s (1 - D) clearly. Round balls also miss the small
// difference of two correlated features, so a feature gets at least what a line clearly explains.
#pragma once

#include "model/model.h"
#include "screen/evidence.h"

namespace gbfrs {

class SubsetSize {
 public:
  /// What is known of a step's feature. The first two numbers are probabilities.
  struct Doubts {
    /// Whether it is so probably relevant that all of its step's gain is taken for its own.
    bool sure() const { return irrelevant <= kSignificant; }

    double irrelevant;
    double nothing_in_cells;  ///< that its cells show no more of the residuals than chance does
    double by_line;  ///< the share of the residuals that it clearly explains by a line, or 0
    bool mere_copy;  ///< whether it nearly repeats an earlier feature, and adds nothing clear
    bool apart;      ///< whether it correlates with none of those, but through the target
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
