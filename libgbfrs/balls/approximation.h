// The definitions of the paper's section 3, on any subset of a ball set's features.
#pragma once

#include <vector>

#include "data/ball_set.h"

namespace gbfrs {

/// The fuzzy rough approximations under one feature subset. Vectors have a value for each ball.
/// For a number or a time, `lower` and `upper` take its ranges as classes, and the positive region
/// and the dependency follow the balls' values.
class Approximation {
 public:
  /// `features` are distinct columns of the table; anything else is a Fault::argument. Distances
  /// are divided by the root of `distance_parameter`, for which 0 takes the subset's size.
  Approximation(const BallSet& balls, const Indices& features, double distance_parameter);

  std::vector<double> similarity(Index ball) const;
  std::vector<double> lower(Index label) const;
  std::vector<double> upper(Index label) const;
  std::vector<double> positive_region() const;
  double dependency() const;

 private:
  std::vector<double> positive_region_of_numbers() const;
  std::vector<double> nearest(const Indices& from, const Indices& to, double none) const;
  std::vector<double> greatest_similarity(const Indices& to) const;
  Indices balls_where(Index label, bool has_it) const;

  const BallSet& balls_;
  RowMatrix centers_;  // on the subset
  double scale_ = 1;
};

/// What `feature` adds to the dependency of `features`, both at the larger subset's size.
double significance(const BallSet& balls, const Indices& features, Index feature);

}  // namespace gbfrs
