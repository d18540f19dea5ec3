#include "select/explain.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "base/text.h"
#include "kernels/panel.h"
#include "math/sums.h"
#include "screen/correlation.h"

namespace gbfrs {
namespace {

constexpr double kNearDuplicate = 0.9;
constexpr Index kMostStandIns = 20;
constexpr Index kLeakSuspects = 32;

/// Whether each class has a range of the column's numbers to itself.
class SeparateRanges {
 public:
  explicit SeparateRanges(Index classes) : ranges_(classes, {kMissing, kMissing}) {}

  void add(double cell, Code label) {
    auto& [low, high] = ranges_[label];
    if (!(low <= cell)) low = cell;
    if (!(high >= cell)) high = cell;
  }

  bool holds() const {
    std::vector<std::pair<double, double>> seen;
    for (const auto& range : ranges_) {
      if (!std::isnan(range.first)) seen.push_back(range);
    }
    std::sort(seen.begin(), seen.end());
    const auto meet = [](const auto& a, const auto& b) { return a.second >= b.first; };
    return std::adjacent_find(seen.begin(), seen.end(), meet) == seen.end();
  }

 private:
  std::vector<std::pair<double, double>> ranges_;
};

/// Whether the column gives away every label: by a range for each class, or by a few values that
/// each occur with one class only.
bool predicts_perfectly(const RowSet& row_set, const Column& column, Progress& progress) {
  SeparateRanges ranges(row_set.classes());
  std::unordered_map<double, Code> label_of_value;
  const Index most_values = std::min<Index>(row_set.size() / 5, 1000);
  bool by_range = column.type != FeatureType::nominal;
  bool by_value = true;
  Index missing = 0;
  for (Index i = 0; i < row_set.size() && (by_range || by_value); ++i) {
    if (i % 64 == 0 && by_range) by_range = ranges.holds();
    if (i % 65536 == 0) progress.poll();
    const double cell = column.cells.at(row_set.rows[i]);
    if (std::isnan(cell)) {
      ++missing;
      continue;
    }
    ranges.add(cell, row_set.labels[i]);
    by_value =
        by_value &&
        label_of_value.try_emplace(cell, row_set.labels[i]).first->second == row_set.labels[i] &&
        size_of(label_of_value) <= most_values;
  }
  return (by_value || (by_range && ranges.holds())) && missing <= row_set.size() / 10;
}

/// Whether a number or a time only ever rises with the column, or only ever falls, as with the same
/// quantity in another unit or its logarithm.
bool follows_the_target(const RowSet& row_set, const Column& column) {
  constexpr Index kRowsToCompare = 1000;
  std::vector<std::pair<double, double>> points;
  const Index step = 1 + row_set.size() / kRowsToCompare;
  for (Index i = 0; i < row_set.size(); i += step) {
    const double cell = column.cells.at(row_set.rows[i]);
    if (!std::isnan(cell)) points.emplace_back(cell, row_set.values[i]);
  }
  if (10 * size_of(points) * step < 9 * row_set.size()) return false;
  std::sort(points.begin(), points.end());
  const auto never = [&points](const auto& breaks) {
    return std::adjacent_find(points.begin(), points.end(), [&](const auto& a, const auto& b) {
             return a.first == b.first ? a.second != b.second : breaks(a.second, b.second);
           }) == points.end();
  };
  return never(std::greater<>()) || never(std::less<>());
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

int direction_of(const Sample& sample, Index slot) {
  const bool scored = sample.target->scored();
  if (sample.source(slot).type == FeatureType::nominal || (!scored && sample.strata != 2)) return 0;
  std::vector<float> buffer(padded(sample.size()));
  const float* column = sample.read(sample.layout.first(slot), buffer.data());
  Numbers response(sample.size());
  for (Index i = 0; i < sample.size(); ++i)
    response[i] = sample.responses.at(i, sample.responses.columns - 1);
  const Numbers terms = times(times(centered({column, column + sample.size()}, sample.weights),
                                    centered(response, sample.weights)),
                              sample.weights);
  const double trend = sum_of(terms);
  const double variance = dot(terms, terms);
  // A trend is told from two standard errors on.
  if (trend * trend <= 4 * variance) return 0;
  return trend > 0 ? 1 : -1;
}

void warn_about_leaks(const Evidence& evidence, Run& run) {
  const Sample& sample = evidence.sample;
  for (Index i = 0; i < std::min(kLeakSuspects, size_of(evidence.ranking)); ++i) {
    const Index slot = evidence.ranking[i];
    const Association& own = sample.marginals[slot];
    const Column& column = sample.source(slot);
    if (own.deviate > 3 &&
        (sample.target->scored()
             ? follows_the_target(sample.summary.sample, column)
             : predicts_perfectly(sample.summary.sample, column, run.progress))) {
      run.warnings.push_back(concat("'", column.name, "' alone predicts '",
                                    sample.summary.sample.table->label_name,
                                    "' perfectly, which is likely a leak; if so, exclude it"));
    }
  }
}

void warn_about_label(const Evidence& evidence, Run& run) {
  if (evidence.beats_chance) return warn_about_leaks(evidence, run);
  run.warnings.push_back(concat("no feature or pair of features predicts '",
                                evidence.sample.summary.sample.table->label_name,
                                "' better than chance, so the choice may be arbitrary"));
}

}  // namespace gbfrs
