// How much features repeat one another: squared correlations, and between features of several
// coordinates their generalisation, the RV coefficient |cov(A, B)|² / (|cov(A)| |cov(B)|).
#pragma once

#include "screen/sample.h"

namespace gbfrs {

class Correlations {
 public:
  /// Measures on the first `rows` of the sample, which is a multiple of kBlock or all of them.
  Correlations(const Sample& sample, Index rows, Workers& workers);

  Index rows() const { return rows_; }
  double variance(Index coordinate) const { return variances_[coordinate]; }

  /// Left x right, for a few slots on the left and any number on the right.
  Points<float> squares(const Indices& left, const Indices& right, Workers& workers) const;

 private:
  float covariance_norm(Index slot) const;

  const Sample& sample_;
  Index rows_;
  std::vector<float> means_;      // of each coordinate
  std::vector<float> variances_;  // likewise
  std::vector<float> norms_;      // of each slot's own covariance matrix
};

}  // namespace gbfrs
