// The candidates that are worth a vote of the balls. The list starts with the most relevant
// features, and is refilled from all of them as the search goes, by what they would explain of the
// model's residuals. So near copies of one cause cannot crowd out another, and a feature that only
// corrects a chosen one is found too.
#pragma once

#include <vector>

#include "model/model.h"
#include "screen/evidence.h"
#include "screen/residual_screen.h"

namespace gbfrs {

class Shortlist {
 public:
  Shortlist(const Evidence& evidence, Workers& workers);

  /// Brings all below up to date with the model. `candidates` are the other usable slots, most
  /// relevant first.
  void update(const Model& model, const Indices& candidates);

  /// Only takes the last of `chosen` off the list, and notes the others' redundancy with it.
  void take_off(const Indices& chosen);

  /// Only notes one slot's redundancy.
  void compare_with(const Indices& chosen, Index slot) { note_redundancy(chosen, {slot}); }
  /// Lowers a slot's null probability to Bonferroni's p-value for the best of so many tests of it
  /// on the residuals.
  void note_deviate(Index slot, double deviate, Index tests);

  /// How unlikely by chance it is that a slot explains so much of the residuals at the last update.
  double partial_deviate(Index slot) const { return screen_.deviate(slot); }

  const Indices& slots() const { return slots_; }
  /// Whether every candidate has been looked at since so many were chosen.
  bool screened_since(Index size) const { return lists_all() || last_refill_ >= size; }
  /// A listed slot's share of the residuals' variance.
  double explained(Index slot) const { return explained_[slot]; }
  /// A listed slot's highest squared correlation with a chosen one.
  double redundancy(Index slot) const { return redundancy_[slot]; }
  /// For each slot: that of the evidence, or less if it has since explained more than chance could.
  const std::vector<double>& null_probability() const { return null_probability_; }

 private:
  /// It takes so many features by relevance, and as many again at each refill by what they would
  /// explain. More miss less, and take longer.
  static constexpr Index kLength = 128;

  bool lists_all() const { return size_of(evidence_.usable) <= kLength; }
  void refill(const Indices& chosen, const Indices& candidates);
  void note_redundancy(const Indices& chosen, const Indices& slots);
  void note_explained(const Indices& slots, bool partial);

  const Evidence& evidence_;
  Workers& workers_;
  ResidualScreen screen_;
  Indices chosen_;
  Index last_refill_ = 0;  // a number of chosen features
  Index next_refill_ = 0;  // likewise
  Indices slots_;
  std::vector<double> explained_;
  std::vector<double> redundancy_;
  std::vector<double> null_probability_;
};

/// The `count` of `slots` with the highest key, highest first; of equal ones the earlier.
Indices leading_slots(const Indices& slots, Index count, const std::function<double(Index)>& key);

/// Appends those of `more` that are not in `slots` yet.
void add_new_slots(Indices& slots, const Indices& more);

}  // namespace gbfrs
