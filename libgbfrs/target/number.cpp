// A number as the target. A row's score is its value, cut off far beyond the quartiles and
// standardised. In place of the equality of classes comes a fuzzy similarity between that score
// and the one that the balls vote for, 1 / (1 + (error / width)^2), so that a wild value costs
// little more than a bad one.
//
// The trust comes from a mixture, fitted by expectation-maximisation: a right score is a straight
// line in the vote's mean plus a normal error, and a wrong one is uniform over the scores' range.
#include <algorithm>
#include <cmath>

#include "math/radix_sort.h"
#include "target/target.h"

namespace gbfrs {
namespace {

/// Where values are cut off. If the quartiles meet, as with a spike at zero, wider quantiles take
/// their place.
std::pair<double, double> fences_of(std::vector<double> values, double fence) {
  radix_sort(values, sort_key);
  for (std::size_t tail = values.size() / 4; tail > 0; tail /= 2) {
    const double low = values[tail];
    const double high = values[values.size() - 1 - tail];
    if (low == high) continue;
    return {std::max(values.front(), low - fence * (high - low)),
            std::min(values.back(), high + fence * (high - low))};
  }
  return {values.front(), values.back()};
}

class NumberTarget : public Target {
 public:
  explicit NumberTarget(const TargetRows& rows) : Target(rows.constants) {
    std::tie(low_, high_) = fences_of(rows.values, constants().fence);
    std::vector<double> raw;
    for (const double value : rows.values) raw.push_back(between_fences(value));
    sharpness = constants().number_sharpness;
    set_scores(raw, rows.weights);
    range_ = standardized(1) - standardized(0);
  }

  Trust trust(const VoteOutcome& outcome) const override {
    constexpr int kRounds = 20;
    constexpr Index kRowsToFit = 2048;
    constexpr double kLeastSpread = 0.05;  // strata resolve no finer
    const float* voted = outcome.means.data();
    const Index rows = std::min<Index>(kRowsToFit, outcome.means.rows());
    const Numbers x(voted, voted + rows);
    const Numbers y(responses.value.begin(), responses.value.begin() + rows);

    Trust fit{{}, kWrongAtFirst};
    Numbers right(rows, 1);
    for (int round = 0; round < kRounds; ++round) {
      const Numbers deviations = centered(x, right);
      fit.slope = weighted_mean(times(deviations, y), right) /
                  (weighted_mean_square(deviations, right) + 1e-9);
      fit.intercept = weighted_mean(y, right) - fit.slope * weighted_mean(x, right);
      const Numbers errors = centered(plus(y, -fit.slope, x), right);
      fit.spread = std::max(kLeastSpread, std::sqrt(weighted_mean_square(errors, right)));
      for (Index i = 0; i < rows; ++i) right[i] = chance_of_right(errors[i], fit);
      fit.wrong_share = std::clamp(1 - sum_of(right) / static_cast<double>(rows), 1e-3, kMostWrong);
    }
    for (Index i = 0; i < outcome.means.rows(); ++i) {
      const double error = responses.value[i] - fit.intercept - fit.slope * voted[i];
      fit.rows.push_back(std::max(kLeastTrust, chance_of_right(error, fit)));
    }
    return fit;
  }

  /// With errors of this spread, a small rise in R-squared then earns about gain_per_r_squared.
  VoteLoss loss(const Trust& trust) const override {
    const double width = constants().similarity_width * trust.spread;
    return {constants().gain_per_r_squared * (width * width + 3 * trust.spread * trust.spread), 0,
            1, width};
  }

  ScoreRange score_range() const override {
    return {standardized(0), standardized(1), low_, high_};
  }

  std::unique_ptr<LabelJudge> judge(const Points<float>& predicted,
                                    const Numbers& /*weights*/) const override {
    return std::make_unique<ValueJudge>(*this, trust({predicted, {}}));
  }

 private:
  class ValueJudge : public LabelJudge {
   public:
    ValueJudge(const NumberTarget& target, Trust trust)
        : target_(target), trust_(std::move(trust)) {}

    Verdict judge(const float* responses, Code label, double value,
                  double /*entry*/) const override {
      constexpr double kHalfSuspect = 3;  // standard deviations, which few right values reach
      const double expected = trust_.intercept + trust_.slope * responses[0];
      const double error = (target_.standardized(target_.between_fences(value)) - expected) /
                           (kHalfSuspect * trust_.spread);
      return {1 - 1 / (1 + error * error), label, target_.score_range().value_of(expected),
              trust_.wrong_share};
    }

   private:
    const NumberTarget& target_;
    Trust trust_;
  };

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
