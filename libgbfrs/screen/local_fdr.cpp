#include "screen/local_fdr.h"

#include <algorithm>
#include <cmath>

#include "base/index.h"

namespace gbfrs {

double bayes_factor(double deviate, double slab_width) {
  constexpr double kCertain = 10;  // a larger deviate changes no probability, and might overflow
  const double variance = 1 + slab_width * slab_width;
  const double z = std::clamp(deviate, -kCertain, kCertain) * std::sqrt(1 - 1 / variance);
  return std::exp(z * z / 2) * std::erfc(-z / std::sqrt(2.0)) / std::sqrt(variance);
}

double prior_odds(const std::vector<double>& factors, double further_nulls) {
  constexpr int kRounds = 20;
  const auto features = static_cast<double>(factors.size());
  double odds = 1 / std::sqrt(features + 1);
  for (int round = 0; round < kRounds; ++round) {
    // Half a relevant feature is imagined too, which keeps the odds above 0.
    double nulls = 0;
    for (const double factor : factors) nulls += 1 / (1 + odds * factor);
    odds = (features - nulls + 0.5) / (nulls + further_nulls);
  }
  return odds;
}

}  // namespace gbfrs
