// Suspect labels. Balls are made on a summary's sample, the trust in each label is estimated from
// their vote twice over, and the target then judges any row by the vote of the trusted balls.
#pragma once

#include <unordered_map>

#include "balls/ball_vote.h"
#include "stats/evidence.h"

namespace gbfrs {

class LabelScorer {
 public:
  /// Scores on all the features of `narrowed`.
  LabelScorer(Summary narrowed, Run& run);
  LabelScorer(const LabelScorer&) = delete;
  LabelScorer& operator=(const LabelScorer&) = delete;
  ~LabelScorer() = default;

  const Summary& summary() const { return summary_; }

  /// `rows` has the columns, levels and classes of the summary's table. Its first is the row
  /// `first_row` of the whole table, or -1 if the summary saw none of them. For any thread.
  Suspects score(const Table& rows, Index first_row, Run& run) const;

 private:
  VoteShares shares_of_others(const Table& table, const Indices& rows, const BallVote& vote,
                              Workers& workers) const;

  Summary summary_;
  Evidence evidence_;
  Partition balls_;
  Trust trust_;
  VoteShares shares_;  // of the sample's rows, each left out of its ball
  std::unordered_map<Index, Index> position_of_row_;
};

}  // namespace gbfrs
