#include "evaluate/sparse_distances.h"

#include <algorithm>
#include <cmath>

#include "data/sparse_scan.h"

namespace gbfrs {
namespace {

/// Maps a cell to its difference from an absent one, over the span of the training cells.
class SparseScale {
 public:
  SparseScale(const SparseMatrix& cells, Index slot, double absent) {
    const auto unstored =
        static_cast<double>(cells.rows() - (cells.start(slot + 1) - cells.start(slot)));
    double low = unstored > 0 ? absent : kMissing;
    double high = low;
    double present = std::isnan(low) ? 0 : unstored;
    cells.for_line(slot, [&](Index /*row*/, Index /*slot*/, double cell) {
      low = std::fmin(low, cell);
      high = std::fmax(high, cell);
      present += std::isnan(cell) ? 0 : 1;
    });
    if (!(low < high)) return;
    half_low_ = low / 2;
    half_span_ = high / 2 - half_low_;  // the whole span may overflow
    if (unstored > 0 && !std::isnan(absent)) mean_ = unstored * place(absent);
    cells.for_line(slot, [&](Index /*row*/, Index /*slot*/, double cell) {
      if (!std::isnan(cell)) mean_ += place(cell);
    });
    mean_ /= present;
    absent_ = place(absent);
  }

  double operator()(double cell) const { return half_span_ > 0 ? place(cell) - absent_ : 0; }

 private:
  double place(double cell) const {
    return std::isnan(cell) ? mean_ : (cell / 2 - half_low_) / half_span_;
  }

  double half_low_ = 0;
  double half_span_ = 0;
  double mean_ = 0;
  double absent_ = 0;
};

}  // namespace

bool SparseDistances::takes(const Column& column) {
  return column.cells.sparse() &&
         (column.type != FeatureType::nominal || column.levels.size() <= 2);
}

SparseDistances::SparseDistances(const RowSet& training, const RowSet& test,
                                 const Indices& features)
    : norms_(training.size()) {
  const Table& table = *training.table;
  const Index slots = size_of(features);
  const auto training_cells = sparse_cells_of_rows(table, features, training.rows.indices());
  const auto test_cells = sparse_cells_of_rows(table, features, test.rows.indices());
  std::vector<SparseScale> scales;
  for (Index slot = 0; slot < slots; ++slot) {
    scales.emplace_back(*training_cells, slot, table.columns[features[slot]].cells.absent());
  }
  const auto for_scaled = [&](const SparseMatrix& cells, const auto& use) {
    for (Index slot = 0; slot < slots; ++slot) {
      cells.for_line(slot, [&](Index row, Index /*slot*/, double cell) {
        use(row, slot, scales[slot](cell));
      });
    }
  };
  for_scaled(*training_cells,
             [&](Index row, Index /*slot*/, double value) { norms_[row] += value * value; });
  training_ = collect_by_column(training.size(), slots,
                                [&](const auto& use) { for_scaled(*training_cells, use); });
  test_ = collect_by_column(slots, test.size(), [&](const auto& use) {
    for_scaled(*test_cells, [&](Index row, Index slot, double value) { use(slot, row, value); });
  });
}

std::vector<double> SparseDistances::from(Index test_position) const {
  std::vector<double> distances = norms_;
  double own_norm = 0;
  test_->for_line(test_position, [&](Index slot, Index /*test_position*/, double own) {
    own_norm += own * own;
    training_->for_line(
        slot, [&](Index row, Index /*slot*/, double other) { distances[row] -= 2 * own * other; });
  });
  for (double& distance : distances) distance += own_norm;
  return distances;
}

}  // namespace gbfrs
