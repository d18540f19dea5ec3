#include "math/linear.h"

#include <algorithm>
#include <cmath>

#include "base/index.h"

namespace gbfrs {

namespace {

double leading_product(const double* a, const double* b, Index count) {
  return Eigen::Map<const Vector>(a, count).dot(Eigen::Map<const Vector>(b, count));
}

/// Solves for the first `count` items of a column, in place.
void substitute_forward(const ColumnMatrix& upper, Index count, double* column) {
  for (Index i = 0; i < count; ++i) {
    column[i] = (column[i] - leading_product(&upper(0, i), column, i)) / upper(i, i);
  }
}

}  // namespace

ColumnMatrix cross_product(const ColumnMatrix& left, const ColumnMatrix& right) {
  ColumnMatrix product(left.cols(), right.cols());
  product.noalias() = left.transpose() * right;
  return product;
}

// Eigen's own factorisation takes five seconds to compile, and these matrices are small.
Cholesky::Cholesky(const ColumnMatrix& matrix) : upper_(matrix) {
  for (Index j = 0; j < upper_.cols(); ++j) {
    double* const column = &upper_(0, j);
    substitute_forward(upper_, j, column);
    column[j] =
        std::sqrt(std::max(column[j] - leading_product(column, column, j), 1e-9 * column[j]));
  }
}

ColumnMatrix Cholesky::whiten(ColumnMatrix right) const {
  for (Index j = 0; j < right.cols(); ++j) substitute_forward(upper_, right.rows(), &right(0, j));
  return right;
}

ColumnMatrix Cholesky::solve(ColumnMatrix right) const {
  right = whiten(std::move(right));
  for (Index j = 0; j < right.cols(); ++j) {
    double* const column = &right(0, j);
    for (Index i = right.rows() - 1; i >= 0; --i) {
      column[i] /= upper_(i, i);
      for (Index k = 0; k < i; ++k) column[k] -= column[i] * upper_(k, i);
    }
  }
  return right;
}

}  // namespace gbfrs
