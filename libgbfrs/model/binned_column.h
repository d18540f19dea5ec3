#pragma once

#include <cstdint>
#include <vector>

#include "screen/sample.h"

namespace gbfrs {

/// A feature of the sample cut into bins: its levels, or up to 64 ranges with about equally many
/// rows. Missing cells have a bin of their own.
struct BinnedColumn {
  BinnedColumn(const Sample& sample, Index slot);

  Index bins() const { return size_of(places); }

  std::vector<std::uint16_t> codes;  ///< each row's bin
  /// Each bin's middle rank, from -0.5 to 0.5. Levels are ranked by their mean response.
  std::vector<float> places;
  /// Each bin's mean standardised value. Empty for levels, and where there are but two bins.
  std::vector<float> values;
  /// The resolutions, finest first. Each gives for each bin the run of bins that it is in, and the
  /// runs are numbered from 0 on.
  std::vector<std::vector<std::uint16_t>> resolutions;
};

}  // namespace gbfrs
