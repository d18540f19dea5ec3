#include "stats/association.h"

#include <algorithm>
#include <cmath>

#include "base/matrix.h"

namespace gbfrs {
namespace {

/// Pearson's statistic of a table, over its total.
double mean_square_contingency(const Eigen::ArrayXXd& table) {
  const Eigen::ArrayXd rows = table.rowwise().sum();
  double sum = 0;
  for (Index b = 0; b < table.cols(); ++b) {
    const double column = table.col(b).sum();
    for (Index c = 0; c < table.rows(); ++c) {
      if (table(c, b) > 0) sum += table(c, b) / rows[c] * table(c, b) / column;
    }
  }
  return std::max(0.0, sum - 1);
}

/// The likelihood-ratio statistic of a table, over its total.
double doubled_information(const Eigen::ArrayXXd& table) {
  const Eigen::ArrayXd rows = table.rowwise().sum() / table.sum();
  double sum = 0;
  for (Index b = 0; b < table.cols(); ++b) {
    const double column = table.col(b).sum();
    for (Index c = 0; c < table.rows(); ++c) {
      if (table(c, b) > 0) sum += table(c, b) * std::log(table(c, b) / column / rows[c]);
    }
  }
  return std::max(0.0, 2 * sum / table.sum());
}

}  // namespace

double normal_deviate(double chi_square, double freedom) {
  const double variance = 2 / (9 * freedom);
  return (std::cbrt(chi_square / freedom) - 1 + variance) / std::sqrt(variance);
}

double chance_of(double deviate, double tests) {
  return tests * std::erfc(deviate / std::sqrt(2.0)) / 2;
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

/// Chance alone gives a statistic of about its degrees of freedom, so that part is taken off.
Association BinTable::judged(double strength, double chi_square, double freedom) const {
  double missing = 0;
  double total = 0;
  for (Index c = 0; c < classes(); ++c) missing += at(c, bins_).weight;
  for (const Cell& cell : cells_) total += cell.weight;
  const double real = chi_square > freedom ? 1 - freedom / chi_square : 0;
  const double present = 1 - missing / total;
  return {std::min(strength, 1.0) * real * present, normal_deviate(chi_square, freedom), present};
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
  return judged(share(weighted), share(plain) * plain.weight * rows_per_weight, freedom);
}

Association BinTable::of_bins(const std::vector<double>& class_weights,
                              double rows_per_weight) const {
  Eigen::ArrayXXd table(classes(), bins_);
  for (Index c = 0; c < classes(); ++c) {
    for (Index bin = 0; bin < bins_; ++bin) table(c, bin) = at(c, bin).weight;
  }
  const auto across = static_cast<double>((table.rowwise().sum() > 0).count() - 1);
  const auto along = static_cast<double>((table.colwise().sum() > 0).count() - 1);
  if (across < 1 || along < 1) return {};
  const double rows = table.sum() * rows_per_weight;
  double chi_square = rows * mean_square_contingency(table);
  // One rare row in a rare bin inflates Pearson's statistic, and hardly the likelihood ratio.
  if (normal_deviate(chi_square, across * along) > 2) {
    chi_square = std::min(chi_square, rows * doubled_information(table));
  }
  table.colwise() *= Eigen::Map<const Eigen::ArrayXd>(class_weights.data(), classes());
  return judged(mean_square_contingency(table) / std::min(across, along), chi_square,
                across * along);
}

}  // namespace gbfrs
