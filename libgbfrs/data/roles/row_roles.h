// The parts that a column can have beside being a feature. Files, Arrow streams and tables in
// memory all take them from here, so a new one is a row of row_roles() and a member of Table.
#pragma once

#include <string_view>
#include <vector>

#include "data/names.h"

namespace gbfrs {

/// A property of the rows that a column can give.
struct RowRole {
  const char* option;  ///< names the column, and is its reason for being left out
  const char* noun;    ///< for one of its cells
  bool holds_numbers;  ///< otherwise a reader hands its cells over as they are spelled
  /// Sets the property, or throws and names the cell. The table has its target.
  void (*take)(const Column& column, const Options& options, Table& table);
  /// The table's property as numbers; none if it lacks it.
  std::vector<double> (*values)(const Table& table);
};

const std::vector<RowRole>& row_roles();
/// The role of this option, or null.
const RowRole* find_row_role(std::string_view option);

/// The column that a value of an option such as label means: a name, first or last.
Index column_by_option(const NameIndex& names, const Options& options, const char* option);

/// The columns that the option outcomes names, or else the option label; none if neither is set.
Indices label_columns(const NameIndex& names, const Options& options);

/// For each column, the role that the options give it, or null. Throws if one would have two, or
/// is among the `labels`, or if several labels would have an event or an entry.
std::vector<const RowRole*> roles_of_columns(const NameIndex& names, const Indices& labels,
                                             const Options& options);

/// Makes a column the table's target, of the kind that Table::target says.
void take_label(Column column, Table& table);

}  // namespace gbfrs
