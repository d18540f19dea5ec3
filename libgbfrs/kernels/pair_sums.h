// Sums over pairs of rows, with the features in the vector lanes. The gap between two rows in a
// lane is the difference of their values there, up to 1. Every instruction set gives the same bits.
#pragma once

#include <cstdint>

namespace gbfrs {

/// The number of lanes is a multiple of this.
constexpr std::int64_t kPairLaneBlock = 8;

struct PairRows {
  const double* values;  ///< rows x lanes, row by row
  const double* weights;
  std::int64_t lanes;
};

/// The second rows of some pairs, each with a number whose meaning the sum gives.
struct PairList {
  const std::int64_t* rows;
  const double* slacks;
  std::int64_t count;
};

struct PairKernels {
  /// Adds to each lane of `sums` the weight of the listed rows whose squared gap to `row` is at
  /// most their slack.
  void (*add_weight_within)(const PairRows& all, std::int64_t row, const PairList& list,
                            double* sums);

  /// Adds to each lane of `sums` each listed row's weight times max(0, min(slack, 1 - slope *
  /// gap)).
  void (*add_similarity)(const PairRows& all, std::int64_t row, const PairList& list, double slope,
                         double* sums);

  /// The largest gap in any lane between `row` and each of the first `count` rows.
  void (*largest_gaps)(const PairRows& all, std::int64_t row, std::int64_t count, double* out);
};

}  // namespace gbfrs
