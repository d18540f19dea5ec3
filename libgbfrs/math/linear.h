// Matrix products and solvers. They are plain functions so that Eigen's are compiled once.
#pragma once

#include "math/matrix.h"

namespace gbfrs {

/// The transpose of `left`, times `right`.
ColumnMatrix cross_product(const ColumnMatrix& left, const ColumnMatrix& right);

/// A positive definite matrix A as L times the transpose of L, where L is lower triangular.
class Cholesky {
 public:
  explicit Cholesky(const ColumnMatrix& matrix);
  /// The X for which A X = `right`.
  ColumnMatrix solve(ColumnMatrix right) const;
  /// The X for which L X = `right`.
  ColumnMatrix whiten(ColumnMatrix right) const;

 private:
  ColumnMatrix upper_;  // the transpose of L, so that each step is a product of two columns
};

}  // namespace gbfrs
