#include "select/baselines/row_gaps.h"

#include "kernels/kernels.h"
#include "screen/scaling.h"

namespace gbfrs {
namespace {

bool lacks_a_cell(const RowSet& row_set, Index feature) {
  const Cells& cells = row_set.table->columns[feature].cells;
  for (Index i = 0; i < row_set.size(); ++i) {
    if (std::isnan(cells.at(row_set.rows[i]))) return true;
  }
  return false;
}

/// The distance from `point` to each corner of a one-hot encoding over sqrt(2).
std::vector<double> distances_to_levels(const double* point, Index width) {
  std::vector<double> distances;
  for (Index level = 0; level < width; ++level) {
    double sum = 0;
    for (Index c = 0; c < width; ++c) {
      const double difference = point[c] - (c == level ? std::sqrt(0.5) : 0);
      sum += difference * difference;
    }
    distances.push_back(std::sqrt(sum));
  }
  return distances;
}

}  // namespace

RowGaps::RowGaps(const ScaledRows& scaled, const ForEach& for_each)
    : padded_slots_((scaled.layout().slots() / kPairLaneBlock + 1) * kPairLaneBlock),
      values_(scaled.row_set.size() * padded_slots_),
      columns_(scaled.row_set.size() * scaled.layout().slots()),
      uneven_of_slot_(scaled.layout().slots(), -1) {
  const RowSet& row_set = scaled.row_set;
  for (const Index size : row_set.class_sizes())
    class_begins_.push_back(class_begins_.back() + size);
  Indices order(row_set.size());
  Indices next = class_begins_;
  for (Index position = 0; position < row_set.size(); ++position) {
    order[next[row_set.labels[position]]++] = position;
  }
  for (const Index position : order) {
    labels_.push_back(row_set.labels[position]);
    weights_.push_back(scaled.weights[position]);
    total_weight_ += scaled.weights[position];
  }
  const Layout& layout = scaled.layout();
  for (Index slot = 0; slot < slots(); ++slot) {
    if (layout.width(slot) > 1 && lacks_a_cell(row_set, layout.features[slot])) {
      uneven_of_slot_[slot] = size_of(uneven_slots_);
      uneven_slots_.push_back(slot);
    }
  }
  uneven_.resize(uneven_slots_.size());
  for_each(slots(), [&](Index slot) { fill_slot(scaled, order, slot); });
}

void RowGaps::fill_slot(const ScaledRows& scaled, const Indices& order, Index slot) {
  const RowSet& row_set = scaled.row_set;
  const Layout& layout = scaled.layout();
  const Index width = layout.width(slot);
  const Cells& cells = row_set.table->columns[layout.features[slot]].cells;
  for (Index row = 0; row < rows(); ++row) {
    const double* point = &scaled.points(order[row], layout.first(slot));
    const auto level = static_cast<Code>(std::max_element(point, point + width) - point);
    if (uneven_of_slot_[slot] < 0) {
      values_[row * padded_slots_ + slot] = columns_[slot * rows() + row] =
          width == 1 ? *point : level;
      continue;
    }
    Uneven& uneven = uneven_[uneven_of_slot_[slot]];
    const bool missing = std::isnan(cells.at(row_set.rows[order[row]]));
    uneven.codes.push_back(missing ? -1 : level);
    if (missing && uneven.to_missing.empty()) uneven.to_missing = distances_to_levels(point, width);
  }
}

void RowGaps::chebyshev(Index row, std::vector<double>& out) const {
  out.resize(rows());
  kernels().pairs.largest_gaps(pair_rows(), row, rows(), out.data());
  for (const Uneven& uneven : uneven_) {
    for (Index other = 0; other < rows(); ++other) {
      out[other] = std::max(out[other], uneven.gap(row, other));
    }
  }
}

}  // namespace gbfrs
