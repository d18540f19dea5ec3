// The fuzzy decision relation: how alike the targets of two balls are. Two classes are alike or
// not. Two numbers are alike to the degree max(0, 1 - their difference / the standard deviation of
// all the balls' numbers). docs/paper.md gives the source.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "data/ball_set.h"

namespace gbfrs {

class DecisionRelation {
 public:
  explicit DecisionRelation(const BallSet& balls);

  /// Whether any two balls are wholly unlike. Then each ball has such an enemy.
  bool parts_any() const { return parts_any_; }

  /// A ball's target as a point on a line: its class's number, or its standardised value.
  double place(Index ball) const { return places_[ball]; }
  static double likeness_at(double difference) { return std::max(0.0, 1 - std::abs(difference)); }
  double likeness(Index a, Index b) const { return likeness_at(place(a) - place(b)); }

 private:
  std::vector<double> places_;
  bool parts_any_ = false;
};

}  // namespace gbfrs
