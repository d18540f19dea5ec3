#include "screen/censoring.h"

#include <algorithm>
#include <cmath>

#include "base/robust_constants.h"
#include "kernels/panel.h"

namespace gbfrs {
Indices censoring_drivers(const Sample& sample, const Indices& slots) {
  const Responses& censoring = sample.target->censoring;
  std::vector<float> residuals(padded(sample.size()));
  double variance = 0;
  for (Index i = 0; i < size_of(censoring.value); ++i) {
    residuals[i] = static_cast<float>(sample.weights[i]) * censoring.value[i];
    variance += double{residuals[i]} * residuals[i];
  }
  if (variance == 0) return {};

  // A coordinate's variance is at most 1, and all of one feature's add up to about that.
  const Indices coordinates = sample.layout.coordinates_of(slots);
  const Points<float> sums =
      sample.products({residuals.data()}, coordinates.data(), size_of(coordinates), sample.size());
  Indices drivers;
  Index first = 0;
  for (const Index slot : slots) {
    const Index width = sample.layout.width(slot);
    const auto freedom = static_cast<double>(std::max<Index>(1, width - 1));
    const double chi_square = freedom * sums.row(0).segment(first, width).squaredNorm() / variance;
    first += width;
    if (normal_deviate(chi_square, freedom) > robust::kClearDeviate &&
        sample.marginals[slot].deviate < robust::kDeviateBesideCensoring) {
      drivers.push_back(slot);
    }
  }
  return drivers;
}

}  // namespace gbfrs
