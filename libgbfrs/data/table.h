#pragma once

#include <string>
#include <vector>

#include "base/run.h"
#include "data/column.h"

namespace gbfrs {

/// Feature columns and a label. Columns that are left out and rows without a label keep their
/// places, so every index in a result is one that the caller knows.
struct Table {
  Index rows = 0;
  std::vector<Column> columns;
  std::string label_name = "class";
  std::vector<Code> labels;          ///< for each row; negative where it has none
  std::vector<std::string> classes;  ///< in order of first appearance once finished; none unused
  std::vector<double> weights;       ///< for each row, or empty
  Indices lines;                     ///< each row's line in its file, from 1, or empty
  std::vector<std::string> warnings;
  Index unlabeled_rows = 0;  ///< set by finish_table
  Index missing_cells = 0;   ///< in labelled rows of candidate columns; set by finish_table
};

/// Makes a table fit for selection, or throws and names the row or column: checks the cells and
/// labels, makes names unique, applies the options of the group "table", leaves identifiers and
/// free text out, and numbers classes and nominal levels by first appearance.
Table finish_table(Table table, const Options& options, const ForEach& for_each);

/// The columns that the list option `option` names, in its order and each once. An item is a name,
/// a name in another letter case, or a pattern with * and ?; a miss suggests the nearest name.
Indices named_columns(const Table& table, const Options& options, const char* option);

}  // namespace gbfrs
