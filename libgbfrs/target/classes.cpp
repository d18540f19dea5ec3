// Classes as the target. The strata are the classes, and a row's membership m is the share of the
// votes for its own. With a share w of the labels wrong, evenly among the C - 1 other classes, its
// label is right with the probability
//
//   (1 - w) m / ((1 - w) m + w (1 - m) / (C - 1)),
//
// and w is the mean of the opposite, found by expectation-maximisation.
#include <algorithm>
#include <cmath>

#include "base/random.h"
#include "target/label_noise.h"
#include "target/target.h"

namespace gbfrs {
namespace {

/// More classes are projected on so many directions, which fill a record of the cells' sums.
constexpr Index kMostClassResponses = 14;

class ClassTarget : public Target {
 public:
  explicit ClassTarget(const TargetRows& rows) : Target(rows.constants) {
    strata = rows.codes;
    labels = rows.labels;
    responses = Responses::of_indicators(labels, strata);
    // Of two classes, the second's indicator says nothing more than the first's.
    stratum_means.setZero(strata, strata == 2 ? 1 : std::min(strata, kMostClassResponses));
    if (strata <= kMostClassResponses) {
      for (Index c = 0; c < stratum_means.cols(); ++c) stratum_means(c, c) = 1;
      return;
    }
    // A class's direction is drawn by its first row, so that its code plays no part.
    for (Index i = 0; i < size_of(labels); ++i) {
      if (stratum_means(labels[i], 0) != 0) continue;
      Random random(i);
      for (Index c = 0; c < kMostClassResponses; ++c)
        stratum_means(labels[i], c) = random.below(2) == 0 ? -1 : 1;
    }
  }

  Trust trust(const VoteOutcome& outcome) const override {
    constexpr int kRounds = 30;
    constexpr Index kRowsToFit = 4096;
    const auto others = static_cast<double>(std::max<Index>(1, strata - 1));
    const auto right = [&](double wrong, Index rows) {
      Numbers each(rows);
      for (Index i = 0; i < rows; ++i) {
        const double m = outcome.own[i];
        each[i] = (1 - wrong) * m / ((1 - wrong) * m + wrong / others * (1 - m));
      }
      return each;
    };
    const auto mean = [](const Numbers& values) {
      return sum_of(values) / static_cast<double>(values.size());
    };
    double wrong = kWrongAtFirst;
    for (int round = 0; round < kRounds; ++round) {
      wrong = std::clamp(1 - mean(right(wrong, std::min(kRowsToFit, size_of(outcome.own)))), 1e-3,
                         kMostWrong);
    }
    Numbers rows = right(wrong, size_of(outcome.own));
    for (double& row : rows) row = std::max(row, kLeastTrust);
    return {rows, 1 - mean(rows)};
  }

  VoteLoss loss(const Trust& /*trust*/) const override {
    return {1, constants().floor / static_cast<double>(strata), 1 - constants().floor};
  }

  std::unique_ptr<LabelJudge> judge(const Points<float>& predicted,
                                    const Numbers& weights) const override {
    return class_judge(predicted, labels, weights, strata);
  }
};

}  // namespace

std::unique_ptr<Target> class_target(const TargetRows& rows) {
  return std::make_unique<ClassTarget>(rows);
}

}  // namespace gbfrs
