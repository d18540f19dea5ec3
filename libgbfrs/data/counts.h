// Tables in which a row stands for several rows.
#pragma once

#include "data/table.h"

namespace gbfrs {

/// The most rows that counts may add up to. The default method looks at each one's number.
constexpr Index kMostCountedRows = 100'000'000'000;
/// The most of them that are laid out in memory, as the exact methods and evaluation need.
constexpr Index kMostExpandedRows = 50'000'000;

/// Throws unless each count is a whole number of 0 or more.
void check_counts(Table& table);

/// The rows that the table stands for, with a label or without.
Index counted_rows(const Table& table);

/// Throws if the table stands for more than kMostExpandedRows.
void check_expandable(const Table& table);

/// The table's row behind each of the first `most` rows that it stands for.
Indices expanded_rows(const Table& table, Index most);

/// A column that holds a copy of these rows' cells.
Column column_of_rows(const Column& column, const Indices& rows);

}  // namespace gbfrs
