#include "predict/matching.h"

#include <algorithm>
#include <unordered_map>

#include "base/error.h"
#include "data/levels.h"
#include "data/names.h"
#include "data/sparse.h"

namespace gbfrs {
namespace {

using ColumnsByName = std::unordered_map<std::string_view, Index>;

ColumnsByName columns_by_name(const Table& table) {
  ColumnsByName by_name;
  for (Index j = 0; j < size_of(table.columns); ++j) by_name.emplace(table.columns[j].name, j);
  return by_name;
}

/// An unfinished table's codes have not been checked.
void check_codes(const Table& table, const Column& column) {
  if (column.type == FeatureType::numeric) return;
  for (Index row = 0; row < table.rows; ++row) {
    if (!(column.cells.at(row) >= static_cast<double>(column.levels.size()))) continue;
    fail(Fault::data, role_cell_place(table, row, column), " has a code beyond its ",
         counted(size_of(column.levels), "level"));
  }
}

Cells as_numbers(const Table& table, Column column) {
  if (column.type != FeatureType::numeric) {
    column.type = FeatureType::nominal;  // the places of ordered words are not the numbers meant
    if (const std::vector<std::string> words = make_numeric(column, table.rows); !words.empty()) {
      fail(Fault::data, "the column ", in_quotes(column.name), " holds categories here, such as ",
           in_quotes(words.front()), ", but held numbers in training");
    }
  }
  return column.cells;
}

Cells as_levels(const Table& table, Column column, const std::vector<std::string>& known) {
  make_nominal(column, table.rows);
  const std::vector<Code> place_of_level = places_of_levels(column.levels, known);
  std::vector<Code> codes = codes_of(column, table.rows);
  for (Code& code : codes) code = code < 0 ? -1 : place_of_level[code];
  return Cells::owning(std::move(codes));
}

/// A sparse matrix's column that has no name of its own. One that it ends before is all 0.
std::optional<Column> unlisted_column(const Table& table, const std::string& name) {
  static constexpr double kZero = 0;
  if (table.sparse_cells < 0 || !number_of_unnamed(name)) return std::nullopt;
  Column column;
  column.cells = Cells(&kZero, 0);
  const Index index = index_of_unnamed(table, name).value_or(-1);
  for (const SparseBlock& block : table.sparse) {
    if (index >= block.first && index < block.first + block.matrix->columns())
      column.cells = Cells(block.matrix, index - block.first);
  }
  return column;
}

}  // namespace

Indices columns_of_selection(const Table& table, const Selection& selection) {
  std::vector<std::string> names;
  for (const Step& step : selection.selected) names.push_back(selection.feature(step.feature).name);
  for (const FeatureSummary& feature : selection.features) {
    if (feature.left_out == "adjust") names.push_back(feature.name);
  }
  const ColumnsByName by_name = columns_by_name(table);
  Indices columns;
  for (const std::string& name : names) {
    const auto found = by_name.find(name);
    if (found == by_name.end())
      fail(Fault::data, "the dataset has no column '", name, "', which the selection chose");
    const Column& column = table.columns[found->second];
    if (!column.left_out.empty()) {
      fail(Fault::data, "the selection chose '", name, "', which the dataset leaves out (",
           column.left_out, ")");
    }
    columns.push_back(found->second);
  }
  return columns;
}

std::vector<Column> matched_columns(const Table& table, const std::vector<Column>& wanted) {
  const ColumnsByName by_name = columns_by_name(table);
  std::vector<Column> columns = wanted;
  for (Column& column : columns) {
    const auto found = by_name.find(column.name);
    const std::optional<Column> given =
        found != by_name.end() ? table.columns[found->second] : unlisted_column(table, column.name);
    if (!given)
      fail(Fault::data, "the rows have no column ", in_quotes(column.name),
           ", which the selection chose");
    if (given->left_out == "ignored") {
      fail(Fault::data, "the selection chose ", in_quotes(column.name), ", which the option ",
           option_name("ignore"), " leaves out of these rows");
    }
    check_codes(table, *given);
    column.cells = column.type == FeatureType::numeric ? as_numbers(table, *given)
                                                       : as_levels(table, *given, column.levels);
  }
  return columns;
}

Options options_for_fitting(const Options& given) {
  Options options;
  for (const char* name : {"seed", "max_rows", "class_weight", "ordered"})
    options.set(name, given.text(name));
  return options;
}

}  // namespace gbfrs
