#include "math/association.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gbfrs {
namespace {

/// The strength less what chance would give, over the room that chance leaves.
double real_strength(double strength, double chi_square, double freedom) {
  if (chi_square <= freedom) return 0;
  const double by_chance = std::min(strength, 1.0) * freedom / chi_square;
  return (std::min(strength, 1.0) - by_chance) / (1 - by_chance);
}

/// Of a linear model that explains `share` of the variance on so many rows. The deviate is that of
/// the likelihood ratio with Bartlett's correction, which holds far in the tail of a few rows.
Association of_variance_share(double strength, double share, double rows, double freedom,
                              double present) {
  const double ratio =
      -std::max(0.0, rows - 1.5 - freedom / 2) * std::log1p(-std::min(share, 1 - 1e-9));
  return {real_strength(strength, share * rows, freedom) * present, normal_deviate(ratio, freedom),
          present};
}

}  // namespace

double normal_deviate(double chi_square, double freedom) {
  const double excess = chi_square - freedom;
  const double wald = excess / std::sqrt(2 * freedom);
  constexpr double kTailFrom = 0.01;  // at the mean the formula for the tail is 0 / 0
  if (wald > kTailFrom) {
    const double root = std::sqrt(excess - freedom * std::log1p(excess / freedom));
    return root + std::log(wald / root) / root;
  }
  const double variance = 2 / (9 * freedom);
  return (std::cbrt(chi_square / freedom) - 1 + variance) / std::sqrt(variance);
}

double chance_of(double deviate, double tests) {
  return tests * std::erfc(deviate / std::sqrt(2.0)) / 2;
}

Association less_chance(double strength, double chi_square, double freedom, double present) {
  return {real_strength(strength, chi_square, freedom) * present,
          normal_deviate(chi_square, freedom), present};
}

void BinTable::add(Code label, const BinnedSums& sums) {
  double* const own = &sums_[label * (bins_ + 3)];
  std::copy_n(sums.weights, kNumberBins + 1, own);
  own[bins_ + 1] = std::accumulate(sums.weights, sums.weights + kNumberBins, 0.0);
  own[bins_ + 2] = sums.sum;
  squares_ += sums.squares;
}

Index BinTable::filled_bins() const {
  Index filled = 0;
  for (Index bin = 0; bin < bins_; ++bin) {
    Index c = 0;
    while (c < classes_ && weight(c, bin) == 0) ++c;
    filled += c < classes_ ? 1 : 0;
  }
  return filled;
}

double BinTable::weight_of(Index label) const {
  return present_weight(label) + weight(label, bins_);
}

double BinTable::present_share() const {
  double missing = 0;
  double total = 0;
  for (Index c = 0; c < classes_; ++c) {
    missing += weight(c, bins_);
    total += weight_of(c);
  }
  return 1 - missing / total;
}

Association BinTable::of_means(const std::vector<double>& class_weights,
                               double rows_per_weight) const {
  struct Between {
    void add(double own_weight, double own_sum, double factor) {
      weight += factor * own_weight;
      sum += factor * own_sum;
      squares += factor * own_sum * own_sum / own_weight;
    }
    double variance() const { return std::max(0.0, (squares - sum * sum / weight) / weight); }
    double weight = 0, sum = 0, squares = 0;
  };
  Between plain;
  Between weighted;
  double freedom = -1;
  for (Index c = 0; c < classes_; ++c) {
    if (present_weight(c) == 0) continue;
    plain.add(present_weight(c), value_sum(c), 1);
    weighted.add(present_weight(c), value_sum(c), class_weights[c]);
    ++freedom;
  }
  if (freedom < 1) return {};
  const double within = std::max(0.0, squares_ - plain.squares) / plain.weight + 1e-12;
  const auto share = [&](const Between& means) {
    return means.variance() / (means.variance() + within);
  };
  return of_variance_share(share(weighted), share(plain), plain.weight * rows_per_weight, freedom,
                           present_share());
}

