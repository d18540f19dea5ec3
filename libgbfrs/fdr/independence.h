// Tests of whether one column, taken alone, is independent of an outcome.
#pragma once

#include <vector>

#include "fdr/permutation.h"
#include "screen/sample.h"

namespace gbfrs {

/// Bonferroni's combination of several tests, each of which gets a share of the error rate.
class CombinedTests {
 public:
  void add(double log_p, double share);
  /// The logarithm of a p-value for the hypothesis that all their null hypotheses hold.
  double log_p() const;

 private:
  double least_ = 0;
  double shares_ = 0;
};

/// The rows' weights as evidence. A class counts as its number of independent rows (Kish), however
/// much the option class_weight makes it count.
Eigen::ArrayXd evidence_weights(const Sample& sample);

/// A column is cut into bins, and each test compares a score of the bins with a score of the
/// outcome, in a weighted sum of products. All p-values are logarithms.
class ColumnTest {
 public:
  /// The outcome is the sample's target.
  explicit ColumnTest(const Sample& sample);
  /// The outcome is a number for each row.
  ColumnTest(const Sample& sample, const Eigen::ArrayXd& scores);

  /// Against any dependence: a trend, a bend, another shape, levels that differ, telling gaps.
  double any_dependence(Index slot) const;
  /// Against a trend alone, or for a nominal column against levels that differ.
  double trend(Index slot) const;

 private:
  struct Bins;
  /// One class against the rest, or the scores.
  struct Contrast {
    Index group;
    double mean;      ///< the class's share of the weight; 0 for scores
    double variance;  ///< of the indicator or the scores
    Histogram terms;  ///< of the rows' weights times the centred indicator or score
  };

  void add_row(Index row, double value, double* sums) const;
  Bins bins_of(Index slot) const;
  double deviate(const Bins& bins, const Eigen::ArrayXd& scores, const Histogram& spread,
                 const Contrast& contrast) const;
  double test(const Bins& bins, const Eigen::ArrayXd& scores) const;

  const Sample& sample_;
  bool scored_;
  Eigen::ArrayXd weights_;
  Eigen::ArrayXd factors_;  // the weights, times the centred scores if there are any
  bool exchangeable_;       // whether an irrelevant column may be permuted against the rows
  std::vector<Contrast> contrasts_;
  Eigen::ArrayXXd totals_;  // the sums of a bin that holds every row
};

}  // namespace gbfrs
