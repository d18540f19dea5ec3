// Kernels on columns that have one bit for each row. They are reached through kernels().bits.
#pragma once

#include <cstdint>

namespace gbfrs {

using BitWord = std::uint32_t;
constexpr std::int64_t kWordBits = 32;
constexpr std::int64_t kMostBitGroups = 32;

/// The rows come group by group, and each group is filled up with zeros to whole words.
struct BitGroups {
  std::int64_t count = 0;
  std::int64_t word_ends[kMostBitGroups] = {};
  float rows[kMostBitGroups] = {};
};

/// In all of these a bit stands for -1 if it is set, and for 1 if not.
struct BitKernels {
  /// Sets bit i of `out` if values[rows[i]], or with `absolute` its magnitude, exceeds `cut`.
  void (*pack_bits)(const float* values, const std::int32_t* rows, std::int64_t words, float cut,
                    bool absolute, BitWord* out);

  /// Writes a column's sum in each group, and then 1 over its variance within the groups.
  void (*bit_moments)(const BitWord* column, const BitGroups& groups, float* out);

  /// out[j] = the chi-square for whether the covariance of `column` and the j-th of `panel` differs
  /// between the groups. `panel` and `moments` are `blocks` blocks of two Panels, whose points are
  /// the columns and their bit_moments. Returns the largest.
  float (*covariance_contrasts)(const BitWord* column, const BitGroups& groups,
                                const BitWord* panel, const float* moments, std::int64_t blocks,
                                float* out);
};

}  // namespace gbfrs
