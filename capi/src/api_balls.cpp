// Looking at balls, and the paper's measures on them.
#include "api_balls.h"

#include <cmath>
#include <cstring>

#include "api_barrier.h"
#include "api_outputs.h"
#include "balls/approximation.h"
#include "base/random.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

Indices subset_argument(const gbfrs_balls* balls, const int64_t* features, Index count) {
  check_array(features, "features", count, "count");
  Indices columns;
  for (Index i = 0; i < count; ++i)
    columns.push_back(required(balls, "balls").features.column_at(features[i]));
  return columns;
}

Approximation approximation_on(const gbfrs_balls* balls, const int64_t* features, Index count,
                               double distance_parameter) {
  return {result_of(balls), subset_argument(balls, features, count), distance_parameter};
}

/// Gives a measure with a value for each ball, and spares the work if only the length is asked for.
template <class Measure>
void give_for_each_ball(const gbfrs_balls* balls, const OutBuffer<double>& output,
                        const Measure& measure) {
  if (output.wants(size_of(result_of(balls).balls))) output.give(measure());
}

}  // namespace

std::uint64_t gbfrs::api::table_fingerprint(const Table& table) {
  std::uint64_t hash = 0;
  const auto add = [&hash](auto value) {
    const auto number = static_cast<double>(value);
    std::uint64_t bits = 1;
    if (!std::isnan(number)) std::memcpy(&bits, &number, sizeof bits);
    hash = Random::mix(hash + bits + 1);
  };
  add(table.rows);
  for (const Code label : table.labels) add(label);
  for (const double weight : table.weights) add(weight);
  for (const double value : table.values) add(value);
  for (const double count : table.counts) add(count);
  const Index step = table.rows / 64 + 1;
  for (const Column& column : table.columns) {
    add(static_cast<int>(column.type));
    add(column.levels.size());
    add(column.left_out.empty());
    for (Index row = 0; row < table.rows; row += step) add(column.cells.at(row));
  }
  return hash;
}

const BallSet& gbfrs::api::balls_made_from(const gbfrs_balls* balls, const Table& table) {
  if (required(balls, "balls").origin != table_fingerprint(table)) {
    fail(Fault::argument, "the balls were made from another dataset");
  }
  return balls->result;
}

void gbfrs_balls_free(gbfrs_balls* balls) { delete balls; }

gbfrs_status gbfrs_balls_count(const gbfrs_balls* balls, const char* what, int64_t* value) {
  return guarded([&] {
    const BallSet& set = result_of(balls);
    required(value, "value") = choose<Index>(what, "what",
                                             {{"balls", size_of(set.balls)},
                                              {"coordinates", set.layout.coordinates()},
                                              {"classes", size_of(set.classes)},
                                              {"warnings", size_of(set.warnings)}});
  });
}

gbfrs_status gbfrs_balls_labels(const gbfrs_balls* balls, int64_t* out, int64_t capacity,
                                int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(result_of(balls).balls, &Ball::label); });
}

gbfrs_status gbfrs_balls_class_name(const gbfrs_balls* balls, int64_t index, char* out,
                                    int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(item_at(result_of(balls).classes, index, "index"));
  });
}

gbfrs_status gbfrs_balls_sizes(const gbfrs_balls* balls, int64_t* out, int64_t capacity,
                               int64_t* length) {
  return guarded([&] {
    const std::vector<Ball>& all = result_of(balls).balls;
    OutBuffer(out, capacity, length).give_each(size_of(all), [&](Index i) {
      return size_of(all[i].rows);
    });
  });
}

gbfrs_status gbfrs_balls_purities(const gbfrs_balls* balls, double* out, int64_t capacity,
                                  int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(result_of(balls).balls, &Ball::purity); });
}

gbfrs_status gbfrs_balls_radii(const gbfrs_balls* balls, double* out, int64_t capacity,
                               int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(result_of(balls).balls, &Ball::radius); });
}

gbfrs_status gbfrs_balls_centers(const gbfrs_balls* balls, double* out, int64_t capacity,
                                 int64_t* length) {
  return guarded([&] {
    const RowMatrix& centers = result_of(balls).centers;
    OutBuffer(out, capacity, length).give_each(centers.size(), [&](Index i) {
      return centers.data()[i];
    });
  });
}

