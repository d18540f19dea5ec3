// Which features would explain what the chosen ones leave: one round of iterated sure independence
// screening (Fan and Lv, 2008). The residuals R of the model are freed of what is linear in
// the chosen features, and a coordinate x is scored by the share of their variance that it
// explains,
//
//   |R' x|² / (|R|² |x - mean|²).
//
// That is one matrix product for all features, dense or sparse.
#pragma once

#include <vector>

#include "screen/correlation.h"

namespace gbfrs {

class ResidualScreen {
 public:
  ResidualScreen(const Sample& sample, const Correlations& correlations, Workers& workers);

  Index rows() const { return correlations_.rows(); }

  /// `residuals` and `weights` are of at least the first rows() rows, under the model on `chosen`.
  void set_residuals(const Points<float>& residuals, const std::vector<float>& weights,
                     const Indices& chosen);
  /// For each slot, the share that it explains, less what chance gives. If `partial`, only the part
  /// of x that the chosen features do not span counts, as in forward regression. That takes a
  /// product with each of them, and shows what a small difference between near copies is worth.
  std::vector<double> explained(const Indices& slots, bool partial) const;
  /// How unlikely a slot's share is by chance, in normal deviates. The variance is the sandwich
  /// estimate, which holds for rare cells, and for unequal or correlated residuals.
  double deviate(Index slot) const;

 private:
  void add_direction(const Eigen::VectorXf& direction);
  void extend_basis(Index slot);

  const Sample& sample_;
  const Correlations& correlations_;
  Workers& workers_;
  Indices spanned_;                     // the chosen slots that `basis_` spans
  std::vector<Eigen::VectorXf> basis_;  // orthonormal, in whole blocks, the constant first
  FloatColumnMatrix residuals_;         // in whole blocks
};

}  // namespace gbfrs
