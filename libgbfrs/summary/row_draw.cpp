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
    : key_(Random(static_cast<std::uint64_t>(options.seed)).next()),
      bound_(options.max_rows.number_or(
          options.max_rows.is(Word::all) ? std::numeric_limits<Index>::max() : kMostRows)),
      bounds_cells_(options.max_rows.is(Word::automatic)) {}

void SampleRule::expect_rows(Index rows) {
  ceiling = std::min(ceiling, priority_to_reach(bound_, rows));
}

std::vector<double> SampleRule::keys_of_quota(const std::vector<Pick>& picks, Index codes) const {
  std::vector<std::vector<double>> keys(codes);
  for (const Pick& pick : picks) keys[pick.label].push_back(pick.key());
  std::vector<double> last(codes, HUGE_VAL);
  for (Index code = 0; code < codes; ++code) {
    if (size_of(keys[code]) < quota(codes)) continue;
    const auto place = keys[code].begin() + quota(codes) - 1;
    std::nth_element(keys[code].begin(), place, keys[code].end());
    last[code] = *place;
  }
  return last;
}

std::vector<double> SampleRule::chances(std::vector<Pick> sample, bool weighted,
                                        Index codes) const {
  if (!weighted) return {};
  std::vector<double> each(sample.size());
  const std::vector<Pick> given = sample;
  const Cutoffs cutoffs = keep(sample, codes);
  for (std::size_t i = 0; i < given.size(); ++i) {
    const Pick& pick = given[i];
    each[i] = std::min(pick.reach,
                       std::max(share_of(cutoffs.overall), pick.weight * cutoffs.of(pick.label)));
  }
  return each;
}

std::vector<Pick> SampleRule::draw(const RowFacts& facts, const RowTotals& totals,
                                   const Indices& numbers, Index first_number,
                                   const Cutoffs& cutoffs, Run& run) const {
  Cutoffs limits{
      std::min({ceiling, cutoffs.overall, priority_to_reach(bound_, totals.rows())}), false, {}};
  for (Code code = 0; code < facts.codes; ++code) {
    // How far a quota reaches is known beforehand only without weights.
    const Priority own = priority_to_reach(quota(facts.codes), totals.codes[code].rows);
    limits.by_code.push_back(
        std::min(facts.weights == nullptr ? share_of(own) : HUGE_VAL, cutoffs.of(code)));
  }
  // With counts, the work is cut by the rows that are stood for: row i's end before ends[i].
  Indices ends(facts.counts == nullptr ? 0 : facts.rows);
  for (Index row = 0; row < size_of(ends); ++row)
    ends[row] = (row > 0 ? ends[row - 1] : 0) + facts.count(row);
  const Index total = ends.empty() ? facts.rows : ends.back();
  const Index chunk = std::max(kRowsInTask, total / kRowsInTask);
  std::vector<std::vector<Pick>> parts(chunks_of(total, chunk));
  run.workers.for_chunks(total, chunk, [&](Index begin, Index end, int /*worker*/) {
    std::vector<Pick>& part = parts[begin / chunk];
    part.reserve(limits.overall == kLastPriority ? end - begin : 0);
    Cutoffs own = limits;
    const auto tighten = [&] {
      own.by_code = keys_of_quota(part, facts.codes);
      for (Code code = 0; code < facts.codes; ++code)
        own.by_code[code] = std::min(own.by_code[code], limits.by_code[code]);
      part.erase(std::remove_if(part.begin(), part.end(),
                                [&](const Pick& pick) { return !own.admits(pick); }),
                 part.end());
    };
    Index next_tightening = facts.weights == nullptr ? end - begin + 1 : 2 * kLeastRows;
    Index row = std::upper_bound(ends.begin(), ends.end(), begin) - ends.begin();
    for (Index i = begin; i < end; ++i) {
      if (ends.empty()) row = i;
      while (!ends.empty() && ends[row] <= i) ++row;
      const Code label = facts.labels[row];
      const Index number = numbers.empty() ? first_number + i : numbers[i];
      const Priority priority = Random::mix(key_ + Random::kStep * static_cast<Priority>(number));
      const Pick pick{priority, number, row, 0, label, facts.weight(row)};
      if (label < 0 || !own.admits(pick) || !facts.usable(row)) continue;
      part.push_back(pick);
      if (size_of(part) < next_tightening) continue;
      tighten();
      next_tightening = 2 * std::max(size_of(part), kLeastRows);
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
