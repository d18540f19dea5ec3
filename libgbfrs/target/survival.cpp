// A right-censored time as the target. A row's score is its martingale residual under the model
// without features: 1 for an event or 0 for none, less the Nelson-Aalen cumulative hazard H over
// the time for which it was at risk. Its mean given the features is 0 unless they bear on the
// hazard. Its spread also depends on whatever drives the entry or the censoring, so the loss is all
// but squared, which only the mean can lower.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "math/radix_sort.h"
#include "target/target.h"

namespace gbfrs {
namespace {

/// Some rows' times. A row is at risk after its entry, up to and including its time.
struct Spells {
  double entry(Index row) const { return entries.empty() ? -HUGE_VAL : entries[row]; }

  std::vector<Code> events;
  Numbers times;
  Numbers entries;
  Numbers weights;
};

/// Nelson and Aalen's estimate of the cumulative hazard H among some of the rows. With relative
/// risks it is Breslow's, of the hazard at a risk of 1.
struct CumulativeHazard {
  /// The event is the label code `event`.
  CumulativeHazard(const Spells& rows, Indices members, Code event, const Numbers& risks = {}) {
    const auto exposure = [&](Index row) {
      return rows.weights[row] * (risks.empty() ? 1 : risks[row]);
    };
    Indices by_entry = rows.entries.empty() ? Indices() : members;
    radix_sort(by_entry, [&](Index row) { return sort_key(-rows.entries[row]); });
    radix_sort(members, [&](Index row) { return sort_key(-rows.times[row]); });
    auto not_yet_in = by_entry.begin();
    double at_risk = 0;
    for (auto row = members.begin(); row != members.end();) {
      const double time = rows.times[*row];
      double events = 0;
      double ending = 0;
      for (; row != members.end() && rows.times[*row] == time; ++row) {
        ending += exposure(*row);
        events += rows.events[*row] == event ? rows.weights[*row] : 0;
      }
      at_risk += ending;
      for (; not_yet_in != by_entry.end() && rows.entries[*not_yet_in] >= time; ++not_yet_in)
        at_risk -= exposure(*not_yet_in);
      if (events == 0 && row != members.end()) continue;  // the first time stays, so that one does
      times.push_back(time);
      hazards.push_back(events / std::max(at_risk, ending));
    }
    std::reverse(times.begin(), times.end());
    std::reverse(hazards.begin(), hazards.end());
    std::partial_sum(hazards.begin(), hazards.end(), hazards.begin());
  }

  double at(double time) const {
    const auto passed = std::upper_bound(times.begin(), times.end(), time) - times.begin();
    return passed == 0 ? 0 : hazards[passed - 1];
  }
  double between(double entry, double time) const {
    return at(time) - (entry > -HUGE_VAL ? at(entry) : 0);
  }

  Numbers times;    // of the events, ascending
  Numbers hazards;  // H at each
};

/// Cox's model with the predicted score as its one feature. A row with the relative risk r outlives
/// its time with the probability exp(-r H). It is suspect where that is near 0, or near 1 with an
/// event. The suggestion is the median time, or the last event if there is none.
class TimeJudge : public LabelJudge {
 public:
  TimeJudge(const Spells& rows, const Points<float>& predicted)
      : hazard_(rows, first_indices(predicted.rows()), 1) {
    constexpr int kRounds = 12;
    const Index count = predicted.rows();
    Numbers risks(count, 1);
    for (int round = 0; round < kRounds; ++round) {
      // A step of Newton's for the slope, with the baseline held.
      Numbers expected(count);
      for (Index i = 0; i < count; ++i)
        expected[i] =
            1e-12 + rows.weights[i] * risks[i] * hazard_.between(rows.entry(i), rows.times[i]);
      const Numbers scores = centered({predicted.data(), predicted.data() + count}, expected);
      double gradient = 0;
      for (Index i = 0; i < count; ++i)
        gradient += scores[i] * (rows.weights[i] * rows.events[i] - expected[i]);
      slope_ += std::clamp(gradient / (dot(times(scores, scores), expected) + 1), -1.0, 1.0);
      for (Index i = 0; i < count; ++i) risks[i] = risk_of(predicted(i, 0));
      hazard_ = CumulativeHazard(rows, first_indices(count), 1, risks);
    }
  }

  Verdict judge(const float* responses, Code label, double value, double entry) const override {
    const double risk = risk_of(responses[0]);
    const double lateness = 1 - 2 * std::exp(-risk * hazard_.between(entry, value));
    const Numbers& hazards = hazard_.hazards;
    const auto median = std::lower_bound(hazards.begin(), hazards.end() - 1,
                                         hazard_.at(entry) + std::log(2.0) / risk);
    return {label == 1 ? std::abs(lateness) : std::max(0.0, lateness), label,
            hazard_.times[median - hazards.begin()], kMissing};
  }

 private:
  double risk_of(double score) const { return std::exp(std::clamp(slope_ * score, -30.0, 30.0)); }

  CumulativeHazard hazard_;
  double slope_ = 0;
};

class SurvivalTarget : public Target {
 public:
  explicit SurvivalTarget(const TargetRows& rows)
      : Target(rows.constants), rows_{rows.labels, rows.values, rows.entries, rows.weights} {
    const std::vector<Code> one_group(rows.values.size(), 0);
    set_scores(martingale_residuals(one_group, 1), rows.weights);
    censoring.push_back(as_responses(martingale_residuals(one_group, 0)));
    if (rows.entries.empty()) return;
    const CumulativeHazard hazard(rows_, first_indices(size_of(one_group)), 1);
    Numbers missed;
    for (const double entry : rows.entries)
      missed.push_back(std::min(hazard.at(entry), constants().most_hazard));
    censoring.push_back(as_responses(centered(std::move(missed), rows.weights)));
  }

  /// As in the stratified log-rank test.
  Responses responses_within(const std::vector<Code>& groups) const override {
    return as_responses(martingale_residuals(groups, 1));
  }

  /// Even a perfect model leaves a time so uncertain that a wrong one does not stand out.
  bool finds_wrong_labels() const override { return false; }
  Trust trust(const VoteOutcome& /*outcome*/) const override { return trust_at_first(); }
  VoteLoss loss(const Trust& /*trust*/) const override {
    return VoteLoss::squared(constants().survival_gain_per_r_squared);
  }

  std::unique_ptr<LabelJudge> judge(const Points<float>& predicted,
                                    const Numbers& /*weights*/) const override {
    return std::make_unique<TimeJudge>(rows_, predicted);
  }

 private:
  static Responses as_responses(const Numbers& scores) {
    return Responses::of_scores({scores.begin(), scores.end()});
  }

  /// Each group of rows has a hazard of its own.
  Numbers martingale_residuals(const std::vector<Code>& groups, Code event) const {
    std::vector<Indices> members(1 + *std::max_element(groups.begin(), groups.end()));
    for (Index i = 0; i < size_of(groups); ++i) members[groups[i]].push_back(i);
    Numbers residuals(groups.size());
    for (const Indices& own : members) {
      const CumulativeHazard hazard(rows_, own, event);
      for (const Index i : own)
        residuals[i] =
            (rows_.events[i] == event ? 1 : 0) -
            std::min(hazard.between(rows_.entry(i), rows_.times[i]), constants().most_hazard);
    }
    return centered(std::move(residuals), rows_.weights);
  }

  Spells rows_;
};

}  // namespace

std::unique_ptr<Target> survival_target(const TargetRows& rows) {
  return std::make_unique<SurvivalTarget>(rows);
}

}  // namespace gbfrs
