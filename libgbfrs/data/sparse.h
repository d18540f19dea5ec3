// Sparse matrices as columns of a table. A column of one that has no name of its own gets a Column
// only when something calls for it, so that time and memory follow the cells and not the width.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "data/table.h"

namespace gbfrs {

/// Up to this width every column of a finished table is listed, with cells or without.
constexpr Index kWidthToListWhole = Index{1} << 16U;

/// Adds a matrix's columns after the table's, as numeric ones named by their places.
void add_sparse(Table& table, SparseMatrix::Shared matrix);

/// The same with a Column, as yet without cells, for each of the matrix's. A nominal or ordinal
/// one's cells are the codes of its levels, and its absent cells have level 0.
void add_sparse(Table& table, const SparseMatrix::Shared& matrix, std::vector<Column> described);

/// Adds columns after the table's, which may have unlisted ones. A failure changes nothing.
void add_columns(Table& table, std::vector<Column> columns);

/// A Column without cells for the unnamed column with this index.
Column unnamed_column(const Table& table, Index index);

/// The number in a name such as x12.
std::optional<Index> number_of_unnamed(std::string_view name);

/// Whether an item of a list option has a * or a ?.
inline bool is_pattern(const std::string& item) {
  return item.find_first_of("*?") != std::string::npos;
}

/// The index of the unnamed column that would have this name, if the table is that wide.
std::optional<Index> index_of_unnamed(const Table& table, std::string_view name);

/// Gives each of these ascending indices a Column, if it has none.
void list_columns(Table& table, const Indices& indices);

/// Lists the columns that have cells, or all if there are few.
void list_used_columns(Table& table);

/// Lists the columns that the items of a list option may name.
void list_named_columns(Table& table, const std::vector<std::string>& items);

}  // namespace gbfrs
