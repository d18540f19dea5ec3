// What is independent in a table: its rows, its groups of rows, or blocks of rows in time order.
// Folds, held-out rows and the variance of every test go by these units.
#pragma once

#include <vector>

#include "base/random.h"
#include "data/row_set.h"
#include "math/sums.h"

namespace gbfrs {

/// With fewer groups nothing can be held out, and nothing tested.
constexpr Index kLeastGroups = 4;

struct Units {
  /// Of a row set's positions: its table's groups, or else with the option ordered its blocks.
  static Units of(const RowSet& row_set, const Options& options);
  static Units blocks(Index rows, Index length);

  bool are_rows() const { return of_row.empty(); }
  /// Each unit's sum of its rows' values.
  Numbers sums(const Numbers& values) const;
  /// The same units for the rows in another order.
  Units in_order(const Indices& order) const;

  std::vector<Code> of_row;  ///< from 0 on, by first appearance; empty if each row is a unit
  Index count = 0;
};

/// Throws if the rows come in fewer than kLeastGroups groups.
void check_enough_groups(const RowSet& row_set, const Units& units);

/// A few series with a mean of 0 that say what the rows' targets are: indicators, or ranks.
std::vector<Numbers> target_series(const RowSet& row_set);

/// A fold for each position. Units stay whole, and the folds get about equally many rows of each
/// part of the target's range.
std::vector<Code> deal_units(const RowSet& row_set, const Units& units, Index folds, Random random);

}  // namespace gbfrs
