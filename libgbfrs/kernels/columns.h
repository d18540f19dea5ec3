// Kernels that run down a column. They are reached through kernels().columns.
#pragma once

#include <algorithm>
#include <cstdint>

namespace gbfrs {

/// Of the cells x in a range: the sums are of x * unit - origin.
struct Moments {
  double count, sum, squares, low, high;
};

/// (clamp(x, low, high) * unit - low * unit) * slope. The unit, a power of two, keeps that finite.
struct Ramp {
  double low, high, unit, slope;
};

/// Of the cells x that are neither 0 nor NaN, with weights w, targets t and d = x * unit - origin:
/// the sums of w, w d, w d^2, w d t, w t and w t^2, and the extremes.
struct NonzeroSums {
  double weight, sum, squares, cross, target, target_squares, low, high;
  bool has_gaps;  ///< whether some cell is NaN
};

/// Standardised values fall into so many bins, 0.5 wide and centred on 0; the outer two are open.
constexpr std::int32_t kNumberBins = 8;
/// Stands for a missing cell among standardised values, and has the bin after the last.
constexpr float kGap = 1000;

inline std::int32_t bin_of_number(float value) {
  if (value == kGap) return kNumberBins;
  return static_cast<std::int32_t>(
      std::clamp(2 * value + kNumberBins / 2.0F, 0.0F, kNumberBins - 1.0F));
}

/// Of values x with weights w: the sum of w in each bin, and of w x and w x^2 but for the gaps.
struct BinnedSums {
  float weights[kNumberBins + 1];
  double sum, squares;
};

struct ColumnKernels {
  /// The moments of the cells from `low` to `high`. NaN is in no range.
  Moments (*moments_within)(const double* cells, std::int64_t count, double low, double high,
                            double unit, double origin);

  /// out[i] = offset + the sum of the ramps at cells[i], or `missing` where that is NaN. There
  /// is at least one ramp.
  void (*apply_ramps)(const double* cells, std::int64_t count, const Ramp* ramps,
                      std::int64_t ramp_count, double offset, float missing, float* out);

  /// The sums over the values[rows[i]] with the weights[i], where `count` is a multiple of kBlock.
  /// If `rows` is null, they are over the values[i].
  BinnedSums (*sum_by_bin)(const float* values, const std::int32_t* rows, const float* weights,
                           std::int64_t count);

  /// out[a * right_count + b] = the sum of left[a][i] * right[b][i] over the `rows`, a multiple of
  /// kBlock, from `first` on.
  void (*cross_products)(const float* const* left, std::int64_t left_count,
                         const float* const* right, std::int64_t right_count, std::int64_t first,
                         std::int64_t rows, float* out);

  /// `targets` may be null. Without such a cell, `low` is above `high`.
  NonzeroSums (*sum_nonzero)(const double* cells, const double* weights, const double* targets,
                             std::int64_t count, double unit, double origin);
};

}  // namespace gbfrs
