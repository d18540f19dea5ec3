// The one pass over a table's cells that fills ColumnTotals.
#include <algorithm>
#include <array>
#include <utility>

#include "base/chunks.h"
#include "base/error.h"
#include "data/sparse_scan.h"
#include "kernels/kernels.h"
#include "summary/column_totals.h"

namespace gbfrs {
namespace {

/// A tile of dense cells stays in the second-level cache, whichever way the matrix lies.
constexpr Index kTileRows = 1024;
constexpr Index kTileColumns = 32;
/// Few columns are cut into spans of rows as well, to make about this many tasks.
constexpr Index kLeastTasks = 64;
/// A span has sums of its own for each level and class, which must be merged, so it gets this many
/// rows for each.
constexpr Index kRowsForGroup = 32;
/// Sparse cells are dealt out to the shards so many at a time.
constexpr Index kCellsToDeal = Index{1} << 20U;

/// The usable rows of a tile, sorted by label code, so that each code's are summed as a vector.
struct SortedRows {
  void load(const RowFacts& facts, const RowScale& scale, Index begin, Index end) {
    codes.clear();
    next.resize(facts.codes);
    for (Index row = begin; row < end; ++row) {
      if (facts.usable(row) && next[facts.labels[row]]++ == 0) codes.push_back(facts.labels[row]);
    }
    starts.assign(1, 0);
    for (const Code code : codes)
      starts.push_back(starts.back() + std::exchange(next[code], starts.back()));
    for (Index row = begin; row < end; ++row) {
      if (!facts.usable(row)) continue;
      const Index place = next[facts.labels[row]]++;
      rows[place] = row;
      weights[place] = scale.mass(facts, row);
      targets[place] = scale.target(facts, row);
    }
    for (const Code code : codes) next[code] = 0;
    has_targets = facts.values != nullptr;
  }

  std::vector<Code> codes;  // those that occur
  Indices starts;           // where the rows of each begin, and the last end
  Indices next;
  bool has_targets = false;
  std::array<Index, kTileRows> rows;
  std::array<double, kTileRows> weights;
  std::array<double, kTileRows> targets;
};

/// Adds the numbers of one run of `sorted`, whose cells are in the same places of `cells`.
void add_number_run(const SortedRows& sorted, Index run, const double* cells, Code column,
                    TotalsShard& shard) {
  const Index begin = sorted.starts[run];
  const Index end = sorted.starts[run + 1];
  NumberSums& own = shard.numbers(column);
  const auto sum = [&] {
    return kernels().columns.sum_nonzero(cells + begin, &sorted.weights[begin],
                                         sorted.has_targets ? &sorted.targets[begin] : nullptr,
                                         end - begin, own.unit(), own.origin * own.unit());
  };
  NonzeroSums sums = sum();
  if (shard.widen(column, sums.low, sums.high)) sums = sum();
  own.sum += sums.sum;
  own.squares += sums.squares;
  own.cross += sums.cross;
  shard.add_group(column, {Group::kNumbers,
                           sorted.codes[run],
                           {sums.weight, sums.target, sums.target_squares},
                           sums.sum});
  if (!sums.has_gaps) return;
  Group gaps{Group::kGaps, sorted.codes[run], {}};
  for (Index i = begin; i < end; ++i)
    gaps.rows.add(std::isnan(cells[i]) ? sorted.weights[i] : 0, sorted.targets[i]);
  shard.add_group(column, gaps);
}

Index bin_of_level(double level) {
  return std::isnan(level) ? Group::kGaps : Group::kFirstLevel + static_cast<Index>(level);
}

/// The same for levels. `by_bin` is scratch memory, all 0 before and after.
void add_level_run(const SortedRows& sorted, Index run, const double* cells, Code column,
                   std::vector<TargetSums>& by_bin, TotalsShard& shard) {
  for (Index i = sorted.starts[run]; i < sorted.starts[run + 1]; ++i) {
    by_bin[bin_of_level(cells[i])].add(sorted.weights[i], sorted.targets[i]);
  }
  // The filled bins are found among all bins or through the rows, whichever are fewer.
  const Index rows = sorted.starts[run + 1] - sorted.starts[run];
  for (Index i = 0; i < std::min(rows, size_of(by_bin)); ++i) {
    const Index bin = rows < size_of(by_bin) ? bin_of_level(cells[sorted.starts[run] + i]) : i;
    if (by_bin[bin].weight != 0)
      shard.add_group(column, {bin, sorted.codes[run], std::exchange(by_bin[bin], {})});
  }
}

}  // namespace

class ColumnTotals::Pass {
 public:
  Pass(ColumnTotals& totals, const Table& table, const RowFacts& facts, const Recoding& recoding,
       Run& run)
      : totals_(totals),
        table_(table),
        facts_(facts),
        recoding_(recoding),
        run_(run),
        scale_(totals.rows_.scale()) {}

