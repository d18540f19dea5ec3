#pragma once

#include "data/table.h"

namespace gbfrs {

/// Counts the missing cells of each numeric column, in one pass over the cells in the order in
/// which they lie in memory. Throws at an infinite cell in a column that is not left out.
/// A sparse column with a missing cell gets listed.
void scan_numeric_cells(Table& table, const ForEach& for_each);

}  // namespace gbfrs
