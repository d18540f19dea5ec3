// A right-censored time as the target. A row's score is its martingale residual under the model
// without features: 1 for an event or 0 for none, less the Nelson-Aalen cumulative hazard H at its
// time. Its mean given the features is 0 unless they bear on the hazard. Its spread also depends on
// whatever drives the censoring, so the loss is all but squared, which only the mean can lower.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "math/radix_sort.h"
#include "target/target.h"

namespace gbfrs {
namespace {

/// Nelson and Aalen's estimate of the cumulative hazard H among some of the rows.
struct CumulativeHazard {
  /// The event is the label code `event`.
  CumulativeHazard(const TargetRows& rows, Indices members, Code event) {
    radix_sort(members, [&](Index row) { return sort_key(-rows.values[row]); });
    double at_risk = 0;
    for (auto row = members.begin(); row != members.end();) {
      const double time = rows.values[*row];
      double events = 0;
      for (; row != members.end() && rows.values[*row] == time; ++row) {
        at_risk += rows.weights[*row];
        events += rows.labels[*row] == event ? rows.weights[*row] : 0;
      }
      if (events == 0 && row != members.end()) continue;  // the first time stays, so that one does
      times.push_back(time);
      hazards.push_back(events / at_risk);
    }
    std::reverse(times.begin(), times.end());
    std::reverse(hazards.begin(), hazards.end());
    std::partial_sum(hazards.begin(), hazards.end(), hazards.begin());
  }

  double at(double time) const {
    const auto passed = std::upper_bound(times.begin(), times.end(), time) - times.begin();
    return passed == 0 ? 0 : hazards[passed - 1];
  }

  Numbers times;    // of the events, ascending
  Numbers hazards;  // H at each
};

/// Each group of rows has a hazard of its own.
Numbers martingale_residuals(const TargetRows& rows, const std::vector<Code>& groups, Code event) {
  std::vector<Indices> members(1 + *std::max_element(groups.begin(), groups.end()));
  for (Index i = 0; i < size_of(groups); ++i) members[groups[i]].push_back(i);
  Numbers residuals(groups.size());
  for (const Indices& own : members) {
    const CumulativeHazard hazard(rows, own, event);
    for (const Index i : own)
      residuals[i] = (rows.labels[i] == event ? 1 : 0) -
                     std::min(hazard.at(rows.values[i]), rows.constants.most_hazard);
  }
  return centered(std::move(residuals), rows.weights);
}

class SurvivalTarget : public Target {
 public:
  explicit SurvivalTarget(const TargetRows& rows)
      : Target(rows.constants),
        events_(rows.labels),
        times_(rows.values),
        weights_(rows.weights),
        hazard_(rows, first_indices(size_of(times_)), 1) {
    const std::vector<Code> one_group(times_.size(), 0);
    set_scores(martingale_residuals(rows, one_group, 1), weights_);
    const Numbers of_censoring = martingale_residuals(rows, one_group, 0);
    censoring = Responses::of_scores({of_censoring.begin(), of_censoring.end()});

    Numbers totals(strata);
    observed_ = expected_ = totals;
    for (Index i = 0; i < size_of(times_); ++i) {
      observed_[labels[i]] += weights_[i] * events_[i];
      expected_[labels[i]] += weights_[i] * hazard_.at(times_[i]);
      totals[labels[i]] += weights_[i];
    }
    for (Index c = 0; c < strata; ++c) {
      observed_[c] /= totals[c];
      expected_[c] /= totals[c];
    }
  }

  /// As in the stratified log-rank test.
  Responses responses_within(const std::vector<Code>& groups) const override {
    const Numbers residuals =
        martingale_residuals({2, events_, times_, weights_, constants()}, groups, 1);
    return Responses::of_scores({residuals.begin(), residuals.end()});
  }

  /// Even a perfect model leaves a time so uncertain that a wrong one does not stand out.
  bool finds_wrong_labels() const override { return false; }
  Trust trust(const VoteOutcome& /*outcome*/) const override { return trust_at_first(); }

  /// The width is beyond any error.
  VoteLoss loss(const Trust& /*trust*/) const override {
    constexpr double kWidth = 8;
    return {constants().survival_gain_per_r_squared * kWidth * kWidth, 0, 1, kWidth};
  }

  /// The voters' observed events over their expected ones are the row's relative hazard r, so it
  /// outlives t with the probability exp(-r H(t)). It is suspect where that is near 0, or near 1
  /// with an event. The suggestion is the median time, or the last event if there is none.
  Verdict judge(const float* shares, Code label, double value,
                const Trust& /*trust*/) const override {
    const Numbers votes(shares, shares + strata);
    const double relative = (dot(votes, observed_) + 1e-9) / (dot(votes, expected_) + 1e-9);
    const double lateness = 1 - 2 * std::exp(-relative * hazard_.at(value));
    const Numbers& hazards = hazard_.hazards;
    const auto median =
        std::lower_bound(hazards.begin(), hazards.end() - 1, std::log(2.0) / relative);
    return {label == 1 ? std::abs(lateness) : std::max(0.0, lateness), label,
            hazard_.times[median - hazards.begin()]};
  }

 private:
  std::vector<Code> events_;
  Numbers times_;
  Numbers weights_;
  CumulativeHazard hazard_;
  Numbers observed_;  // each stratum's mean number of events
  Numbers expected_;  // and its mean H
};

}  // namespace

std::unique_ptr<Target> survival_target(const TargetRows& rows) {
  return std::make_unique<SurvivalTarget>(rows);
}

}  // namespace gbfrs
