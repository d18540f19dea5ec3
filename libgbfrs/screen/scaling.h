#pragma once

#include <string>
#include <vector>

#include "data/layout.h"
#include "data/row_set.h"
#include "data/target_ranges.h"
#include "math/matrix.h"

namespace gbfrs {

/// A nominal feature keeps this many levels apart; the rarest of the rest count as one.
constexpr Index kMaxLevels = 256;

/// Maps one feature's cells to coordinates in which no two cells are farther apart than 1.
/// A number or an ordered level goes to [0, 1]. A nominal cell is one-hot over sqrt(2), or a single
/// 0 or 1 if there are two levels. A missing cell is the mean of the others.
class FeatureScale {
 public:
  FeatureScale() = default;
  /// Fits to `count` cells of the column, as Cells::gather gives them.
  FeatureScale(const Column& column, const double* cells, Index count);

  Index width() const { return size_of(mean_); }
  bool nominal() const { return nominal_; }
  /// Whether the cells that it was fitted to, missing ones aside, are all the same.
  bool constant() const { return constant_; }
  /// The place of a nominal cell's level among those kept apart; -1 if the fit did not see it.
  Code group(double cell) const { return group_of_level_[static_cast<Code>(cell)]; }
  /// The coordinates of a missing cell.
  const std::vector<double>& mean() const { return mean_; }
  /// Writes width() coordinates. A level that the fit did not see is taken as missing.
  void apply(double cell, double* out) const;
  std::string coordinate_name(const Column& column, Index coordinate) const;

 private:
  void fit_numbers(const double* cells, Index count);
  void fit_levels(const Column& column, const double* cells, Index count);

  bool nominal_ = false;
  bool constant_ = true;
  double unit_ = 1;  // a power of two that keeps the span finite
  double low_ = 0;
  double span_ = 1;
  std::vector<Code> group_of_level_;  // numbered by first appearance; -1 if unseen
  std::vector<Code> level_of_group_;  // -1 for the group of rare levels
  std::vector<double> mean_;
};

/// The scales of a row set's features, fitted to that row set alone.
class Scaling {
 public:
  Scaling(const RowSet& row_set, const ForEach& for_each);

  const Layout& layout() const { return layout_; }
  const FeatureScale& scale(Index slot) const { return scales_[slot]; }
  /// These rows of a table with the fitted one's columns: rows x coordinates.
  RowMatrix apply(const Table& table, const RowList& rows, const ForEach& for_each) const;

 private:
  Layout layout_;
  std::vector<FeatureScale> scales_;
};

/// Throws if memory cannot hold the row set's coordinates, and so many further numbers for each of
/// its cells. `user` says, for the message, what needs them.
void check_dense_copies_fit(const RowSet& row_set, Index further_copies, std::string_view user);

/// What the exact methods work on, the paper's universe: every row of a row set as a point, each
/// feature scaled to [0, 1]. Slots follow RowSet::features, constant ones included.
struct ScaledRows {
  ScaledRows(const RowSet& rows, Run& run);

  const Layout& layout() const { return scaling.layout(); }

  const RowSet& row_set;
  Scaling scaling;
  RowMatrix points;             ///< one for each row
  std::vector<double> weights;  ///< each row's times its class's, with a mean of 1
  TargetRanges ranges;          ///< of a number or a time; they take the place of classes
  std::vector<std::string> classes;
  std::vector<Code> labels;  ///< each row's class or range
};

}  // namespace gbfrs
