#include "screen/standard_scale.h"

#include <algorithm>
#include <cmath>

#include "kernels/kernels.h"

namespace gbfrs {
namespace {

constexpr Index kCellsToRank = 512;

/// A power of two that brings the larger magnitude near 1.
double unit_for(double low, double high) {
  return std::ldexp(1.0, std::clamp(-std::ilogb(std::max(-low, high)), -1000, 1000));
}

double variance_of(const Moments& moments) {
  const double mean = moments.sum / moments.count;
  return std::max(0.0, moments.squares / moments.count - mean * mean);
}

/// The normal quantile, by Tukey's approximation.
double normal_score(double share) {
  return 4.91 * (std::pow(share, 0.14) - std::pow(1 - share, 0.14));
}

}  // namespace

StandardScale StandardScale::of_numbers(const double* cells, Index count, Index zeros,
                                        const MethodConstants& constants) {
  StandardScale scale(constants);
  scale.fit_numbers(cells, count, zeros);
  return scale;
}

StandardScale StandardScale::of_levels(const Column& column, const double* cells, Index count,
                                       const MethodConstants& constants) {
  StandardScale scale(constants);
  scale.levels_ = std::make_shared<const FeatureScale>(column, cells, count);
  if (scale.levels_->constant()) return scale;
  const double hot = scale.width() == 1 ? 1 : std::sqrt(0.5);
  double variance = 0;
  for (const double mean : scale.levels_->mean()) variance += mean * (hot - mean);
  scale.span_ = std::min(1 / std::sqrt(variance), constants.farthest);
  return scale;
}

double StandardScale::span_of_indicator(double share) const {
  return std::min(1 / std::sqrt(share * (1 - share)), constants_->farthest);
}

void StandardScale::fit_numbers(const double* cells, Index count, Index zeros) {
  const auto moments = [&](double low, double high, double unit, double origin) {
    Moments sums = kernels().columns.moments_within(cells, count, low, high, unit, origin);
    if (zeros == 0 || low > 0 || high < 0) return sums;
    const auto more = static_cast<double>(zeros);
    return Moments{sums.count + more, sums.sum - more * origin,
                   sums.squares + more * origin * origin, std::min(sums.low, 0.0),
                   std::max(sums.high, 0.0)};
  };
  constexpr double kLargest = std::numeric_limits<double>::max();
  // The sums are about one of the cells. Only squares that may leave a double's range need a unit.
  constexpr double kSafeUnit = 0x1p200;
  double origin = count > 0 ? cells[0] : 0;
  Moments all = moments(-kLargest, kLargest, 1, origin);
  if (!(all.low < all.high)) return;
  double unit = unit_for(all.low, all.high);
  if (unit < 1 / kSafeUnit || unit > kSafeUnit || std::isnan(origin)) {
    origin = all.low * unit;
    all = moments(all.low, all.high, unit, origin);
  } else {
    unit = 1;
  }
  const double mean = origin + all.sum / all.count;
  const double spread = std::sqrt(variance_of(all));
  const auto held = [&](double deviations) {
    return std::clamp((mean + deviations * spread) / unit, all.low, all.high);
  };
  // The cells near the mean have 0.74 of the whole spread in a normal column, and next to none
  // where a few cells make all of it.
  const Moments inner = moments(held(-1.5), held(1.5), unit, mean);
  const double low = held(-constants_->farthest);
  const double high = held(constants_->farthest);
  if (low == high || (inner.low < inner.high &&
                      std::sqrt(variance_of(inner)) < constants_->least_inner_spread * spread)) {
    fit_ranks(cells, count, zeros, all);
  } else {
    offset_ = (low * unit - mean) / spread;
    line_ = make_ramp(low, high, (high * unit - low * unit) / spread);
  }
}

/// Joins the normal scores of a dozen quantiles by straight lines.
void StandardScale::fit_ranks(const double* cells, Index count, Index zeros, const Moments& all) {
  std::vector<double> sorted(std::min(zeros, kCellsToRank * zeros / (count + zeros)), 0.0);
  for (Index i = 0; i < count && size_of(sorted) < kCellsToRank; ++i) {
    if (!std::isnan(cells[i])) sorted.push_back(cells[i]);
  }
  std::sort(sorted.begin(), sorted.end());
  sorted.front() = all.low;
  sorted.back() = all.high;
  const auto size = static_cast<double>(sorted.size());
  double previous = all.low;
  double previous_score = 0;
  for (const double share :
       {0.0, 0.01, 0.04, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.96, 0.99, 1.0}) {
    const double knot = sorted[std::lround(share * (size - 1))];
    const auto [first, last] = std::equal_range(sorted.begin(), sorted.end(), knot);
    const auto middle = static_cast<double>((first - sorted.begin()) + (last - sorted.begin())) / 2;
    const double score = normal_score(middle / size);
    if (knot > previous) ramps_.push_back(make_ramp(previous, knot, score - previous_score));
    previous = knot;
    previous_score = score;
  }
  Eigen::ArrayXf scores(sorted.size());
  apply(sorted.data(), scores.size(), 0, scores.data(), 0);
  const double mean = scores.cast<double>().mean();
  const double spread = std::sqrt((scores.cast<double>() - mean).square().mean());
  const double divisor =
      std::max({spread, mean / constants_->farthest, (span_ - mean) / constants_->farthest});
  for (Ramp& ramp : ramps_) ramp.slope /= divisor;
  offset_ = -mean / divisor;
  span_ /= divisor;
}

Ramp StandardScale::make_ramp(double low, double high, double rise) {
  const double unit = unit_for(low, high);
  span_ += rise;
  return {low, high, unit, rise / (high * unit - low * unit)};
}

void StandardScale::apply(const double* cells, Index count, float missing, float* out,
                          Index stride) const {
  if (!levels_) {
    kernels().columns.apply_ramps(cells, count, ramps_.empty() ? &line_ : ramps_.data(),
                                  std::max<Index>(1, size_of(ramps_)), offset_, missing, out);
    return;
  }
  if (!level_scores_.empty()) {
    for (Index i = 0; i < count; ++i)
      out[i] =
          std::isnan(cells[i]) ? level_scores_.back() : level_scores_[static_cast<Index>(cells[i])];
    return;
  }
  const std::vector<double>& means = levels_->mean();
  const double hot = width() == 1 ? span_ : span_ * std::sqrt(0.5);
  for (Index c = 0; c < width(); ++c) {
    std::fill_n(out + c * stride, count, static_cast<float>(-span_ * means[c]));
  }
  for (Index i = 0; i < count; ++i) {
    const Code group = std::isnan(cells[i]) ? -1 : levels_->group(cells[i]);
    if (group < 0) {
      for (Index c = 0; c < width(); ++c) out[c * stride + i] = missing;
    } else if (const Index c = width() == 1 ? group - 1 : group; c >= 0) {
      out[c * stride + i] += static_cast<float>(hot);
    }
  }
}

}  // namespace gbfrs
