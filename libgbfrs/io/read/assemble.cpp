#include "io/read/assemble.h"

#include <algorithm>

#include "base/error.h"
#include "data/levels.h"
#include "data/sparse.h"

namespace gbfrs {
namespace {

std::vector<double> numbers_of_column(const Column& column, Index rows) {
  std::vector<double> numbers(rows);
  for (Index row = 0; row < rows; ++row) numbers[row] = column.cells.at(row);
  return numbers;
}

void take_target(Column column, Table& table) {
  table.label_name = std::move(column.name);
  if (table.target == TargetKind::classes) {
    table.labels = codes_of(column, table.rows);
    table.classes = std::move(column.levels);
    return;
  }
  table.values = numbers_of_column(column, table.rows);
  for (const double value : table.values) table.labels.push_back(std::isnan(value) ? -1 : 0);
}

/// Sets each labelled row's label to whether its time ended in the event.
void take_events(const Column& column, const FileShape& file, const TablePlan& plan, Table& table) {
  std::vector<double> event_of_level;
  for (const std::string& level : column.levels) {
    event_of_level.push_back(event_of_text(level).value_or(-1) - (plan.event_is_two ? 1 : 0));
  }
  const std::vector<Code> levels = codes_of(column, table.rows);
  for (Index row = 0; row < table.rows; ++row) {
    const double event = levels[row] < 0 ? -1 : event_of_level[levels[row]];
    if (levels[row] >= 0 && event != 0 && event != 1) {
      fail(Fault::data, cell_place(file, table.lines[row], column.file_column), ": ",
           in_quotes(column.levels[levels[row]]),
           " does not say whether the event happened. An event is 1, true, yes or dead, and a ",
           "censored time is 0, false, no or alive; or they are 2 and 1 throughout");
    }
    if (table.labels[row] >= 0) table.labels[row] = static_cast<Code>(event);
  }
}

/// Takes what a column of weights, counts or events says, and leaves it out.
void take_other_part(Column& column, const FileShape& file, const TablePlan& plan, Table& table) {
  const ColumnUse use = plan.uses[column.file_column];
  if (use == ColumnUse::weights) {
    table.weights.resize(table.rows, 1);
    for (Index row = 0; row < table.rows; ++row) table.weights[row] *= column.cells.at(row);
    column.left_out = "weights";
  } else if (use == ColumnUse::counts) {
    table.counts = numbers_of_column(column, table.rows);
    column.left_out = "counts";
  } else if (use == ColumnUse::event) {
    take_events(column, file, plan, table);
    column.left_out = "event";
  }
}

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
                         const FileShape& file, Index label, Table& table) {
  Indices whole;
  for (Index j = 0; j < size_of(columns); ++j) {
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
      const Index j = listed.columns[k] - (listed.columns[k] > label ? 1 : 0);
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

}  // namespace

Table assemble_table(RawTable raw, const FileShape& file, const TablePlan& plan,
                     const Options& options, const ForEach& for_each) {
  const MissingCells missing(options);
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
    column.file_column = j;
    if (plan.uses[j] == ColumnUse::unused) column.left_out = shape.left_out;
  });
  if (plan.first_is_index) columns[0].left_out = "row number";
  Table table;
  table.rows = raw.rows();
  table.target = plan.target;
  table.lines = std::move(raw.lines);
  table.weights = std::move(raw.weights);
  take_target(std::move(columns[plan.label]), table);
  columns.erase(columns.begin() + plan.label);
  for (Column& column : columns) take_other_part(column, file, plan, table);
  if (file.transposed) table.lines.clear();
  if (file.numbered) {
    add_numbered_features(std::move(raw.sparse), plan, table);
  } else if (size_of(raw.sparse.starts) > 1) {
    add_sparse_features(raw.sparse, std::move(columns), file, plan.label, table);
  } else {
    table.columns = std::move(columns);
  }
  return table;
}

}  // namespace gbfrs
