#pragma once

#include <string>
#include <vector>

#include "data/layout.h"
#include "data/table.h"
#include "data/target_ranges.h"
#include "math/matrix.h"

namespace gbfrs {

struct Ball {
  Indices rows;                       ///< ascending rows of the table
  std::vector<double> class_weights;  ///< how much of each class it holds
  Code label = 0;                     ///< the heaviest class
  double weight = 0;                  ///< its size, where rows have no weights
  double purity = 1;
  double radius = 0;
  double value = kMissing;  ///< the mean of its rows' numbers or times; NaN for classes
};

/// Granular balls in the space of Scaling, with all that is needed to read them without the table.
struct BallSet {
  /// Whether a table has the same kind of target, and for classes the same ones.
  bool has_target_of(const Table& table) const {
    return table.target == target && (target != TargetKind::classes || table.classes == classes);
  }

  std::string method;
  std::vector<Ball> balls;
  RowMatrix centers;  ///< balls x coordinates
  Layout layout;
  std::vector<std::string> coordinate_names;
  std::vector<std::string> classes;  ///< for numbers and times, named ranges of the target
  std::string label_name;
  Index table_rows = 0;
  Index table_columns = 0;
  std::vector<std::string> warnings;
  TargetKind target = TargetKind::classes;
  TargetRanges ranges;  ///< those that `classes` name; none for true classes
};

}  // namespace gbfrs
