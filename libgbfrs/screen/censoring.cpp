#include "screen/censoring.h"

#include <algorithm>
#include <cmath>

#include "kernels/panel.h"
#include "math/sums.h"

namespace gbfrs {

namespace {

/// For each slot, how clearly its coordinates go with some scores, which have a mean of 0.
Numbers linear_deviates(const Sample& sample, const Indices& slots,
                        const std::vector<float>& scores) {
  std::vector<float> terms(padded(sample.size()));
  double variance = 0;
  for (Index i = 0; i < sample.size(); ++i) {
    terms[i] = static_cast<float>(sample.weights[i]) * scores[i];
    variance += double{terms[i]} * terms[i];
  }
  variance *= sample.design_effect({scores.begin(), scores.end()});
  Numbers deviates(slots.size());
  if (variance == 0) return deviates;

  // A coordinate's variance is at most 1, and all of one feature's add up to about that.
  const Indices coordinates = sample.layout.coordinates_of(slots);
  const Points<float> sums =
      sample.products({terms.data()}, coordinates.data(), size_of(coordinates), sample.size());
  for (Index i = 0, c = 0; i < size_of(slots); ++i) {
    const Index width = sample.layout.width(slots[i]);
    const auto freedom = static_cast<double>(std::max<Index>(1, width - 1));
    double squares = 0;
    for (const Index end = c + width; c < end; ++c) squares += double{sums(0, c)} * sums(0, c);
    deviates[i] = normal_deviate(freedom * squares / variance, freedom);
  }
  return deviates;
}

/// The least-squares fit of the responses on a few features, which ranks the rows by their risk.
class RiskScore {
 public:
  explicit RiskScore(const Sample& sample) : sample_(sample), fitted_(sample.size()) {}

  void add(Index slot) {
    constexpr Index kMostDirections = 16;
    const Numbers& weights = sample_.weights;
    const Numbers responses(sample_.responses.value.begin(), sample_.responses.value.end());
    for (const float* values : sample_.columns_of({slot})) {
      if (size_of(basis_) == kMostDirections) return;
      Numbers direction = centered({values, values + sample_.size()}, weights);
      for (const Numbers& earlier : basis_)
        direction = plus(direction, -weighted_mean(times(direction, earlier), weights), earlier);
      const double length = std::sqrt(weighted_mean_square(direction, weights));
      if (length < 1e-2) continue;  // a copy
      for (double& value : direction) value /= length;
      fitted_ = plus(fitted_, weighted_mean(times(direction, responses), weights), direction);
      basis_.push_back(std::move(direction));
      within_ = {};
    }
  }

  /// Whether the slot goes with the event only because rows of high risk are lost at another pace.
  bool explains_away(Index slot) {
    if (basis_.empty() || sample_.covariates) return false;
    const auto deviate = [&](const std::vector<float>& scores) {
      return linear_deviates(sample_, {slot}, scores).front();
    };
    if (deviate({fitted_.begin(), fitted_.end()}) > sample_.constants.clear_deviate) return false;
    if (within_.empty()) {
      constexpr Index kRiskGroups = 16;
      const Indices order = rising_places(fitted_);
      std::vector<Code> groups(order.size());
      for (Index rank = 0; rank < size_of(order); ++rank) {
        const bool tied = rank > 0 && fitted_[order[rank]] == fitted_[order[rank - 1]];
        groups[order[rank]] =
            tied ? groups[order[rank - 1]] : static_cast<Code>(rank * kRiskGroups / size_of(order));
      }
      within_ = sample_.target->responses_within(groups);
    }
    const double lost = deviate(sample_.responses.value) - deviate(within_.value);
    return sample_.marginals[slot].deviate - lost < sample_.constants.clear_deviate;
  }

 private:
  const Sample& sample_;
  std::vector<Numbers> basis_;  // orthonormal
  Numbers fitted_;
  Responses within_;  // groups of like risk; empty until needed
};

}  // namespace

Indices censoring_drivers(const Sample& sample, const Indices& slots) {
  if (sample.target->censoring.empty()) return {};
  const MethodConstants& constants = sample.constants;
  Numbers of_censoring(slots.size());
  for (const Responses& watching : sample.target->censoring) {
    const Numbers deviates = linear_deviates(sample, slots, watching.value);
    for (Index i = 0; i < size_of(slots); ++i)
      of_censoring[i] = std::max(of_censoring[i], deviates[i]);
  }
  Numbers doubts;
  for (const Index slot : slots) doubts.push_back(-sample.marginals[slot].deviate);

  RiskScore risk(sample);
  Indices drivers;
  for (const Index i : rising_places(doubts)) {
    if (of_censoring[i] > constants.clear_deviate &&
        (-doubts[i] < constants.clear_deviate || risk.explains_away(slots[i]))) {
      drivers.push_back(slots[i]);
    } else if (-doubts[i] > constants.clear_deviate) {
      risk.add(slots[i]);
    }
  }
  std::sort(drivers.begin(), drivers.end());
  return drivers;
}

}  // namespace gbfrs
