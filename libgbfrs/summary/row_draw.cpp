#include "summary/row_draw.h"

#include <algorithm>
#include <numeric>

#include "base/chunks.h"
#include "data/sparse_scan.h"
#include "math/radix_sort.h"

namespace gbfrs {
namespace {

/// A priority below which at least `wanted` of so many rows lie, but for a chance under 1e-14.
Priority priority_to_reach(Index wanted, Index rows) {
  const auto mean = static_cast<double>(wanted);
  const double share =
      (mean + 8 * std::sqrt(mean) + 32) / static_cast<double>(std::max<Index>(1, rows));
  return share >= 1 ? kLastPriority : static_cast<Priority>(share * 0x1p64);
}

/// The value that makes a cell count as 0. A nominal cell does if its level is called so.
double zero_of_column(const Column& column) {
  if (column.type != FeatureType::nominal) return 0;
  return static_cast<double>(std::find(column.levels.begin(), column.levels.end(), "0") -
                             column.levels.begin());
}

/// For each of these ascending rows, its cells that are not 0, be they dense or sparse.
Indices nonzero_cells_of_rows(const Table& table, const Indices& rows, Run& run) {
  Indices counts(rows.size());
  Indices dense;
  std::vector<double> zeros;
  SparseScan numbers;
  SparseScan levels;
  Index absent_levels = 0;  // sparse columns whose absent cells do not count as 0
  for (Index j = 0; j < size_of(table.columns); ++j) {
    const Column& column = table.columns[j];
    zeros.push_back(zero_of_column(column));
    if (!column.cells.sparse()) {
      dense.push_back(j);
    } else if (column.type == FeatureType::nominal) {
      levels.add(column.cells, j);
      absent_levels += column.cells.absent() != zeros[j] ? 1 : 0;
    } else {
      numbers.add(column.cells, j);
    }
  }
  numbers.add_unlisted(table);
  numbers.visit_rows(rows,
                     [&](Index i, Index /*id*/, double cell) { counts[i] += cell != 0 ? 1 : 0; });
  levels.visit_rows(rows, [&](Index i, Index j, double cell) {
    counts[i] += (cell != zeros[j] ? 1 : 0) - (table.columns[j].cells.absent() != zeros[j] ? 1 : 0);
  });
  constexpr Index kRowsAtOnce = 128;
  run.workers.for_chunks(size_of(rows), kRowsAtOnce, [&](Index begin, Index end, int /*worker*/) {
    double cells[kRowsAtOnce];
    for (const Index j : dense) {
      table.columns[j].cells.gather(&rows[begin], end - begin, cells);
      for (Index i = begin; i < end; ++i) counts[i] += cells[i - begin] != zeros[j] ? 1 : 0;
    }
    for (Index i = begin; i < end; ++i) counts[i] += absent_levels;
  });
  return counts;
}

}  // namespace

SampleRule::SampleRule(const Options& options)
    : key_(Random(static_cast<std::uint64_t>(options.integer("seed"))).next()),
      bound_(options.is("max_rows", "all")    ? std::numeric_limits<Index>::max()
             : options.is("max_rows", "auto") ? kMostRows
                                              : options.integer("max_rows")),
      bounds_cells_(options.is("max_rows", "auto")) {}

void SampleRule::expect_rows(Index rows) {
  ceiling = std::min(ceiling, priority_to_reach(bound_, rows));
}

std::vector<Pick> SampleRule::draw(const RowFacts& facts, const RowTotals& totals,
                                   const Indices& numbers, Index first_number,
                                   const Cutoffs& cutoffs, Run& run) const {
  const Priority overall = std::min(ceiling, priority_to_reach(bound_, totals.rows()));
  std::vector<Priority> limits(facts.codes);
  for (Code code = 0; code < facts.codes; ++code) {
    const Priority own = priority_to_reach(quota(facts.codes), totals.codes[code].rows);
    limits[code] = std::min(std::max(overall, own), cutoffs.of(code));
  }
  // With counts, the work is cut by the rows that are stood for: row i's end before ends[i].
  Indices ends(facts.counts == nullptr ? 0 : facts.rows);
  for (Index row = 0; row < size_of(ends); ++row)
    ends[row] = (row > 0 ? ends[row - 1] : 0) + facts.count(row);
  const Index total = ends.empty() ? facts.rows : ends.back();
  const Index chunk = std::max(kRowsInTask, total / kRowsInTask);
  std::vector<std::vector<Pick>> parts(chunks_of(total, chunk));
  run.workers.for_chunks(total, chunk, [&](Index begin, Index end, int /*worker*/) {
    parts[begin / chunk].reserve(overall == kLastPriority ? end - begin : 0);
    Index row = std::upper_bound(ends.begin(), ends.end(), begin) - ends.begin();
    for (Index i = begin; i < end; ++i) {
      if (ends.empty()) row = i;
      while (!ends.empty() && ends[row] <= i) ++row;
      const Code label = facts.labels[row];
      const Index number = numbers.empty() ? first_number + i : numbers[i];
      const Priority priority = Random::mix(key_ + Random::kStep * static_cast<Priority>(number));
      if (label < 0 || priority > limits[label] || !facts.usable(row)) continue;
      parts[begin / chunk].push_back({priority, number, row, 0, label});
    }
  });
  std::vector<Pick> picks;
  for (std::vector<Pick>& part : parts) {
    if (picks.empty()) picks.swap(part);
    picks.insert(picks.end(), part.begin(), part.end());
  }
  radix_sort(picks, [](const Pick& pick) { return pick.priority; });
  return picks;
}

void SampleRule::count_cells(const Table& table, const RowList& table_rows,
                             std::vector<Pick>& picks, Run& run) const {
  Index cells = 0;
  for (Index begin = 0; bounds_cells_ && begin < size_of(picks) && !is_full(begin, cells);
       begin += kLeastRows) {
    Indices order(std::min(kLeastRows, size_of(picks) - begin));
    std::iota(order.begin(), order.end(), begin);
    std::sort(order.begin(), order.end(),
              [&](Index a, Index b) { return picks[a].row < picks[b].row; });
    Indices rows;
    for (const Index i : order) rows.push_back(table_rows[picks[i].row]);
    const Indices counts = nonzero_cells_of_rows(table, rows, run);
    for (Index i = 0; i < size_of(order); ++i) cells += picks[order[i]].cells = counts[i];
  }
}

}  // namespace gbfrs
