#pragma once

#include <string>
#include <vector>

#include "base/options.h"
#include "io/read/csv/csv_syntax.h"
#include "io/read/raw_table.h"

namespace gbfrs {

/// What becomes of a row whose every cell is empty, such as ",,". A blank line is never a row.
enum class EmptyRows { skipped, kept };

/// What the first lines of a CSV file show.
struct CsvLayout {
  Index width() const { return size_of(shape.columns); }
  /// The fewest fields of a row. A bound even for short rows keeps memory in step with the file.
  Index least_fields() const { return has_short_rows ? (width() + 15) / 16 : width(); }

  CsvSyntax syntax{','};
  FileShape shape;  ///< its names are unique, and columns in which words are common are spelled
  /// The fields of each row of the header as they are: none, one, or Orange's three.
  std::vector<std::vector<std::string>> header;
  /// The header as it is, if a line that equals it can be no row of data. Joined files repeat it.
  std::string header_line;
  bool has_short_rows = false;  ///< a row may leave out its last, empty cells
  EmptyRows empty_rows = EmptyRows::skipped;
  std::string line_end;  ///< of the table's first line
};

/// Finds the header, and moves the source to the first row of data.
/// A first row that holds one of the `expected` names is the header.
CsvLayout find_csv_layout(TextSource& source, const CsvSyntax& syntax, const Options& options,
                          const std::vector<std::string>& expected,
                          EmptyRows empty_rows = EmptyRows::skipped);

}  // namespace gbfrs
