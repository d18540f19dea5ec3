// Which rows a summary keeps. Each row has a priority, a hash of the seed and its number, and the
// sample is the rows of lowest priority (bottom-k sampling). So the sample of a whole table lies
// within the samples of its parts, however it is cut.
#pragma once

#include <cstdint>
#include <limits>
#include <vector>

#include "summary/row_totals.h"

namespace gbfrs {

using Priority = std::uint64_t;
constexpr Priority kLastPriority = std::numeric_limits<Priority>::max();

/// A row that may be in the sample.
struct Pick {
  Priority priority = 0;
  Index number = 0;  ///< in the whole table
  Index row = 0;     ///< in the RowFacts that it was drawn from
  Index cells = 0;   ///< that are not 0, where that matters
  Code label = 0;
};

/// The priorities up to which a further row would get into a sample.
struct Cutoffs {
  Priority of(Code label) const {
    return label < size_of(by_code) ? std::max(overall, by_code[label]) : kLastPriority;
  }

  Priority overall = kLastPriority;
  bool full = false;  ///< whether the bound on rows or cells set `overall`
  std::vector<Priority> by_code;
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

  /// Drops from rows in order of priority those that are not in the sample: it has the first ones
  /// overall, and the first of each of the label's codes, so that rare classes stay whole.
  template <class Row>
  Cutoffs keep(std::vector<Row>& rows, Index codes) const {
    Cutoffs cutoffs{ceiling, false, std::vector<Priority>(codes, kLastPriority)};
    Indices left(codes, quota(codes));
    Index kept = 0;
    Index cells = 0;
    for (Row& row : rows) {
      const bool overall = row.priority <= cutoffs.overall;
      if (--left[row.label] < 0 && !overall) continue;
      if (left[row.label] == 0) cutoffs.by_code[row.label] = row.priority;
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
  Index quota(Index codes) const {
    return std::max<Index>(1, bound_ / (8 * std::max<Index>(1, codes)));
  }

  std::uint64_t key_;
  Index bound_;
  bool bounds_cells_;
};

}  // namespace gbfrs
