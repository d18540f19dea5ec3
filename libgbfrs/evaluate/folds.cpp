#include "evaluate/folds.h"

#include <algorithm>

#include "base/key_numbers.h"
#include "data/target_ranges.h"
#include "math/series.h"

namespace gbfrs {
namespace {

/// For each stratum, the positions of its rows in a random order.
std::vector<Indices> shuffled_strata(const RowSet& row_set, Random& random) {
  constexpr Index kRangesOfValues = 10;
  const TargetRanges ranges(row_set.values, kRangesOfValues);
  const Index per_label = std::max<Index>(1, ranges.size());
  std::vector<Indices> strata(row_set.classes() * per_label);
  for (Index position = 0; position < row_set.size(); ++position) {
    const Code range = row_set.values.empty() ? 0 : ranges.range_of(row_set.values[position]);
    strata[row_set.labels[position] * per_label + range].push_back(position);
  }
  for (Indices& positions : strata) random.shuffle(positions);
  return strata;
}

}  // namespace

Folds::Folds(const RowSet& row_set, Index count, Random random, const Units& units)
    : row_set_(row_set), count_(count), fold_of_position_(row_set.size()) {
  if (!units.are_rows()) {
    const std::vector<Code> folds = deal_units(row_set, units, count, random);
    fold_of_position_.assign(folds.begin(), folds.end());
    return;
  }
  Index dealt = 0;
  for (const Indices& positions : shuffled_strata(row_set, random)) {
    for (const Index position : positions) fold_of_position_[position] = dealt++ % count;
  }
}

Folds Folds::forward(const RowSet& row_set, Index count, Random random) {
  Folds folds(row_set, count);
  folds.gap_ = std::min(block_length(target_series(row_set)) - 1, row_set.size() / (count + 1) / 2);
  folds.key_ = random.next();
  return folds;
}

Fold Folds::forward_fold(Index index) const {
  const Index begin = (index + 1) * row_set_.size() / (count_ + 1);
  const Index end = (index + 2) * row_set_.size() / (count_ + 1);
  Indices training = first_indices(begin - gap_);
  Indices test = first_indices(end - begin);
  for (Index& position : test) position += begin;
  const std::vector<std::uint64_t>& groups = row_set_.table->groups;
  if (groups.empty()) return {row_set_.subset(training), row_set_.subset(test)};

  const auto group_of = [&](Index position) {
    return static_cast<Index>(groups[row_set_.rows[position]]);
  };
  KeyNumbers earlier;
  KeyNumbers shared;
  for (const Index position : training) earlier.add(group_of(position));
  for (const Index position : test) {
    if (earlier.find(group_of(position)) >= 0) shared.add(group_of(position));
  }
  Indices order = first_indices(shared.size());
  Random(key_, index).shuffle(order);
  const Index tested = std::min((shared.size() + 2) / 3, earlier.size() - 1);
  const auto leave_out = [&](Indices& positions, bool of_tested) {
    const auto goes = [&](Index position) {
      const Code number = shared.find(group_of(position));
      return number >= 0 && (order[number] < tested) == of_tested;
    };
    positions.erase(std::remove_if(positions.begin(), positions.end(), goes), positions.end());
  };
  leave_out(training, true);
  leave_out(test, false);
  return {row_set_.subset(training), row_set_.subset(test)};
}

Fold Folds::fold(Index index) const {
  if (fold_of_position_.empty()) return forward_fold(index);
  Indices training;
  Indices test;
  for (Index position = 0; position < row_set_.size(); ++position) {
    (fold_of_position_[position] == index ? test : training).push_back(position);
  }
  return {row_set_.subset(training), row_set_.subset(test)};
}

RowSet thinned(const RowSet& row_set, Index limit, Random random) {
  if (row_set.size() <= limit) return row_set;
  Indices kept;
  for (const Indices& positions : shuffled_strata(row_set, random)) {
    const Index share = (size_of(positions) * limit + row_set.size() - 1) / row_set.size();
    kept.insert(kept.end(), positions.begin(), positions.begin() + share);
  }
  std::sort(kept.begin(), kept.end());
  return row_set.subset(kept);
}

bool can_be_learnt(const RowSet& row_set) {
  if (row_set.table->target == TargetKind::several) return row_set.size() > 1;
  if (row_set.table->target == TargetKind::classes) return classes_with(row_set, 1).size() > 1;
  if (row_set.table->target == TargetKind::survival && row_set.class_sizes()[1] == 0) return false;
  const std::vector<double>& values = row_set.values;
  return std::adjacent_find(values.begin(), values.end(), std::not_equal_to()) != values.end();
}

std::vector<Code> classes_with(const RowSet& row_set, Index least) {
  const Indices sizes = row_set.class_sizes();
  std::vector<Code> classes;
  for (Code label = 0; label < size_of(sizes); ++label) {
    if (sizes[label] >= least) classes.push_back(label);
  }
  return classes;
}

}  // namespace gbfrs
