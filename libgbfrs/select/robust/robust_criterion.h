// What the method robust gives to the forward search. With W the dependency of the balls' vote, the
// merit of adding a feature a to the subset B is
//
//   W(B + a) + relevance weight * (1 - redundancy^kRedundancyPower) * relevance(a)
//            - gain by chance * null probability(a),
//
// and for numbers and times also kResidualWeight * the share of the residuals that a explains.
// Where the size is given, late candidates also earn kLikenessReward for their redundancy, and for
// numbers and times their relevance counts more as the vote explains less (kRowsToTrustVote).
// Candidates are scored by successive halving: all on a few rows, the better third on twice as
// many, and so on. The members of an interaction gain nothing one by one, so each may instead be
// credited with an equal part of what all gain together.
#pragma once

#include <map>
#include <vector>

#include "select/robust/shortlist.h"
#include "select/search.h"

namespace gbfrs {

/// On its own this is the pilot search, which keeps the prefix with the highest dependency.
class RobustCriterion : public Criterion {
 public:
  /// Scores on the sample's first `rows`, a multiple of kBlock or all of them, for a subset of at
  /// most `most` features.
  RobustCriterion(const Evidence& evidence, const BallVote& vote, const Trust& trust, Index rows,
                  Index most, Run& run);

  std::vector<double> merits(const Indices& candidates) override;
  const char* stop_before(Index slot, double merit) override;
  double add(Index slot, double merit) override;
  void reset(const Indices& slots) override;
  Index best_size(const Indices& path, Index least) override;
  bool redundant(Index slot, double merit) override;
  double dependency(double score) const override;

 protected:
  const Shortlist& shortlist() const { return shortlist_; }

 private:
  using BySlot = std::map<Index, double>;

  /// Whether the best size lies so far behind that the search may end.
  virtual bool out_of_patience(const Indices& path);

  bool nothing_is_left() const;
  bool is_copy(Index slot) const;
  double prior(Index slot, Index rows) const;
  double dependency_with(Index slot) const;
  void find_open_interactions(const Indices& candidates);
  Indices slots_to_score() const;
  BySlot successive_halving(Indices running);
  void look_ahead(BySlot& merits) const;

  const Evidence& evidence_;
  const BallVote& vote_;
  Shortlist shortlist_;
  Index rows_;
  Index most_;
  double relevance_weight_;
  bool size_given_;
  bool bounded_;                       // whether it may save work; max_rows=all says no
  std::vector<double> weight_before_;  // of the sample's rows before each
  double dependency_of_nothing_;
  Indices chosen_;
  std::vector<double> path_;   // the dependency after each step
  std::vector<Indices> open_;  // of each interaction that can still be completed, what it lacks
  Indices leaders_;            // of the last first round
  BySlot survivors_;           // of the last halving, with their dependency
};

}  // namespace gbfrs