Association of_contingency(const std::vector<ClassInBin>& cells, Index bins,
                           const std::vector<double>& class_weights, double rows_per_weight,
                           double present) {
  std::vector<double> margins(class_weights.size() + 2 * bins);
  double* const of_bin = margins.data();
  double* const of_weighted_bin = of_bin + bins;
  double* const of_class = of_weighted_bin + bins;
  double total = 0;
  double across = -1;
  double along = -1;
  for (const auto& [label, bin, weight] : cells) {
    across += of_class[label] == 0 ? 1 : 0;
    along += of_bin[bin] == 0 ? 1 : 0;
    of_class[label] += weight;
    of_bin[bin] += weight;
    of_weighted_bin[bin] += class_weights[label] * weight;
    total += weight;
  }
  if (across < 1 || along < 1) return {0, 0, present};

  // Pearson's mean square contingency, as the rows are and with each class weighted.
  double plain = -1;
  double weighted = -1;
  for (const auto& [label, bin, weight] : cells) {
    const double square = weight * weight / of_class[label];
    plain += square / of_bin[bin];
    weighted += class_weights[label] * square / of_weighted_bin[bin];
  }
  double chi_square = total * rows_per_weight * std::max(0.0, plain);
  // One rare row in a rare bin inflates Pearson's statistic, and hardly the likelihood ratio.
  if (chi_square > across * along + 2 * std::sqrt(2 * across * along)) {
    double ratio = 0;
    for (const auto& [label, bin, weight] : cells)
      ratio += 2 * weight * std::log(weight * total / (of_class[label] * of_bin[bin]));
    chi_square = std::clamp(ratio * rows_per_weight, 0.0, chi_square);
  }
  return less_chance(std::max(0.0, weighted) / std::min(across, along), chi_square, across * along,
                     present);
}

Association BinTable::of_bins(const std::vector<double>& class_weights,
                              double rows_per_weight) const {
  std::vector<ClassInBin> cells;
  cells.reserve(classes_ * bins_);
  for (Code c = 0; c < classes_; ++c) {
    for (Code bin = 0; bin < bins_; ++bin) {
      if (weight(c, bin) > 0) cells.push_back({c, bin, weight(c, bin)});
    }
  }
  return of_contingency(cells, bins_, class_weights, rows_per_weight, present_share());
}

Associations BinTable::associations(const std::vector<double>& class_weights,
                                    double rows_per_weight) const {
  constexpr double kRounding = 1e-3;  // of a deviate
  const Association means = of_means(class_weights, rows_per_weight);
  const Association bins = of_bins(class_weights, rows_per_weight);
  // With two values both test the same, and only the bins' test holds where one of them is rare.
  return {bins.deviate < means.deviate - kRounding && filled_bins() == 2 ? bins : means, bins};
}

ScoreTable::ScoreTable(const BinnedSums& plain, const BinnedSums& scores, double squares)
    : bins_(kNumberBins + 1), values_{0, plain.sum, plain.squares}, cross_(scores.sum) {
  for (Index bin = 0; bin <= kNumberBins; ++bin)
    bins_[bin] = {plain.weights[bin], scores.weights[bin], bin == 0 ? squares : 0};
}

Associations ScoreTable::associations(double rows_per_weight) const {
  Scores all;
  double between = 0;
  double filled = 0;
  for (auto bin = bins_.begin(); bin + 1 < bins_.end(); ++bin) {
    all += *bin;
    if (bin->weight <= 0) continue;
    between += bin->sum * bin->sum / bin->weight;
    ++filled;
  }
  if (all.weight <= 0) return {};
  const double of_mean = all.sum * all.sum / all.weight;
  const auto judged = [&](double explained, double freedom) -> Association {
    if (freedom < 1) return {};
    const double share = std::clamp(explained / (all.squares - of_mean + 1e-12), 0.0, 1.0);
    return of_variance_share(share, share, all.weight * rows_per_weight, freedom,
                             all.weight / (all.weight + bins_.back().weight));
  };
  const double covariation = cross_ - values_.sum * all.sum / all.weight;
  const double spread = values_.squares - values_.sum * values_.sum / all.weight + 1e-9;
  return {judged(covariation * covariation / spread, 1), judged(between - of_mean, filled - 1)};
}

}  // namespace gbfrs
