#include "target/target.h"

#include <algorithm>
#include <cmath>

#include "math/quantiles.h"
#include "math/radix_sort.h"
#include "math/sums.h"

namespace gbfrs {
namespace {

/// More strata resolve a number more finely, and leave each fewer of the balls.
constexpr Index kStrata = 6;

/// The upper ends of at most kStrata runs of about equally many sorted scores. Equal scores stay
/// together, and a spike of them leaves the strata that it would fill to the other rows.
Numbers stratum_ends(Numbers scores) {
  radix_sort(scores, sort_key);
  // A stratum needs a few rows for a ball to be left when one of them is taken out.
  constexpr Index kLeastRows = 8;
  const Index wanted = std::clamp<Index>(size_of(scores) / kLeastRows, 2, kStrata);
  Indices ends = quantile_ends(scores, wanted);
  for (Index cuts = wanted + 1; size_of(ends) < wanted && cuts * kLeastRows <= size_of(scores);
       cuts += 1 + cuts / 8) {
    Indices finer = quantile_ends(scores, cuts);
    if (size_of(finer) <= wanted) ends = std::move(finer);
  }
  Numbers uppers;
  for (const Index end : ends) uppers.push_back(scores[end - 1]);
  return uppers;
}

}  // namespace

Trust Target::trust_at_first() const {
  return {std::vector<double>(labels.size(), 1), kWrongAtFirst};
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
  Numbers facing(scores.begin(), scores.end());
  for (double& score : facing) score = skew < 0 ? -score : score;
  const Numbers ends = stratum_ends(facing);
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
  stratum_means.resize(strata, 1);
  for (Index c = 0; c < strata; ++c) stratum_means(c, 0) = static_cast<float>(sums[c] / totals[c]);
}

Points<float> Target::model_responses(Index rows) const {
  Points<float> values(rows, stratum_means.cols());
  for (Index i = 0; i < rows; ++i) {
    for (Index c = 0; c < values.cols(); ++c)
      values(i, c) = projected_.size() > 0 ? projected_(i, c)
                     : scored()            ? responses.value[i]
                                           : stratum_means(labels[i], c);
  }
  return values;
}

void Target::set_outcome(VoteOutcome& outcome, Index row, const float* shares, Index stride) const {
  constexpr float kNoShare = 1e-6F;  // which most of many classes get
  const Index width = stratum_means.cols();
  float means[kMostModelResponses] = {};
  for (Index s = 0; s < strata; ++s) {
    const float share = shares[s * stride];
    if (std::abs(share) < kNoShare) continue;
    for (Index c = 0; c < width; ++c) means[c] += share * stratum_means(s, c);
  }
  std::copy_n(means, width, &outcome.means(row, 0));
  outcome.own[row] = shares[labels[row] * stride];
}

std::unique_ptr<Target> make_target(TargetKind kind, const TargetRows& rows) {
  if (kind == TargetKind::classes) return class_target(rows);
  return kind == TargetKind::number ? number_target(rows) : survival_target(rows);
}

}  // namespace gbfrs
