// Suspect labels. Three models vote on each row's stratum without seeing its own label: the balls
// and a kernel ridge regression on a few chosen features, and another regression on all that the
// scorer was given. The target then judges the label by their mean. docs/suspects.md has more.
#pragma once

#include <optional>
#include <unordered_map>

#include "model/ball_vote.h"
#include "model/kernel_ridge.h"
#include "screen/evidence.h"
#include "target/label_noise.h"

namespace gbfrs {

class LabelScorer {
 public:
  /// Scores on the features of `narrowed`, which should be those of columns_to_score_on.
  LabelScorer(Summary narrowed, Run& run);
  LabelScorer(const LabelScorer&) = delete;
  LabelScorer& operator=(const LabelScorer&) = delete;
  ~LabelScorer() = default;

  const Summary& summary() const { return summary_; }

  /// `rows` has the columns, levels and classes of the summary's table. Its first is the row
  /// `first_row` of the whole table, or -1 if the summary saw none of them. For any thread.
  Suspects score(const Table& rows, Index first_row, Run& run) const;

 private:
  struct Regression {
    Indices slots;
    KernelRidge model;
  };

  void add_regression(const Indices& slots, const Indices& fitted, Workers& workers);
  VoteShares shares_of_others(const Table& table, const Indices& rows, const BallVote& vote,
                              Workers& workers) const;
  void judge(const Table& table, Index row, const float* voted, Suspects& suspects) const;

  Summary summary_;
  Evidence evidence_;
  Partition balls_;
  Indices chosen_;    // the slots that the balls vote on
  Trust ball_trust_;  // by which rows count in the models
  std::vector<Regression> regressions_;
  VoteShares shares_;                // of the sample's rows, each left out; the models' mean
  Trust trust_;                      // for numbers, how far right ones stray from the models' mean
  std::optional<LabelNoise> noise_;  // for classes
  std::unordered_map<Index, Index> position_of_row_;
};

}  // namespace gbfrs
