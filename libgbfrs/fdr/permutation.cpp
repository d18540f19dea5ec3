#include "fdr/permutation.h"

#include <algorithm>
#include <cmath>

#include "math/rows_at.h"
#include "math/tails.h"

namespace gbfrs {
namespace {

Histogram binned(const Eigen::ArrayXd& each_row) {
  constexpr Index kBins = 32;
  const double low = each_row.minCoeff();
  const double width = (each_row.maxCoeff() - low) / (kBins - 1);
  Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(kBins);
  Eigen::ArrayXd counts = sums;
  for (Index i = 0; i < each_row.size(); ++i) {
    const double value = each_row[i];
    const Index bin = width > 0 ? std::lround((value - low) / width) : 0;
    sums[bin] += value;
    ++counts[bin];
  }
  Indices filled;
  for (Index bin = 0; bin < kBins; ++bin) {
    if (counts[bin] > 0) filled.push_back(bin);
  }
  return {rows_at(sums, filled) / rows_at(counts, filled), rows_at(counts, filled)};
}

double mean_power(const Histogram& of, int power) {
  return (of.counts * of.values.pow(power)).sum() / of.counts.sum();
}

double kurtosis(const Histogram& of) { return mean_power(of, 4) / std::pow(mean_power(of, 2), 2); }

/// The cumulant generating function K of the sum and its first two derivatives, when each row of
/// `fixed` draws its partner from `drawn`, with replacement.
struct Cumulants {
  Cumulants(const Eigen::ArrayXd& fixed, const Eigen::ArrayXd& rows, const Histogram& drawn,
            double t) {
    const double total = drawn.counts.sum();
    Eigen::ArrayXd tilted(drawn.values.size());
    for (Index a = 0; a < fixed.size(); ++a) {
      const auto terms = fixed[a] * drawn.values;
      const double largest = terms.maxCoeff();
      tilted = drawn.counts * (t * (terms - largest)).exp();
      const double mass = tilted.sum();
      const double mean = (tilted * terms).sum() / mass;
      value += rows[a] * (t * largest + std::log(mass / total));
      slope += rows[a] * mean;
      curvature += rows[a] * (tilted * (terms - mean).square()).sum() / mass;
      upper_bound += rows[a] * largest;
    }
  }

  double value = 0;
  double slope = 0;
  double curvature = 0;
  double upper_bound = 0;  // of the sum
};

}  // namespace

Histogram::Histogram(const Eigen::ArrayXd& distinct, Eigen::ArrayXd rows)
    : values(distinct - (distinct * rows).sum() / rows.sum()),
      counts(std::move(rows)),
      variance(mean_power(*this, 2)) {
  Index mode = 0;
  counts.maxCoeff(&mode);
  const Eigen::ArrayXd gaps = (values - values[mode]).abs();
  step = (gaps > 0).select(gaps, gaps.maxCoeff()).minCoeff();
}

Histogram::Histogram(const Eigen::ArrayXd& each_row) : Histogram(binned(each_row)) {
  variance = (each_row - each_row.mean()).square().mean();
}

double permutation_variance(const Histogram& u, const Histogram& v) {
  const double rows = u.counts.sum();
  return u.variance * v.variance * rows * rows / (rows - 1);
}

double permutation_deviate(const Histogram& u, const Histogram& v, double sum) {
  const double beyond = std::abs(sum) - u.step * v.step / 2;
  if (beyond <= 0 || u.step == 0 || v.step == 0) return 0;
  // Drawing with replacement is closest to a permutation if the rarer values are those that stay.
  const bool u_stays = kurtosis(u) > kurtosis(v);
  const Histogram& drawn = u_stays ? v : u;
  const Eigen::ArrayXd fixed = (sum < 0 ? -1 : 1) * (u_stays ? u : v).values;
  const Eigen::ArrayXd& rows = (u_stays ? u : v).counts;

  // The sum is scaled to lie as many standard deviations out as it does among the permutations.
  Cumulants at(fixed, rows, drawn, 0);
  const double target = std::min(beyond * std::sqrt(at.curvature / permutation_variance(u, v)),
                                 0.999 * at.upper_bound);
  // Newton's method for K'(t) = target, kept within a bracket.
  double t = 0;
  double low = 0;
  double high = 4 / (fixed.abs().maxCoeff() * drawn.values.abs().maxCoeff());
  bool bracketed = false;
  for (int round = 0; round < 100 && std::abs(at.slope - target) > 1e-6 * target; ++round) {
    (at.slope < target ? low : high) = t;
    bracketed = bracketed || at.slope > target;
    if (!bracketed) high = std::max(high, 4 * t);
    t += (target - at.slope) / at.curvature;
    if (!(t > low && t < high)) t = (low + high) / 2;
    at = Cumulants(fixed, rows, drawn, t);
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
