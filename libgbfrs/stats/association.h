// How strongly one feature goes with the label, and how sure that is.
#pragma once

#include <vector>

#include "base/index.h"

namespace gbfrs {

/// The normal deviate that is as unlikely as `chi_square` on these degrees of freedom: by
/// Barndorff-Nielsen's r* above the mean, and by Wilson and Hilferty's cube root below it.
double normal_deviate(double chi_square, double freedom);

/// How often chance alone reaches `deviate` somewhere among so many tests (Bonferroni).
double chance_of(double deviate, double tests);

struct Association {
  double strength = 0;  ///< from 0 to 1, less what chance would give
  double deviate = 0;   ///< how unlikely it is by chance, in normal deviates
  double present = 1;   ///< the share of cells that are not missing
};

/// The association of a statistic that explains the share `strength`. Chance alone gives a
/// chi-square of about its degrees of freedom, so that part is taken off.
Association less_chance(double strength, double chi_square, double freedom, double present);

/// A feature's rows, summed by class and bin. The bin after the last takes the missing cells.
class BinTable {
 public:
  BinTable(Index classes, Index bins) : bins_(bins), cells_(classes * (bins + 1)) {}

  void add(Code label, Index bin, double weight, double value) {
    Cell& cell = cells_[label * (bins_ + 1) + bin];
    cell.weight += weight;
    cell.sum += weight * value;
  }
  void add_squares(double weighted_squares) { squares_ += weighted_squares; }
  void merge(const BinTable& other);

  Index bins() const { return bins_; }
  /// How many of them hold a row.
  Index filled_bins() const;
  /// The weight of a class's rows, missing cells included.
  double weight_of(Index label) const;

  /// In both, a unit of weight is worth `rows_per_weight` independent rows, and `class_weights`
  /// shape the strength but not the deviate. The strength shrinks with the share of missing cells.
  /// This one is the share of the values' variance that lies between the classes.
  Association of_means(const std::vector<double>& class_weights, double rows_per_weight) const;
  /// Cramér's V, squared, between bin and class.
  Association of_bins(const std::vector<double>& class_weights, double rows_per_weight) const;

 private:
  struct Cell {
    double weight = 0;
    double sum = 0;
  };

  Index classes() const { return size_of(cells_) / (bins_ + 1); }
  const Cell& at(Index label, Index bin) const { return cells_[label * (bins_ + 1) + bin]; }
  Cell class_total(Index label) const;
  Association judged(double strength, double chi_square, double freedom) const;

  Index bins_;
  std::vector<Cell> cells_;
  double squares_ = 0;
};

}  // namespace gbfrs
