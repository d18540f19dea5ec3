#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "data/row_set.h"
#include "kernels/pair_sums.h"
#include "kernels/panel.h"

namespace gbfrs {

struct ScaledRows;

/// The gap between any two rows on any one feature: their distance over its coordinates, from 0
/// to 1. A slot has one number in each row, however many levels its feature has, and rows are
/// renumbered so that each class is a range. Constant slots pad a row to the kernels' width; the
/// first of them stands for adding no feature.
class RowGaps {
 public:
  RowGaps(const ScaledRows& scaled, const ForEach& for_each);

  Index rows() const { return size_of(labels_); }
  Index slots() const { return size_of(uneven_of_slot_); }
  Index padded_slots() const { return padded_slots_; }
  Index classes() const { return size_of(class_begins_) - 1; }
  Code label(Index row) const { return labels_[row]; }
  Index class_begin(Index label) const { return class_begins_[label]; }
  Index class_end(Index label) const { return class_begins_[label + 1]; }
  double weight(Index row) const { return weights_[row]; }
  double total_weight() const { return total_weight_; }

  /// What the kernels take. They see no gaps in the slots of uneven_slots().
  PairRows pair_rows() const { return {values_.data(), weights_.data(), padded_slots_}; }
  /// The nominal features with missing cells, whose gaps are not differences of one number.
  const Indices& uneven_slots() const { return uneven_slots_; }

  /// Calls `use(gap_to)`, where gap_to(other) is the gap between `row` and `other` in a slot.
  template <class Use>
  void visit(Index slot, Index row, Use use) const {
    if (uneven_of_slot_[slot] >= 0) {
      const Uneven& uneven = uneven_[uneven_of_slot_[slot]];
      use([&uneven, row](Index other) { return uneven.gap(row, other); });
      return;
    }
    const double* column = columns_.data() + slot * rows();
    use([column, here = column[row]](Index other) {
      return std::min(std::abs(here - column[other]), 1.0);
    });
  }

  /// The Chebyshev distance, on all features, from `row` to every row.
  void chebyshev(Index row, std::vector<double>& out) const;

 private:
  struct Uneven {
    double gap(Index a, Index b) const {
      if (codes[a] == codes[b]) return 0;
      return std::min(codes[a], codes[b]) >= 0 ? 1 : to_missing[std::max(codes[a], codes[b])];
    }

    std::vector<Code> codes;         // for each row; negative where the cell is missing
    std::vector<double> to_missing;  // each level's distance from a missing cell
  };

  void fill_slot(const ScaledRows& scaled, const Indices& order, Index slot);

  Index padded_slots_;
  double total_weight_ = 0;
  AlignedVector<double> values_;  // rows x slots
  std::vector<double> columns_;   // the same, slot by slot
  std::vector<double> weights_;
  std::vector<Code> labels_;
  Indices class_begins_{0};
  Indices uneven_slots_;
  Indices uneven_of_slot_;
  std::vector<Uneven> uneven_;
};

}  // namespace gbfrs
