// The permutation test of a sum of products, without drawing permutations. The normal curve is far
// off in the tails where a value or a class is rare, and thousands of tests need just those tails.
#pragma once

#include "math/sums.h"

namespace gbfrs {

/// The values of a variable less their mean, with the number of rows at each.
struct Histogram {
  /// Of values that differ from each other, with positive counts.
  Histogram(const Numbers& distinct, Numbers rows);
  /// Of one value for each row. Values that lie close together count as one.
  explicit Histogram(const Numbers& each_row);

  Numbers values;
  Numbers counts;
  double variance = 0;  ///< of the rows' own values
  double step = 0;      ///< from the most common value to its nearest neighbour
  double farthest = 0;  ///< the largest magnitude among `values`
};

/// The variance of the sum of u * v over the rows, when these are paired at random.
double permutation_variance(const Histogram& u, const Histogram& v);

/// How unlikely it is that this sum lies as far out on its side as `sum`, as a normal deviate of 0
/// or more. It is the saddlepoint approximation, with a correction for continuity.
double permutation_deviate(const Histogram& u, const Histogram& v, double sum);

}  // namespace gbfrs
