// What the tests of this folder share: running a method, and the paper's definitions by brute
// force.
#pragma once

#include <algorithm>
#include <cmath>

#include "io/read/read.h"
#include "select/select.h"
#include "tables.h"

namespace gbfrs::testing {

inline Selection select_with(const Table& table, const Settings& settings = {}) {
  Run run(options_of(settings));
  return select_features(whole_table(table), run);
}

inline BallSet balls_with(const Table& table, const Settings& settings) {
  Run run(options_of(settings));
  return generate_balls(whole_table(table), run);
}

inline Indices chosen_by(const Selection& selection) {
  Indices features;
  for (const Step& step : selection.selected) features.push_back(step.feature);
  return features;
}

inline bool warns(const std::vector<std::string>& warnings, const std::string& words) {
  return std::any_of(warnings.begin(), warnings.end(), [&](const std::string& warning) {
    return without_marks(warning).find(words) != std::string::npos;
  });
}

inline Table example_table(const std::string& name) {
  Run run(options_of({}));
  return read_table(GBFRS_SOURCE_DIR "/examples/data/" + name + ".csv", run.options, run.progress,
                    run.for_each());
}

inline double center_distance(const BallSet& balls, Index i, Index j, const Indices& features) {
  double sum = 0;
  for (const Index feature : features) {
    const Index slot = balls.layout.slot_of(feature);
    for (Index c = balls.layout.first(slot); c < balls.layout.first(slot + 1); ++c) {
      const double gap = balls.centers(i, c) - balls.centers(j, c);
      sum += gap * gap;
    }
  }
  return std::sqrt(sum);
}

/// The weighted mean distance to the nearest centre of another label, over the root of |B|.
inline double dependency_by_definition(const BallSet& balls, const Indices& features) {
  double sum = 0;
  double weight = 0;
  for (Index i = 0; i < size_of(balls.balls); ++i) {
    double nearest = HUGE_VAL;
    for (Index j = 0; j < size_of(balls.balls); ++j) {
      if (balls.balls[j].label == balls.balls[i].label) continue;
      nearest = std::min(nearest, center_distance(balls, i, j, features));
    }
    sum += balls.balls[i].weight * nearest;
    weight += balls.balls[i].weight;
  }
  return sum / weight / std::sqrt(static_cast<double>(features.size()));
}

inline Indices with(Indices features, Index feature) {
  features.push_back(feature);
  return features;
}

}  // namespace gbfrs::testing
