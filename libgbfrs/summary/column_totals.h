// Each column's sums over every row, from which its association with the target follows. Cells that
// are 0 are never added: their sums are those of all rows less the others'. So dense and sparse
// cells give the same totals, and the memory follows the cells that there are.
#pragma once

#include <functional>
#include <vector>

#include "base/key_numbers.h"
#include "summary/row_totals.h"
#include "summary/summary.h"

namespace gbfrs {

/// The most levels of a column, and the most classes, that the totals hold.
constexpr Index kMostLevels = Index{1} << 16U;

/// A column's numbers other than 0. The sums are of w d, w d^2 and w d t, where w is a row's
/// weight, t its target, and d = (cell - origin) * unit(). The origin is one of the cells, so that
/// a large mean costs no digits.
struct NumberSums {
  bool empty() const { return low > high; }
  double unit() const { return empty() ? 1 : safe_unit(std::max(std::abs(low), std::abs(high))); }

  double origin = 0;
  double low = HUGE_VAL;
  double high = -HUGE_VAL;
  double sum = 0;
  double squares = 0;
  double cross = 0;
};

/// A column's rows are grouped by label code and by bin: numbers other than 0, missing cells, and
/// each level of a nominal column.
struct Group {
  static constexpr Index kNumbers = 0;
  static constexpr Index kGaps = 1;
  static constexpr Index kFirstLevel = 2;

  Index bin = 0;
  Code code = 0;
  TargetSums rows;
  double sum = 0;  ///< of w d
};

/// The codes here of another's labels and, for each column's index, of its levels. An empty list
/// keeps the codes.
struct Recoding {
  std::vector<Code> labels;
  std::function<const std::vector<Code>*(Index index)> levels = [](Index) { return nullptr; };
};

/// The totals of some columns. Within it a column goes by a number of its own.
class TotalsShard {
 public:
  Code codes() const { return codes_; }
  Index columns() const { return columns_.size(); }
  Code column(Index index);
  NumberSums& numbers(Code column) { return numbers_[column]; }
  /// Makes room for cells from `low` to `high`, and returns whether the origin or unit changed.
  bool widen(Code column, double low, double high);
  void add_group(Code column, const Group& group);
  /// Adds one cell that is not 0.
  void add_cell(Index index, double cell, Code code, double weight, double target);
  /// Adds a whole column of another shard.
  void add_column(Index index, NumberSums numbers, const std::vector<Group>& groups,
                  const Recoding& recoding);
  void change(const ScaleChange& by);

  /// Calls use(index, numbers, groups) for each column, its groups ordered by bin and code.
  void for_each_column(
      const std::function<void(Index, const NumberSums&, const std::vector<Group>&)>& use) const;

  friend void transfer(Archive& archive, TotalsShard& shard);

 private:
  struct GroupSums {
    TargetSums rows;
    double sum = 0;
  };

  KeyNumbers columns_;
  std::vector<NumberSums> numbers_;
  KeyNumbers groups_;
  std::vector<GroupSums> sums_;
  Code codes_ = 0;  // above every label code
};

/// A column's evidence, by its index among the caller's columns.
struct IndexedEvidence {
  Index index;
  ColumnEvidence evidence;
};

class ColumnTotals {
 public:
  explicit ColumnTotals(TargetKind target) : rows_{target} {}

  const RowTotals& rows() const { return rows_; }

  /// Adds the rows of these columns of a table, and of its unlisted ones. `totals` are those of
  /// `facts`, made with rows() as the rows before. The label codes are taken as they are.
  void add(const Table& table, const Indices& columns, const RowFacts& facts,
           const RowTotals& totals, const Recoding& recoding, Run& run);
  /// Adds rows without their cells, so that there will be no evidence.
  void add_rows_alone(const RowTotals& totals) { rows_.add(totals, {}); }
  void merge(const ColumnTotals& other, const Recoding& recoding);

  /// That of every column with a cell other than 0, by ascending index.
  std::vector<IndexedEvidence> evidence(const std::vector<double>& class_weights, Run& run) const;

  friend void transfer(Archive& archive, ColumnTotals& totals);

 private:
  class Pass;

  /// Shards let threads add sparse cells side by side, and keep the growth of any one table small.
  static constexpr Index kShards = 64;
  static Index shard_of(Index index) { return index % kShards; }

  void widen(const RowTotals& other);
  /// Adds those columns whose shards here are in the `part`-th of so many `parts`.
  void absorb(const TotalsShard& shard, const Recoding& recoding, Index part = 0, Index parts = 1);

  RowTotals rows_;
  std::vector<TotalsShard> shards_ = std::vector<TotalsShard>(kShards);
};

}  // namespace gbfrs
