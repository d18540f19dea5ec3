// Checks on what is read from a model's bytes, which keep forged ones from leading out of bounds.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "base/index.h"

namespace gbfrs {

template <class Item>
bool all_below(const std::vector<Item>& items, Index end) {
  return std::all_of(items.begin(), items.end(),
                     [end](Index item) { return item >= 0 && item < end; });
}

/// Also so small that sums of their products stay finite.
inline bool all_finite(const std::vector<float>& values) {
  return std::all_of(values.begin(), values.end(),
                     [](float value) { return std::abs(value) < 1e12F; });
}

}  // namespace gbfrs
