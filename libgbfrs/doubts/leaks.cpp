#include "doubts/leaks.h"

#include <algorithm>
#include <cmath>
#include <unordered_map>

#include "base/options/mentions.h"
#include "base/text.h"
#include "data/names.h"
#include "doubts/copies.h"

namespace gbfrs {
namespace {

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

/// What is asked whether a column gives it away: classes or events, and numbers or times. Both are
/// for each of the sample's positions; a negative code is a gap.
struct Answer {
  std::string name;
  Index codes = 0;  // 0 or 1 if they say nothing
  std::vector<Code> labels;
  Numbers values;
};

std::vector<Answer> answers_of(const RowSet& rows) {
  const Table& table = *rows.table;
  if (table.outcomes.empty())
    return {{in_quotes(table.label_name), rows.classes(), rows.labels, rows.values}};
  std::vector<Answer> answers;
  for (const Outcome& outcome : table.outcomes) {
    Answer& answer =
        answers.emplace_back(Answer{in_quotes(outcome.name), size_of(outcome.classes), {}, {}});
    for (Index i = 0; i < rows.size(); ++i) {
      answer.labels.push_back(outcome.labels[rows.rows[i]]);
      if (!outcome.values.empty()) answer.values.push_back(outcome.values[rows.rows[i]]);
    }
  }
  return answers;
}

/// One column's cells against one answer. Each test ends at the first row that speaks against it.
class LeakTests {
 public:
  LeakTests(const Sample& sample, const Column& column, const Answer& answer)
      : sample_(sample), rows_(sample.summary.sample), column_(column), answer_(answer) {}

  /// Whether no code has both rows with a cell and rows without.
  bool by_being_missing() const {
    constexpr Index kFewestRows = 10;  // on either side; fewer may be so by chance
    if (column_.missing == 0) return false;
    std::vector<int> side_of_code(answer_.codes, -1);
    Index rows[2] = {};
    for (Index i = 0; i < rows_.size(); ++i) {
      if (answer_.labels[i] < 0) continue;
      const int side = std::isnan(cell(i)) ? 1 : 0;
      if (std::exchange(side_of_code[answer_.labels[i]], side) == 1 - side) return false;
      ++rows[side];
    }
    return std::min(rows[0], rows[1]) >= kFewestRows;
  }

  /// By a range for each code, or by a few values that each occur with one code only.
  bool by_its_cells() const {
    SeparateRanges ranges(answer_.codes);
    std::unordered_map<double, Code> label_of_value;
    const Index most_values = std::min<Index>(rows_.size() / 5, 1000);
    bool by_range = column_.type != FeatureType::nominal;
    bool by_value = true;
    Index missing = 0;
    std::vector<bool> seen(answer_.codes);
    for (Index i = 0; i < rows_.size() && (by_range || by_value); ++i) {
      if (i % std::max<Index>(64, answer_.codes) == 0 && by_range) by_range = ranges.holds();
      const double value = cell(i);
      const Code label = answer_.labels[i];
      missing += std::isnan(value) && label >= 0 ? 1 : 0;
      if (std::isnan(value) || label < 0) continue;
      seen[label] = true;
      ranges.add(value, label);
      by_value = by_value && label_of_value.try_emplace(value, label).first->second == label &&
                 size_of(label_of_value) <= most_values;
    }
    if (missing > rows_.size() / 10 || std::count(seen.begin(), seen.end(), true) < 2) return false;
    if (by_range && ranges.holds()) return true;
    // A value that recurs only in copies of one row, or in one unit, proves nothing.
    const Index values = size_of(label_of_value);
    return by_value && (values <= 2 * answer_.codes ||
                        5 * values <= (sample_.units.are_rows() ? count_distinct_rows(sample_)
                                                                : sample_.units.count));
  }

  /// Whether a number or a time only ever rises with the column, or only ever falls, as with the
  /// same quantity in another unit or its logarithm.
  bool by_following() const {
    constexpr Index kFirstLook = 200;
    return column_.type != FeatureType::nominal && is_monotone(1 + rows_.size() / kFirstLook) &&
           is_monotone(1);
  }

 private:
  double cell(Index position) const { return column_.cells.at(rows_.rows[position]); }

  /// On all rows, the answer must also vary.
  bool is_monotone(Index step) const {
    std::vector<std::pair<double, double>> points;
    Index missing = 0;
    for (Index i = 0; i < rows_.size(); i += step) {
      if (answer_.labels[i] < 0) continue;
      std::isnan(cell(i)) ? void(++missing) : void(points.emplace_back(cell(i), answer_.values[i]));
    }
    if (size_of(points) < 2 || size_of(points) < (step == 1 ? 9 : 4) * missing) return false;
    std::sort(points.begin(), points.end());
    const auto never = [&points](const auto& breaks) {
      return std::adjacent_find(points.begin(), points.end(), [&](const auto& a, const auto& b) {
               return a.first == b.first ? a.second != b.second : breaks(a.second, b.second);
             }) == points.end();
    };
    return (step > 1 || points.front().second != points.back().second) &&
           (never(std::greater<>()) || never(std::less<>()));
  }

  const Sample& sample_;
  const RowSet& rows_;
  const Column& column_;
  const Answer& answer_;
};

void warn_if_leak(const Sample& sample, const Column& column, const Answer& answer, Run& run) {
  const LeakTests tests(sample, column, answer);
  const bool by_gaps = answer.codes > 1 && tests.by_being_missing();
  const bool of_codes = by_gaps || (answer.codes > 1 && tests.by_its_cells());
  if (!of_codes && (answer.values.empty() || !tests.by_following())) return;
  run.warnings.push_back(concat(in_quotes(column.name), " alone predicts ",
                                of_codes && !answer.values.empty() ? "the event of " : "",
                                answer.name, " perfectly", by_gaps ? " by being missing" : "",
                                ", which is likely a leak; if so, ",
                                option_text("exclude", {column.name}), " leaves it out"));
}

}  // namespace

void warn_about_leaks(const Evidence& evidence, Run& run) {
  const Sample& sample = evidence.sample;
  const std::vector<Answer> answers = answers_of(sample.summary.sample);
  for (Index i = 0; i < std::min(kLeakSuspects, size_of(evidence.ranking)); ++i) {
    if (sample.marginals[evidence.ranking[i]].deviate <= 3) continue;
    for (const Index slot : sample.members(evidence.ranking[i])) {
      for (const Answer& answer : answers) warn_if_leak(sample, sample.source(slot), answer, run);
    }
    run.progress.poll();
  }
}

}  // namespace gbfrs
