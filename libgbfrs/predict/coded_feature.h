#pragma once

#include <vector>

#include "base/bytes.h"
#include "model/binned_column.h"

namespace gbfrs {

/// How a predictor sees one column: as standardised coordinates, and as a bin.
class CodedFeature {
 public:
  CodedFeature() = default;
  /// As the sample sees the slot.
  CodedFeature(const Sample& sample, Index slot, FeatureBins bins);

  Index width() const { return width_; }
  const FeatureBins& bins() const { return bins_; }
  /// Whether it takes the cells of this column.
  bool fits(const Column& column) const;

  /// From cells as Cells::gather gives them, writes width() columns, `stride` apart, and the bins.
  void code(const double* cells, Index count, float* coordinates, Index stride,
            std::uint16_t* bins) const;

  friend void transfer(Archive& archive, CodedFeature& feature);

 private:
  Index width_ = 0;
  std::vector<Ramp> ramps_;  // none for a feature with levels
  double offset_ = 0;
  // Coordinates: of each level and then of a missing cell, or of a number that is there and of one
  // that is not.
  std::vector<float> table_;
  FeatureBins bins_;
};

}  // namespace gbfrs
