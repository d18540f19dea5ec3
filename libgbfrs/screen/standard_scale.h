#pragma once

#include <memory>
#include <vector>

#include "constants/constants.h"
#include "kernels/columns.h"
#include "screen/scaling.h"

namespace gbfrs {

/// Maps one feature's cells to coordinates with a mean of about 0 and a total variance of about 1,
/// none farther out than 4. A column that a few cells dominate goes through its ranks, so that a
/// wild value or a long tail does not squeeze the other cells together.
class StandardScale {
 public:
  explicit StandardScale(const MethodConstants& constants = default_constants())
      : constants_(&constants) {}
  /// Both fit to `count` cells in random order, as Cells::gather gives them. A sparse column has
  /// `zeros` more that are not listed.
  static StandardScale of_numbers(const double* cells, Index count, Index zeros,
                                  const MethodConstants& constants = default_constants());
  static StandardScale of_levels(const Column& column, const double* cells, Index count,
                                 const MethodConstants& constants = default_constants());

  /// Gives a nominal feature one coordinate, with these values for its levels, in place of one for
  /// each.
  void score_levels(std::vector<float> scores) { level_scores_ = std::move(scores); }
  bool scores_levels() const { return !level_scores_.empty(); }
  /// The distance between the two values of a coordinate that marks this share of the rows.
  double span_of_indicator(double share) const;

  Index width() const { return levels_ && level_scores_.empty() ? levels_->width() : 1; }
  bool constant() const { return span_ == 0; }
  /// The groups of a nominal feature's levels; null for any other.
  const FeatureScale* levels() const { return levels_.get(); }

  /// A number's value is the offset plus the sum of the ramps.
  std::vector<Ramp> ramps() const { return ramps_.empty() ? std::vector{line_} : ramps_; }
  double offset() const { return offset_; }

  /// Writes width() columns of `count` values, `stride` apart, with `missing` for a missing cell.
  void apply(const double* cells, Index count, float missing, float* out, Index stride) const;

 private:
  void fit_numbers(const double* cells, Index count, Index zeros);
  void fit_ranks(const double* cells, Index count, Index zeros, const Moments& all);
  /// Adds its rise to the span.
  Ramp make_ramp(double low, double high, double rise);

  const MethodConstants* constants_;
  std::shared_ptr<const FeatureScale> levels_;
  std::vector<float> level_scores_;
  Ramp line_{0, 0, 1, 0};
  std::vector<Ramp> ramps_;  // in its place, through the ranks
  double offset_ = 0;
  double span_ = 0;
};

}  // namespace gbfrs
