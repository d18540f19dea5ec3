// The coarse layer of a predictor: the balls' vote with fitted weights. Each ball, found by
// k-means, has a bump exp(-distance / width) around its centre. The responses are a ridge
// regression on the bumps and the coordinates, which is kernel ridge regression by Nyström's
// method. Cross-validation picks the penalty.
#pragma once

#include <vector>

#include "base/bytes.h"
#include "screen/sample.h"

namespace gbfrs {

/// Predictors work on so many rows at a time.
constexpr Index kPredictedRows = 256;

/// What a predictor's layers are fitted to.
struct FitRows {
  const Sample& sample;
  Indices slots;
  Numbers weights;           ///< of each row, with a mean of about 1
  Points<float> responses;   ///< rows x responses
  Index least_rows_in_ball;  ///< 1 lets a row be a centre
};

class SmoothLayer {
 public:
  SmoothLayer() = default;
  /// Leaves in `out_of_fold` what it predicts of each row when fitted without that row's fold,
  /// or on a short table without the row alone.
  SmoothLayer(const FitRows& rows, Points<float>& out_of_fold, Run& run);

  Index coordinates() const { return coordinates_; }
  /// Both are column by column, kPredictedRows to a column.
  void add_predictions(const float* coordinates, Index responses, float* out) const;

  void transfer(Archive& archive, Index responses);

 private:
  class Fit;

  Index balls() const { return coordinates_ == 0 ? 0 : size_of(centers_) / coordinates_; }
  /// The constant, the bumps, and the coordinates unless they are many.
  Index terms() const;
  void write_terms(const float* coordinates, float* out) const;

  Index coordinates_ = 0;
  std::vector<float> centers_;       // balls x coordinates
  float decay_ = 0;                  // 1 over the squared width
  std::vector<float> coefficients_;  // responses x terms
};

}  // namespace gbfrs
