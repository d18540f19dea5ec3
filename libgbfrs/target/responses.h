#pragma once

#include <vector>

#include "base/index.h"

namespace gbfrs {

/// A target as a matrix with a row for each row of the table, which is all that screens and tests
/// see of it. Classes give a column of indicators each. A number gives one column of standardised
/// scores, and a survival time one of martingale residuals.
///
/// Each row has one entry that is not 0, and only that is stored. So many classes cost no memory.
struct Responses {
  static Responses of_indicators(std::vector<Code> classes, Index count) {
    std::vector<float> ones(classes.size(), 1);
    return {count, std::move(classes), std::move(ones), true};
  }
  static Responses of_scores(std::vector<float> scores) {
    std::vector<Code> first(scores.size(), 0);
    return {1, std::move(first), std::move(scores), false};
  }

  bool empty() const { return value.empty(); }
  double at(Index row, Index in_column) const { return column[row] == in_column ? value[row] : 0; }

  Index columns = 0;
  std::vector<Code> column;  ///< of each row's entry
  std::vector<float> value;  ///< of each row's entry
  bool indicators = false;   ///< whether every entry is 1, so that the columns add up to a constant
};

}  // namespace gbfrs
