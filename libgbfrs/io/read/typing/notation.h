// What reading a column settled that a few new rows of it may leave open. A Column keeps it as a
// text, which is empty for an ordinary column, and a model keeps those of its features.
#pragma once

#include <string>

#include "base/options.h"

namespace gbfrs {

struct Notation {
  Notation() = default;
  /// A text that `text` did not write gives the defaults.
  explicit Notation(const std::string& text);

  std::string text() const;

  bool decimal_comma = false;
  DateOrder date_order = DateOrder::automatic;  ///< if the cells or the options showed it
  bool minutes_first = false;
  bool words_are_missing = false;  ///< the option numeric named the column
  std::string unit;
  /// Only of a file without a header, whose columns are named by their places: how many there were,
  /// how many of them were labels, and how many of those came before this one.
  Index columns = 0;
  Index labels = 0;
  Index labels_before = 0;
};

}  // namespace gbfrs
