// What the method robust gives to the forward search. With W the dependency of the balls' vote, the
// merit of adding a feature a to the subset B is
//
//   W(B + a) + the corrections' say * what a would explain of the model's residuals in cells
//            + relevance weight * (1 - redundancy^2) * relevance(a)
//            - gain by chance * local false discovery rate(a),
//
// and for numbers and times also residual_weight * what a would explain of them by a straight line.
// Candidates are put to the vote by successive halving: all on a few rows, the better third on
// twice as many, and so on. The members of an interaction gain nothing one by one, so each may
// instead be credited with an equal part of what all gain together.
#pragma once

#include <map>

#include "model/model.h"
#include "select/criterion.h"
#include "select/robust/shortlist.h"
#include "select/robust/subset_size.h"

namespace gbfrs {

struct SearchPlan {
  Index voted_rows;  ///< the sample's first so many: a multiple of kBlock, or all of them
  bool corrected;    ///< or the model is the vote alone
  Index least;       ///< features in the subset
  Index most;        ///< likewise
  Index patience;    ///< how many steps past the best size the search goes on
  double tolerance;  ///< see SubsetSize
};

class RobustCriterion : public Criterion {
 public:
  RobustCriterion(const Evidence& evidence, const BallVote& vote, double wrong_share,
                  const SearchPlan& plan, Run& run);

  std::vector<double> merits(const Indices& candidates) override;
  const char* stop_before(Index slot, double merit) override;
  double add(Index slot, double merit) override;
  void reset(const Indices& slots) override;
  Index best_size(const Indices& path, Index least) override;
  bool redundant(Index slot, double merit) override;

 private:
  using BySlot = std::map<Index, double>;

  bool nothing_is_left() const;
  bool is_copy(Index slot) const;
  double prior(Index slot, Index rows) const;
  Indices leading_by_prior(Index count) const;
  double vote_dependency_with(Index slot) const;
  void find_open_interactions(const Indices& candidates);
  Indices partners_of(Index slot) const;
  void update_gains();
  Indices slots_to_vote_on() const;
  BySlot successive_halving(Indices running);
  void look_ahead(BySlot& merits);

  const Evidence& evidence_;
  const MethodConstants& constants_;
  SearchPlan plan_;
  Model model_;
  Shortlist shortlist_;
  SubsetSize size_;

  double relevance_weight_;
  bool bounded_;          // whether it may save work; max_rows=all says no
  bool filling_ = false;  // whether the next feature is taken although nothing is left

  /// Of each interaction that can still be completed, the interaction and the members that it
  /// lacks.
  std::vector<std::pair<const Interaction*, Indices>> open_;
  std::vector<double> gains_;  // for each slot, in cells, when it was last measured; 0 before
  Index next_scan_ = 0;        // the size at which all gains are measured anew
  Indices leaders_;            // of the last first round
  BySlot survivors_;           // of the last halving, with their vote's dependency
};

}  // namespace gbfrs
