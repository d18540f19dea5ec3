#include "data/target_ranges.h"

#include <algorithm>
#include <limits>

#include "base/decimal.h"
#include "base/text.h"
#include "math/quantiles.h"

namespace gbfrs {

TargetRanges::TargetRanges(std::vector<double> values, Index most) {
  std::sort(values.begin(), values.end());
  Index begin = 0;
  for (const Index end : quantile_ends(values, most)) {
    ends_.emplace_back(values[begin], values[end - 1]);
    begin = end;
  }
}

Code TargetRanges::range_of(double value) const {
  const auto below = [value](const auto& ends) { return ends.second < value; };
  return static_cast<Code>(std::partition_point(ends_.begin(), ends_.end() - 1, below) -
                           ends_.begin());
}

std::vector<std::string> TargetRanges::names() const {
  int digits = 4;
  for (Index range = 1; range < size(); ++range) {
    while (digits < std::numeric_limits<double>::max_digits10 &&
           round_to_digits(ends_[range - 1].second, digits) ==
               round_to_digits(ends_[range].first, digits)) {
      ++digits;
    }
  }
  std::vector<std::string> names;
  for (const auto& ends : ends_) {
    const double low = round_to_digits(ends.first, digits);
    const double high = round_to_digits(ends.second, digits);
    names.push_back(low == high ? concat(low) : concat(low, " to ", high));
  }
  return names;
}

double round_to_digits(double value, int digits) {
  return parse_number(scientific_text(value, digits)).value_or(value);
}

}  // namespace gbfrs
