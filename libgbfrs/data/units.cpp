#include "data/units.h"

#include <algorithm>

#include "base/error.h"
#include "base/key_numbers.h"
#include "data/names.h"
#include "math/series.h"

namespace gbfrs {
namespace {

constexpr Index kMostSeries = 8;

void add_indicators(const std::vector<Code>& labels, std::vector<Numbers>& series) {
  Numbers sizes;
  for (const Code label : labels) {
    sizes.resize(std::max<Index>(size_of(sizes), label + 1));
    if (label >= 0) --sizes[label];
  }
  for (const Index label : rising_places(sizes)) {
    if (size_of(series) >= kMostSeries || sizes[label] == 0) return;
    Numbers& own = series.emplace_back();
    for (const Code other : labels) own.push_back(other == label ? 1 : 0);
  }
}

void add_ranks(const Numbers& values, std::vector<Numbers>& series) {
  Numbers sorted = values;
  std::sort(sorted.begin(), sorted.end());
  Numbers& own = series.emplace_back();
  for (const double value : values) {
    const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), value);
    own.push_back(static_cast<double>((first - sorted.begin()) + (last - sorted.begin())) /
                  static_cast<double>(values.size()));
  }
}

}  // namespace

Units Units::of(const RowSet& row_set, const Options& options) {
  const std::vector<std::uint64_t>& groups = row_set.table->groups;
  if (groups.empty())
    return options.ordered ? blocks(row_set.size(), block_length(target_series(row_set))) : Units();
  Units units;
  KeyNumbers numbers;
  for (Index i = 0; i < row_set.size(); ++i)
    units.of_row.push_back(numbers.add(static_cast<Index>(groups[row_set.rows[i]])));
  units.count = numbers.size();
  return units;
}

Units Units::blocks(Index rows, Index length) {
  Units units;
  if (length <= 1) return units;
  units.count = rows / length;
  for (Index i = 0; i < rows; ++i)
    units.of_row.push_back(static_cast<Code>(i * units.count / rows));
  return units;
}

Numbers Units::sums(const Numbers& values) const {
  if (are_rows()) return values;
  Numbers each(count);
  for (Index i = 0; i < size_of(values); ++i) each[of_row[i]] += values[i];
  return each;
}

Units Units::in_order(const Indices& order) const {
  Units units{{}, count};
  for (Index i = 0; i < size_of(of_row); ++i) units.of_row.push_back(of_row[order[i]]);
  return units;
}

void check_enough_groups(const RowSet& row_set, const Units& units) {
  if (row_set.table->groups.empty() || units.count >= kLeastGroups) return;
  fail(Fault::data, "the rows come in ", counted(units.count, "group"), ", but ",
       option_name("group"), " needs at least ", kLeastGroups,
       " to hold some out; to allow for differences between a few groups, name that column in ",
       option_name("adjust"), " instead");
}

std::vector<Numbers> target_series(const RowSet& row_set) {
  std::vector<Numbers> series;
  if (!row_set.values.empty()) add_ranks(row_set.values, series);
  if (row_set.classes() > 1) add_indicators(row_set.labels, series);
  for (const Outcome& outcome : row_set.table->outcomes) {
    if (size_of(series) >= kMostSeries) break;
    std::vector<Code> labels;
    Numbers values;
    for (Index i = 0; i < row_set.size(); ++i) {
      labels.push_back(outcome.labels[row_set.rows[i]]);
      if (!outcome.values.empty())
        values.push_back(labels.back() < 0 ? 0 : outcome.values[row_set.rows[i]]);
    }
    values.empty() ? add_indicators(labels, series) : add_ranks(values, series);
  }
  for (Numbers& own : series) own = centered(std::move(own), Numbers(row_set.size(), 1));
  return series;
}

std::vector<Code> deal_units(const RowSet& row_set, const Units& units, Index folds,
                             Random random) {
  const Numbers sizes = units.sums(Numbers(row_set.size(), 1));
  const std::vector<Numbers> series = target_series(row_set);
  // Units are dealt a round at a time, in the order of their mean target, and the largest of a
  // round goes to the fold that has the fewest rows so far.
  Numbers keys(units.count);
  for (Index k = 0; k < size_of(series); ++k) {
    const Numbers sums = units.sums(series[k]);
    for (Index u = 0; u < units.count; ++u)
      keys[u] += sums[u] / sizes[u] / static_cast<double>(k + 1);
  }
  Indices order = first_indices(units.count);
  random.shuffle(order);
  std::stable_sort(order.begin(), order.end(), [&](Index a, Index b) {
    return static_cast<float>(keys[a]) < static_cast<float>(keys[b]);
  });
  std::vector<Code> fold_of_unit(units.count);
  Numbers filled(folds);
  for (Index first = 0; first < units.count; first += folds) {
    Indices round(order.begin() + first, order.begin() + std::min(units.count, first + folds));
    random.shuffle(round);
    std::stable_sort(round.begin(), round.end(),
                     [&](Index a, Index b) { return std::ilogb(sizes[a]) > std::ilogb(sizes[b]); });
    const Indices emptiest = rising_places(filled);
    for (Index k = 0; k < size_of(round); ++k) {
      fold_of_unit[round[k]] = static_cast<Code>(emptiest[k]);
      filled[emptiest[k]] += sizes[round[k]];
    }
  }
  std::vector<Code> fold_of_row;
  for (const Code unit : units.of_row) fold_of_row.push_back(fold_of_unit[unit]);
  return fold_of_row;
}

}  // namespace gbfrs
