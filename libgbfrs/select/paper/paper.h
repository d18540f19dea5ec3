#pragma once

#include <vector>

#include "base/run.h"
#include "select/criterion.h"
#include "select/paper/nearest_enemies.h"

namespace gbfrs {

/// The weighted dependency of the paper (Approximation::dependency), for all candidates at once.
/// With one row to a ball it is the classic fuzzy rough set.
class PaperCriterion : public Criterion {
 public:
  PaperCriterion(const BallSet& balls, Run& run);

  std::vector<double> merits(const Indices& candidates) override;
  const char* stop_before(Index slot, double merit) override;
  double add(Index slot, double merit) override;
  void reset(const Indices& slots) override;
  bool redundant(Index slot, double merit) override;

 private:
  double significance(double merit) const;

  const Options& options_;
  bool classes_;
  NearestEnemies enemies_;
  Indices chosen_;
  double dependency_ = 0;
};

}  // namespace gbfrs
