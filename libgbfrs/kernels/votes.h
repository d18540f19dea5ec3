// The kernels of method robust: balls vote on the stratum of each row of a block. They are reached
// through kernels().votes. Ball j's vote is weight_j * 2^(-sharpness * squared distance), with
// straight lines between the whole powers of 2. That is within 3 % of a constant multiple of the
// power, and several times as fast.
#pragma once

#include <cstdint>

#include "kernels/panel.h"

namespace gbfrs {

/// The balls, sorted by stratum. After the last comes one more without weight: the home of a row
/// that is in no ball.
struct VotingBalls {
  std::int64_t count;
  std::int64_t strata;
  const std::int64_t* stratum_ends;
  const float* stratum_scores;  ///< strata x `scores`; null for classes
  const float* log_weights;     ///< to base 2
  const float* centers;         ///< coordinate by coordinate, count + 1 values for each
  float sharpness;
  const std::int32_t* keys;  ///< a ball gives no vote to a row that has its key
  std::int64_t scores = 1;
};

/// kBlock rows. A row must not vouch for itself, so it sees its home ball as that would be without
/// it: lighter, and farther away by the factor `stretch`.
struct VotedBlock {
  std::int32_t label[kBlock];
  std::int32_t home[kBlock];
  std::int32_t key[kBlock];  ///< that of its home, or of all balls that hold rows of its unit
  float stretch[kBlock];
  float home_log_weight[kBlock];
  float weight[kBlock];
  float score[kBlock];       ///< for numbers and times
  float home_score[kBlock];  ///< that of its stratum
  const float* scores;       ///< in place of both where rows have several: scores x kBlock
};

/// One coordinate of a feature.
struct VoteTerm {
  const float* column;      ///< the values of all rows
  std::int64_t coordinate;  ///< in VotingBalls::centers
  bool last;                ///< of its feature
};

/// The most scores that a row can have.
constexpr std::int64_t kMostVotedScores = 30;

/// The logarithm of no weight at all.
constexpr float kNoVote = -1e30F;

/// The constants of a VoteLoss.
struct RowLoss {
  float floor, slope, width;
};

/// `distances` and `votes` are (count + 1) x kBlock, for the block whose first row is `first`.
struct VoteKernels {
  /// Adds the squared gaps on these coordinates to the distances from the rows to the balls.
  void (*add_distances)(const VotingBalls& balls, const VoteTerm* terms, std::int64_t term_count,
                        std::int64_t first, float* distances);

  /// Turns the distances into logarithms of votes, up to a constant for each row. The home ball's
  /// go to the last place.
  void (*prepare)(const VotingBalls& balls, const VotedBlock& block, const float* distances,
                  float* votes);

  /// With each candidate's terms added to the distances, adds to its kBlock `sums` each row's
  /// weight * ln(floor + slope * membership). `scratch` is as long as `sums`.
  void (*add_dependencies)(const VotingBalls& balls, const VotedBlock& block, const float* votes,
                           std::int64_t first, const VoteTerm* terms, std::int64_t term_count,
                           const RowLoss& loss, float* scratch, float* sums);

  /// Writes strata x kBlock shares of the votes.
  void (*shares)(const VotingBalls& balls, const VotedBlock& block, const float* votes, float* out);
};

}  // namespace gbfrs
