// The handle of the balls, apart from the others because it brings in Eigen.
#pragma once

#include <cstdint>

#include "api_handles.h"
#include "data/ball_set.h"

struct gbfrs_balls {
  gbfrs::BallSet result;
  std::uint64_t origin;  ///< the fingerprint of the table that they were made from
  gbfrs::api::FeatureIndices features;
};

namespace gbfrs::api {

inline const BallSet& result_of(const gbfrs_balls* balls) {
  return required(balls, "balls").result;
}

/// A hash of a table's shape, labels and weights, and of the cells in some of its rows.
std::uint64_t table_fingerprint(const Table& table);

/// The argument `balls`, which have to be made from this table or an equal one.
const BallSet& balls_made_from(const gbfrs_balls* balls, const Table& table);

}  // namespace gbfrs::api
