// A number as the target. A row's score is its value, cut off far beyond the quartiles and
// standardised. In place of the equality of classes comes a fuzzy similarity between that score
// and the one that the balls vote for, 1 / (1 + (error / width)^2), so that a wild value costs
// little more than a bad one.
//
// The trust comes from a mixture, fitted by expectation-maximisation: a right score is a straight
// line in the vote's mean plus a normal error, and a wrong one is uniform over the scores' range.
#include <algorithm>
#include <cmath>

#include "base/robust_constants.h"
#include "math/radix_sort.h"
#include "target/target.h"

namespace gbfrs {
namespace {

/// Where values are cut off. If the quartiles meet, as with a spike at zero, wider quantiles take
/// their place.
std::pair<double, double> fences_of(std::vector<double> values) {
  radix_sort(values, sort_key);
  for (std::size_t tail = values.size() / 4; tail > 0; tail /= 2) {
    const double low = values[tail];
    const double high = values[values.size() - 1 - tail];
    if (low == high) continue;
    return {std::max(values.front(), low - robust::kFence * (high - low)),
            std::min(values.back(), high + robust::kFence * (high - low))};
  }
  return {values.front(), values.back()};
}

class NumberTarget : public Target {
 public:
  explicit NumberTarget(const TargetRows& rows) {
    std::tie(low_, high_) = fences_of(rows.values);
    std::vector<double> raw;
    for (const double value : rows.values) raw.push_back(between_fences(value));
    sharpness = robust::kNumberSharpness;
    set_scores(raw, rows.weights);
    range_ = standardized(1) - standardized(0);
  }

  Trust trust(const VoteShares& shares) const override {
    constexpr int kRounds = 20;
    constexpr Index kRowsToFit = 2048;
    constexpr double kMostWrong = 0.45;
    constexpr double kLeastSpread = 0.05;  // strata resolve no finer
    Eigen::ArrayXd voted(shares.rows());
    for (Index i = 0; i < voted.size(); ++i) voted[i] = voted_score(&shares(i, 0));
    const Index rows = std::min<Index>(kRowsToFit, voted.size());
    const Eigen::ArrayXd x = voted.head(rows);
    const Eigen::ArrayXd y =
        Eigen::Map<const Eigen::ArrayXf>(responses.value.data(), rows).cast<double>();
    Trust fit{{}, robust::kWrongShareAtFirst};
    Eigen::ArrayXd right = Eigen::ArrayXd::Ones(rows);
    for (int round = 0; round < kRounds; ++round) {
      const auto mean = [&right](const auto& values) {
        return (right * values).sum() / right.sum();
      };
      const Eigen::ArrayXd centered = x - mean(x);
      fit.slope = mean(centered * y) / (mean(centered.square()) + 1e-9);
      fit.intercept = mean(y) - fit.slope * mean(x);
      const Eigen::ArrayXd errors = y - fit.intercept - fit.slope * x;
      fit.spread = std::max(kLeastSpread, std::sqrt(mean(errors.square())));
      right = errors.unaryExpr([&](double error) { return chance_of_right(error, fit); });
      fit.wrong_share = std::clamp(1 - right.mean(), 1e-3, kMostWrong);
    }
    for (Index i = 0; i < voted.size(); ++i) {
      const double error = responses.value[i] - fit.intercept - fit.slope * voted[i];
      fit.rows.push_back(std::max(robust::kLeastTrust, chance_of_right(error, fit)));
    }
    return fit;
  }

  /// With errors of this spread, a small rise in R-squared then earns about kGainPerRSquared.
  VoteLoss loss(const Trust& trust) const override {
    const double width = robust::kSimilarityWidth * trust.spread;
    const double gain = robust::kGainPerRSquared *
                        (width * width + 3 * trust.spread * trust.spread) /
                        (1 - robust::kNumberFloor);
    return {gain, robust::kNumberFloor, 1 - robust::kNumberFloor, width};
  }

  /// The slope of the similarity's logarithm, which fades for a wild error.
  FloatColumnMatrix residuals(const VoteShares& shares, const Trust& trust) const override {
    const double width = loss(trust).width;
    FloatColumnMatrix left(shares.rows(), 1);
    for (Index i = 0; i < left.rows(); ++i) {
      const double error = (responses.value[i] - voted_score(&shares(i, 0))) / width;
      left(i, 0) = static_cast<float>(error / (1 + error * error));
    }
    return left;
  }

  Verdict judge(const float* shares, Code label, double value, const Trust& trust) const override {
    const double expected = trust.intercept + trust.slope * voted_score(shares);
    constexpr double kHalfSuspect = 3;  // standard deviations, which few right values reach
    const double error =
        (standardized(between_fences(value)) - expected) / (kHalfSuspect * trust.spread);
    const double place = std::clamp(unstandardized(expected), 0.0, 1.0);
    return {1 - 1 / (1 + error * error), label, (1 - place) * low_ + place * high_};
  }

 private:
  /// From 0 at the lower fence to 1 at the upper. Halves keep the differences finite.
  double between_fences(double value) const {
    if (low_ == high_) return 0;
    return (std::clamp(value, low_, high_) / 2 - low_ / 2) / (high_ / 2 - low_ / 2);
  }

  double chance_of_right(double error, const Trust& fit) const {
    constexpr double kRootOfTwoPi = 2.5066282746310002;
    const double deviate = error / fit.spread;
    const double right =
        (1 - fit.wrong_share) * std::exp(-deviate * deviate / 2) / (kRootOfTwoPi * fit.spread);
    return right / (right + fit.wrong_share / range_);
  }

  double low_ = 0;
  double high_ = 0;
  double range_ = 1;  // of the scores
};

}  // namespace

std::unique_ptr<Target> number_target(const TargetRows& rows) {
  return std::make_unique<NumberTarget>(rows);
}

}  // namespace gbfrs
