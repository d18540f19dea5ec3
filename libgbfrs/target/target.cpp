#include "target/target.h"

#include <algorithm>
#include <cmath>

#include "base/robust_constants.h"
#include "math/radix_sort.h"
#include "math/sums.h"

namespace gbfrs {
namespace {

/// The upper ends of at most kStrata runs of about equally many sorted scores. Equal scores stay
/// together, and a spike of them leaves the strata that it would fill to the other rows.
std::vector<float> stratum_ends(std::vector<float> scores) {
  radix_sort(scores, sort_key);
  const Index rows = size_of(scores);
  // A stratum needs a few rows for a ball to be left when one of them is taken out.
  const Index wanted = std::clamp<Index>(rows / 8, 2, robust::kStrata);
  std::vector<float> ends;
  for (Index begin = 0; begin < rows;) {
    const Index left = std::max<Index>(1, wanted - size_of(ends));
    const Index size = std::max<Index>(1, (rows - begin) / left);
    const auto [first, last] =
        std::equal_range(scores.begin() + begin, scores.end(), scores[begin + size - 1]);
    const bool spike_ahead = last - first > size && first > scores.begin() + begin;
    begin = (spike_ahead ? first : last) - scores.begin();
    ends.push_back(scores[begin - 1]);
  }
  return ends;
}

}  // namespace

Trust Target::trust_at_first() const {
  return {std::vector<double>(labels.size(), 1), robust::kWrongShareAtFirst};
}

void Target::set_scores(const std::vector<double>& raw, const std::vector<double>& weights) {
  mean_ = weighted_mean(raw, weights);
  const double variance = weighted_mean_square(centered(raw, weights), weights);
  deviation_ = variance > 0 ? std::sqrt(variance) : 1;
  responses = Responses::of_scores(std::vector<float>(raw.size()));
  std::vector<float>& scores = responses.value;
  for (Index i = 0; i < size_of(raw); ++i) scores[i] = static_cast<float>(standardized(raw[i]));

  // Strata are cut towards the longer tail, so that a change of sign only mirrors them. The first
  // row decides where both tails are alike.
  double skew = 1e-3 * scores.front();
  for (const double score : scores) skew += score * score * score;
  std::vector<float> facing = scores;
  for (float& score : facing) score = skew < 0 ? -score : score;
  const std::vector<float> ends = stratum_ends(facing);
  strata = size_of(ends);
  Numbers sums(strata);
  Numbers totals(strata);
  for (Index i = 0; i < size_of(scores); ++i) {
    const Index place = std::lower_bound(ends.begin(), ends.end(), facing[i]) - ends.begin();
    const Index stratum = skew < 0 ? strata - 1 - place : place;
    labels.push_back(static_cast<Code>(stratum));
    sums[stratum] += weights[i] * scores[i];
    totals[stratum] += weights[i];
  }
  for (Index c = 0; c < strata; ++c)
    stratum_scores.push_back(static_cast<float>(sums[c] / totals[c]));
}

double Target::voted_score(const float* shares) const {
  double mean = 0;
  for (Index c = 0; c < strata; ++c) mean += shares[c] * stratum_scores[c];
  return mean;
}

std::unique_ptr<Target> make_target(TargetKind kind, const TargetRows& rows) {
  if (kind == TargetKind::classes) return class_target(rows);
  return kind == TargetKind::number ? number_target(rows) : survival_target(rows);
}

}  // namespace gbfrs
