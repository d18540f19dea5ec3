#pragma once

#include <string>
#include <vector>

#include "base/options.h"
#include "io/read/cell_text.h"
#include "io/read/csv_syntax.h"

namespace gbfrs {

/// What the first lines of a CSV file show.
struct CsvLayout {
  Index width() const { return size_of(names); }

  CsvSyntax syntax{','};
  std::vector<std::string> names;      ///< unique
  std::vector<std::string> header;     ///< its fields as they are; empty if there is no header
  std::string line_end;                ///< of the table's first line
  std::vector<MarkEvidence> evidence;  ///< for each column
  std::vector<bool> wordy;             ///< for each column: whether words are common in it
  std::vector<std::string> warnings;
};

/// Finds the delimiter and the header, and moves the source to the first row of data.
/// A first row that holds one of the `expected` names is the header.
CsvLayout find_csv_layout(TextSource& source, const Options& options,
                          const std::vector<std::string>& expected);

}  // namespace gbfrs
