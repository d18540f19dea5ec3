// A file's table between parsing and typing: what the readers of all formats make.
#pragma once

#include <cmath>
#include <cstring>
#include <string>
#include <vector>

#include "base/dictionary.h"
#include "data/table.h"
#include "io/read/cell_text.h"
#include "io/read/dates.h"
#include "io/read/raw_cells.h"

namespace gbfrs {

// A raw cell is a number, kMissing, or a NaN whose low bits number a text. So one pass over a file
// suffices however late a column's first word comes, and a column of numbers is never copied.

inline double text_cell(Code text) {
  const std::uint64_t bits = 0x7FF8000000000001U + static_cast<std::uint64_t>(text);
  double cell = 0;
  std::memcpy(&cell, &bits, sizeof cell);
  return cell;
}

/// The number of a cell's text, or -1.
inline Code text_in_cell(double cell) {
  if (!std::isnan(cell)) return -1;
  std::uint64_t bits = 0;
  std::memcpy(&bits, &cell, sizeof bits);
  return static_cast<Code>(bits & 0x7FFFFFFFU) - 1;
}

/// What a file says that a column holds.
enum class Declared { nothing, numbers, categories };

struct RawColumn {
  std::string name;
  RawCells cells;
  Dictionary texts;
  Declared declared = Declared::nothing;
  char mark = '.';  ///< the decimal mark; kNoMark leaves it to the texts
  std::optional<DateOrder> date_order;
};

/// The label is one of the columns.
struct RawTable {
  std::vector<RawColumn> columns;
  Indices lines;                ///< one for each row
  std::vector<double> weights;  ///< one for each row, or none
  Index usual_label = -1;       ///< the column that the format has as its label, if any
  char delimiter = ',';
  MarkEvidence evidence;  ///< of the whole file's first rows
  std::vector<std::string> warnings;
};

/// The cells that a sparse file lists, kept as a list until the table's size has been checked.
class SparseCells {
 public:
  void add(Index row, Index column, double cell) { entries_.push_back({row, column, cell}); }
  /// Throws if a table of this size, reached at `line`, is beyond the limit.
  static void check_size(Index rows, Index columns, Index line);
  /// Fills each column up to the table's rows with its item of `unlisted`, then sets the cells.
  void write(RawTable& table, const std::vector<double>& unlisted, const ForEach& for_each) const;

 private:
  struct Entry {
    Index row;
    Index column;
    double cell;
  };
  std::vector<Entry> entries_;
};

}  // namespace gbfrs
