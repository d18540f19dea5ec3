// What predicts one target from some features: a smooth layer, corrections, and a link. It is a
// plain value of scales, cuts, centres and cell means. docs/predicting.md has the method.
#pragma once

#include <vector>

#include "predict/fine_layer.h"
#include "predict/link.h"

namespace gbfrs {

class Predictor {
 public:
  Predictor() = default;
  /// Leaves in `out_of_fold` the responses that it predicts for each row without that row's fold.
  Predictor(const FitRows& rows, bool corrected, Points<float>& out_of_fold, Run& run);

  /// The rows of a sample as they are, with their target's responses.
  static FitRows rows_of(const Sample& sample, Indices slots);

  const Link& link() const { return link_; }
  /// Rows x responses, for at most kPredictedRows of a table's rows. Its columns are those of the
  /// sample's table. A row's result does not depend on the other rows. For any thread.
  Points<float> responses(const std::vector<Column>& columns, const Index* rows, Index count) const;

  void transfer(Archive& archive, const std::vector<Column>& columns);

 private:
  Indices columns_;  // of each feature
  std::vector<CodedFeature> features_;
  SmoothLayer smooth_;
  FineLayer fine_;
  Link link_;
};

}  // namespace gbfrs
