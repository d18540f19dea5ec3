// A file's table between parsing and typing: what the readers of all formats make.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstring>
#include <string>
#include <vector>

#include "base/dictionary.h"
#include "data/roles/cell_text.h"
#include "data/roles/row_roles.h"
#include "data/table.h"
#include "io/read/raw_cells.h"
#include "io/read/typing/dates.h"
#include "io/read/typing/notation.h"

namespace gbfrs {

// A raw cell is a number, kMissing, blank_cell(), or a NaN whose low bits number a text. So rows
// are parsed before their columns have types, and a column of numbers is never copied.

inline double cell_of_bits(std::uint64_t bits) {
  double cell = 0;
  std::memcpy(&cell, &bits, sizeof cell);
  return cell;
}

inline std::uint64_t bits_of_cell(double cell) {
  std::uint64_t bits = 0;
  std::memcpy(&bits, &cell, sizeof bits);
  return bits;
}

inline double text_cell(Code text) {
  return cell_of_bits(0x7FF8000000000001U + static_cast<std::uint64_t>(text));
}

/// The number of a cell's text, or -1.
inline Code text_in_cell(double cell) {
  return std::isnan(cell) ? static_cast<Code>(bits_of_cell(cell) & 0x7FFFFFFFU) - 1 : -1;
}

/// A cell with nothing in it, as opposed to one that says NA.
inline double blank_cell() { return cell_of_bits(0x7FF8010000000000U); }
inline bool is_blank_cell(double cell) { return bits_of_cell(cell) == bits_of_cell(blank_cell()); }

/// What a file says that a column holds.
enum class Declared { nothing, numbers, categories };

/// What is known of a column from the head of its file.
struct ColumnShape {
  std::string name;
  Declared declared = Declared::nothing;
  char mark = '.';                  ///< the decimal mark; kNoMark leaves it to the texts
  std::string left_out;             ///< why the file itself makes it no feature
  std::vector<std::string> levels;  ///< those that the file declares
  bool blank = false;               ///< the first rows have nothing in it
  bool varied = false;              ///< the first rows have numbers that are too varied for classes
  bool dated = false;               ///< its numbers are dates or times
  bool ordered = false;             ///< its texts are levels, and each batch has them in order
  bool is_index = false;            ///< it is a data frame's index, and so not the label
  // Whoever reads may change these before the first batch.
  const RowRole* role = nullptr;
  bool ignored = false;                ///< nothing needs its texts
  bool spelled = false;                ///< its numbers are kept as text
  bool sparse = false;                 ///< its cells are in RawTable::sparse
  const Notation* notation = nullptr;  ///< of the column that a model was trained on
};

/// What is known of a file from its head. The labels are among the columns.
struct FileShape {
  std::vector<std::string> names() const {
    std::vector<std::string> all;
    all.reserve(columns.size());
    for (const ColumnShape& column : columns) all.push_back(column.name);
    return all;
  }

  std::vector<ColumnShape> columns;
  Index usual_label = -1;  ///< the column that the format has as its label, if any
  Indices usual_outcomes;  ///< the columns that the file declares as its labels, if it has a way
  Indices given_labels;    ///< the label or the outcomes whatever the options say, if any
  bool headerless = false;
  bool unnamed_first = false;  ///< the header leaves the first column without a name
  bool transposed = false;     ///< a row here is a column of the file, and lines count those
  bool is_file = true;         ///< otherwise lines count rows
  bool numbered = false;       ///< the features are not among `columns`: an index names each
  char delimiter = ',';
  MarkEvidence evidence;                   ///< of all columns' first rows
  std::vector<std::string> missing_marks;  ///< those of the format, beside the usual ones
  std::vector<std::string> first_cells;    ///< the first column's first rows, if they are known
  std::vector<std::string> warnings;       ///< complete after the last batch
};

struct RawColumn {
  /// The cell for a text. An ignored column keeps only short ones, such as the names of rows.
  double cell_of(std::string_view text, bool ignored) {
    constexpr std::size_t kLongestKept = 40;
    return text_cell(texts.add(ignored && text.size() > kLongestKept ? "(long text)" : text));
  }

  RawCells cells;
  Dictionary texts;
};

/// The cells that the rows of a sparse file list, in compressed sparse rows.
struct SparseRows {
  void add(Index column, double cell) {
    columns.push_back(static_cast<std::int32_t>(column));
    cells.push_back(cell);
  }
  void end_row() { starts.push_back(size_of(cells)); }

  Indices starts{0};
  std::vector<std::int32_t> columns;
  std::vector<double> cells;  ///< numbers, or the places of declared levels
};

/// Some consecutive rows.
struct RawTable {
  Index rows() const { return size_of(lines); }

  std::vector<RawColumn> columns;
  SparseRows sparse;
  Indices lines;                ///< one for each row
  std::vector<double> weights;  ///< one for each row, or none
  bool last = false;            ///< no rows follow
};

/// Runs `task` for each column, several to a thread's turn.
inline void for_each_column(Index columns, const ForEach& for_each,
                            const std::function<void(Index)>& task) {
  const Index per_turn = columns / 256 + 1;
  for_each((columns + per_turn - 1) / per_turn, [&](Index turn) {
    for (Index j = turn * per_turn; j < std::min((turn + 1) * per_turn, columns); ++j) task(j);
  });
}

/// As the size of a batch: all rows.
constexpr Index kWholeFile = Index{1} << 60U;

/// A file of one format as a source of batches.
class RawReader {
 public:
  RawReader() = default;
  RawReader(const RawReader&) = delete;
  RawReader& operator=(const RawReader&) = delete;
  virtual ~RawReader() = default;

  /// The next rows, until they hold about `cells` cells. Only the last batch may be empty.
  virtual RawTable read(Index cells) = 0;

  FileShape shape;
};

}  // namespace gbfrs
