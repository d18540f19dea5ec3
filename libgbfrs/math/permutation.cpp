#include "math/permutation.h"

#include <algorithm>
#include <cmath>

#include "math/tails.h"

namespace gbfrs {
namespace {

Histogram binned(const Numbers& each_row) {
  constexpr Index kBins = 32;
  const auto [low, high] = std::minmax_element(each_row.begin(), each_row.end());
  const double width = (*high - *low) / (kBins - 1);
  Numbers sums(kBins);
  Numbers counts(kBins);
  for (const double value : each_row) {
    const Index bin = width > 0 ? std::lround((value - *low) / width) : 0;
    sums[bin] += value;
    ++counts[bin];
  }
  Numbers means;
  Numbers filled;
  for (Index bin = 0; bin < kBins; ++bin) {
    if (counts[bin] == 0) continue;
    means.push_back(sums[bin] / counts[bin]);
    filled.push_back(counts[bin]);
  }
  return {means, filled};
}

/// The cumulant generating function K of the sum and its first two derivatives, when each row of
/// `fixed`, times `sign`, draws its partner from `drawn`, with replacement.
struct Cumulants {
  Cumulants(const Histogram& fixed, double sign, const Histogram& drawn, double t) {
    const double total = sum_of(drawn.counts);
    Numbers terms(drawn.values.size());
    Numbers tilted(terms.size());
    for (Index a = 0; a < size_of(fixed.values); ++a) {
      for (Index b = 0; b < size_of(terms); ++b)
        terms[b] = sign * fixed.values[a] * drawn.values[b];
      const double largest = *std::max_element(terms.begin(), terms.end());
      for (Index b = 0; b < size_of(terms); ++b)
        tilted[b] = drawn.counts[b] * std::exp(t * (terms[b] - largest));
      const double mean = weighted_mean(terms, tilted);
      for (double& term : terms) term -= mean;
      const double rows = fixed.counts[a];
      value += rows * (t * largest + std::log(sum_of(tilted) / total));
      slope += rows * mean;
      curvature += rows * weighted_mean_square(terms, tilted);
      upper_bound += rows * largest;
    }
  }

  double value = 0;
  double slope = 0;
  double curvature = 0;
  double upper_bound = 0;  // of the sum
};

}  // namespace

Histogram::Histogram(const Numbers& distinct, Numbers rows)
    : values(centered(distinct, rows)),
      counts(std::move(rows)),
      variance(weighted_mean_square(values, counts)) {
  const double mode = values[std::max_element(counts.begin(), counts.end()) - counts.begin()];
  for (const double value : values) {
    const double gap = std::abs(value - mode);
    if (gap > 0 && (step == 0 || gap < step)) step = gap;
    farthest = std::max(farthest, std::abs(value));
  }
}

Histogram::Histogram(const Numbers& each_row) : Histogram(binned(each_row)) {
  const Numbers ones(each_row.size(), 1);
  variance = weighted_mean_square(centered(each_row, ones), ones);
}

double permutation_variance(const Histogram& u, const Histogram& v) {
  const double rows = sum_of(u.counts);
  return u.variance * v.variance * rows * rows / (rows - 1);
}

double permutation_deviate(const Histogram& u, const Histogram& v, double sum) {
  const double beyond = std::abs(sum) - u.step * v.step / 2;
  if (beyond <= 0 || u.step == 0 || v.step == 0) return 0;
  // Drawing with replacement is closest to a permutation if the rarer values are those that stay.
  const bool u_stays = kurtosis(u.values, u.counts) > kurtosis(v.values, v.counts);
  const Histogram& drawn = u_stays ? v : u;
  const Histogram& fixed = u_stays ? u : v;
  const double sign = sum < 0 ? -1 : 1;

  // The sum is scaled to lie as many standard deviations out as it does among the permutations.
  Cumulants at(fixed, sign, drawn, 0);
  const double target = std::min(beyond * std::sqrt(at.curvature / permutation_variance(u, v)),
                                 0.999 * at.upper_bound);
  // Newton's method for K'(t) = target, kept within a bracket.
  double t = 0;
  double low = 0;
  double high = 4 / (u.farthest * v.farthest);
  bool bracketed = false;
  for (int round = 0; round < 100 && std::abs(at.slope - target) > 1e-6 * target; ++round) {
    (at.slope < target ? low : high) = t;
    bracketed = bracketed || at.slope > target;
    if (!bracketed) high = std::max(high, 4 * t);
    t += (target - at.slope) / at.curvature;
    if (!(t > low && t < high)) t = (low + high) / 2;
    at = Cumulants(fixed, sign, drawn, t);
  }
  const double exponent = t * target - at.value;
  if (!(exponent > 0)) return 0;
  // Barndorff-Nielsen's r*. It is too cautious near the end of the range, where Chernoff's bound,
  // which always holds, takes over.
  const double root = std::sqrt(2 * exponent);
  const double deviate = root + std::log(t * std::sqrt(at.curvature) / root) / root;
  return log_normal_tail(deviate) < -exponent ? std::max(0.0, deviate)
                                              : deviate_of_log_tail(-exponent);
}

}  // namespace gbfrs
