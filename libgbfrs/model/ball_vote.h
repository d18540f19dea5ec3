// The fuzzy membership and dependency of the method robust. On a subset B of the features, ball j
// votes for its stratum on a row x with
//
//   weight of j * exp(-sharpness * squared distance from x to its centre / |B|^size_power).
//
// A row sees its own ball as that would be without it, so no row vouches for itself. Where
// rows come in units, it sees no ball of its own fold. The target
// turns the strata's shares of the votes into the row's membership, and the dependency of B is the
// mean over the rows of a bounded logarithm of that (VoteLoss).
#pragma once

#include <memory>
#include <unordered_map>
#include <vector>

#include "balls/k_means.h"
#include "kernels/votes.h"
#include "screen/sample.h"

namespace gbfrs {

class BallVote {
 public:
  /// `balls` are positions in the sample, each ball of one stratum, stratum by stratum. In its ball
  /// a row counts with its weight times its trust. A vote is for one thread at a time.
  BallVote(const Sample& sample, const Partition& balls, const Trust& trust, Workers& workers);

  /// From now on, keeps the distances from the first `rows` to the balls, as far as they fit in a
  /// few megabytes. Then a subset that extends the one before costs only its new features.
  void keep_distances(Index rows) const;

  /// The weighted sum, not yet the mean, over the sample's rows from `begin`, a multiple of kBlock,
  /// to `end`: for `chosen` with each of `additions`, which have the same number of slots. One
  /// without any stands for a constant feature, which only makes the vote as blunt as any further
  /// feature does.
  std::vector<double> dependency_sums(const Indices& chosen, const std::vector<Indices>& additions,
                                      Index begin, Index end) const;
  /// The dependency of no features on the first `rows`, and the highest that there can be.
  double dependency_of_nothing(Index rows) const;
  double highest_dependency() const;

  /// Of the sample's first `rows`.
  VoteShares shares(const Indices& chosen, Index rows) const;
  VoteOutcome outcome(const Indices& chosen, Index rows) const;

 private:
  class Ballot;
  struct KeptDistances {
    /// Forgets them unless `chosen` extends the slots.
    void follow(const Indices& chosen);

    Indices slots;
    Indices coordinates;  // for each block, how many of the slots' are in its distances
    std::shared_ptr<float> values;
  };

  Index ball_count() const { return size_of(log_weights_); }

  void find_centers(const Indices& slots) const;
  std::vector<VoteTerm> terms_of(const Indices& slots,
                                 const std::vector<const float*>& columns) const;
  /// Calls use(row, its shares, which lie kBlock apart) on any thread.
  template <class Use>
  void count_votes(const Indices& chosen, Index rows, const Use& use) const;
  void set_scores();

  const Sample& sample_;
  Workers& workers_;
  VoteLoss loss_;
  Indices stratum_ends_;
  std::vector<float> log_weights_;
  std::vector<Code> keys_;     // of each ball
  std::vector<float> scores_;  // block by block, where rows have several
  std::vector<Code> homes_;    // each row's ball
  std::vector<float> pulls_;   // each row's share of its ball
  std::vector<VotedBlock> blocks_;
  AlignedVector<float> zeros_;  // a constant feature, whose centres come first
  // Centres are found when a slot is first asked about: for each coordinate, balls + 1 values.
  mutable std::vector<float> centers_;
  mutable std::unordered_map<Index, Index> first_center_;  // by slot
  mutable KeptDistances kept_;
};

}  // namespace gbfrs
