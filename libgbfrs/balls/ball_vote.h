#pragma once

#include <vector>

#include "balls/k_means.h"
#include "kernels/votes.h"
#include "stats/sample.h"

namespace gbfrs {

/// Each row's fuzzy membership of its own class, and the class of which it has the most.
struct Memberships {
  std::vector<float> own;
  std::vector<Code> winner;
};

/// The fuzzy membership and dependency of method robust. A row's similarity to a ball on a subset B
/// is exp(-kSharpness * squared distance / |B|^(3/4)); its membership of a class is that class's
/// share of the similarities, each times its ball's weight, with the row left out of its own ball.
class BallVote {
 public:
  static constexpr double kSharpness = 3.2;
  /// The dependency is the mean of ln((1 - kFloor) * membership + kFloor / classes).
  static constexpr double kFloor = 0.6;

  /// `balls` are rows of the sample, each ball of one class, class by class. Only `slots` can be
  /// asked about. In its ball a row counts with its weight times its `trust`.
  BallVote(const Sample& sample, const Partition& balls, const Indices& slots,
           const std::vector<double>& trust, Workers& workers);

  const Indices& slots() const { return slots_; }

  /// The weighted sum, not yet the mean, over the sample's rows from `begin`, a multiple of kBlock,
  /// to `end`: for `chosen` with each of `additions`, which have the same number of slots.
  std::vector<double> dependency_sums(const Indices& chosen, const std::vector<Indices>& additions,
                                      Index begin, Index end) const;

  /// Of the sample's rows.
  Memberships memberships(const Indices& chosen) const;
  /// Of other rows, from their labels and the chosen slots' coordinates in whole blocks.
  Memberships memberships(const Indices& chosen, const std::vector<const float*>& columns,
                          const std::vector<Code>& labels) const;

 private:
  class Ballot;

  std::vector<VotedBlock> homeless_blocks(const std::vector<Code>& labels) const;
  Memberships count_votes(const Indices& chosen, const std::vector<const float*>& columns,
                          const std::vector<VotedBlock>& blocks, Index rows) const;

  const Sample& sample_;
  Workers& workers_;
  Indices slots_;
  Indices class_ends_;
  std::vector<float> log_weights_;
  Indices first_center_;       // for each slot, its first column in `centers_`
  FloatColumnMatrix centers_;  // (balls + 1) x the coordinates of the slots
  std::vector<VotedBlock> blocks_;
};

/// Each row's probability that its label is right, given its membership of that class. The share of
/// wrong labels is estimated along with it, by expectation-maximisation.
std::vector<double> label_trust(const std::vector<float>& memberships, Index classes);

}  // namespace gbfrs
