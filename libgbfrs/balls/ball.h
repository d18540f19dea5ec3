// From a set of rows to a granular ball: Definition 1 of the paper. Here a row is a position in the
// row set.
#pragma once

#include <vector>

#include "balls/k_means.h"
#include "base/run.h"
#include "data/ball_set.h"
#include "screen/scaling.h"

namespace gbfrs {

/// The ball of these rows, all but its radius: what the labels alone decide.
Ball weigh_ball(const ScaledRows& scaled, Indices rows);

/// Writes the ball's centre, the mean of its rows, and sets its radius, their mean distance to it.
void measure_ball(const ScaledRows& scaled, Ball& ball, double* center);

/// The balls of a partition, with their rows numbered as in the table.
BallSet describe_balls(const ScaledRows& scaled, Partition partition, Run& run);

/// The reverse: the positions in the row set of each ball's rows. Throws if the balls were made
/// from another table.
Partition partition_of(const BallSet& balls, const RowSet& row_set);

}  // namespace gbfrs
