#pragma once

#include <vector>

#include "model/cell_gains.h"

namespace gbfrs {

/// One correction: a value for each response in each cell of granule and bin. It is the learning
/// rate times the cell's mean residual, shrunk towards its granule's, or times a line through the
/// granule.
class CellTable {
 public:
  /// Fits the first `fitted` rows. The cover and the column outlive the table.
  CellTable(const Cover& cover, const BinnedColumn& column, const Cut& cut,
            const ResidualMatrix& residuals, const std::vector<float>& weights, Index fitted,
            const MethodConstants& constants);

  /// What subtracting it would add to the weighted squares of the rows from `first` on.
  double change_of_loss(const ResidualMatrix& residuals, const std::vector<float>& weights,
                        Index first) const;
  void subtract_from(ResidualMatrix& residuals) const;
  /// Granules x bins x responses.
  const std::vector<float>& values() const { return values_; }

 private:
  Index cell_of(Index row) const { return granules_[row] * bins_ + codes_[row]; }

  const std::uint8_t* granules_;
  const std::uint16_t* codes_;
  Index bins_;
  std::vector<float> values_;  // cells x responses
};

}  // namespace gbfrs
