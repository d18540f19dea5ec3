// The options that name columns, and the types that they give them.
#pragma once

#include <vector>

#include "base/dictionary.h"
#include "data/table.h"

namespace gbfrs {

/// What the options say of each column, and of the label or the outcomes.
struct ColumnWishes {
  ColumnWishes(const Table& table, const Options& options);

  std::vector<bool> ignore;
  std::vector<bool> nominal;
  std::vector<bool> numeric;
  Dictionary numeric_by_name;  ///< the items of that option, in lower case
  Dictionary nominal_targets;  ///< the label or the outcomes that the option names
  Dictionary numeric_targets;
};

/// Gives each column the type that is wished for, and marks those to ignore. Checks the codes of
/// nominal and ordinal columns, counts their missing cells, and numbers nominal levels by first
/// appearance. Afterwards such a column is sparse only in a matrix of doubles stored by column.
void finish_column_types(Table& table, const ColumnWishes& wishes, const ForEach& for_each);

/// Adds the first few warnings about single columns, and counts the rest.
void add_column_warnings(std::vector<std::string> more, std::vector<std::string>& warnings);

/// For each level of a nominal or ordinal column, the first row with a count above 0 that has it,
/// or -1.
Indices first_rows_of_levels(const Table& table, const Column& column);

}  // namespace gbfrs
