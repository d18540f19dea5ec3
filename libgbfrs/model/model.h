// The model of the method robust, on a growing subset of the features. Its coarse half is the
// balls' vote, and its fine half the corrections that follow the vote.
//
// Its held-out dependency is a weighted mean of two estimates, each from 0 to 1: the vote's best
// leave-one-out dependency so far, and the R-squared of the corrected vote on held-out rows. The
// second is the better model and the noisier estimate, so on n rows it counts
// (n / rows_for_equal_say)^2 times as much as the first.
#pragma once

#include "model/ball_vote.h"
#include "model/corrections.h"

namespace gbfrs {

/// How much the corrections count where the vote counts 1. It is 0 if they are not worth their
/// time.
double say_of_corrections(const Sample& sample);

/// From this say on, the vote is not worth a pilot search, nor a pass over all rows at every step.
constexpr double kSayOfLongTables = 4;

class Model {
 public:
  /// What one feature added.
  struct Step {
    double coarse = 0;  ///< to the vote's estimate, beyond what a constant feature would have
    double fine = 0;    ///< to that of the corrections
    Cut in_cells{0};    ///< what it was expected to add to the latter
  };

  /// The vote is scored on the sample's first `voted_rows`, a multiple of kBlock or all of them.
  /// Without `corrected` the model is the vote alone.
  Model(const Sample& sample, const BallVote& vote, Index voted_rows, bool corrected, Run& run);

  const Indices& slots() const { return slots_; }
  void clear();
  /// `vote_dependency` is that with the slot, and `partners` are slots that it interacts with. Only
  /// for a `doubtful` one is the vote's gain compared with that of a constant.
  void add(Index slot, double vote_dependency, const Indices& partners, bool doubtful);
  /// For a useless feature that only fills up the subset. The dependency stays as it is.
  void add_to_vote(Index slot, double vote_dependency);

  /// For the slots with each of `additions`, the sum of the vote's dependency over these rows.
  Numbers vote_sums(const std::vector<Indices>& additions, Index begin, Index end) const {
    return vote_.dependency_sums(slots_, additions, begin, end);
  }
  double weight_of_rows(Index rows) const { return weight_before_[rows]; }
  Index voted_rows() const { return size_of(weight_before_) - 1; }
  double vote_dependency_with(const Indices& more) const {
    return vote_sums({more}, 0, voted_rows()).front() / weight_before_.back();
  }
  /// Of no features, and then after each step. It is on the scale of VoteLoss.
  const Numbers& vote_path() const { return vote_path_; }

  /// As say_of_corrections, or 0 if there are none.
  double fine_say() const { return fine_say_; }
  Corrections& corrections() { return corrections_; }
  const Corrections& corrections() const { return corrections_; }
  double dependency() const;
  const Step& last_step() const { return last_step_; }

 private:
  double rise_to(double vote_dependency) const;

  const Sample& sample_;
  const BallVote& vote_;
  Numbers weight_before_;  // of the sample's rows before each
  double fine_say_;
  Corrections corrections_;
  Indices slots_;
  Numbers vote_path_;
  double coarse_ = 0;    // the vote's estimate
  Index next_vote_ = 0;  // the size at which the corrections next follow the vote
  Step last_step_;
};

}  // namespace gbfrs
