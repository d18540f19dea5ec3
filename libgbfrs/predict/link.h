// From what the layers predict of the responses to what a user is given.
//
// A class's response s estimates its probability, but may lie outside 0 to 1, and least squares
// leaves it too near the middle. So the probability is proportional to a(class) * s^power, where s
// is first bent smoothly to stay above 0. The power and the factors a are fitted out of fold.
// As n rows cannot show a probability far below 1 / n, half a row's worth is spread over all
// classes.
#pragma once

#include <vector>

#include "base/bytes.h"
#include "predict/smooth_layer.h"

namespace gbfrs {

class Link {
 public:
  Link() = default;
  Link(const FitRows& rows, const Points<float>& out_of_fold);

  Index classes() const { return size_of(factors_); }
  Index outputs() const { return std::max<Index>(1, classes()); }
  Index responses() const { return classes() == 2 ? 1 : outputs(); }
  /// Writes outputs() values for one row.
  void apply(const float* responses, double* out) const;

  friend void transfer(Archive& archive, Link& link);

 private:
  void fit_classes(const FitRows& rows, const Points<float>& out_of_fold);
  void powers_of(const float* responses, double* out) const;

  ScoreRange range_;
  double power_ = 1;
  double doubt_ = 0;  // the share of the probability that all classes have alike
  Numbers factors_;   // of each class
  Numbers bends_;     // likewise: the share below which its response is bent
};

}  // namespace gbfrs
