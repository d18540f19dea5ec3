// The fine layer of a predictor: the corrections of model/corrections.h, kept as values. Each fold
// of the rows has a booster that is fitted without it. All take the same steps, and a step is kept
// if the folds gain together. The layer is the boosters' mean.
#pragma once

#include <vector>

#include "model/binned_column.h"
#include "predict/coded_feature.h"
#include "predict/smooth_layer.h"

namespace gbfrs {

class FineLayer {
 public:
  FineLayer() = default;
  /// `columns` are those of the rows' slots. Adds to `out_of_fold`, which is the smooth layer's.
  FineLayer(const FitRows& rows, const std::vector<BinnedColumn>& columns,
            Points<float>& out_of_fold, Run& run);

  /// `bins` has kPredictedRows for each feature, and `out` is rows x responses.
  void add_predictions(const std::vector<CodedFeature>& features, const std::uint16_t* bins,
                       Index count, Index responses, float* out) const;

  void transfer(Archive& archive, const std::vector<CodedFeature>& features, Index responses);

 private:
  class Fit;

  struct Correction {
    Index feature = 0;
    Index resolution = 0;  // or Cut::kLine
    std::vector<std::uint8_t> granule_of_ball;
    // Granules x runs of bins x responses. A line has an intercept and a slope in place of the
    // runs.
    std::vector<float> values;
  };
  /// A cover, and the corrections in its cells.
  struct Stage {
    Indices axes;  // features
    std::vector<float> stretches;
    std::vector<float> centers;  // none if no correction tells its balls apart
    std::vector<Correction> corrections;
  };

  std::vector<Stage> stages_;
};

}  // namespace gbfrs
