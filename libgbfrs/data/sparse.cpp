#include "data/sparse.h"

#include <algorithm>
#include <charconv>

#include "base/error.h"

namespace gbfrs {
namespace {

/// A sampled row keeps its columns' indices in 32 bits.
constexpr Index kMostColumns = (Index{1} << 32U) - 1;

void check_room_for_columns(const Table& table, Index columns) {
  if (columns <= kMostColumns - table.width()) return;
  fail(Fault::argument, "a table has at most ", kMostColumns, " columns");
}

}  // namespace

void add_sparse(Table& table, SparseMatrix::Shared matrix) {
  const Index columns = matrix->columns();
  check_room_for_columns(table, columns);
  const Index cells = matrix->cells();
  table.sparse.push_back({std::move(matrix), table.width()});
  for (Index j = 0; j < size_of(table.columns); ++j) table.columns[j].index = table.index_of(j);
  table.unlisted += columns;
  table.sparse_cells = std::max<Index>(table.sparse_cells, 0) + cells;
}

void add_sparse(Table& table, const SparseMatrix::Shared& matrix, std::vector<Column> described) {
  for (Index j = 0; j < size_of(described); ++j) described[j].cells = Cells(matrix, j);
  add_columns(table, std::move(described));
  table.sparse_cells = std::max<Index>(table.sparse_cells, 0) + matrix->cells();
}

void add_columns(Table& table, std::vector<Column> columns) {
  check_room_for_columns(table, size_of(columns));
  for (Index j = 0; j < size_of(columns) && table.unlisted > 0; ++j) {
    columns[j].index = table.width() + j;
  }
  if (table.columns.empty()) return table.columns.swap(columns);
  table.columns.insert(table.columns.end(), std::make_move_iterator(columns.begin()),
                       std::make_move_iterator(columns.end()));
}

Column unnamed_column(const Table& table, Index index) {
  Column column;
  column.name = concat('x', table.unnamed.first_number + index);
  column.index = index;
  if (table.unnamed.first_file_column >= 0) {
    column.file_column = table.unnamed.first_file_column + index;
  }
  return column;
}

std::optional<Index> number_of_unnamed(std::string_view name) {
  name.remove_prefix(std::min(name.find_first_not_of(' '), name.size()));
  if (name.empty() || (name[0] != 'x' && name[0] != 'X')) return std::nullopt;
  name.remove_prefix(1);
  Index number = -1;
  std::from_chars(name.data(), name.data() + name.size(), number);
  return number >= 0 && name == concat(number) ? std::optional(number) : std::nullopt;
}

std::optional<Index> index_of_unnamed(const Table& table, std::string_view name) {
  const Index index = number_of_unnamed(name).value_or(-1) - table.unnamed.first_number;
  return index >= 0 && index < table.width() ? std::optional(index) : std::nullopt;
}

void list_columns(Table& table, const Indices& indices) {
  if (table.unlisted == 0) return;
  static constexpr double kZero = 0;  // a finished table has no blocks, nor cells that are unlisted
  std::vector<Column> fresh;
  fresh.reserve(indices.size() + table.columns.size());
  auto block = table.sparse.begin();
  for (const Index index : indices) {
    if (table.column_at(index) >= 0) continue;
    fresh.push_back(unnamed_column(table, index));
    while (block != table.sparse.end() && index >= block->first + block->matrix->columns()) ++block;
    fresh.back().cells =
        block != table.sparse.end() ? Cells(block->matrix, index - block->first) : Cells(&kZero, 0);
  }
  const Index added = size_of(fresh);
  fresh.insert(fresh.end(), std::make_move_iterator(table.columns.begin()),
               std::make_move_iterator(table.columns.end()));
  std::inplace_merge(fresh.begin(), fresh.begin() + added, fresh.end(),
                     [](const Column& a, const Column& b) { return a.index < b.index; });
  table.columns = std::move(fresh);
  table.unlisted -= added;
}

void list_used_columns(Table& table) {
  if (table.unlisted == 0) return;
  if (table.width() <= kWidthToListWhole) return list_columns(table, first_indices(table.width()));
  Indices used;
  for (const SparseBlock& block : table.sparse) {
    for (const Index column : block.matrix->used_columns()) used.push_back(block.first + column);
  }
  list_columns(table, used);
}

void list_named_columns(Table& table, const std::vector<std::string>& items) {
  if (table.unlisted == 0 || items.empty()) return;
  Indices named;
  bool patterns = false;
  for (const std::string& item : items) {
    if (const auto index = index_of_unnamed(table, item)) named.push_back(*index);
    patterns = patterns || is_pattern(item);
  }
  if (patterns) list_used_columns(table);
  std::sort(named.begin(), named.end());
  named.erase(std::unique(named.begin(), named.end()), named.end());
  list_columns(table, named);
}

}  // namespace gbfrs
