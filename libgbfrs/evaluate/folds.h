#pragma once

#include "base/random.h"
#include "data/row_set.h"
#include "data/units.h"

namespace gbfrs {

struct Fold {
  RowSet training;
  RowSet test;
};

/// A random division of a row set into folds that differ by at most one row, in all and in each
/// stratum: a class, or a tenth of the numbers, of the events' times or of the censored ones. Where
/// rows come in units, those stay whole. It refers to the row set, which outlives it.
class Folds {
 public:
  /// `count` is at most the number of units.
  Folds(const RowSet& row_set, Index count, Random random, const Units& units = {});
  /// For rows in time order: each fold tests one stretch of them, and trains on those before it but
  /// for a block's length. Of the groups that both have, it tests a third and trains on the others.
  static Folds forward(const RowSet& row_set, Index count, Random random);

  Index count() const { return count_; }
  Fold fold(Index index) const;

 private:
  Folds(const RowSet& row_set, Index count) : row_set_(row_set), count_(count) {}
  Fold forward_fold(Index index) const;

  const RowSet& row_set_;
  Index count_;
  Indices fold_of_position_;  // empty if they go forward
  Index gap_ = 0;
  std::uint64_t key_ = 0;  // decides which groups are tested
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
