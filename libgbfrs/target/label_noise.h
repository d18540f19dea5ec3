// How likely a class label is to be wrong, given a vote that did not see it.
//
// The true class k of a row has a probability p(k) that is proportional to a(k) exp(t share(k)).
// With the probability e(j) the row is labelled j whatever its class, and otherwise it gets its
// true class. The sharpness t and the vectors a and e are those that explain the given labels best.
#pragma once

#include <vector>

#include "base/index.h"
#include "math/matrix.h"

namespace gbfrs {

class LabelNoise {
 public:
  /// `shares` is rows x classes, and a row stands for `weights` rows.
  LabelNoise(const Points<float>& shares, const std::vector<Code>& labels, const Vector& weights);

  /// The probability of each true class for a row with these shares and this label.
  Eigen::ArrayXf true_class(const Eigen::ArrayXf& shares, Code label) const;

 private:
  double sharpness_ = 0;
  Eigen::ArrayXd priors_;  // a
  Eigen::ArrayXd strays_;  // e
};

}  // namespace gbfrs
