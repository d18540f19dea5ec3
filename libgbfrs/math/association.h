// How strongly one feature goes with the target, and how sure that is. The strength is always the
// mean squared canonical correlation between the feature and the responses, adjusted for chance as
// R-squared is. By the kinds of the two that is a squared correlation, a correlation ratio or
// Cramér's V squared.
#pragma once

#include <vector>

#include "base/index.h"
#include "kernels/columns.h"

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

/// The weight of the rows of one class in one bin.
struct ClassInBin {
  Code label;
  Code bin;
  double weight;
};

/// Cramér's V, squared, of the cells that have rows; each is listed once. A unit of weight is worth
/// `rows_per_weight` independent rows, and `class_weights` shape the strength but not the deviate.
Association of_contingency(const std::vector<ClassInBin>& cells, Index bins,
                           const std::vector<double>& class_weights, double rows_per_weight,
                           double present);

/// The association of a feature's values with the target, and that of its bins.
struct Associations {
  Association of_values;
  Association of_bins;
};

/// A feature's rows, summed by class and bin. The bin after the last takes the missing cells.
class BinTable {
 public:
  BinTable(Index classes, Index bins)
      : classes_(classes), bins_(bins), sums_(classes * (bins + 3)) {}

  /// Adds rows of this weight, whose value is 0 if they are missing.
  void add(Code label, Index bin, double weight, double value) {
    double* const own = &sums_[label * (bins_ + 3)];
    own[bin] += weight;
    own[bins_ + 1] += bin < bins_ ? weight : 0;
    own[bins_ + 2] += weight * value;
    squares_ += weight * value * value;
  }
  /// Adds all of a class's rows to a table of kNumberBins.
  void add(Code label, const BinnedSums& sums);
  /// For values that were added as means: the sum of squares about those.
  void add_squares(double weighted_squares) { squares_ += weighted_squares; }

  /// The weight of a class's rows, missing cells included.
  double weight_of(Index label) const;

  /// The arguments are those of of_contingency. The strength shrinks with the share of missing
  /// cells. This one is the share of the values' variance that lies between the classes.
  Association of_means(const std::vector<double>& class_weights, double rows_per_weight) const;
  /// Cramér's V, squared, between bin and class.
  Association of_bins(const std::vector<double>& class_weights, double rows_per_weight) const;
  Associations associations(const std::vector<double>& class_weights, double rows_per_weight) const;

 private:
  double weight(Index label, Index bin) const { return sums_[label * (bins_ + 3) + bin]; }
  double present_weight(Index label) const { return weight(label, bins_ + 1); }
  double value_sum(Index label) const { return weight(label, bins_ + 2); }
  Index filled_bins() const;
  double present_share() const;

  Index classes_;
  Index bins_;
  // For each class: the weight in each bin, that of all but the last, and the sum of the values.
  std::vector<double> sums_;
  double squares_ = 0;
};

/// The same for a target with scores: a feature's rows, summed by bin.
class ScoreTable {
 public:
  /// The sums of some rows' weights, and of those times the score and its square.
  struct Scores {
    static Scores of(double weight, double score) {
      return {weight, weight * score, weight * score * score};
    }
    void operator+=(const Scores& other) {
      *this = {weight + other.weight, sum + other.sum, squares + other.squares};
    }
    void operator-=(const Scores& other) { *this += {-other.weight, -other.sum, -other.squares}; }

    double weight = 0;
    double sum = 0;
    double squares = 0;
  };

  explicit ScoreTable(Index bins) : bins_(bins + 1) {}
  /// From the sums with the weights and with those times the scores, and Scores::squares of the
  /// cells that are there.
  ScoreTable(const BinnedSums& plain, const BinnedSums& scores, double squares);

  /// Adds rows with one value, which is 0 if they are missing.
  void add(Index bin, const Scores& rows, double value) {
    bins_[bin] += rows;
    values_ += Scores::of(rows.weight, value);
    cross_ += rows.sum * value;
  }

  /// The squared correlation, and the share of the scores' variance that lies between the bins.
  Associations associations(double rows_per_weight) const;

 private:
  std::vector<Scores> bins_;
  Scores values_;     // the same sums for the feature's values
  double cross_ = 0;  // of value times score
};

}  // namespace gbfrs
