#pragma once

#include <string>
#include <vector>

#include "base/index.h"

namespace gbfrs {

/// A number or a time cut into ranges of about equally many rows, for whatever needs classes.
/// Equal values share a range, so there may be fewer than asked for, but two unless all are equal.
class TargetRanges {
 public:
  TargetRanges() = default;
  TargetRanges(std::vector<double> values, Index most);

  Index size() const { return size_of(ends_); }
  /// The ranges are numbered from the lowest up.
  Code range_of(double value) const;
  /// Such as "1.5 to 3.25", with as many digits as it takes to tell the ranges apart.
  std::vector<std::string> names() const;

 private:
  std::vector<std::pair<double, double>> ends_;  // each range's lowest and highest value
};

/// The nearest number of so many significant digits.
double round_to_digits(double value, int digits);

}  // namespace gbfrs
