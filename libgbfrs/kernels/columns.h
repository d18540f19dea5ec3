// Kernels that run down a column. They are reached through kernels().columns.
#pragma once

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

struct ColumnKernels {
  /// The moments of the cells from `low` to `high`. NaN is in no range.
  Moments (*moments_within)(const double* cells, std::int64_t count, double low, double high,
                            double unit, double origin);

  /// out[i] = offset + the sum of the ramps at cells[i], or `missing` where that is NaN.
  void (*apply_ramps)(const double* cells, std::int64_t count, const Ramp* ramps,
                      std::int64_t ramp_count, double offset, float missing, float* out);

  /// Sorts values into so many bins, 0.5 wide and centred on 0, of which the outer two are open.
  /// The value `missing` gets the bin after the last.
  void (*find_bins)(const float* values, std::int64_t count, std::int32_t bins, float missing,
                    std::int32_t* out);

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