  void add_dense(const Indices& columns) {
    const Index groups = chunks_of(size_of(columns), kTileColumns);
    const Index tiles = chunks_of(facts_.rows, kTileRows);
    Index levels = 1;
    for (const Index j : columns) levels = std::max(levels, size_of(table_.columns[j].levels));
    const Index worth = std::min(
        tiles / 8, facts_.rows / (kRowsForGroup * levels * std::max<Index>(1, facts_.codes)));
    const Index spans = std::clamp<Index>(worth, 1, 1 + kLeastTasks / (groups + 1));
    std::vector<TotalsShard> parts(groups * spans);
    run_.workers.for_each(groups * spans, [&](Index task, int worker) {
      const Index span = task / groups;
      const Index first = task % groups * kTileColumns;
      const Indices own(columns.begin() + first,
                        columns.begin() + std::min(first + kTileColumns, size_of(columns)));
      add_tiles(own, tiles * span / spans, tiles * (span + 1) / spans, parts[task], worker);
    });
    // Each shard gets the same sums in the same order, however the shards are dealt out.
    const Index threads = std::min<Index>(run_.workers.size(), groups);
    run_.workers.for_each(threads, [&](Index thread, int /*worker*/) {
      for (const TotalsShard& part : parts) totals_.absorb(part, recoding_, thread, threads);
    });
  }

  /// The absent level's sums are those of `all` rows, less those of the stored cells.
  void add_sparse_levels(const Column& column, Index index, const RowTotals& all) {
    TotalsShard part;
    const Code number = part.column(index);
    std::vector<TargetSums> stored(facts_.codes);
    column.cells.matrix()->for_line(
        column.cells.matrix_column(), [&](Index row, Index /*column*/, double level) {
          if (!facts_.usable(row)) return;
          Group group{bin_of_level(level), facts_.labels[row], {}};
          group.rows.add(scale_.mass(facts_, row), scale_.target(facts_, row));
          stored[group.code].add(group.rows);
          part.add_group(number, group);
        });
    for (Code code = 0; code < facts_.codes; ++code) {
      part.add_group(number, {bin_of_level(column.cells.absent()), code,
                              all.codes[code].sums.without(stored[code])});
    }
    totals_.absorb(part, recoding_);
  }

  void add_sparse_numbers(const SparseScan& scan) {
    struct Cell {
      std::uint32_t row;
      std::uint32_t index;
      double value;
    };
    std::vector<std::vector<Cell>> dealt(kShards);
    const auto add_dealt = [&] {
      run_.workers.for_each(kShards, [&](Index shard, int /*worker*/) {
        for (const Cell& cell : dealt[shard]) {
          totals_.shards_[shard].add_cell(cell.index, cell.value, facts_.labels[cell.row],
                                          scale_.mass(facts_, cell.row),
                                          scale_.target(facts_, cell.row));
        }
        dealt[shard].clear();
      });
    };
    Index cells = 0;
    scan.visit([&](Index row, Index index, double value) {
      if (value == 0 || !facts_.usable(row)) return;
      dealt[shard_of(index)].push_back(
          {static_cast<std::uint32_t>(row), static_cast<std::uint32_t>(index), value});
      if (++cells % kCellsToDeal == 0) add_dealt();
    });
    if (cells > 0) add_dealt();
  }

 private:
  void add_tiles(const Indices& columns, Index first_tile, Index end_tile, TotalsShard& part,
                 int worker) const {
    SortedRows sorted;
    std::array<double, kTileRows> cells;
    std::vector<TargetSums> by_bin;
    for (Index tile = first_tile; tile < end_tile; ++tile) {
      const Index end = std::min(facts_.rows, (tile + 1) * kTileRows);
      sorted.load(facts_, scale_, tile * kTileRows, end);
      for (Index place = 0; place < size_of(columns); ++place) {
        const Index j = columns[place];
        const Column& column = table_.columns[j];
        const Code number = part.column(table_.index_of(j));
        column.cells.gather(sorted.rows.data(), sorted.starts.back(), cells.data());
        // A column's part of a tile is too short, and read too unevenly, to be foreseen.
        if (place + 1 < size_of(columns))
          table_.columns[columns[place + 1]].cells.prefetch(tile * kTileRows, end);
        by_bin.resize(std::max(size_of(by_bin), Group::kFirstLevel + size_of(column.levels)));
        for (Index run = 0; run < size_of(sorted.codes); ++run) {
          if (column.type == FeatureType::nominal) {
            add_level_run(sorted, run, cells.data(), number, by_bin, part);
          } else {
            add_number_run(sorted, run, cells.data(), number, part);
          }
        }
      }
      run_.workers.checkpoint(worker);
    }
  }

  ColumnTotals& totals_;
  const Table& table_;
  const RowFacts& facts_;
  const Recoding& recoding_;
  Run& run_;
  RowScale scale_;
};

void ColumnTotals::add(const Table& table, const Indices& columns, const RowFacts& facts,
                       const RowTotals& totals, const Recoding& recoding, Run& run) {
  if (facts.codes > kMostLevels) {
    fail(Fault::data, "the label has ", facts.codes, " classes, and the limit is ", kMostLevels);
  }
  widen(totals);
  Pass pass(*this, table, facts, recoding, run);
  Indices dense;
  SparseScan numbers;
  for (const Index j : columns) {
    const Column& column = table.columns[j];
    if (!column.cells.sparse()) {
      dense.push_back(j);
    } else if (column.type == FeatureType::nominal) {
      pass.add_sparse_levels(column, table.index_of(j), totals);
      run.progress.poll();
    } else {
      numbers.add(column.cells, table.index_of(j));
    }
  }
  numbers.add_unlisted(table);
  pass.add_dense(dense);
  pass.add_sparse_numbers(numbers);
  rows_.add(totals, {});
}

}  // namespace gbfrs
