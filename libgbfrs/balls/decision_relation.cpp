#include "balls/decision_relation.h"

namespace gbfrs {

DecisionRelation::DecisionRelation(const BallSet& balls) {
  const bool classes = balls.target == TargetKind::classes;
  for (const Ball& ball : balls.balls) places_.push_back(classes ? ball.label : ball.value);
  const auto [lowest, highest] = std::minmax_element(places_.begin(), places_.end());
  parts_any_ = !places_.empty() && *lowest < *highest;
  if (classes || !parts_any_) return;

  // First onto [0, 1], in halves, so that no difference or square overflows.
  Eigen::Map<Eigen::ArrayXd> places(places_.data(), size_of(places_));
  const double low = *lowest / 2;
  const double span = std::max(*highest / 2 - low, std::numeric_limits<double>::denorm_min());
  places = (places / 2 - low) / span;
  Eigen::ArrayXd weights(places.size());
  for (Index j = 0; j < weights.size(); ++j) weights[j] = balls.balls[j].weight;
  weights /= weights.sum();
  places -= (weights * places).sum();
  const double deviation = std::sqrt((weights * places.square()).sum());
  if (deviation > 0) places /= deviation;
}

}  // namespace gbfrs
