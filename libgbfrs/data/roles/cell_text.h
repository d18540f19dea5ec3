// What the text of one cell can mean.
#pragma once

#include <optional>
#include <string_view>

#include "base/index.h"

namespace gbfrs {

/// Without spaces, tabs, line ends, NULs, no-break spaces or byte-order marks at either end.
std::string_view trim_cell(std::string_view text);

/// Empty, ?, NA, #DIV/0! and the like: missing in any column, unless it is in quotes.
bool is_missing_mark(std::string_view text);

/// Those, -, None and the like: missing among numbers, but a category among words.
bool is_missing_number(std::string_view text);

/// A decimal mark is '.', ',' or this byte, which no UTF-8 text has: whole numbers alone match it.
constexpr char kNoMark = '\xFF';

/// The whole of `text` as a number, which may be infinite. With a decimal mark, the other mark, a
/// space or an apostrophe may part thousands.
std::optional<double> parse_cell_number(std::string_view text, char mark);

/// A number's text apart from its unit, and from an accountant's brackets or trailing minus.
struct Amount {
  std::string_view unit;  ///< such as $, % or kg
  std::string_view number;
  bool negated = false;
};

/// Any text falls apart in this way; whether `number` is one is for the caller to see.
Amount split_amount(std::string_view text);

/// Whether a unit is a currency or percent sign, which no name of a column or a category has.
bool is_sign(std::string_view unit);
/// Whether it is that, a currency's code or a common unit of measure.
bool is_known_unit(std::string_view unit);

/// Whether it is a number with a known unit or a remark, as are 5 kg, <0.1, ~20 and 1.2 ± 0.3.
bool is_measurement(std::string_view text);
/// Whether it has a letter before a digit, as serial numbers do.
bool is_code(std::string_view text);

/// What the numbers of a column or a file show about their decimal mark.
struct MarkEvidence {
  void add(std::string_view text);
  void add(const MarkEvidence& other);
  /// The mark of a column with this evidence, in a file with that; kNoMark if it is open.
  char decide(const MarkEvidence& file, char delimiter) const;

  Index points = 0;  ///< numbers that can only have a decimal point, such as 1.5 or 1,234.5
  Index commas = 0;
  bool open_point = false;  ///< there is one such as 1.234
  bool open_comma = false;
  bool padded = false;  ///< an open one ends in 0
  bool whole = false;   ///< there is one without a mark
};

}  // namespace gbfrs
