// The probability that a feature has no bearing on the target: the local false discovery rate of
// Efron's two-groups model. A useless feature's deviate z is standard normal, and a relevant one's
// is positive and kSlabWidth times as widely spread, which gives the Bayes factor B(z). With a
// share p of the features relevant,
//
//   null probability = 1 / (1 + B(z) p / (1 - p)),
//
// and p is estimated from all the deviates by expectation-maximisation.
#pragma once

#include <vector>

namespace gbfrs {

/// B(z).
double bayes_factor(double deviate);

/// p / (1 - p), from the Bayes factors of all features.
double prior_odds(const std::vector<double>& factors);

/// Of the model with these odds, against that in which every feature is useless.
double log_likelihood_ratio(const std::vector<double>& factors, double odds);

}  // namespace gbfrs
