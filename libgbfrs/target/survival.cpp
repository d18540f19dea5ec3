// A right-censored time as the target. A row's score is its martingale residual under the model
// without features: 1 for an event or 0 for none, less the Nelson-Aalen cumulative hazard H at its
// time. Its mean given the features is 0 unless they bear on the hazard. Its spread also depends on
// whatever drives the censoring, so the loss is all but squared, which only the mean can lower.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/robust_constants.h"
#include "target/target.h"

namespace gbfrs {
namespace {

class SurvivalTarget : public Target {
 public:
  explicit SurvivalTarget(const TargetRows& rows) {
    fit_hazard(rows);
    // A few rows that outlive all others would otherwise decide alone.
    constexpr double kMostHazard = 4;
    std::vector<double> hazards;
    std::vector<double> raw;
    for (Index i = 0; i < size_of(rows.values); ++i) {
      hazards.push_back(hazard_at(rows.values[i]));
      raw.push_back(rows.labels[i] - std::min(hazards[i], kMostHazard));
    }
    set_scores(raw, rows.weights);
    observed_ = expected_ = Eigen::ArrayXd::Zero(strata);
    Eigen::ArrayXd totals = observed_;
    for (Index i = 0; i < size_of(raw); ++i) {
      observed_[labels[i]] += rows.weights[i] * rows.labels[i];
      expected_[labels[i]] += rows.weights[i] * hazards[i];
      totals[labels[i]] += rows.weights[i];
    }
    observed_ /= totals;
    expected_ /= totals;
  }

  /// Even a perfect model leaves a time so uncertain that a wrong one does not stand out.
  bool finds_wrong_labels() const override { return false; }
  Trust trust(const VoteShares& /*shares*/) const override { return trust_at_first(); }

  /// The width is beyond any error.
  VoteLoss loss(const Trust& /*trust*/) const override {
    constexpr double kWidth = 8;
    return {robust::kSurvivalGainPerRSquared * kWidth * kWidth, 0, 1, kWidth};
  }

  FloatColumnMatrix residuals(const VoteShares& shares, const Trust& /*trust*/) const override {
    FloatColumnMatrix left(shares.rows(), 1);
    for (Index i = 0; i < left.rows(); ++i) {
      left(i, 0) = static_cast<float>(responses.value[i] - voted_score(&shares(i, 0)));
    }
    return left;
  }

  /// The voters' observed events over their expected ones are the row's relative hazard r, so it
  /// outlives t with the probability exp(-r H(t)). It is suspect where that is near 0, or near 1
  /// with an event. The suggestion is the median time, or the last event if there is none.
  Verdict judge(const float* shares, Code label, double value,
                const Trust& /*trust*/) const override {
    const Eigen::ArrayXd votes = Eigen::Map<const Eigen::ArrayXf>(shares, strata).cast<double>();
    const double relative = ((votes * observed_).sum() + 1e-9) / ((votes * expected_).sum() + 1e-9);
    const double lateness = 1 - 2 * std::exp(-relative * hazard_at(value));
    const auto median =
        std::lower_bound(hazards_.begin(), hazards_.end() - 1, std::log(2.0) / relative);
    return {label == 1 ? std::abs(lateness) : std::max(0.0, lateness), label,
            times_[median - hazards_.begin()]};
  }

 private:
  void fit_hazard(const TargetRows& rows) {
    Indices order = first_indices(size_of(rows.values));
    std::stable_sort(order.begin(), order.end(),
                     [&](Index a, Index b) { return rows.values[a] > rows.values[b]; });
    double at_risk = 0;
    for (auto row = order.begin(); row != order.end();) {
      const double time = rows.values[*row];
      double events = 0;
      for (; row != order.end() && rows.values[*row] == time; ++row) {
        at_risk += rows.weights[*row];
        events += rows.weights[*row] * rows.labels[*row];
      }
      if (events == 0 && row != order.end()) continue;  // the first time stays, so that one does
      times_.push_back(time);
      hazards_.push_back(events / at_risk);
    }
    std::reverse(times_.begin(), times_.end());
    std::reverse(hazards_.begin(), hazards_.end());
    std::partial_sum(hazards_.begin(), hazards_.end(), hazards_.begin());
  }

  double hazard_at(double time) const {
    const auto passed = std::upper_bound(times_.begin(), times_.end(), time) - times_.begin();
    return passed == 0 ? 0 : hazards_[passed - 1];
  }

  std::vector<double> times_;    // of the events, ascending
  std::vector<double> hazards_;  // H at each
  Eigen::ArrayXd observed_;      // each stratum's mean number of events
  Eigen::ArrayXd expected_;      // and its mean H
};

}  // namespace

std::unique_ptr<Target> survival_target(const TargetRows& rows) {
  std::vector<Code> censored;
  for (const Code event : rows.labels) censored.push_back(1 - event);
  auto target = std::make_unique<SurvivalTarget>(rows);
  target->censoring = SurvivalTarget({rows.codes, censored, rows.values, rows.weights}).responses;
  return target;
}

}  // namespace gbfrs
