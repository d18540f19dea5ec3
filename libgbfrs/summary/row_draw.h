// Which rows a summary keeps. Each row has a priority, a hash of the seed and its number, and the
// sample is the rows of lowest priority (bottom-k sampling). To these each label code adds its rows
// of lowest priority over weight (priority sampling; Duffield, Lund and Thorup, 2007), which are
// the rare classes, the events and the heavy rows. So the sample of a whole table lies within the
// samples of its parts, however it is cut.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <vector>

#include "summary/row_totals.h"

namespace gbfrs {

using Priority = std::uint64_t;
constexpr Priority kLastPriority = std::numeric_limits<Priority>::max();

/// A priority as a number from 0 to 1.
inline double share_of(Priority priority) { return static_cast<double>(priority) * 0x1p-64; }

/// A row that may be in the sample.
struct Pick {
  double key() const { return share_of(priority) / weight; }

  Priority priority = 0;
  Index number = 0;  ///< in the whole table
  Index row = 0;     ///< in the RowFacts that it was drawn from
  Index cells = 0;   ///< that are not 0, where that matters
  Code label = 0;
  double weight = 1;
  /// The most that its chance to be here can be. It is below 1 only for a row that version 1.1
  /// drew, without regard to weights.
  double reach = 1;
};

/// The priorities up to which a further row would get into a sample.
struct Cutoffs {
  double of(Code label) const { return label < size_of(by_code) ? by_code[label] : HUGE_VAL; }
  bool admits(const Pick& pick) const {
    return pick.priority <= overall || pick.key() <= of(pick.label);
  }

  Priority overall = kLastPriority;
  bool full = false;            ///< whether the bound on rows or cells set `overall`
  std::vector<double> by_code;  ///< for Pick::key
};

class SampleRule {
 public:
  explicit SampleRule(const Options& options);

  /// Leaves out at once the rows that cannot be in the sample of a table with this many.
  void expect_rows(Index rows);

  /// The sample of these rows, by rising priority, but for those beyond `cutoffs`. Row i is the
  /// table's row `table_rows[i]`. Its number is `numbers[i]`, or if that is empty `first_number`
  /// plus the rows that those before it stand for. `totals` are those of these rows.
  std::vector<Pick> draw(const RowFacts& facts, const RowTotals& totals, const Indices& numbers,
                         Index first_number, const Cutoffs& cutoffs, Run& run) const;

  /// Sets Pick::cells for as many of the picks as the bound on cells can concern.
  void count_cells(const Table& table, const RowList& table_rows, std::vector<Pick>& picks,
                   Run& run) const;
  /// Whether the bound on cells can cut short so many picks from a table of this width.
  bool cells_matter(Index picks, Index width) const {
    return bounds_cells_ && picks > kLeastRows && width > kMostCells / std::min(picks, bound_);
  }

  /// Drops from rows in order of priority those that are not in the sample.
  template <class Row>
  Cutoffs keep(std::vector<Row>& rows, Index codes) const {
    Cutoffs cutoffs{ceiling, false, keys_of_quota({rows.begin(), rows.end()}, codes)};
    Index kept = 0;
    Index cells = 0;
    for (Row& row : rows) {
      const bool overall = row.priority <= cutoffs.overall;
      if (!cutoffs.admits(row)) continue;
      cells += row.cells;
      if (overall && is_full(kept + 1, cells)) {
        cutoffs.overall = row.priority;
        cutoffs.full = true;
      }
      if (&row != &rows[kept]) rows[kept] = std::move(row);
      ++kept;
    }
    rows.resize(kept);
    return cutoffs;
  }

  /// For each row of a sample, the probability that it was drawn. None if the rows have no weights,
  /// since that is then the same for all of a label code.
  std::vector<double> chances(std::vector<Pick> sample, bool weighted, Index codes) const;

  Priority ceiling = kLastPriority;  ///< set by expect_rows

 private:
  /// Under max_rows = auto: the rows beyond which a search gains little, the cells that take a
  /// quarter of a gigabyte, and the fewest rows that even a very wide table needs.
  static constexpr Index kMostRows = 32768;
  static constexpr Index kMostCells = Index{1} << 25U;
  static constexpr Index kLeastRows = 4096;

  bool is_full(Index rows, Index cells) const {
    return rows >= bound_ || (bounds_cells_ && rows >= kLeastRows && cells >= kMostCells);
  }
  /// For each label code, the key up to which its rows fill their quota.
  std::vector<double> keys_of_quota(const std::vector<Pick>& picks, Index codes) const;
  Index quota(Index codes) const {
    return std::max<Index>(1, bound_ / (8 * std::max<Index>(1, codes)));
  }

  std::uint64_t key_;
  Index bound_;
  bool bounds_cells_;
};

}  // namespace gbfrs
