// Axes, panels and legends, for the plots to share.
#pragma once

#include <string>
#include <vector>

#include "io/plot/svg.h"

namespace gbfrs::svg {

struct Tick {
  double value = 0;
  std::string label;
};

struct Axis {
  /// An axis that holds low ... high with a little to spare, ticked at round numbers.
  static Axis of_numbers(std::string title, double low, double high);
  /// The same for days since 1970, ticked at the starts of years, months, days or hours.
  static Axis of_dates(std::string title, double low, double high);
  /// An axis with the names at 0, 1, ...; if there are more than `most`, only some are ticked.
  static Axis of_names(std::string title, const std::vector<std::string>& names, Index most);
  /// The same with the first name at the far end, as a list that is read from the top.
  static Axis of_rows(const std::vector<std::string>& names, Index most);

  /// How far along the axis a value lies, from 0 to 1.
  double share(double value) const;
  /// The width that it takes as a y axis, with its ticks and its title.
  double width() const;

  std::string title;
  double low = 0;
  double high = 1;
  std::vector<Tick> ticks;
  bool named = false;  ///< its labels are names or dates, which may be turned upright
};

/// The height that an x axis with level labels takes below its panel.
constexpr double kAxisHeight = 56;

/// A rectangle with two axes. The axes' labels lie outside it.
struct Panel {
  Point at(double x_value, double y_value) const;
  void draw(Document& document) const;
  /// The height that the x axis takes, with its labels turned upright if they need that to fit.
  double axis_height() const;

  Point corner;
  Point size;
  Axis x;
  Axis y;
};

struct Legend {
  double width() const;
  void draw(Document& document, Point corner) const;

  std::string title;
  std::vector<std::string> names;
  std::vector<Look> looks;
  bool lines = false;  ///< whether the series are joined by lines
};

}  // namespace gbfrs::svg
