// Adding a batch of rows to a summary.
#include <algorithm>
#include <set>

#include "base/error.h"
#include "data/counts.h"
#include "data/roles/column_types.h"
#include "data/roles/finish.h"
#include "data/roles/identifiers.h"
#include "data/sparse_scan.h"
#include "summary/row_pass.h"
#include "summary/summary_builder.h"

namespace gbfrs {
namespace {

/// Turns rows of a table with counts into their places among the rows that it stands for.
class CountedPlaces {
 public:
  explicit CountedPlaces(const Table& table) : starts_(table.counts.size()) {
    for (Index row = 1; row < size_of(starts_); ++row)
      starts_[row] = starts_[row - 1] + table.count(row - 1);
  }

  Indices operator()(Indices rows) const {
    for (Index& row : rows) row = row < 0 || starts_.empty() ? row : starts_[row];
    return rows;
  }

 private:
  Indices starts_;
};

Indices first_rows_of_classes(const Table& table, const std::vector<Code>& codes, Index classes) {
  Column labels;
  labels.cells = Cells(codes.data(), 1);
  labels.levels.resize(classes);
  return classes == 0 ? Indices() : first_rows_of_levels(table, labels);
}

/// For the cells of a nominal column, which lie by column if they are sparse.
bool has_absent_cell(const Cells& cells) {
  if (!cells.sparse()) return false;
  const SparseMatrix& matrix = *cells.matrix();
  const Index column = cells.matrix_column();
  return matrix.start(column + 1) - matrix.start(column) < matrix.rows();
}

bool ends_in_sparse_matrix(const Table& table) {
  const bool last_listed =
      !table.columns.empty() && table.index_of(size_of(table.columns) - 1) == table.width() - 1;
  return !last_listed || table.columns.back().cells.sparse();
}

}  // namespace

/// Returns the codes here of each nominal column's levels. `kept` receives the columns whose cells
/// the summary needs.
SummaryBuilder::LevelCodes SummaryBuilder::track_columns(const Table& batch, Indices& kept) {
  const CountedPlaces counted_places(batch);
  const Indices head = expanded_rows(batch, kRowsLookedAt - batch.first_row);
  LevelCodes levels;
  for (Index j = 0; j < size_of(batch.columns); ++j) {
    const Column& column = batch.columns[j];
    const Index index = batch.index_of(j);
    const bool nominal = column.type == FeatureType::nominal;
    const auto [entry, is_new] = tracked_.try_emplace(index);
    Tracked& tracked = entry->second;
    if (is_new) {
      tracked.column = {column.name,     column.type,        {}, {},
                        column.left_out, column.file_column, 0,  index};
      tracked.column.notation = column.notation;
      if (!nominal) tracked.column.levels = column.levels;
      if (nominal && has_absent_cell(column.cells))
        tracked.usual = column.levels[static_cast<Index>(column.cells.absent())];
    }
    tracked.column.missing += column.missing;
    if (!column.left_out.empty()) continue;
    if (nominal) {
      levels[index] =
          add_levels(tracked, column.levels, counted_places(first_rows_of_levels(batch, column)),
                     batch.first_row);
    }
    if (tracked.overflowed) continue;
    kept.push_back(j);
    if (head.empty() || !name_may_mean_identifier(column)) continue;
    tracked.head.resize(std::max(size_of(tracked.head), batch.first_row + size_of(head)), kMissing);
    for (Index i = 0; i < size_of(head); ++i) {
      const double cell = column.cells.at(head[i]);
      tracked.head[batch.first_row + i] =
          nominal && !std::isnan(cell) ? levels[index][static_cast<Index>(cell)] : cell;
    }
  }
  return levels;
}

/// Notes the columns that count the batch's rows: each cell is 1 more than the one before.
void SummaryBuilder::track_counters(const Table& batch) {
  if (counted_rows(batch) != batch.rows ||
      std::count(batch.counts.begin(), batch.counts.end(), 0) > 0)
    return;
  const auto check = [&](Index index, const auto& cell_at) {
    const double start = cell_at(0);
    Index row = 1;
    while (row < batch.rows && cell_at(row) == start + static_cast<double>(row)) ++row;
    if (row < batch.rows || start != std::floor(start)) return;
    add_counter(index, {start - static_cast<double>(batch.first_row), batch.rows});
  };
  for (Index j = 0; j < size_of(batch.columns); ++j) {
    const Column& column = batch.columns[j];
    if (column.type == FeatureType::numeric && !column.dated)
      check(batch.index_of(j), [&](Index row) { return column.cells.at(row); });
  }
  // An unlisted one has a cell in the first row or the second.
  SparseScan unlisted;
  unlisted.add_unlisted(batch);
  std::set<Index> candidates;
  unlisted.visit_rows(
      first_indices(std::min<Index>(2, batch.rows)),
      [&](Index /*row*/, Index index, double /*cell*/) { candidates.insert(index); });
  for (const SparseBlock& block : batch.sparse) {
    for (const Index index : candidates) {
      const Index column = index - block.first;
      if (column < 0 || column >= block.matrix->columns()) continue;
      check(index, [&](Index row) { return block.matrix->at(row, column, 0); });
    }
  }
}

/// Gives the batch's outcomes the codes that their classes have here.
void SummaryBuilder::track_outcomes(Table& batch, const LabelCensus& census) {
  for (std::size_t k = 0; k < outcomes_.size(); ++k) {
    Outcome& own = batch.outcomes[k];
    const Indices first_rows =
        CountedPlaces(batch)(first_rows_of_classes(batch, own.labels, size_of(own.classes)));
    const std::vector<Code> codes =
        outcomes_[k].classes.add(own.classes, first_rows, batch.first_row);
    outcomes_[k].census.add(census.outcomes[k], codes);
    for (Code& label : own.labels) label = label < 0 || codes.empty() ? label : codes[label];
  }
}

std::vector<SummaryBuilder::SampledRow> SummaryBuilder::copy_rows(const Table& batch,
                                                                  const Indices& columns,
                                                                  const LevelCodes& levels,
                                                                  const std::vector<Pick>& picks,
                                                                  Run& run) const {
  std::vector<SampledRow> copies(picks.size());
  Indices ranks = first_indices(size_of(picks));
  std::sort(ranks.begin(), ranks.end(),
            [&](Index a, Index b) { return picks[a].row < picks[b].row; });
  Indices rows;
  for (const Index rank : ranks) {
    const Index row = rows.emplace_back(picks[rank].row);
    copies[rank] = {picks[rank],
                    batch.lines.empty() ? 0 : batch.lines[row],
                    batch.values.empty() ? 0 : batch.values[row],
                    {},
                    {},
                    batch.groups.empty() ? kNoGroup : batch.groups[row],
                    batch.entries.empty() ? 0 : batch.entries[row]};
    for (const Outcome& own : batch.outcomes)
      copies[rank].outcomes.push_back(own.labels[row] < 0  ? kMissing
                                      : own.values.empty() ? own.labels[row]
                                                           : own.values[row]);
  }
  // For a nominal column, what a row stores for each of its levels.
  std::vector<std::vector<double>> stored_levels(batch.columns.size());
  Indices gathered;
  SparseScan numbers;
  SparseScan coded;
  for (const Index j : columns) {
    const Column& column = batch.columns[j];
    for (Index level = 0; column.type == FeatureType::nominal && level < size_of(column.levels);
         ++level) {
      const bool usual = column.levels[level] == tracked_.at(batch.index_of(j)).usual;
      stored_levels[j].push_back(usual ? 0 : 1 + levels.at(batch.index_of(j))[level]);
    }
    if (column.cells.sparse() && column.type != FeatureType::nominal) {
      numbers.add(column.cells, batch.index_of(j));
    } else if (column.cells.sparse() &&
               (column.levels.empty() ||
                stored_levels[j][static_cast<Index>(column.cells.absent())] == 0)) {
      coded.add(column.cells, j);
    } else {
      gathered.push_back(j);
    }
  }
  numbers.add_unlisted(batch);
  const auto store = [&](Index i, Index j, double cell) {
    if (!stored_levels[j].empty() && !std::isnan(cell))
      cell = stored_levels[j][static_cast<Index>(cell)];
    copies[ranks[i]].store(batch.index_of(j), cell);
  };
  constexpr Index kRowsAtOnce = 64;
  run.workers.for_chunks(size_of(rows), kRowsAtOnce, [&](Index begin, Index end, int /*worker*/) {
    double cells[kRowsAtOnce];
    for (const Index j : gathered) {
      batch.columns[j].cells.gather(&rows[begin], end - begin, cells);
      for (Index i = begin; i < end; ++i) store(i, j, cells[i - begin]);
    }
  });
  coded.visit_rows(rows, store);
  numbers.visit_rows(
      rows, [&](Index i, Index index, double cell) { copies[ranks[i]].store(index, cell); });
  for (SampledRow& copy : copies) {
    copy.stored.shrink_to_fit();
    copy.indices.shrink_to_fit();
  }
  return copies;
}

void SummaryBuilder::add(Table batch, Index first_row, Run& run) {
  check_usable();
  if (first_row < 0 || first_row > kLastFirstRow)
    fail(Fault::argument, "argument 'first_row' is out of range: ", first_row);
  if (batch.rows == 0) return add_warnings(batch.warnings);
  undo_judgement(batch);
  batch.first_row = first_row;
  if (!batch.is_read) warn_of_other_table_options(run.options, options_, batch.warnings);
  reading_.read(batch, run.options);
  const LabelCensus census = check_rows(batch, options_, run.for_each());
  Shape shape{true,
              batch.target,
              batch.label_name,
              !batch.weights.empty(),
              !batch.lines.empty(),
              batch.width(),
              ends_in_sparse_matrix(batch),
              batch.unnamed,
              !batch.groups.empty(),
              !batch.entries.empty(),
              !batch.counts.empty(),
              {}};
  for (const Outcome& outcome : batch.outcomes) shape.outcomes.push_back(outcome.name);
  check_shape(shape);
  for (Index j = 0; j < size_of(batch.columns); ++j)
    check_column(batch.index_of(j), &batch.columns[j], shape);
  for (const auto& entry : tracked_) {
    if (entry.first >= batch.width() || batch.column_at(entry.first) < 0)
      check_column(entry.first, nullptr, shape);
  }
  const Span span(first_row, first_row + counted_rows(batch));
  check_span(span);
  check_classes(batch.classes);

  spoiled_ = true;
  reading_.settle(batch);
  add_shape(shape);
  add_span(span);
  add_warnings(batch.warnings);
  const std::vector<Code> class_codes = classes_.add(
      batch.classes,
      CountedPlaces(batch)(first_rows_of_classes(batch, batch.labels, size_of(batch.classes))),
      first_row);
  census_.add(census, class_codes);
  track_outcomes(batch, census);
  for (Index row = 0; row < batch.rows && !class_codes.empty(); ++row) {
    if (batch.labels[row] >= 0) batch.labels[row] = class_codes[batch.labels[row]];
  }
  RowFacts facts(batch);
  facts.codes = codes();
  Indices kept;
  const LevelCodes levels = track_columns(batch, kept);
  track_counters(batch);

  const auto codes_of_levels = [&](Index index) {
    const auto found = levels.find(index);
    return found == levels.end() ? nullptr : &found->second;
  };
  const std::vector<Pick> picks =
      pass_over({batch, kept, facts, RowList::all(batch.rows), {}, {{}, codes_of_levels}, false},
                rule_, cutoffs_, totals_, run);
  if (!picks.empty()) add_to_sample(copy_rows(batch, kept, levels, picks, run));
  spoiled_ = false;
}

}  // namespace gbfrs
