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

/// The sign of a trend in these scores, which is told from two standard errors on.
int sign_of_trend(const Numbers& values, const Numbers& scores, const Numbers& weights) {
  const Numbers terms = times(times(values, centered(scores, weights)), weights);
  const double trend = sum_of(terms);
  return trend * trend <= 4 * dot(terms, terms) ? 0 : trend > 0 ? 1 : -1;
}

void set_direction(const Sample& sample, Index slot, Step& step) {
  const Column& column = sample.source(slot);
  const RowSet& rows = sample.summary.sample;
  const bool nominal = column.type == FeatureType::nominal;
  if ((nominal && column.levels.size() != 2) || rows.table->target == TargetKind::several) return;
  std::vector<float> buffer(padded(sample.size()));
  const float* own = sample.read(sample.layout.first(slot), buffer.data());
  Numbers values = centered({own, own + sample.size()}, sample.weights);
  if (nominal) {
    Index high = place_of_higher(column.levels);
    if (high < 0) high = column.levels[0] < column.levels[1] ? 1 : 0;
    step.high_level = column.levels[high];
    if (high == 0) values = plus(Numbers(values.size()), -1, values);
  }
  if (rows.table->target != TargetKind::classes) {
    step.direction = sign_of_trend(
        values, {sample.responses.value.begin(), sample.responses.value.end()}, sample.weights);
    return;
  }
  // The class whose mean lies the most standard errors above that of all rows.
  Numbers sums(rows.classes());
  Numbers sizes(rows.classes(), 1e-30);
  for (Index i = 0; i < sample.size(); ++i) {
    sums[rows.labels[sample.order[i]]] += sample.weights[i] * values[i];
    sizes[rows.labels[sample.order[i]]] += sample.weights[i];
  }
  for (Index c = 0; c < size_of(sums); ++c) sums[c] /= std::sqrt(sizes[c]);
  const Index highest = std::max_element(sums.begin(), sums.end()) - sums.begin();
  Numbers is_highest;
  for (const Index position : sample.order)
    is_highest.push_back(rows.labels[position] == highest ? 1 : 0);
  if (sign_of_trend(values, is_highest, sample.weights) <= 0) return;
  const std::vector<std::string>& classes = rows.table->classes;
  step.high_class = classes[highest];
  if (classes.size() == 2)
    step.direction = highest == (place_of_higher(classes) == 0 ? 0 : 1) ? 1 : -1;
}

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
  workers.for_each(size_of(slots), [&](Index i, int /*worker*/) {
    set_direction(sample, slots[i], steps[i]);
    if (test) steps[i].served_outcomes = served_outcomes(sample, *test, slots[i]);
  });
}

}  // namespace gbfrs
