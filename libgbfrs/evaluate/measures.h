#pragma once

#include <vector>

#include "data/row_set.h"

namespace gbfrs {

/// The weighted mean and spread of a series, by Welford's updates.
class Spread {
 public:
  /// NaN is passed over.
  void add(double value, double weight = 1);
  Spread& operator+=(const Spread& other);

  double mean() const { return mean_; }
  /// Moves all values so that their mean is 0.
  void center() { mean_ = 0; }
  /// The weighted sum of squared differences from the mean.
  double squares() const { return squares_; }
  /// The sample standard deviation, where every weight is 1.
  double deviation() const;

 private:
  double weight_ = 0;
  double mean_ = 0;
  double squares_ = 0;
};

/// How well some test rows were predicted, as sums that add up over folds. A measure is NaN for
/// another kind of target than its own, and where the rows give it no value.
class Performance {
 public:
  Performance() = default;
  /// `predicted` has, for each test row, a class, a number, or a risk that is higher for an earlier
  /// event.
  Performance(const RowSet& test, const std::vector<double>& predicted);

  /// Adds what `auc` needs. `probabilities` is test rows x classes.
  void add_probabilities(const RowSet& test, const std::vector<double>& probabilities);
  /// From now on R-squared compares these rows with their own mean, and not with that of all folds.
  void keep_own_mean();

  Performance& operator+=(const Performance& other);

  double accuracy() const;
  /// The mean of the accuracies within the classes that were tested.
  double balanced_accuracy() const;
  /// The mean over the classes of the area under the ROC curve of each against the rest. Rows are
  /// compared within their fold.
  double auc() const;
  /// 1 less the squared errors' sum over that of the numbers' squared differences from their mean.
  double r2() const;
  double mean_absolute_error() const;
  /// Harrell's: of the pairs in which one row is known to have had its event first, the share in
  /// which that row has the higher risk. Equal risks count half.
  double concordance() const;
  /// Whichever of accuracy, r2 and concordance the target has.
  double quality() const;

 private:
  void add_pairs(const RowSet& test, const std::vector<double>& risks);

  TargetKind target_ = TargetKind::classes;
  std::vector<double> right_;  // for each class, the weight of the rows that were predicted right
  std::vector<double> tested_;
  std::vector<double> ranked_right_;  // for each class, the weight of the pairs in the right order
  std::vector<double> ranked_;
  Spread numbers_;
  Spread absolute_errors_;
  double squared_errors_ = 0;
  double concordant_ = 0;
  double comparable_ = 0;
};

/// The stability index of Nogueira, Sechidis and Brown, from the share of `selections` subsets
/// that hold each feature: 1 if the subsets are all the same, 0 on average if they are random. It
/// is NaN for fewer than two subsets, and if all are empty or all are full.
double stability_index(const std::vector<double>& frequencies, Index selections);

}  // namespace gbfrs
