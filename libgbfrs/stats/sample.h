#pragma once

#include <vector>

#include "base/run.h"
#include "data/row_set.h"
#include "stats/standard_scale.h"

namespace gbfrs {

/// Columns of floats, each aligned and filled up with zeros to whole blocks once it is written.
class FloatColumns {
 public:
  FloatColumns() = default;
  /// The values are not set: each column is first touched by the thread that writes it.
  FloatColumns(Index rows, Index columns);

  Index stride() const { return stride_; }
  const float* operator[](Index column) const { return values_.get() + column * stride_; }
  /// A column to write the rows of.
  float* open(Index column);

 private:
  std::shared_ptr<float> values_;
  Index rows_ = 0;
  Index stride_ = 0;
};

/// A row set's rows, standardised and in random order, so that any run of them stands for all. Of a
/// large row set it holds as many as the option max_rows allows. Slots follow RowSet::features.
struct Sample {
  Sample(const RowSet& row_set, Run& run);

  Index size() const { return size_of(positions); }
  const float* column(Index slot) const { return columns[layout.first(slot)]; }
  /// The columns of these slots' coordinates.
  std::vector<const float*> columns_of(const Indices& slots) const;
  /// Standardises a slot's cells into its columns of `target`, which has the sample's layout.
  void write(Index slot, const double* cells, Index count, FloatColumns& target) const;

  Index classes;
  std::vector<double> class_weights;
  Indices positions;  ///< in the row set
  std::vector<Code> labels;
  std::vector<double> weights;  ///< by row, by class and for the rows not drawn; their mean is 1
  Layout layout;
  std::vector<StandardScale> scales;
  FloatColumns columns;  ///< a missing cell is 0
};

}  // namespace gbfrs
