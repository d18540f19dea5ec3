#pragma once

#include <cstdint>

#include "base/run.h"
#include "evaluate/folds.h"

namespace gbfrs {

/// The folds of an evaluation: forward in time with the option ordered, and otherwise by units.
Folds folds_for(const RowSet& row_set, Index count, Random random, const Options& options);

/// One repeat of a cross-validation at one level of attribute noise. Every method and every level
/// of label noise meets the same cells and the same folds.
class Trial {
 public:
  Trial(const RowSet& row_set, Index folds, double attribute_noise, Index repeat, Run& run);
  Trial(const Trial&) = delete;
  Trial& operator=(const Trial&) = delete;
  ~Trial() = default;

  /// A fold with that share of its training targets made wrong. Its test targets are clean.
  Fold fold(Index index, double label_noise) const;
  /// Makes that share of the targets of a fold's test rows wrong.
  void corrupt_test_targets(RowSet& test, Index index, double label_noise) const;

 private:
  std::uint64_t seed_;
  Index repeat_;
  std::vector<Code> classes_;
  Table perturbed_;
  RowSet row_set_;
  Folds folds_;
};

}  // namespace gbfrs
