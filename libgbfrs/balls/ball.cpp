#include "balls/ball.h"

#include <algorithm>

#include "base/error.h"

namespace gbfrs {

Ball weigh_ball(const ScaledRows& scaled, Indices rows) {
  Ball ball;
  ball.rows = std::move(rows);
  ball.class_weights.assign(scaled.classes.size(), 0);
  for (const Index row : ball.rows) {
    ball.class_weights[scaled.labels[row]] += scaled.weights[row];
    ball.weight += scaled.weights[row];
  }
  const auto heaviest = std::max_element(ball.class_weights.begin(), ball.class_weights.end());
  ball.label = static_cast<Code>(heaviest - ball.class_weights.begin());
  ball.purity = *heaviest / ball.weight;
  const std::vector<double>& values = scaled.row_set.values;
  if (values.empty()) return ball;
  // As differences from the first row, so that equal values keep their value exactly; in halves, so
  // that none overflows.
  const double first = values[ball.rows.front()];
  double half_shift = 0;
  for (const Index row : ball.rows) {
    half_shift += scaled.weights[row] / ball.weight * (values[row] / 2 - first / 2);
  }
  ball.value = first + half_shift + half_shift;
  return ball;
}

void measure_ball(const ScaledRows& scaled, Ball& ball, double* center) {
  const RowMatrix& points = scaled.points;
  Eigen::Map<Eigen::RowVectorXd> mean(center, points.cols());
  // Summing differences from the first row keeps a coordinate that all rows share exact.
  const auto first = points.row(ball.rows.front());
  mean.setZero();
  for (const Index row : ball.rows) mean += scaled.weights[row] * (points.row(row) - first);
  mean = first + mean / ball.weight;
  ball.radius = 0;
  for (const Index row : ball.rows) {
    ball.radius += scaled.weights[row] * (points.row(row) - mean).norm();
  }
  ball.radius /= ball.weight;
}

BallSet describe_balls(const ScaledRows& scaled, Partition partition, Run& run) {
  const Table& table = *scaled.row_set.table;
  BallSet set;
  set.method = run.options.text("method");
  set.layout = scaled.layout();
  set.target = table.target;
  set.ranges = scaled.ranges;
  set.classes = scaled.classes;
  set.label_name = table.label_name;
  set.table_rows = table.rows;
  set.table_columns = size_of(table.columns);
  for (Index slot = 0; slot < set.layout.slots(); ++slot) {
    const Column& column = table.columns[set.layout.features[slot]];
    for (Index c = 0; c < set.layout.width(slot); ++c) {
      set.coordinate_names.push_back(scaled.scaling.scale(slot).coordinate_name(column, c));
    }
  }
  set.balls.resize(partition.size());
  set.centers.resize(size_of(partition), set.layout.coordinates());
  run.workers.for_chunks(size_of(partition), 64, [&](Index begin, Index end, int worker) {
    for (Index j = begin; j < end; ++j) {
      Ball& ball = set.balls[j] = weigh_ball(scaled, std::move(partition[j]));
      measure_ball(scaled, ball, set.centers.row(j).data());
      for (Index& row : ball.rows) row = scaled.row_set.rows[row];
      run.workers.checkpoint(worker);
    }
  });
  return set;
}

Partition partition_of(const BallSet& balls, const RowSet& row_set) {
  const Table& table = *row_set.table;
  const auto refuse = [] { fail(Fault::argument, "the balls were made from another dataset"); };
  if (balls.table_rows != table.rows || balls.table_columns != size_of(table.columns) ||
      !balls.has_target_of(table)) {
    refuse();
  }
  Partition partition;
  Indices copies_taken(row_set.size(), 0);  // a row with a count has that many positions in a run
  for (const Ball& ball : balls.balls) {
    Indices& positions = partition.emplace_back();
    for (const Index row : ball.rows) {
      const Index first = row_set.rows.find(row);
      if (first < 0) refuse();
      positions.push_back(first + copies_taken[first]++);
      if (positions.back() >= row_set.size() || row_set.rows[positions.back()] != row) refuse();
    }
  }
  return partition;
}

}  // namespace gbfrs
