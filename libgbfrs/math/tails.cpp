#include "math/tails.h"

#include <algorithm>
#include <cmath>

namespace gbfrs {
namespace {

constexpr double kLogRootPi = 0.5723649429247001;

double log_of_sum(double log_a, double log_b) {
  return std::max(log_a, log_b) + std::log1p(std::exp(-std::abs(log_a - log_b)));
}

/// Where a falling function of a positive number has this value, by bisection.
template <class Falling>
double solve_falling(const Falling& function, double value) {
  double low = 0;
  double high = 1;
  while (function(high) > value) high *= 2;
  for (int step = 0; step < 40; ++step) {
    const double middle = (low + high) / 2;
    (function(middle) > value ? low : high) = middle;
  }
  return low;
}

}  // namespace

double log_normal_tail(double deviate) {
  const double x = deviate / std::sqrt(2.0);
  constexpr double kUnderflow = 25;  // from here on, the first terms of erfc's asymptotic series
  if (x < kUnderflow) return std::log(std::erfc(x) / 2);
  return -x * x - std::log(2 * x) - kLogRootPi - 1 / (2 * x * x);
}

double log_both_tails(double deviate) { return std::log(2.0) + log_normal_tail(deviate); }

double deviate_of_t(double t, double freedom) {
  return (8 * freedom + 1) / (8 * freedom + 3) * std::sqrt(freedom * std::log1p(t * t / freedom));
}

double deviate_of_log_tail(double log_tail) { return solve_falling(log_normal_tail, log_tail); }

/// With x = value / 2, going from 2a degrees of freedom to 2a + 2 adds x^a exp(-x) / Gamma(a + 1).
double log_chi_square_tail(double value, Index freedom) {
  if (value <= 0) return 0;
  const double x = value / 2;
  const bool odd = freedom % 2 == 1;
  double tail = odd ? std::log(2.0) + log_normal_tail(std::sqrt(value)) : -x;
  double term = odd ? -x - std::log(x) / 2 - kLogRootPi : -x;
  for (Index reached = odd ? 1 : 2; reached < freedom; reached += 2) {
    term += std::log(value / static_cast<double>(reached));
    tail = log_of_sum(tail, term);
  }
  return std::min(tail, 0.0);
}

double chi_square_of_log_tail(double log_tail, Index freedom) {
  return solve_falling([=](double value) { return log_chi_square_tail(value, freedom); }, log_tail);
}

void CombinedTests::add(double log_p, double share) {
  const double own = log_p - std::log(share);
  least_ = shares_ > 0 ? std::min(least_, own) : own;
  shares_ += share;
}

double CombinedTests::log_p() const {
  return shares_ > 0 ? std::min(0.0, least_ + std::log(shares_)) : 0;
}

}  // namespace gbfrs
