#include "summary/column_totals.h"

#include <algorithm>

namespace gbfrs {
namespace {

// A group's key holds its column's number, its bin and its label code, in that order.
constexpr Index kKeysInBin = kMostLevels;
constexpr Index kKeysInColumn = 2 * kMostLevels * kKeysInBin;

Index group_key(Code column, Index bin, Code code) {
  return column * kKeysInColumn + bin * kKeysInBin + code;
}

void transfer_keys(Archive& archive, KeyNumbers& numbers) {
  Indices keys = numbers.keys();
  archive(keys);
  for (Index i = 0; archive.reading() && i < size_of(keys); ++i) {
    archive.require(keys[i] >= 0 && numbers.add(keys[i]) == i);
  }
}

}  // namespace

Code TotalsShard::column(Index index) {
  const Code number = columns_.add(index);
  if (number == size_of(numbers_)) numbers_.emplace_back();
  return number;
}

bool TotalsShard::widen(Code column, double low, double high) {
  NumberSums& own = numbers_[column];
  if (low > high || (low >= own.low && high <= own.high)) return false;
  const bool first = own.empty();
  const double unit = own.unit();
  if (first) own.origin = low;
  own.low = std::min(own.low, low);
  own.high = std::max(own.high, high);
  const double factor = own.unit() / unit;
  if (first || factor == 1) return first;
  own.sum *= factor;
  own.squares = own.squares * factor * factor;
  own.cross *= factor;
  for (Code code = 0; code < codes_; ++code) {
    const Code group = groups_.find(group_key(column, Group::kNumbers, code));
    if (group >= 0) sums_[group].sum *= factor;
  }
  return true;
}

void TotalsShard::add_group(Code column, const Group& group) {
  if (group.rows.weight == 0) return;
  const Code number = groups_.add(group_key(column, group.bin, group.code));
  if (number == size_of(sums_)) sums_.emplace_back();
  sums_[number].rows.add(group.rows);
  sums_[number].sum += group.sum;
  codes_ = std::max(codes_, group.code + 1);
}

void TotalsShard::add_cell(Index index, double cell, Code code, double weight, double target) {
  const Code number = column(index);
  Group group{Group::kGaps, code, {}};
  group.rows.add(weight, target);
  if (!std::isnan(cell)) {
    widen(number, cell, cell);
    NumberSums& own = numbers_[number];
    const double unit = own.unit();
    const double deviation = cell * unit - own.origin * unit;
    group.bin = Group::kNumbers;
    group.sum = weight * deviation;
    own.sum += group.sum;
    own.squares += group.sum * deviation;
    own.cross += group.sum * target;
  }
  add_group(number, group);
}

void TotalsShard::add_column(Index index, NumberSums numbers, const std::vector<Group>& groups,
                             const Recoding& recoding) {
  const Code number = column(index);
  NumberSums& own = numbers_[number];
  const bool first = own.empty();
  widen(number, numbers.low, numbers.high);
  if (first) own.origin = numbers.origin;
  // The other's d becomes d * factor + shift.
  const double factor = own.unit() / numbers.unit();
  const double shift = numbers.origin * own.unit() - own.origin * own.unit();
  const std::vector<Code>* levels = recoding.levels(index);
  TargetSums rows;
  for (Group group : groups) {
    if (!recoding.labels.empty()) group.code = recoding.labels[group.code];
    if (group.bin == Group::kNumbers) {
      rows.add(group.rows);
      group.sum = group.sum * factor + shift * group.rows.weight;
    } else if (group.bin >= Group::kFirstLevel && levels != nullptr) {
      if (group.bin - Group::kFirstLevel >= size_of(*levels)) continue;  // it has too many to keep
      group.bin = Group::kFirstLevel + (*levels)[group.bin - Group::kFirstLevel];
    }
    add_group(number, group);
  }
  if (numbers.empty()) return;
  numbers.sum *= factor;
  own.sum += numbers.sum + shift * rows.weight;
  own.squares +=
      numbers.squares * factor * factor + shift * (2 * numbers.sum + shift * rows.weight);
  own.cross += numbers.cross * factor + shift * rows.target;
}

void TotalsShard::change(const ScaleChange& by) {
  if (by.none()) return;
  for (NumberSums& own : numbers_) {
    own.cross = (own.cross * by.factor + by.shift * own.sum) * by.weight;
    own.sum *= by.weight;
    own.squares *= by.weight;
  }
  for (GroupSums& group : sums_) {
    group.rows.change(by);
    group.sum *= by.weight;
  }
}

void TotalsShard::for_each_column(
    const std::function<void(Index, const NumberSums&, const std::vector<Group>&)>& use) const {
  std::vector<std::pair<Index, Code>> ordered;
  ordered.reserve(sums_.size());
  for (Code i = 0; i < groups_.size(); ++i) ordered.emplace_back(groups_.keys()[i], i);
  std::sort(ordered.begin(), ordered.end());
  std::vector<Group> groups;
  auto next = ordered.begin();
  for (Code number = 0; number < columns_.size(); ++number) {
    groups.clear();
    for (; next != ordered.end() && next->first / kKeysInColumn == number; ++next) {
      groups.push_back({next->first % kKeysInColumn / kKeysInBin,
                        static_cast<Code>(next->first % kKeysInBin), sums_[next->second].rows,
                        sums_[next->second].sum});
    }
    if (!groups.empty()) use(columns_.keys()[number], numbers_[number], groups);
  }
}

void transfer(Archive& archive, TotalsShard& shard) {
  transfer_keys(archive, shard.columns_);
  transfer_keys(archive, shard.groups_);
  archive(shard.codes_);
  if (archive.reading()) {
    shard.numbers_.resize(shard.columns_.size());
    shard.sums_.resize(shard.groups_.size());
  }
  for (NumberSums& own : shard.numbers_) {
    archive(own.origin, own.low, own.high, own.sum, own.squares, own.cross);
    archive.require(own.empty() || std::isfinite(own.low + own.high * 0));
  }
  for (TotalsShard::GroupSums& group : shard.sums_) archive(group.rows, group.sum);
  for (const Index key : shard.groups_.keys()) {
    archive.require(key / kKeysInColumn < shard.columns_.size() && key % kKeysInBin < shard.codes_);
  }
}

void transfer(Archive& archive, ColumnTotals& totals) {
  archive(totals.rows_);
  for (TotalsShard& shard : totals.shards_) {
    archive(shard);
    archive.require(shard.codes() >= 0 && shard.codes() <= size_of(totals.rows_.codes));
  }
}

void ColumnTotals::widen(const RowTotals& other) {
  const RowScale before = rows_.scale();
  rows_.widen(other);
  for (TotalsShard& shard : shards_) shard.change({before, rows_.scale()});
}

void ColumnTotals::absorb(const TotalsShard& shard, const Recoding& recoding, Index part,
                          Index parts) {
  shard.for_each_column(
      [&](Index index, const NumberSums& numbers, const std::vector<Group>& groups) {
        if (shard_of(index) * parts / kShards != part) return;
        shards_[shard_of(index)].add_column(index, numbers, groups, recoding);
      });
}

void ColumnTotals::merge(const ColumnTotals& other, const Recoding& recoding) {
  widen(other.rows_);
  for (TotalsShard shard : other.shards_) {
    shard.change({other.rows_.scale(), rows_.scale()});
    absorb(shard, recoding);
  }
  rows_.add(other.rows_, recoding.labels);
}

}  // namespace gbfrs
