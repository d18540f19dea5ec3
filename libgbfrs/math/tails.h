// Tail probabilities. All are natural logarithms, since those of strong features underflow.
#pragma once

#include "base/index.h"

namespace gbfrs {

/// The probability that a standard normal variable exceeds `deviate`.
double log_normal_tail(double deviate);

/// That it lies farther from 0 than `deviate`.
double log_both_tails(double deviate);

/// The normal deviate that is as unlikely as Student's t on these degrees of freedom (Wallace,
/// 1959).
double deviate_of_t(double t, double freedom);

/// The deviate with this log_normal_tail, or 0 where that would be negative.
double deviate_of_log_tail(double log_tail);

/// The probability that a chi-square variable with so many degrees of freedom exceeds `value`.
double log_chi_square_tail(double value, Index freedom);

/// The value with this log_chi_square_tail.
double chi_square_of_log_tail(double log_tail, Index freedom);

/// Bonferroni's combination of several tests, each of which gets a share of the error rate.
class CombinedTests {
 public:
  void add(double log_p, double share);
  bool empty() const { return shares_ == 0; }
  /// The logarithm of a p-value for the hypothesis that all their null hypotheses hold.
  double log_p() const;

 private:
  double least_ = 0;
  double shares_ = 0;
};

}  // namespace gbfrs
