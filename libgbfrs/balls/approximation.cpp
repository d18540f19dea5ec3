#include "balls/approximation.h"

#include <algorithm>
#include <cmath>

#include "balls/decision_relation.h"
#include "base/error.h"
#include "kernels/kernels.h"

namespace gbfrs {
namespace {

Indices slots_of_subset(const BallSet& balls, const Indices& features) {
  Indices slots;
  for (const Index feature : features) {
    if (feature < 0 || feature >= balls.table_columns) {
      fail(Fault::argument, "feature index ", feature, " is out of range; the dataset has ",
           balls.table_columns, " features");
    }
    const Index slot = balls.layout.slot_of(feature);
    if (slot < 0) fail(Fault::argument, "the feature at index ", feature, " is left out");
    if (std::find(slots.begin(), slots.end(), slot) != slots.end()) {
      fail(Fault::argument, "the feature at index ", feature, " is in the subset twice");
    }
    slots.push_back(slot);
  }
  return slots;
}

void check_position(const char* what, Index index, Index count) {
  if (index < 0 || index >= count) {
    fail(Fault::argument, what, " index ", index, " is out of range; there are ", count);
  }
}

}  // namespace

Approximation::Approximation(const BallSet& balls, const Indices& features,
                             double distance_parameter)
    : balls_(balls) {
  if (!(distance_parameter >= 0) || std::isinf(distance_parameter)) {
    fail(Fault::argument, "distance_parameter is ", distance_parameter,
         "; it must be a positive number, or 0 for the subset's size");
  }
  const Indices coordinates = balls.layout.coordinates_of(slots_of_subset(balls, features));
  centers_.resize(balls.centers.rows(), size_of(coordinates));
  for (Index c = 0; c < centers_.cols(); ++c) centers_.col(c) = balls.centers.col(coordinates[c]);
  const auto subset_size = static_cast<double>(std::max<Index>(1, size_of(features)));
  scale_ = 1 / std::sqrt(distance_parameter > 0 ? distance_parameter : subset_size);
}

/// The scaled distance from each ball in `from` to the nearest in `to`; `none` if `to` is empty.
std::vector<double> Approximation::nearest(const Indices& from, const Indices& to,
                                           double none) const {
  std::vector<double> distances(padded(size_of(from)), none);
  if (!to.empty()) {
    Panel<double> panel(size_of(from), centers_.cols());
    for (Index i = 0; i < size_of(from); ++i) panel.set(i, centers_.row(from[i]).data());
    RowMatrix targets(size_of(to), centers_.cols());
    for (Index j = 0; j < size_of(to); ++j) targets.row(j) = centers_.row(to[j]);
    std::vector<double> unused(distances.size());
    kernels().doubles.nearest_points(targets.data(), targets.rows(), panel.block(0), panel.blocks(),
                                     targets.cols(), unused.data(), distances.data());
    for (double& distance : distances) distance = scale_ * std::sqrt(distance);
  }
  distances.resize(from.size());
  return distances;
}

Indices Approximation::balls_where(Index label, bool has_it) const {
  check_position("class", label, size_of(balls_.classes));
  Indices found;
  for (Index j = 0; j < size_of(balls_.balls); ++j) {
    if ((balls_.balls[j].label == label) == has_it) found.push_back(j);
  }
  return found;
}

std::vector<double> Approximation::greatest_similarity(const Indices& to) const {
  std::vector<double> values = nearest(first_indices(centers_.rows()), to, 1);
  for (double& value : values) value = 1 - value;
  return values;
}

std::vector<double> Approximation::similarity(Index ball) const {
  check_position("ball", ball, centers_.rows());
  return greatest_similarity({ball});
}

std::vector<double> Approximation::upper(Index label) const {
  return greatest_similarity(balls_where(label, true));
}

std::vector<double> Approximation::lower(Index label) const {
  const Indices own = balls_where(label, true);
  const std::vector<double> distances = nearest(own, balls_where(label, false), 0);
  std::vector<double> values(centers_.rows(), 0);  // a ball of another label is its own enemy
  for (Index i = 0; i < size_of(own); ++i) values[own[i]] = distances[i];
  return values;
}

/// With Lukasiewicz's implication, a ball is in the lower approximation of the balls with a target
/// like its own to the degree of the least 1 - similarity + likeness over all balls.
std::vector<double> Approximation::positive_region_of_numbers() const {
  const DecisionRelation decision(balls_);
  std::vector<double> region(centers_.rows(), decision.parts_any() ? 1 : 0);
  for (Index i = 0; i < centers_.rows(); ++i) {
    for (Index j = 0; j < centers_.rows(); ++j) {
      const double likeness = decision.likeness(i, j);
      if (likeness >= region[i]) continue;
      region[i] =
          std::min(region[i], scale_ * (centers_.row(i) - centers_.row(j)).norm() + likeness);
    }
  }
  return region;
}

std::vector<double> Approximation::positive_region() const {
  if (balls_.target != TargetKind::classes) return positive_region_of_numbers();
  std::vector<double> region(centers_.rows(), 0);
  for (Index label = 0; label < size_of(balls_.classes); ++label) {
    const std::vector<double> values = lower(label);
    for (Index j = 0; j < centers_.rows(); ++j) region[j] = std::max(region[j], values[j]);
  }
  return region;
}

double Approximation::dependency() const {
  const std::vector<double> region = positive_region();
  double sum = 0;
  double weight = 0;
  for (Index j = 0; j < centers_.rows(); ++j) {
    sum += balls_.balls[j].weight * region[j];
    weight += balls_.balls[j].weight;
  }
  return sum / weight;
}

double significance(const BallSet& balls, const Indices& features, Index feature) {
  Indices larger = features;
  larger.push_back(feature);
  const auto parameter = static_cast<double>(larger.size());
  return Approximation(balls, larger, parameter).dependency() -
         Approximation(balls, features, parameter).dependency();
}

}  // namespace gbfrs
