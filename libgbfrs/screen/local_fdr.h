// The probability that a feature has no bearing on the target: the local false discovery rate of
// Efron's two-groups model. A useless feature's deviate z is standard normal, and a relevant one's
// is positive and slab_width times as widely spread, which gives the Bayes factor B(z). With a
// share p of the features relevant,
//
//   null probability = 1 / (1 + B(z) p / (1 - p)),
//
// and p is estimated from all the deviates by expectation-maximisation.
#pragma once

#include <vector>

namespace gbfrs {

/// B(z).
double bayes_factor(double deviate, double slab_width);

/// p / (1 - p), from the Bayes factors of some features, beside which there are so many useless
/// ones.
double prior_odds(const std::vector<double>& factors, double further_nulls);

}  // namespace gbfrs
