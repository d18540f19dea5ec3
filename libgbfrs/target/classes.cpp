// Classes as the target. The strata are the classes, and a row's membership m is the share of the
// votes for its own. With a share w of the labels wrong, evenly among the C - 1 other classes, its
// label is right with the probability
//
//   (1 - w) m / ((1 - w) m + w (1 - m) / (C - 1)),
//
// and w is the mean of the opposite, found by expectation-maximisation.
#include <algorithm>

#include "base/robust_constants.h"
#include "data/column.h"
#include "target/target.h"

namespace gbfrs {
namespace {

class ClassTarget : public Target {
 public:
  explicit ClassTarget(const TargetRows& rows) {
    strata = rows.codes;
    labels = rows.labels;
    responses = Responses::of_indicators(labels, strata);
  }

  Trust trust(const VoteShares& shares) const override {
    constexpr int kRounds = 30;
    constexpr Index kRowsToFit = 4096;
    constexpr double kMostWrong = 0.45;  // from a half on, wrong and right would swap
    Eigen::ArrayXd own(shares.rows());
    for (Index i = 0; i < own.size(); ++i) own[i] = shares(i, labels[i]);
    const auto others = static_cast<double>(std::max<Index>(1, strata - 1));
    const auto right = [&](double wrong, Index rows) -> Eigen::ArrayXd {
      const auto m = own.head(std::min<Index>(rows, own.size()));
      return (1 - wrong) * m / ((1 - wrong) * m + wrong / others * (1 - m));
    };
    double wrong = robust::kWrongShareAtFirst;
    for (int round = 0; round < kRounds; ++round) {
      wrong = std::clamp(1 - right(wrong, kRowsToFit).mean(), 1e-3, kMostWrong);
    }
    const Eigen::ArrayXd rows = right(wrong, own.size()).max(robust::kLeastTrust);
    return {{rows.data(), rows.data() + rows.size()}, 1 - rows.mean()};
  }

  VoteLoss loss(const Trust& /*trust*/) const override {
    return {1, robust::kFloor / static_cast<double>(strata), 1 - robust::kFloor};
  }

  FloatColumnMatrix residuals(const VoteShares& shares, const Trust& /*trust*/) const override {
    FloatColumnMatrix left = -shares;
    for (Index i = 0; i < left.rows(); ++i) left(i, labels[i]) += 1;
    // Of two classes, the second's residuals are the first's with the other sign.
    return left.leftCols(strata == 2 ? 1 : strata);
  }

  Verdict judge(const float* shares, Code label, double /*value*/,
                const Trust& /*trust*/) const override {
    const auto winner = std::max_element(shares, shares + strata) - shares;
    return {std::clamp(1.0 - shares[label], 0.0, 1.0), static_cast<Code>(winner), kMissing};
  }
};

}  // namespace

std::unique_ptr<Target> class_target(const TargetRows& rows) {
  return std::make_unique<ClassTarget>(rows);
}

}  // namespace gbfrs
