#include "target/label_noise.h"

#include <algorithm>
#include <cmath>

#include "math/rows_at.h"

namespace gbfrs {

/// Expectation-maximisation for a and e, at each sharpness of a grid.
LabelNoise::LabelNoise(const Points<float>& shares, const std::vector<Code>& labels,
                       const Vector& weights) {
  constexpr int kRounds = 20;
  constexpr double kStraysAtFirst = 0.1;
  // So many imagined stray labels for each class follow the classes' sizes. Without them, the few
  // real ones would make a small class look suspect wherever it overlaps a large one.
  constexpr double kImaginedStrays = 20;
  const Eigen::ArrayXd weight = weights.array() / weights.mean();
  const auto by_label = [&](const Eigen::ArrayXd& values) {
    Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(shares.cols());
    for (Index i = 0; i < values.size(); ++i) sums[labels[i]] += weight[i] * values[i];
    return sums;
  };
  // One more row of each class keeps every label possible.
  Eigen::ArrayXd sizes = by_label(Eigen::ArrayXd::Ones(weight.size())) + 1;
  sizes /= sizes.sum();
  const Eigen::ArrayXd imagined = kImaginedStrays * static_cast<double>(sizes.size()) * sizes;
  const Eigen::ArrayXXd behind = (shares.colwise() - shares.rowwise().maxCoeff()).cast<double>();

  double best = -HUGE_VAL;
  for (const double sharpness : {2, 3, 4, 6, 8, 11, 16, 22}) {
    const ColumnMatrix odds = (sharpness * behind).exp();
    Eigen::ArrayXd own(weight.size());
    for (Index i = 0; i < own.size(); ++i) own[i] = odds(i, labels[i]);
    Eigen::ArrayXd priors = Eigen::ArrayXd::Ones(sizes.size());
    Eigen::ArrayXd strays = kStraysAtFirst * sizes;
    Eigen::ArrayXd likelihoods;
    for (int round = 0; round < kRounds; ++round) {
      const Eigen::ArrayXd totals = odds * priors.matrix();
      const Eigen::ArrayXd as_stray = rows_at(strays, labels);
      likelihoods = (1 - strays.sum()) * rows_at(priors, labels) * own / totals + as_stray;
      const Eigen::ArrayXd stray = as_stray / likelihoods;
      const Eigen::ArrayXd expected = odds.transpose() * (weight * (1 - stray) / totals).matrix();
      priors *= (by_label(1 - stray) + 1) / (priors * expected + 1);
      const Eigen::ArrayXd counts = by_label(stray);
      // Their share is as if twenty more rows had been seen, one of them a stray.
      strays = (counts.sum() + 1) / (weight.sum() + 20) * (counts + imagined) /
               (counts + imagined).sum();
    }
    const double fit = (weight * likelihoods.log()).sum();
    // A blunter vote explains one or two wrong labels about as well, and the sharper is then taken.
    // With many, that would pass off overlapping classes as wrong labels.
    const double as_likely = std::min(1.0, 2 / (strays.sum() * weight.sum()));
    if (fit <= best - as_likely) continue;
    best = std::max(best, fit);
    sharpness_ = sharpness;
    priors_ = priors;
    strays_ = strays;
  }
}

Eigen::ArrayXf LabelNoise::true_class(const Eigen::ArrayXf& shares, Code label) const {
  Eigen::ArrayXd joint = priors_ * (sharpness_ * (shares - shares.maxCoeff()).cast<double>()).exp();
  joint[label] *= 1 + (1 - strays_.sum()) / strays_[label];
  return (joint / joint.sum()).cast<float>();
}

}  // namespace gbfrs
