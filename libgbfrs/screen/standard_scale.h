#pragma once

#include <memory>
#include <vector>

#include "kernels/columns.h"
#include "screen/scaling.h"

namespace gbfrs {

/// Maps one feature's cells to coordinates with a mean of about 0 and a total variance of about 1,
/// none farther out than 4. A column that a few cells dominate goes through its ranks, so that a
/// wild value or a long tail does not squeeze the other cells together.
class StandardScale {
 public:
  StandardScale() = default;
  /// Both fit to `count` cells in random order, as Cells::gather gives them. A sparse column has
  /// `zeros` more that are not listed.
  static StandardScale of_numbers(const double* cells, Index count, Index zeros);
  static StandardScale of_levels(const Column& column, const double* cells, Index count);

  /// The distance between the two values of a coordinate that marks this share of the rows.
  static double span_of_indicator(double share);

  Index width() const { return levels_ ? levels_->width() : 1; }
  bool constant() const { return span_ == 0; }
  /// The distance between the two cells that lie farthest apart.
  double span() const { return span_; }
  /// The groups of a nominal feature's levels; null for any other.
  const FeatureScale* levels() const { return levels_.get(); }

  /// Writes width() columns of `count` values, `stride` apart, with `missing` for a missing cell.
  void apply(const double* cells, Index count, float missing, float* out, Index stride) const;

 private:
  void fit_numbers(const double* cells, Index count, Index zeros);
  void fit_ranks(const double* cells, Index count, Index zeros, const Moments& all);
  /// Adds its rise to the span.
  Ramp make_ramp(double low, double high, double rise);

  std::unique_ptr<const FeatureScale> levels_;
  Ramp line_{0, 0, 1, 0};
  std::vector<Ramp> ramps_;  // in its place, through the ranks
  double offset_ = 0;
  double span_ = 0;
};

}  // namespace gbfrs
