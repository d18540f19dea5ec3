#include "stats/association.h"

#include <algorithm>
#include <cmath>

namespace gbfrs {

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
  const double real = chi_square > freedom ? 1 - freedom / chi_square : 0;
  return {std::min(strength, 1.0) * real * present, normal_deviate(chi_square, freedom), present};
}

Index BinTable::filled_bins() const {
  Index filled = 0;
  for (Index bin = 0; bin < bins_; ++bin) {
    Index c = 0;
    while (c < classes() && at(c, bin).weight == 0) ++c;
    filled += c < classes() ? 1 : 0;
  }
  return filled;
}

double BinTable::weight_of(Index label) const {
  return class_total(label).weight + at(label, bins_).weight;
}

void BinTable::merge(const BinTable& other) {
  for (std::size_t i = 0; i < cells_.size(); ++i) {
    cells_[i].weight += other.cells_[i].weight;
    cells_[i].sum += other.cells_[i].sum;
  }
  squares_ += other.squares_;
}

BinTable::Cell BinTable::class_total(Index label) const {
  Cell total;
  for (Index bin = 0; bin < bins_; ++bin) {
    total.weight += at(label, bin).weight;
    total.sum += at(label, bin).sum;
  }
  return total;
}

Association BinTable::judged(double strength, double chi_square, double freedom) const {
  double missing = 0;
  double total = 0;
  for (Index c = 0; c < classes(); ++c) missing += at(c, bins_).weight;
  for (const Cell& cell : cells_) total += cell.weight;
  return less_chance(strength, chi_square, freedom, 1 - missing / total);
}

Association BinTable::of_means(const std::vector<double>& class_weights,
                               double rows_per_weight) const {
  struct Between {
    void add(const Cell& own, double factor) {
      weight += factor * own.weight;
      sum += factor * own.sum;
      squares += factor * own.sum * own.sum / own.weight;
    }
    double variance() const { return std::max(0.0, (squares - sum * sum / weight) / weight); }
    double weight = 0, sum = 0, squares = 0;
  };
  Between plain;
  Between weighted;
  double freedom = -1;
  for (Index c = 0; c < classes(); ++c) {
    const Cell own = class_total(c);
    if (own.weight == 0) continue;
    plain.add(own, 1);
    weighted.add(own, class_weights[c]);
    ++freedom;
  }
  if (freedom < 1) return {};
  const double within = std::max(0.0, squares_ - plain.squares) / plain.weight + 1e-12;
  const auto share = [&](const Between& means) {
    return means.variance() / (means.variance() + within);
  };
  const double rows = plain.weight * rows_per_weight;
  Association association = judged(share(weighted), share(plain) * rows, freedom);
  // The likelihood ratio with Bartlett's correction, which holds far in the tail of a few rows.
  const double ratio =
      -std::max(0.0, rows - 1.5 - freedom / 2) * std::log1p(-std::min(share(plain), 1 - 1e-9));
  association.deviate = normal_deviate(ratio, freedom);
  return association;
}

Association BinTable::of_bins(const std::vector<double>& class_weights,
                              double rows_per_weight) const {
  std::vector<double> totals(classes());
  double total = 0;
  double across = -1;
  for (Index c = 0; c < classes(); ++c) {
    total += totals[c] = class_total(c).weight;
    across += totals[c] > 0 ? 1 : 0;
  }
  const auto along = static_cast<double>(filled_bins() - 1);
  if (across < 1 || along < 1) return {};
  // The sum of term(weight, weight / (its class's * its bin's)) over the cells, with each class
  // weighted by its factor.
  const auto over_cells = [&](const auto& factor, const auto& term) {
    double sum = 0;
    for (Index bin = 0; bin < bins_; ++bin) {
      double column = 0;
      for (Index c = 0; c < classes(); ++c) column += factor(c) * at(c, bin).weight;
      for (Index c = 0; c < classes(); ++c) {
        const double weight = at(c, bin).weight;
        if (weight > 0) sum += term(factor(c) * weight, weight / (totals[c] * column));
      }
    }
    return sum;
  };
  const auto plain = [](Index /*c*/) { return 1.0; };
  const auto pearson = [](double weight, double ratio) { return weight * ratio; };
  double chi_square = total * rows_per_weight * std::max(0.0, over_cells(plain, pearson) - 1);
  // One rare row in a rare bin inflates Pearson's statistic, and hardly the likelihood ratio.
  if (chi_square > across * along + 2 * std::sqrt(2 * across * along)) {
    const double ratio = 2 * over_cells(plain, [total](double weight, double share) {
                           return weight * std::log(share * total);
                         });
    chi_square = std::clamp(ratio * rows_per_weight, 0.0, chi_square);
  }
  const double contingency = over_cells([&](Index c) { return class_weights[c]; }, pearson) - 1;
  return judged(std::max(0.0, contingency) / std::min(across, along), chi_square, across * along);
}

}  // namespace gbfrs
