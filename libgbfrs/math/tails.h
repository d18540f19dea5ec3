// Tail probabilities. All are natural logarithms, since those of strong features underflow.
#pragma once

#include "base/index.h"

namespace gbfrs {

/// The probability that a standard normal variable exceeds `deviate`.
double log_normal_tail(double deviate);

/// The deviate with this log_normal_tail, or 0 where that would be negative.
double deviate_of_log_tail(double log_tail);

/// The probability that a chi-square variable with so many degrees of freedom exceeds `value`.
double log_chi_square_tail(double value, Index freedom);

/// The value with this log_chi_square_tail.
double chi_square_of_log_tail(double log_tail, Index freedom);

}  // namespace gbfrs
