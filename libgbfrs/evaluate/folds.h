#pragma once

#include "base/random.h"
#include "data/row_set.h"

namespace gbfrs {

struct Fold {
  RowSet training;
  RowSet test;
};

/// A random division of a row set into folds that differ by at most one row, in all and in each
/// stratum: a class, or a tenth of the numbers, of the events' times or of the censored ones. It
/// refers to the row set, which outlives it.
class Folds {
 public:
  /// `count` is at most the row set's size.
  Folds(const RowSet& row_set, Index count, Random random);

  Index count() const { return count_; }
  Fold fold(Index index) const;

 private:
  const RowSet& row_set_;
  Index count_;
  Indices fold_of_position_;
};

/// The row set if it has at most `limit` rows. Otherwise about that many, drawn at random in the
/// strata's proportions, with at least one of each.
RowSet thinned(const RowSet& row_set, Index limit, Random random);

/// Whether the rows' targets differ, so that there is something to select for. Folding or noise can
/// leave a small row set with one class or one value, or without an event.
bool can_be_learnt(const RowSet& row_set);

/// The classes with at least `least` rows in the row set.
std::vector<Code> classes_with(const RowSet& row_set, Index least);

}  // namespace gbfrs
