#pragma once

#include <algorithm>
#include <vector>

#include "base/index.h"

namespace gbfrs {

/// Cuts ascending values into at most `most` runs of about equal length, and returns where each
/// ends. Equal values stay together, so there may be fewer runs, but two unless all are equal.
inline Indices quantile_ends(const std::vector<double>& sorted, Index most) {
  const Index count = size_of(sorted);
  Indices ends;
  for (Index run = 1; run <= most && count > 0; ++run) {
    // A cut that falls among equal values moves to the nearer end of them that leaves rows on both
    // sides.
    const Index wanted = run * count / most;
    Index end = count;
    if (wanted < count) {
      const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), sorted[wanted]);
      const Index below = first - sorted.begin();
      const Index above = last - sorted.begin();
      end = below > 0 && (above == count || wanted - below <= above - wanted) ? below : above;
    }
    if (ends.empty() || end > ends.back()) ends.push_back(end);
  }
  return ends;
}

}  // namespace gbfrs
