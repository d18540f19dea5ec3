#include "math/sums.h"

#include <algorithm>
#include <cstdint>

#include "math/radix_sort.h"

namespace gbfrs {

namespace {

/// Four running sums, so that each addition need not wait for the one before.
template <class Term>
double sum_of_terms(std::size_t count, const Term& term) {
  double parts[4] = {};
  std::size_t i = 0;
  for (; i + 4 <= count; i += 4) {
    for (std::size_t k = 0; k < 4; ++k) parts[k] += term(i + k);
  }
  for (; i < count; ++i) parts[0] += term(i);
  return (parts[0] + parts[1]) + (parts[2] + parts[3]);
}

}  // namespace

double sum_of(const Numbers& values) {
  return sum_of_terms(values.size(), [&](std::size_t i) { return values[i]; });
}

double dot(const Numbers& a, const Numbers& b) {
  return sum_of_terms(a.size(), [&](std::size_t i) { return a[i] * b[i]; });
}

Numbers times(Numbers a, const Numbers& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] *= b[i];
  return a;
}

Numbers plus(Numbers a, double factor, const Numbers& b) {
  for (std::size_t i = 0; i < a.size(); ++i) a[i] += factor * b[i];
  return a;
}

double weighted_mean(const Numbers& values, const Numbers& weights) {
  return dot(values, weights) / sum_of(weights);
}

double weighted_mean_square(const Numbers& values, const Numbers& weights) {
  const auto term = [&](std::size_t i) { return weights[i] * values[i] * values[i]; };
  return sum_of_terms(values.size(), term) / sum_of(weights);
}

Numbers centered(Numbers values, const Numbers& weights) {
  const double mean = weighted_mean(values, weights);
  for (double& value : values) value -= mean;
  return values;
}

double kurtosis(const Numbers& values, const Numbers& weights) {
  const Numbers deviations = centered(values, weights);
  const double variance = weighted_mean_square(deviations, weights);
  return weighted_mean_square(times(deviations, deviations), weights) / (variance * variance);
}

Indices rising_places(const Numbers& values) {
  std::vector<std::uint64_t> keys(values.size());
  std::transform(values.begin(), values.end(), keys.begin(), sort_key);
  return rising_order(keys);
}

}  // namespace gbfrs
