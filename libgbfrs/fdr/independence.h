// Tests of whether one column, taken alone, is independent of an outcome.
#pragma once

#include <vector>

#include "math/permutation.h"
#include "math/tails.h"
#include "screen/sample.h"

namespace gbfrs {

/// The rows' weights as evidence. A class counts as its number of independent rows (Kish), however
/// much the option class_weight makes it count.
Numbers evidence_weights(const Sample& sample);

/// A column is cut into bins, and each test compares a score of the bins with a score of the
/// outcome, in a weighted sum of products. All p-values are logarithms.
class IndependenceTest {
 public:
  /// `responses` are the target's, or others for the same rows.
  IndependenceTest(const Sample& sample, const Responses& responses);

  /// Against any dependence: a trend, a bend, another shape, levels that differ, telling gaps.
  double any_dependence(Index slot) const;
  /// Against a trend alone, or for a nominal column against levels that differ.
  double trend(Index slot) const;

 private:
  struct Bins;
  /// One column of the responses.
  struct Contrast {
    Index group;
    double mean;      ///< the class's share of the weight; 0 for scores
    double variance;  ///< of the indicator or the scores
    Histogram terms;  ///< of the rows' weights times the centred indicator or score
  };

  void add_row(Index row, double value, double* sums) const;
  Bins bins_of(Index slot) const;
  double deviate(const Bins& bins, const Numbers& scores, const Histogram& spread,
                 const Contrast& contrast) const;
  double test(const Bins& bins, const Numbers& scores) const;

  const Sample& sample_;
  const Responses& responses_;
  Numbers weights_;
  Numbers factors_;    // the weights, times the entries of the responses
  bool exchangeable_;  // whether an irrelevant column may be permuted against the rows
  std::vector<Contrast> contrasts_;
  Numbers totals_;  // the sums of a bin that holds every row
};

}  // namespace gbfrs
