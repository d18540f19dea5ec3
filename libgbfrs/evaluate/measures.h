#pragma once

#include <vector>

#include "data/row_set.h"

namespace gbfrs {

/// For each class, the weight of the test rows and of those among them that were predicted right.
class Hits {
 public:
  Hits() = default;
  Hits(const RowSet& test, const std::vector<Code>& predicted);

  Hits& operator+=(const Hits& other);
  double accuracy() const;
  /// The mean of the accuracies within the classes that were tested.
  double balanced_accuracy() const;

 private:
  std::vector<double> right_;
  std::vector<double> tested_;
};

/// The mean and the row set standard deviation of a series, by Welford's updates.
class Spread {
 public:
  void add(double value);
  double mean() const { return mean_; }
  double deviation() const;

 private:
  double count_ = 0;
  double mean_ = 0;
  double squares_ = 0;
};

/// The stability index of Nogueira, Sechidis and Brown, from the share of `selections` subsets
/// that hold each feature: 1 if the subsets are all the same, 0 on average if they are random. It
/// is NaN for fewer than two subsets, and if all are empty or all are full.
double stability_index(const std::vector<double>& frequencies, Index selections);

}  // namespace gbfrs
