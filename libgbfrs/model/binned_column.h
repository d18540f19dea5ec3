#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "screen/sample.h"

namespace gbfrs {

/// A feature's bins: its levels, or up to 64 ranges with about equally many rows. Missing cells
/// have a bin of their own.
struct FeatureBins {
  /// Standardised values lie within 4 of 0. Counting them on a grid finds the quantiles without a
  /// sort.
  static constexpr Index kGridSteps = 4096;
  static std::int32_t step_of(float standardized) {
    constexpr float kHalf = kGridSteps / 2.0F;
    return static_cast<std::int32_t>(
        std::min(std::max(standardized * (kHalf / 4) + kHalf, 0.0F), 2 * kHalf - 1));
  }

  Index bins() const { return size_of(places); }

  /// The bin of each level or each step of the grid, and last that of a missing cell.
  std::vector<std::uint16_t> bin_of;
  /// Each bin's middle rank, from -0.5 to 0.5. Levels are ranked by their mean response.
  std::vector<float> places;
  /// Each bin's mean standardised value. Empty for levels, and where there are but two bins.
  std::vector<float> values;
  /// The resolutions, finest first. Each gives for each bin the run of bins that it is in, and the
  /// runs are numbered from 0 on.
  std::vector<std::vector<std::uint16_t>> resolutions;
};

/// A feature of the sample, cut into bins.
struct BinnedColumn : FeatureBins {
  BinnedColumn(const Sample& sample, Index slot);

  std::vector<std::uint16_t> codes;  ///< each row's bin
  /// How many times as much the rows of a bin agree by chance as independent rows would.
  float design_effect = 1;
};

}  // namespace gbfrs
