// The rows of LIBSVM and SVMlight files: a label, then items of the form index:value.
#pragma once

#include <string_view>
#include <vector>

#include "io/read/text_source.h"

namespace gbfrs {

constexpr const char* kLibsvmLabelName = "class";

struct LibsvmCell {
  Index index;  ///< the column is named "x" and this
  double value;
  std::string_view raw;  ///< index:value
};

struct LibsvmRow {
  std::string_view label;         ///< empty if there is none
  std::vector<LibsvmCell> cells;  ///< in ascending indices
  std::string_view line_end;
  Index line = 0;
};

/// Reads the next row, whose views last until the source is used again. False after the last.
bool read_libsvm_row(TextSource& source, LibsvmRow& row);

}  // namespace gbfrs
