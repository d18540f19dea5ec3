#include "predict/predictor.h"

#include <optional>

#include "kernels/panel.h"
#include "predict/saved_values.h"

namespace gbfrs {

FitRows Predictor::rows_of(const Sample& sample, Indices slots) {
  const auto constant = [&](Index slot) { return sample.constant[slot]; };
  slots.erase(std::remove_if(slots.begin(), slots.end(), constant), slots.end());
  // A budget of work: of very many features, the most relevant.
  const Index most = std::clamp<Index>((Index{1} << 22U) / sample.size(), 128, 2048);
  if (size_of(slots) > most) {
    std::stable_sort(slots.begin(), slots.end(), [&](Index a, Index b) {
      return sample.marginals[a].strength > sample.marginals[b].strength;
    });
    slots.resize(most);
  }
  Points<float> responses = sample.target->model_responses(sample.size());
  if (!sample.target->scored() && sample.strata > 2) {  // the search projects those of many classes
    responses.setZero(sample.size(), sample.strata);
    for (Index i = 0; i < sample.size(); ++i) responses(i, sample.labels[i]) = 1;
  }
  return {sample, std::move(slots), sample.plain_weights, std::move(responses), 2};
}

Predictor::Predictor(const FitRows& rows, bool corrected, Points<float>& out_of_fold, Run& run)
    : smooth_(rows, out_of_fold, run) {
  std::vector<BinnedColumn> binned;
  for (const Index slot : rows.slots) {
    columns_.push_back(rows.sample.layout.features[slot]);
    const BinnedColumn& column = binned.emplace_back(rows.sample, slot);
    features_.emplace_back(rows.sample, slot, column);
    run.progress.poll();
  }
  if (corrected) fine_ = FineLayer(rows, binned, out_of_fold, run);
  link_ = Link(rows, out_of_fold);
}

Points<float> Predictor::responses(const std::vector<Column>& columns, const Index* rows,
                                   Index count) const {
  AlignedVector<float> coordinates(smooth_.coordinates() * kPredictedRows);
  std::vector<std::uint16_t> bins(features_.size() * kPredictedRows);
  double cells[kPredictedRows];
  for (Index f = 0, c = 0; f < size_of(features_); c += features_[f++].width()) {
    columns[columns_[f]].cells.gather(rows, count, cells);
    features_[f].code(cells, count, &coordinates[c * kPredictedRows], kPredictedRows,
                      &bins[f * kPredictedRows]);
  }
  Points<float> result(count, link_.responses());
  AlignedVector<float> smooth(result.cols() * kPredictedRows);
  smooth_.add_predictions(coordinates.data(), result.cols(), smooth.data());
  for (Index i = 0; i < count; ++i) {
    for (Index r = 0; r < result.cols(); ++r) result(i, r) = smooth[r * kPredictedRows + i];
  }
  fine_.add_predictions(features_, bins.data(), count, result.cols(), result.data());
  return result;
}

void Predictor::transfer(Archive& archive, const std::vector<Column>& columns) {
  archive(columns_, features_, link_);
  archive.require(columns_.size() == features_.size() && all_below(columns_, size_of(columns)));
  Index coordinates = 0;
  for (Index f = 0; f < size_of(features_); ++f) {
    archive.require(features_[f].fits(columns[columns_[f]]));
    coordinates += features_[f].width();
  }
  smooth_.transfer(archive, link_.responses());
  archive.require(smooth_.coordinates() == coordinates);
  fine_.transfer(archive, features_, link_.responses());
}

}  // namespace gbfrs
