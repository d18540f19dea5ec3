// From a set of rows to a granular ball: Definition 1 of the paper.
#pragma once

#include <vector>

#include "balls/k_means.h"
#include "balls/run.h"
#include "table/ball_set.h"
#include "table/scaling.h"

namespace gbfrs {

/// A sample with its points and weights. Here a row is a position in the sample.
struct Universe {
  const Sample& sample;
  const Space& space;
  const std::vector<double>& weights;
};

/// The ball of these rows, all but its radius: what the labels alone decide.
Ball weigh_ball(const Universe& universe, Indices rows);

/// Writes the ball's centre, the mean of its rows, and sets its radius, their mean distance to it.
void measure_ball(const Universe& universe, Ball& ball, double* center);

/// The balls of a partition, with their rows numbered as in the table.
BallSet describe_balls(const Universe& universe, Partition partition, Run& run);

/// The reverse: the positions in the sample of each ball's rows. Throws if the balls were made from
/// another table.
Partition partition_of(const BallSet& balls, const Sample& sample);

}  // namespace gbfrs
