#pragma once

#include "table/random.h"
#include "table/sample.h"

namespace gbfrs {

struct Fold {
  Sample training;
  Sample test;
};

/// A random division of a sample into folds that differ by at most one row, in all and in each
/// class. It refers to the sample, which outlives it.
class Folds {
 public:
  /// `count` is at most the sample's size.
  Folds(const Sample& sample, Index count, Random random);

  Index count() const { return count_; }
  Fold fold(Index index) const;

 private:
  const Sample& sample_;
  Index count_;
  Indices fold_of_position_;
};

/// The sample if it has at most `limit` rows. Otherwise about that many, drawn at random in the
/// classes' proportions, with at least one of each class.
Sample thinned(const Sample& sample, Index limit, Random random);

/// The classes with at least `least` rows in the sample.
std::vector<Code> classes_with(const Sample& sample, Index least);

}  // namespace gbfrs
