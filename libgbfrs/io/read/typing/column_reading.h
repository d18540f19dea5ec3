// How the raw cells of a column become numbers or categories, once that has been decided.
#pragma once

#include <string>
#include <tuple>
#include <vector>

#include "data/roles/missing_cells.h"
#include "io/read/raw_table.h"

namespace gbfrs {

/// The level that a blank cell is in a column of ticks.
constexpr const char* kBlankLevel = "(blank)";

struct ColumnReading {
  enum class Kind {
    numbers,
    dates,
    durations,
    categories,
    ordered_categories,
    numbered_classes  ///< categories that are all numbers, and are named by their values
  };

  bool gives_numbers() const { return kind < Kind::categories; }
  /// The number that a text stands for, if any.
  std::optional<double> value_of(std::string_view text) const;

  /// What decides the meaning of a text.
  auto for_texts() const {
    return std::tie(mark, unit, date_order, minutes_first, marked_times, keeps_spelling, spellings);
  }

  Kind kind = Kind::numbers;
  char mark = '.';
  std::string unit;  ///< that the numbers carry
  DateOrder date_order = DateOrder::dmy;
  bool shows_date_order = false;  ///< the cells or the options did, and it is no mere default
  bool minutes_first = false;     ///< 12:30 is minutes and seconds
  bool marked_times = false;      ///< a plus may follow a number
  bool truths = false;            ///< true and false are 1 and 0
  bool blank_is_level = false;    ///< as in a column of ticks
  bool keeps_spelling = false;    ///< the numbered classes 1.1 and 1.10 differ
  /// Levels that differ from one of these only in letter case are spelled as it is.
  std::vector<std::string> spellings;
};

/// Makes the cells missing that `missing` has.
void clear_missing(RawColumn& column, const MissingCells& missing);

/// A number's text without what cannot tell two codes apart: "+1.0" gives "1", but "1.10" and "01"
/// stay as they are. Empty for any text but digits with a sign and a decimal mark.
std::string significant_spelling(std::string_view text);

/// Whether it is a whole number with more digits than a double is sure to keep.
bool is_long_integer(std::string_view spelling);

/// The key under which spellings of one level meet: "Yes" and "yes." have the same.
std::string spelling_key(std::string_view level);

/// For each cell of a column of marked times: 0 if it is censored, and otherwise 1.
std::vector<Code> events_by_marks(const RawColumn& raw);

/// A text that `reading` has no value for becomes missing.
Column read_column(RawColumn raw, const ColumnReading& reading, const MissingCells& missing);

}  // namespace gbfrs
