#pragma once

#include <vector>

#include "data/row_set.h"
#include "data/sparse_matrix.h"

namespace gbfrs {

/// Squared distances from test rows to training rows on sparse features, each scaled to [0, 1] as
/// Scaling does. Time and memory follow the stored cells: with absent cells moved to 0, a distance
/// is the two rows' squared norms less twice their dot product.
class SparseDistances {
 public:
  /// Whether a column can be one of the features: it is sparse, and has one coordinate.
  static bool takes(const Column& column);

  SparseDistances(const RowSet& training, const RowSet& test, const Indices& features);

  /// For each training position, the squared distance from a test position.
  std::vector<double> from(Index test_position) const;

 private:
  SparseMatrix::Shared training_;  // training rows x features
  SparseMatrix::Shared test_;      // features x test rows
  std::vector<double> norms_;      // of the training rows, squared
};

}  // namespace gbfrs
