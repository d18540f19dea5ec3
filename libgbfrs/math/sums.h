// Sums over plain lists of numbers. Code that runs once for each column or step uses these, since
// each expression of Eigen's costs the compiler a tenth of a second.
#pragma once

#include <vector>

#include "base/index.h"

namespace gbfrs {

using Numbers = std::vector<double>;

double sum_of(const Numbers& values);
double dot(const Numbers& a, const Numbers& b);
/// Item by item.
Numbers times(Numbers a, const Numbers& b);
/// a + factor * b.
Numbers plus(Numbers a, double factor, const Numbers& b);

double weighted_mean(const Numbers& values, const Numbers& weights);
double weighted_mean_square(const Numbers& values, const Numbers& weights);
/// The values less their weighted mean.
Numbers centered(Numbers values, const Numbers& weights);
/// The fourth central moment over the squared variance; 3 for a normal variable.
double kurtosis(const Numbers& values, const Numbers& weights);

/// How many rows of equal weight are worth as much as these (Kish's effective sample size).
inline double effective_rows(double sum_of_weights, double sum_of_squared_weights) {
  return sum_of_weights * sum_of_weights / sum_of_squared_weights;
}

/// The places of the values, from that of the lowest to that of the highest. Ties keep their order.
Indices rising_places(const Numbers& values);

}  // namespace gbfrs
