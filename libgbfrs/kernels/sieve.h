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

/// The bits 0 ... count - 1, of at most kLeaf.
constexpr std::uint64_t first_bits(std::int64_t count) { return (std::uint64_t{1} << count) - 1; }

struct LeafView {
  const float* values;
  const float* offsets;  ///< kLeaf of them
  std::int64_t count;
};

/// Some enemies of a point: rows of a matrix of candidates, each with its squared distance so far.
struct EnemyList {
  const double* candidates;  ///< row by row
  std::int64_t width;        ///< the length of a row, a multiple of 4
  const std::int64_t* rows;
  const double* bases;
  std::int64_t count;
};

struct SieveKernels {
  /// For each point i of `left` whose bit is set in `wanted`: sets bit j of masks[i] exactly where
  /// left.offsets[i] + right.offsets[j] is less than the dot product of the two points. Returns the
  /// bits of those whose mask is not 0. `masks` has room for kLeaf.
  std::uint64_t (*sift)(const LeafView& left, std::uint64_t wanted, const LeafView& right,
                        std::int64_t coordinates, std::uint64_t* masks);

  /// Bit i is set where the squared distance from point i of a leaf to the box from `low` to `high`
  /// is less than limits[i].
  std::uint64_t (*near_box)(const float* values, const float* limits, const float* low,
                            const float* high, std::int64_t coordinates);

  /// Lets each enemy lower the minimum of each candidate a, and returns the highest minimum:
  /// best[a] = min(best[a], base + (point[a] - enemy[a])^2).
  double (*lower_minima)(const EnemyList& enemies, const double* point, double* best);
};

}  // namespace gbfrs
