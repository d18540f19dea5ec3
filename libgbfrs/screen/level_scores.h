// One number for each level of a nominal feature: the shrunken mean response of its rows (target
// encoding). Classes first get the scores that the levels tell apart best, by reciprocal averaging,
// which gives the first axis of a correspondence analysis.
#pragma once

#include <cmath>

#include "math/sums.h"
#include "screen/sample_rows.h"

namespace gbfrs {

class LevelScores {
 public:
  /// `cells` has a level below `levels` for each row, or NaN. Being missing counts as one more.
  LevelScores(const SampleRows& rows, const double* cells, Index levels);

  /// `level` is `levels` for a missing cell.
  double of_level(Index level) const { return sums_[level] / weights_[level]; }
  /// That of a row's level as it would be without the row, so that it cannot give its target away.
  /// Where rows come in units, it is without the row's fold.
  double without_row(Index row) const {
    const Index level = level_of(row);
    const Index cell = level * SampleRows::kFolds + rows_.fold_of(row);
    if (!fold_sums_.empty())
      return (sums_[level] - fold_sums_[cell]) / (weights_[level] - fold_weights_[cell]);
    return (sums_[level] - rows_.weights[row] * responses_[row]) /
           (weights_[level] - rows_.weights[row]);
  }

 private:
  Index level_of(Index row) const {
    return std::isnan(cells_[row]) ? size_of(sums_) - 1 : static_cast<Index>(cells_[row]);
  }
  /// From a score for each column of the responses.
  void average(const Numbers& column_scores);

  const SampleRows& rows_;
  const double* cells_;
  Numbers responses_;  // of each row, centred
  Numbers sums_;       // of each level
  Numbers weights_;    // of each level, with the imagined rows that shrink its mean
  Numbers fold_sums_;  // levels x folds; empty if each row is a unit
  Numbers fold_weights_;
};

}  // namespace gbfrs
