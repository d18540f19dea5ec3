#include "io/read/assemble.h"

#include <algorithm>

#include "data/roles/events.h"
#include "data/roles/outcomes.h"
#include "data/sparse.h"

namespace gbfrs {
namespace {

/// LIBSVM's features, which have an index and no name.
void add_numbered_features(SparseRows rows, const TablePlan& plan, Table& table) {
  table.unnamed = {plan.lowest_index, 1};
  Index width = 0;
  for (std::int32_t& column : rows.columns) {
    column -= static_cast<std::int32_t>(plan.lowest_index);
    width = std::max<Index>(width, column + 1);
  }
  add_sparse(table,
             SparseMatrix::owning(SparseLayout::rows, table.rows, width, std::move(rows.starts),
                                  std::move(rows.columns), std::move(rows.cells)));
}

/// The features of a sparse ARFF file. The few that were read as whole columns join the others.
void add_sparse_features(const SparseRows& listed, std::vector<Column> columns,
                         const FileShape& file, Table& table) {
  Indices whole;
  Indices places(file.columns.size());  // among the features
  for (Index j = 0; j < size_of(columns); ++j) {
    places[columns[j].file_column] = j;
    if (!file.columns[columns[j].file_column].sparse) whole.push_back(j);
  }
  SparseRows rows;
  for (Index row = 0; row < table.rows; ++row) {
    auto next = whole.begin();
    const auto add_whole_before = [&](Index end) {
      for (; next != whole.end() && *next < end; ++next) {
        if (const double cell = columns[*next].cells.at(row); cell != 0) rows.add(*next, cell);
      }
    };
    for (Index k = listed.starts[row]; k < listed.starts[row + 1]; ++k) {
      const Index j = places[listed.columns[k]];
      add_whole_before(j);
      rows.add(j, listed.cells[k]);
    }
    add_whole_before(size_of(columns));
    rows.end_row();
  }
  const auto matrix =
      SparseMatrix::owning(SparseLayout::rows, table.rows, size_of(columns), std::move(rows.starts),
                           std::move(rows.columns), std::move(rows.cells));
  add_sparse(table, matrix, std::move(columns));
}

std::string notation_of(const FileShape& file, const TablePlan& plan, Index j) {
  const ColumnReading& reading = plan.readings[j];
  Notation notation;
  if (reading.gives_numbers()) {
    notation.decimal_comma = reading.mark == ',';
    if (reading.shows_date_order) notation.date_order = reading.date_order;
    notation.minutes_first = reading.minutes_first;
    notation.unit = reading.unit;
  }
  notation.words_are_missing = plan.uses[j] == ColumnUse::numeric;
  if (file.headerless) {
    notation.columns = size_of(file.columns);
    notation.labels = size_of(plan.labels);
    for (const Index label : plan.labels) notation.labels_before += label < j ? 1 : 0;
  }
  return notation.text();
}

/// `marks` are the events of a label of marked times, and otherwise empty.
void take_targets(std::vector<Column>& columns, const TablePlan& plan, std::vector<Code> marks,
                  Table& table) {
  for (std::size_t i = 0; i < plan.labels.size(); ++i) {
    Column& column = columns[plan.labels[i]];
    if (plan.labels.size() > 1) {
      take_outcome(std::move(column), plan.targets[i], table);
    } else {
      table.target = plan.targets[i];
      take_label(std::move(column), table);
    }
  }
  if (!marks.empty()) table.labels = std::move(marks);
}

}  // namespace

Table assemble_table(RawTable raw, const FileShape& file, const TablePlan& plan,
                     const Options& options, Index first_row, const ForEach& for_each) {
  const MissingCells missing(options);
  std::vector<Code> marks;
  if (plan.readings[plan.labels[0]].marked_times)
    marks = events_by_marks(raw.columns[plan.labels[0]]);
  std::vector<Column> columns(file.columns.size());
  for_each_column(size_of(columns), for_each, [&](Index j) {
    const ColumnShape& shape = file.columns[j];
    Column& column = columns[j];
    if (!shape.sparse) {
      column = read_column(std::move(raw.columns[j]), plan.readings[j], missing);
    } else if (shape.declared == Declared::categories) {
      column.type = FeatureType::nominal;
      column.levels = shape.levels;
    }
    column.name = shape.name;
    column.file_column = file.is_file ? j : -1;
    column.dated = column.dated || shape.dated;
    column.notation = notation_of(file, plan, j);
    if (plan.uses[j] == ColumnUse::unused) column.left_out = shape.left_out;
  });
  if (plan.first_is_index) columns[0].left_out = "row number";
  Table table;
  table.rows = raw.rows();
  table.first_row = first_row;
  table.is_read = true;
  if (file.is_file && !file.transposed) table.lines = std::move(raw.lines);
  take_targets(columns, plan, std::move(marks), table);
  for (Index j = 0; j < size_of(columns); ++j) {
    const RowRole* role = file.columns[j].role;
    if (role == nullptr) continue;
    role->take(columns[j], options, table);
    columns[j].left_out = role->option;
  }
  conform_events(table, plan.events);
  // ARFF and LIBSVM rows may have a weight of their own.
  if (!raw.weights.empty()) table.weights.resize(table.rows, 1);
  for (Index row = 0; row < size_of(raw.weights); ++row) table.weights[row] *= raw.weights[row];
  Index features = 0;
  for (Index j = 0; j < size_of(columns); ++j) {
    if (plan.uses[j] != ColumnUse::label) std::swap(columns[features++], columns[j]);
  }
  columns.resize(features);
  if (file.numbered) {
    add_numbered_features(std::move(raw.sparse), plan, table);
  } else if (size_of(raw.sparse.starts) > 1) {
    add_sparse_features(raw.sparse, std::move(columns), file, table);
  } else {
    table.columns = std::move(columns);
  }
  return table;
}

}  // namespace gbfrs
