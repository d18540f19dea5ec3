#include "predict/coded_feature.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "kernels/kernels.h"
#include "predict/saved_values.h"

namespace gbfrs {

CodedFeature::CodedFeature(const Sample& sample, Index slot, FeatureBins bins)
    : width_(sample.layout.width(slot)), bins_(std::move(bins)) {
  const StandardScale& scale = sample.scales[slot];
  if (scale.levels() == nullptr) {
    ramps_ = scale.ramps();
    offset_ = scale.offset();
  }
  Numbers cells(ramps_.empty() ? bins_.bin_of.size() : 2);
  std::iota(cells.begin(), cells.end(), 0.0);
  cells.back() = kMissing;
  FloatColumns values(size_of(cells), width_);
  sample.standardize(slot, cells.data(), size_of(cells), values, 0);
  for (Index i = 0; i < size_of(cells); ++i) {
    for (Index c = 0; c < width_; ++c) table_.push_back(values[c][i]);
  }
}

bool CodedFeature::fits(const Column& column) const {
  return !ramps_.empty() ||
         (column.type == FeatureType::nominal && column.levels.size() + 1 == bins_.bin_of.size());
}

void CodedFeature::code(const double* cells, Index count, float* coordinates, Index stride,
                        std::uint16_t* bins) const {
  const Index gap = size_of(bins_.bin_of) - 1;
  if (ramps_.empty()) {
    for (Index i = 0; i < count; ++i) {
      const Index level = std::isnan(cells[i]) ? gap : static_cast<Index>(cells[i]);
      bins[i] = bins_.bin_of[level];
      for (Index c = 0; c < width_; ++c) coordinates[c * stride + i] = table_[level * width_ + c];
    }
    return;
  }
  kernels().columns.apply_ramps(cells, count, ramps_.data(), size_of(ramps_), offset_, 0,
                                coordinates);
  for (Index i = 0; i < count; ++i) {
    const bool missing = std::isnan(cells[i]) || std::isnan(coordinates[i]);
    bins[i] = bins_.bin_of[missing ? gap : FeatureBins::step_of(coordinates[i])];
    if (width_ > 1) coordinates[stride + i] = table_[missing ? 3 : 1];
  }
}

void transfer(Archive& archive, Ramp& ramp) { archive(ramp.low, ramp.high, ramp.unit, ramp.slope); }

void transfer(Archive& archive, CodedFeature& feature) {
  FeatureBins& bins = feature.bins_;
  archive(feature.width_, feature.ramps_, feature.offset_, feature.table_, bins.bin_of, bins.places,
          bins.values, bins.resolutions);
  const bool numeric = !feature.ramps_.empty();
  const Index keys = size_of(bins.bin_of);
  archive.require(feature.width_ >= 1 && feature.width_ <= (numeric ? 2 : kMaxLevels + 1) &&
                  keys > 0 && (!numeric || keys == FeatureBins::kGridSteps + 1) &&
                  size_of(feature.table_) == (numeric ? 2 : keys) * feature.width_);
  archive.require(all_below(bins.bin_of, bins.bins()) &&
                  (bins.values.empty() || bins.values.size() == bins.places.size()));
  archive.require(all_finite(feature.table_) && all_finite(bins.places) && all_finite(bins.values));
  for (const std::vector<std::uint16_t>& runs : bins.resolutions)
    archive.require(size_of(runs) == bins.bins() && all_below(runs, Index{runs.back()} + 1));
}

}  // namespace gbfrs
