// The kernels that look for near pairs among many balls. They are reached through kernels().sieve.
#pragma once

#include <hwy/base.h>

#include <cstdint>

namespace gbfrs {

/// The most points in a leaf. A leaf is stored coordinate by coordinate, this many values for each.
constexpr std::int64_t kLeaf = 48;

/// The place of the lowest bit that is set in a mask that is not 0.
inline std::int64_t lowest_bit(std::uint64_t mask) {
  return static_cast<std::int64_t>(hwy::Num0BitsBelowLS1Bit_Nonzero64(mask));
}

struct LeafView {
  const float* values;
  const float* offsets;  ///< kLeaf of them
  std::int64_t count;
};

struct SieveKernels {
  /// Sets bit j of masks[i] exactly where left.offsets[i] + right.offsets[j] is less than the dot
  /// product of the two points. `masks` has room for kLeaf.
  void (*sift)(const LeafView& left, const LeafView& right, std::int64_t coordinates,
               std::uint64_t* masks);

  /// Lets one enemy lower the minimum of each of `width` candidates, a multiple of 8, and returns
  /// the highest: best[a] = min(best[a], base + (point[a] - enemy[a])^2).
  double (*lower_minima)(double base, const double* enemy, const double* point, std::int64_t width,
                         double* best);
};

}  // namespace gbfrs