gbfrs_status gbfrs_balls_coordinate_features(const gbfrs_balls* balls, int64_t* out,
                                             int64_t capacity, int64_t* length) {
  return guarded([&] {
    const Layout& layout = result_of(balls).layout;
    Indices features;
    for (Index slot = 0; slot < layout.slots(); ++slot) {
      features.insert(features.end(), layout.width(slot),
                      balls->features.index_of(layout.features[slot]));
    }
    OutBuffer(out, capacity, length).give(features);
  });
}

gbfrs_status gbfrs_balls_coordinate_name(const gbfrs_balls* balls, int64_t index, char* out,
                                         int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length)
        .give(item_at(result_of(balls).coordinate_names, index, "index"));
  });
}

gbfrs_status gbfrs_balls_rows(const gbfrs_balls* balls, int64_t ball, int64_t* out,
                              int64_t capacity, int64_t* length) {
  return guarded([&] {
    OutBuffer(out, capacity, length).give(item_at(result_of(balls).balls, ball, "ball").rows);
  });
}

gbfrs_status gbfrs_balls_warning(const gbfrs_balls* balls, int64_t index, char* out,
                                 int64_t capacity, int64_t* length) {
  return guarded([&] {
    give_warning(result_of(balls).warnings, index, false, {out, capacity, length});
  });
}

gbfrs_status gbfrs_balls_warning_parts(const gbfrs_balls* balls, int64_t index, char* out,
                                       int64_t capacity, int64_t* length) {
  return guarded([&] {
    give_warning(result_of(balls).warnings, index, true, {out, capacity, length});
  });
}

gbfrs_status gbfrs_balls_similarity(const gbfrs_balls* balls, const int64_t* features,
                                    int64_t count, double distance_parameter, int64_t ball,
                                    double* out, int64_t capacity, int64_t* length) {
  return guarded([&] {
    const Approximation measures = approximation_on(balls, features, count, distance_parameter);
    give_for_each_ball(balls, {out, capacity, length}, [&] { return measures.similarity(ball); });
  });
}

gbfrs_status gbfrs_balls_lower_approximation(const gbfrs_balls* balls, const int64_t* features,
                                             int64_t count, double distance_parameter,
                                             int64_t label, double* out, int64_t capacity,
                                             int64_t* length) {
  return guarded([&] {
    const Approximation measures = approximation_on(balls, features, count, distance_parameter);
    give_for_each_ball(balls, {out, capacity, length}, [&] { return measures.lower(label); });
  });
}

gbfrs_status gbfrs_balls_upper_approximation(const gbfrs_balls* balls, const int64_t* features,
                                             int64_t count, double distance_parameter,
                                             int64_t label, double* out, int64_t capacity,
                                             int64_t* length) {
  return guarded([&] {
    const Approximation measures = approximation_on(balls, features, count, distance_parameter);
    give_for_each_ball(balls, {out, capacity, length}, [&] { return measures.upper(label); });
  });
}

gbfrs_status gbfrs_balls_positive_region(const gbfrs_balls* balls, const int64_t* features,
                                         int64_t count, double distance_parameter, double* out,
                                         int64_t capacity, int64_t* length) {
  return guarded([&] {
    const Approximation measures = approximation_on(balls, features, count, distance_parameter);
    give_for_each_ball(balls, {out, capacity, length}, [&] { return measures.positive_region(); });
  });
}

gbfrs_status gbfrs_balls_dependency(const gbfrs_balls* balls, const int64_t* features,
                                    int64_t count, double distance_parameter, double* value) {
  return guarded([&] {
    required(value, "value") =
        approximation_on(balls, features, count, distance_parameter).dependency();
  });
}

gbfrs_status gbfrs_balls_significance(const gbfrs_balls* balls, const int64_t* features,
                                      int64_t count, int64_t feature, double* value) {
  return guarded([&] {
    required(value, "value") =
        significance(result_of(balls), subset_argument(balls, features, count),
                     required(balls, "balls").features.column_at(feature));
  });
}

gbfrs_status gbfrs_balls_target(const gbfrs_balls* balls, char* out, int64_t capacity,
                                int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(target_name(result_of(balls).target)); });
}

gbfrs_status gbfrs_balls_values(const gbfrs_balls* balls, double* out, int64_t capacity,
                                int64_t* length) {
  return guarded(
      [&] { OutBuffer(out, capacity, length).give(result_of(balls).balls, &Ball::value); });
}
