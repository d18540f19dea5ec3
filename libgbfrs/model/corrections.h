// The fine half of the model: gradient boosting whose base learner is a table of shrunken mean
// residuals, in the cells that one feature's bins cut a cover's granules into. The first rows
// fit a correction, and it is kept only if the held-out ones gain.
#pragma once

#include <map>
#include <vector>

#include "base/run.h"
#include "math/sums.h"
#include "model/cell_gains.h"

namespace gbfrs {

class Corrections {
 public:
  /// On the sample's first `rows`.
  Corrections(const Sample& sample, Index rows, Run& run);

  Index rows() const { return size_of(weights_); }
  /// Forgets every feature.
  void clear();
  /// Puts a new vote beneath the corrections. It joins the earlier ones by least squares.
  void follow(ResidualMatrix vote);
  /// Takes a feature in, and corrects with all that are in. `partners` are those that it is known
  /// to interact with.
  void add(Index slot, const Indices& partners);

  /// Each candidate's best cut, with its gain as a share of the responses' variance.
  std::vector<Cut> cuts(const Indices& slots);
  /// The same for one, within the cells of `partners` if there are any.
  Cut cut_of(Index slot, const Indices& partners);

  double held_out_r_squared() const { return r_squared_; }
  const ResidualMatrix& residuals() const { return residuals_; }
  const std::vector<float>& weights() const { return weights_; }

 private:
  void bin(const Indices& slots);
  Axis axis_of(Index slot, double stretch) const;
  Cover random_cover(Random& random) const;
  const Cover& cover_of_partners(const Indices& partners);
  const CellGains& cell_gains();
  bool correct(const Cover& cover, const Indices& slots);
  bool try_correction(const Cover& cover, const BinnedColumn& column, const Cut& cut);
  /// The weighted sum of the products of two matrices' entries in these rows.
  double product(const ResidualMatrix& a, const ResidualMatrix& b, Index begin, Index end) const;
  void measure_r_squared();
  Cut as_share(Cut cut) const;
  void center(ResidualMatrix& values) const;

  const Sample& sample_;
  Workers& workers_;
  std::uint64_t seed_;
  std::vector<float> weights_;  // with a mean of 1
  Index fitted_;                // the rows before the held-out ones
  std::map<Index, BinnedColumn> columns_;
  std::map<Indices, Cover> covers_of_partners_;

  ResidualMatrix residuals_;
  ResidualMatrix votes_;  // the part of the prediction that is theirs
  double total_ = 0;      // the responses' sum of squares
  double held_out_total_ = 0;
  double r_squared_ = 0;  // of the held-out rows, after the last step
  Indices chosen_;
  std::vector<Axis> axes_;  // of the chosen features
  Cover cover_;             // in their space
  bool settled_ = false;    // whether the last round of corrections kept none
  CellGains cell_gains_;
  bool gains_are_current_ = false;
};

}  // namespace gbfrs
