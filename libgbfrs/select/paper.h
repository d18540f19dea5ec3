#pragma once

#include <vector>

#include "balls/run.h"
#include "select/criterion.h"
#include "table/ball_set.h"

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
  struct Step;
  /// Consecutive balls of one label, and all the balls of that label.
  struct Tile {
    Index begin, end, label_begin, label_end;
  };

  double center(Index ball, Index coordinate) const {
    return balls_.centers(order_[ball], coordinate);
  }
  double significance(double merit) const;
  double sorted_sum(Index slot) const;
  void add_scanned_sums(const Indices& candidates, std::vector<double>& sums) const;
  RowMatrix tile_minima(const Tile& tile, const Step& step, int worker) const;

  const BallSet& balls_;
  Run& run_;
  Indices order_;                // the balls by label; every ball number below is a place in it
  std::vector<double> weights_;  // shares of the whole
  std::vector<Tile> tiles_;      // empty if all balls have one label
  Indices lane_of_slot_;         // -1 for a feature of several coordinates
  RowMatrix lanes_;              // balls x the features of one coordinate, padded
  Indices chosen_;
  double dependency_ = 0;
};

}  // namespace gbfrs
