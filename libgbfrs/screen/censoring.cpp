#include "screen/censoring.h"

#include <algorithm>
#include <cmath>

#include "base/robust_constants.h"
#include "kernels/panel.h"

namespace gbfrs {
namespace {

/// Each row's weight times its martingale residual, with censoring as the event.
Eigen::ArrayXf censoring_residuals(const Sample& sample) {
  const Summary& summary = sample.summary;
  std::vector<Code> censored;
  std::vector<double> times;
  for (const Index position : summary.order) {
    censored.push_back(1 - summary.sample.labels[position]);
    times.push_back(summary.sample.values[position]);
  }
  const auto target = survival_target({2, censored, times, sample.weights});
  Eigen::ArrayXf residuals = Eigen::ArrayXf::Zero(padded(sample.size()));
  for (Index i = 0; i < sample.size(); ++i) {
    residuals[i] = static_cast<float>(sample.weights[i]) * target->scores[i];
  }
  return residuals;
}

}  // namespace

Indices censoring_drivers(const Sample& sample, const Indices& slots) {
  if (sample.summary.sample.table->target != TargetKind::survival) return {};
  const Eigen::ArrayXf residuals = censoring_residuals(sample);
  const double variance = residuals.square().sum();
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
