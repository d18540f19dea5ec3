// A p-value for each feature, for the hypothesis that it is irrelevant: independent of the target
// and of the relevant features. docs/fdr.md has the method and what it assumes.
#pragma once

#include <vector>

#include "screen/sample.h"

namespace gbfrs {

/// The logarithms of the p-values of `slots`, of which the most relevant come first. `rate` is the
/// false discovery rate that they are meant for.
std::vector<double> log_p_values(const Sample& sample, const Indices& slots, double rate, Run& run);

/// For each p-value, the least rate at which Benjamini and Hochberg's procedure accepts it.
std::vector<double> adjusted_p_values(const std::vector<double>& log_p, Index untested);

/// The places of the p-values that Benjamini and Hochberg's procedure accepts at this false
/// discovery rate, the smallest first. `untested` more count as p-values of 1.
Indices benjamini_hochberg(const std::vector<double>& log_p, double rate, Index untested = 0);

}  // namespace gbfrs
