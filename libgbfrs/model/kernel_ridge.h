// Ridge regression with a Laplace kernel, whose cost is bounded by Nyström's method: the fit is a
// sum of bumps around a few hundred of the rows. Its leave-one-out predictions have a closed form.
#pragma once

#include <vector>

#include "base/index.h"
#include "base/workers.h"
#include "math/matrix.h"

namespace gbfrs {

class KernelRidge {
 public:
  /// The first of `points` become the centres, so they should be in random order.
  /// The similarity of two rows is exp(-distance / its root mean square over all pairs).
  KernelRidge(const FloatColumnMatrix& points, const ColumnMatrix& targets, const Vector& weights,
              Workers& workers);

  /// For each fitted row, what the others predict of its targets.
  const Points<float>& left_out() const { return left_out_; }
  /// For the first `rows` of other columns. A row's result does not depend on the other rows.
  Points<float> predict(const std::vector<const float*>& columns, Index rows,
                        Workers& workers) const;

 private:
  /// Of a chunk of rows from `first` on, with zeros in place of those from `end` on: rows x
  /// centres.
  FloatColumnMatrix similarities(const std::vector<const float*>& columns, Index first,
                                 Index end) const;

  Points<float> centers_;
  float decay_ = 0;  // 1 over the mean squared distance
  Eigen::RowVectorXf means_;
  FloatColumnMatrix coefficients_;  // centres x targets
  Points<float> left_out_;
};

}  // namespace gbfrs
