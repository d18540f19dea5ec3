// The columns of the option adjust, as a space that is taken out of the target and of each feature.
// A number spans a cubic spline, and a nominal column its levels. Products of pairs follow while
// there are rows enough. The nominal column with the most levels is taken out by its levels' means,
// which costs nothing for their number.
#pragma once

#include <vector>

#include "data/units.h"

namespace gbfrs {

class Covariates {
 public:
  /// `rows` are the table's, and `weights` and `units` those of these rows.
  Covariates(const Table& table, const Indices& columns, const Indices& rows,
             const Numbers& weights, const Units& units);

  /// Leaves the residuals of weighted least squares in `values`, which are in whole blocks. For any
  /// thread.
  void remove_from(float* values) const;

  /// Each row's level in that nominal column, numbered from 0 on. All are 0 if there is none.
  const std::vector<Code>& strata() const { return strata_; }
  /// The degrees of freedom that they take beside the mean: in all, and of those between some
  /// units.
  double freedom() const {
    return static_cast<double>(size_of(stratum_weights_) - 1 + directions_);
  }
  double freedom_between(const Units& units) const;

 private:
  void set_strata(const Numbers& cells);
  void add_direction(const Numbers& values) {
    add_direction(std::vector<float>(values.begin(), values.end()));
  }
  void add_direction(std::vector<float> direction);
  /// Returns the covariate's plain terms, for products.
  std::vector<Numbers> add_levels(const Numbers& cells);
  std::vector<Numbers> add_spline(const Numbers& cells, Index pieces);

  Numbers weights_;
  Index stride_;
  Index most_directions_;
  std::vector<Code> strata_;
  Numbers stratum_weights_;
  Index directions_ = 0;
  std::vector<float> basis_;  // orthonormal under the weights, one direction after the other
};

}  // namespace gbfrs
