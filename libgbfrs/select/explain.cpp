#include "select/explain.h"

#include <algorithm>
#include <cmath>

#include "base/unicode.h"
#include "data/levels.h"
#include "kernels/panel.h"
#include "screen/score_test.h"

namespace gbfrs {
namespace {

constexpr double kNearDuplicate = 0.9;
constexpr Index kMostStandIns = 20;

/// Of two names, the place of the greater number, of true or of yes; -1 if they are other words.
Index place_of_higher(const std::vector<std::string>& names) {
  const auto value = [](const std::string& name) {
    const std::string word = fold_case(name);
    if (word == "yes" || word == "y") return 1.0;
    return word == "no" || word == "n" ? 0 : number_of_level(name);
  };
  return value(names[0]) > value(names[1]) ? 0 : value(names[0]) < value(names[1]) ? 1 : -1;
}

/// The sign of a trend in the rows' scores, which is told from two standard errors on. `weighted`
/// are a feature's centred values times the rows' weights.
template <class Score>
int sign_of_trend(const Numbers& weighted, const Score& score, double mean_score) {
  double trend = 0;
  double variance = 0;
  for (Index i = 0; i < size_of(weighted); ++i) {
    const double term = weighted[i] * (score(i) - mean_score);
    trend += term;
    variance += term * term;
  }
  return trend * trend <= 4 * variance ? 0 : trend > 0 ? 1 : -1;
}

/// Which way the target goes as a feature rises.
class Directions {
 public:
  explicit Directions(const Sample& sample)
      : sample_(sample),
        table_(*sample.summary.sample.table),
        total_(sum_of(sample.weights)),
        sizes_(sample.summary.sample.classes(), 1e-30) {
    for (Index i = 0; i < sample.size(); ++i) {
      labels_.push_back(sample.summary.sample.labels[sample.order[i]]);
      sizes_[labels_[i]] += sample.weights[i];
      mean_response_ += sample.weights[i] * sample.responses.value[i] / total_;
    }
  }

  void set(Index slot, Step& step) const {
    const Column& column = sample_.source(slot);
    const bool nominal = column.type == FeatureType::nominal;
    if ((nominal && column.levels.size() != 2) || table_.target == TargetKind::several) return;
    Index high = 1;
    if (nominal) {
      high = place_of_higher(column.levels);
      if (high < 0) high = column.levels[0] < column.levels[1] ? 1 : 0;
      step.high_level = column.levels[high];
    }
    std::vector<float> buffer(padded(sample_.size()));
    const float* own = sample_.read(sample_.layout.first(slot), buffer.data());
    Numbers weighted(own, own + sample_.size());
    const double mean = dot(weighted, sample_.weights) / total_;
    for (Index i = 0; i < sample_.size(); ++i)
      weighted[i] = (high == 0 ? -1 : 1) * sample_.weights[i] * (weighted[i] - mean);
    if (table_.target == TargetKind::classes) return set_class(weighted, step);
    step.direction = sign_of_trend(
        weighted, [this](Index i) { return sample_.responses.value[i]; }, mean_response_);
  }

 private:
  /// The class whose mean lies the most standard errors above that of all rows.
  void set_class(const Numbers& weighted, Step& step) const {
    Numbers sums(sizes_.size());
    for (Index i = 0; i < sample_.size(); ++i) sums[labels_[i]] += weighted[i];
    for (Index c = 0; c < size_of(sums); ++c) sums[c] /= std::sqrt(sizes_[c]);
    const Index highest = std::max_element(sums.begin(), sums.end()) - sums.begin();
    const auto is_highest = [&](Index i) { return static_cast<double>(labels_[i] == highest); };
    if (sign_of_trend(weighted, is_highest, sizes_[highest] / total_) <= 0) return;
    step.high_class = table_.classes[highest];
    if (table_.classes.size() == 2)
      step.direction = highest == (place_of_higher(table_.classes) == 0 ? 0 : 1) ? 1 : -1;
  }

  const Sample& sample_;
  const Table& table_;
  double total_;   // of the weights
  Numbers sizes_;  // of the classes
  std::vector<Code> labels_;
  double mean_response_ = 0;
};

/// Those with which it goes at a level of 0.01 for all of them, or else the likeliest if that alone
/// reaches 0.05. A feature that acts only with others may have none.
Indices served_outcomes(const Sample& sample, const ScoreTest& test, Index slot) {
  const Indices& starts = sample.target->outcome_starts;
  Numbers log_p;
  Indices served;
  for (Index k = 0; k + 1 < size_of(starts); ++k) {
    log_p.push_back(test.any_dependence(slot, {starts[k], starts[k + 1]}));
    if (log_p.back() < std::log(0.01 / static_cast<double>(size_of(starts) - 1)))
      served.push_back(k);
  }
  const Index likeliest = rising_places(log_p).front();
  if (served.empty() && log_p[likeliest] < std::log(0.05)) served.push_back(likeliest);
  return served;
}

}  // namespace

std::vector<std::vector<StandIn>> find_stand_ins(const Evidence& evidence, const Indices& chosen,
                                                 Run& run) {
  std::vector<bool> taken(evidence.relevance.size(), false);
  for (const Index slot : chosen) taken[slot] = true;
  Indices others;
  for (const Index slot : evidence.usable) {
    if (!taken[slot]) others.push_back(slot);
  }
  const Points<float> links = evidence.correlations.squares(chosen, others, run.workers);
  std::vector<std::vector<StandIn>> all(chosen.size());
  for (Index step = 0; step < size_of(chosen); ++step) {
    std::vector<StandIn>& own = all[step];
    for (Index i = 0; i < size_of(others); ++i) {
      if (links(step, i) < kNearDuplicate * kNearDuplicate) continue;
      own.push_back({evidence.sample.layout.features[others[i]], std::sqrt(links(step, i))});
    }
    std::stable_sort(own.begin(), own.end(), [](const StandIn& a, const StandIn& b) {
      return a.similarity > b.similarity;
    });
    if (size_of(own) > kMostStandIns) own.resize(kMostStandIns);
  }
  return all;
}

void explain_steps(const Sample& sample, const Indices& slots, std::vector<Step>& steps,
                   Workers& workers) {
  std::optional<ScoreTest> test;
  if (!sample.target->outcome_starts.empty())
    test.emplace(sample, sample.target->tested_responses(), false);
  const Directions directions(sample);
  workers.for_each(size_of(slots), [&](Index i, int /*worker*/) {
    directions.set(slots[i], steps[i]);
    if (test) steps[i].served_outcomes = served_outcomes(sample, *test, slots[i]);
  });
}

}  // namespace gbfrs
