// Decides whether a column holds numbers, dates or categories.
#pragma once

#include <string>
#include <vector>

#include "io/read/typing/column_profile.h"
#include "io/read/typing/column_reading.h"

namespace gbfrs {

/// What is wanted of a column.
enum class ColumnUse {
  guess,
  unused,       ///< a guess that nothing can make fail
  label,        ///< numbers if every cell is one, and otherwise categories
  nominal,      ///< the option "nominal" names it
  numeric,      ///< the option "numeric" names it: words are missing
  target,       ///< a number or a time to predict
  marked_time,  ///< a time to predict, with a plus after it if it is censored
  trained,      ///< numbers that a model needs, spelled as ColumnShape::notation says
  role          ///< as ColumnShape::role asks
};

struct ColumnType {
  ColumnReading reading;
  std::vector<std::string> warnings;
  /// If any reading could be a wrong one: why, and the flag that settles it.
  std::string refusal;
  bool has_strays = false;  ///< it is refused for words among its numbers
};

/// "line 5, column 'age'"; in a transposed file, "column 5, row 'age'"; without a file,
/// "row 5, column 'age'".
std::string cell_place(const FileShape& file, Index line, Index column);

ColumnType type_column(const ColumnProfile& profile, const FileShape& file, Index column,
                       ColumnUse use, const Options& options);

}  // namespace gbfrs
