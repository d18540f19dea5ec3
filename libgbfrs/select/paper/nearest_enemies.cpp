#include "select/paper/nearest_enemies.h"

#include <algorithm>
#include <cmath>

#include "math/radix_sort.h"

namespace gbfrs {

std::vector<double> NearestEnemies::dependencies(const Indices& chosen, const Indices& candidates,
                                                 Index distance_parameter) const {
  const double root = std::sqrt(static_cast<double>(distance_parameter));
  std::vector<double> sums(candidates.size(), 0);
  if (!exist()) return sums;
  Indices sorted;  // places in `candidates`
  Indices scanned;
  Indices scanned_slots;
  for (Index i = 0; i < size_of(candidates); ++i) {
    const bool on_line = chosen.empty() && all_.balls.layout.width(candidates[i]) == 1;
    (on_line ? sorted : scanned).push_back(i);
    if (!on_line) scanned_slots.push_back(candidates[i]);
  }
  workers_.for_chunks(size_of(sorted), 1 + 2048 / size_of(all_.shares),
                      [&](Index begin, Index end, int worker) {
                        for (Index i = begin; i < end; ++i)
                          sums[sorted[i]] = sum_on_line(candidates[sorted[i]], root, worker);
                      });
  // A scan copies its candidates' centres, so very many candidates take several scans.
  constexpr Index kMostCellsInScan = Index{1} << 25U;
  const Index most = std::max<Index>(64, kMostCellsInScan / size_of(all_.shares));
  for (Index first = 0; first < size_of(scanned); first += most) {
    const Index end = std::min(first + most, size_of(scanned));
    const std::vector<double> found = scan_for_enemies(
        all_, all_.balls.layout.coordinates_of(chosen),
        {scanned_slots.begin() + first, scanned_slots.begin() + end}, root, workers_);
    for (Index i = first; i < end; ++i) sums[scanned[i]] = found[i - first];
  }
  for (double& sum : sums) sum /= root;
  return sums;
}

/// On one coordinate alone, a ball looks both ways along the sorted centres until they are too far
/// off. It passes over its own run of equal targets at once, so for classes it looks at two balls.
double NearestEnemies::sum_on_line(Index slot, double root, int worker) const {
  const Index count = size_of(all_.shares);
  std::vector<std::pair<double, Index>> line(count);
  for (Index j = 0; j < count; ++j)
    line[j] = {all_.balls.centers(j, all_.balls.layout.first(slot)), j};
  radix_sort(line, [](const auto& point) { return sort_key(point.first); });
  std::vector<double> targets(count);
  for (Index i = 0; i < count; ++i) targets[i] = all_.decision.place(line[i].second);
  double sum = 0;
  for (Index begin = 0, end = 0; begin < count; begin = end) {
    while (end < count && targets[end] == targets[begin]) ++end;
    for (Index i = begin; i < end; ++i) {
      double least = HUGE_VAL;
      const auto walk = [&](Index other, Index step) {
        for (; other >= 0 && other < count; other += step) {
          const double distance = std::abs(line[i].first - line[other].first);
          if (distance >= least) return;
          least = std::min(
              least, distance + root * DecisionRelation::likeness_at(targets[i] - targets[other]));
        }
      };
      walk(begin - 1, -1);
      walk(end, 1);
      sum += all_.shares[line[i].second] * least;
      if (i % 4096 == 4095) workers_.checkpoint(worker);
    }
  }
  return sum;
}

}  // namespace gbfrs
