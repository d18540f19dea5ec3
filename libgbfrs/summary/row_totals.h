// What the weights and targets of a table's rows add up to, apart from any column.
#pragma once

#include <cmath>
#include <vector>

#include "base/bytes.h"
#include "data/row_set.h"

namespace gbfrs {

/// A power of two that brings this magnitude within 2^-100 to 2^100, where sums of squares neither
/// overflow nor vanish. It is 1 for all ordinary numbers.
inline double safe_unit(double magnitude) {
  if ((magnitude > 0x1p-100 && magnitude < 0x1p100) || magnitude == 0) return 1;
  return std::ldexp(1.0, -200 * static_cast<int>(std::lround(std::ilogb(magnitude) / 200.0)));
}

/// A view of what is known of each row beside its cells. Arrays that there are not are null.
struct RowFacts {
  explicit RowFacts(const Table& table);
  /// Its rows are the row set's positions.
  explicit RowFacts(const RowSet& row_set);

  Index count(Index row) const { return counts == nullptr ? 1 : static_cast<Index>(counts[row]); }
  double weight(Index row) const { return weights == nullptr ? 1 : weights[row]; }
  bool usable(Index row) const { return labels[row] >= 0 && weight(row) > 0 && count(row) > 0; }

  Index rows;
  Index codes;
  const Code* labels;
  const double* values;
  const double* weights;
  const double* counts;
};

/// The units in which sums take weights and targets.
struct RowScale {
  /// A row's weight times its count.
  double mass(const RowFacts& facts, Index row) const {
    return facts.weight(row) * weight_unit * static_cast<double>(facts.count(row));
  }
  double target(const RowFacts& facts, Index row) const {
    return facts.values == nullptr ? 0 : facts.values[row] * unit - origin * unit;
  }

  double weight_unit = 1;
  double origin = 0;
  double unit = 1;
};

/// From one RowScale to another: a weight is multiplied by `weight`, and a target t becomes
/// t * factor + shift.
struct ScaleChange {
  ScaleChange(const RowScale& from, const RowScale& to)
      : weight(to.weight_unit / from.weight_unit),
        factor(to.unit / from.unit),
        shift(from.origin * to.unit - to.origin * to.unit) {}

  bool none() const { return weight == 1 && factor == 1 && shift == 0; }

  double weight;
  double factor;
  double shift;
};

/// Over some rows, the sums of w, w t and w t^2, for weights w and targets t.
struct TargetSums {
  void add(double row_weight, double row_target) {
    weight += row_weight;
    target += row_weight * row_target;
    squares += row_weight * row_target * row_target;
  }
  void add(const TargetSums& other, double sign = 1) {
    weight += sign * other.weight;
    target += sign * other.target;
    squares += sign * other.squares;
  }
  void change(const ScaleChange& by);
  /// These sums without those of a part of the rows. What rounding alone leaves is 0.
  TargetSums without(const TargetSums& part) const;

  double weight = 0;
  double target = 0;
  double squares = 0;
};

/// The usable rows with one label code.
struct CodeTotals {
  Index rows = 0;
  TargetSums sums;
  double squared_weight = 0;
};

struct RowTotals {
  /// Of these rows, on a scale that also suits the rows of `before`.
  static RowTotals of(const RowFacts& facts, const RowTotals& before, Run& run);

  RowScale scale() const;
  Index rows() const;
  /// Changes to a scale that also suits `other`.
  void widen(const RowTotals& other);
  /// Adds other rows, whose label code c is `recoded[c]` here, or c if that is empty.
  void add(RowTotals other, const std::vector<Code>& recoded);

  TargetKind target = TargetKind::classes;
  double heaviest = 0;
  double low = HUGE_VAL;  ///< of the numbers or times
  double high = -HUGE_VAL;
  std::vector<CodeTotals> codes = {};
};

inline void transfer(Archive& archive, TargetSums& sums) {
  archive(sums.weight, sums.target, sums.squares);
}
inline void transfer(Archive& archive, CodeTotals& totals) {
  archive(totals.rows, totals.sums, totals.squared_weight);
}
inline void transfer(Archive& archive, RowTotals& totals) {
  archive(totals.target, totals.heaviest, totals.low, totals.high, totals.codes);
}

}  // namespace gbfrs
