#include "math/series.h"

#include <algorithm>
#include <cmath>

namespace gbfrs {

Index block_length(const std::vector<Numbers>& series) {
  constexpr double kClear = 2.5;  // standard errors, as a dozen lengths are tried
  const Index rows = series.empty() ? 0 : size_of(series.front());
  std::vector<Numbers> sums = series;
  Index found = 1;
  for (Index length = 1; rows / length >= kLeastBlocks; length *= 2) {
    const Index blocks = rows / length;
    double cross = 0;
    double squares = 0;
    for (Numbers& own : sums) {
      for (Index b = 0; b < blocks; ++b) squares += own[b] * own[b];
      for (Index b = 1; b < blocks; ++b) cross += own[b] * own[b - 1];
      for (Index b = 0; b < blocks / 2; ++b) own[b] = own[2 * b] + own[2 * b + 1];
    }
    if (cross * std::sqrt(static_cast<double>(blocks)) > kClear * squares) found = 4 * length;
  }
  return std::clamp<Index>(rows / kLeastBlocks, 1, found);
}

bool wanders(const std::vector<Numbers>& series) {
  double between = 0;
  double all = 0;
  for (const Numbers& own : series) {
    const Index rows = size_of(own);
    if (rows < 4 * kLeastBlocks) return false;
    Numbers sums(kLeastBlocks);
    for (Index t = 0; t < rows; ++t) sums[t * kLeastBlocks / rows] += own[t];
    between += dot(sums, sums) * kLeastBlocks / static_cast<double>(rows);
    all += dot(own, own);
  }
  return 2 * between > all;
}

Numbers whitening_filter(std::vector<Numbers> series) {
  constexpr Index kHighestOrder = 24;
  const Index rows = size_of(series.front());
  std::vector<Numbers> backward = series;
  Numbers filter{1};
  Numbers best = filter;
  double criterion = 0;
  double least = 0;
  for (Index order = 1; order <= std::min(kHighestOrder, rows / 20); ++order) {
    double cross = 0;
    double squares = 1e-30;
    for (Index k = 0; k < size_of(series); ++k) {
      for (Index t = order; t < rows; ++t) {
        cross += series[k][t] * backward[k][t - 1];
        squares += series[k][t] * series[k][t] + backward[k][t - 1] * backward[k][t - 1];
      }
    }
    const double reflection = std::clamp(-2 * cross / squares, -0.9999, 0.9999);
    for (Index k = 0; k < size_of(series); ++k) {
      for (Index t = rows - 1; t >= order; --t) {
        backward[k][t] = backward[k][t - 1] + reflection * series[k][t];
        series[k][t] += reflection * backward[k][t - 1];
      }
    }
    filter.push_back(0);
    filter = plus(filter, reflection, {filter.rbegin(), filter.rend()});
    criterion += static_cast<double>(rows) * std::log1p(-reflection * reflection) + 2;
    if (criterion >= least) continue;
    least = criterion;
    best = filter;
  }
  return best;
}

}  // namespace gbfrs
