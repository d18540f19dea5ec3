#include "predict/link.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace gbfrs {
namespace {

void scale_to_sum_of_one(const Numbers& factors, double* values) {
  double total = 0;
  for (Index c = 0; c < size_of(factors); ++c) total += values[c] *= factors[c];
  for (Index c = 0; c < size_of(factors); ++c) values[c] /= total;
}

}  // namespace

Link::Link(const FitRows& rows, const Points<float>& out_of_fold)
    : range_(rows.sample.target->score_range()) {
  if (!rows.sample.target->scored()) fit_classes(rows, out_of_fold);
}

/// The power with the least Brier score. For each, iterative scaling gives every class its share.
void Link::fit_classes(const FitRows& rows, const Points<float>& out_of_fold) {
  constexpr Index kCellsToFit = Index{1} << 16U;
  constexpr int kRounds = 5;
  // So many imagined rows in each class keep the factors of small classes near 1.
  constexpr double kImaginedRows = 10;
  // A share bends towards 0 from about this part of its class's size on, a tenth of all at most.
  constexpr double kBend = 0.3;
  const Sample& sample = rows.sample;
  const Index classes = sample.strata;
  const Index count = std::min(sample.size(), std::max<Index>(256, kCellsToFit / classes));
  Numbers sizes(classes);
  for (Index i = 0; i < count; ++i) sizes[sample.labels[i]] += rows.weights[i];
  const double total = sum_of(sizes);
  for (const double size : sizes) bends_.push_back(kBend * std::clamp(size / total, 1e-6, 0.1));

  Link best;
  double least = HUGE_VAL;
  Numbers powers(count * classes);
  Numbers own(classes);
  for (const double power : {0.5, 0.75, 1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0}) {
    power_ = power;
    factors_.assign(classes, 1);
    for (Index i = 0; i < count; ++i) powers_of(&out_of_fold(i, 0), &powers[i * classes]);
    double loss = 0;
    for (int round = 0; round <= kRounds; ++round) {
      Numbers expected(classes);
      loss = 0;
      for (Index i = 0; i < count; ++i) {
        std::copy_n(&powers[i * classes], classes, own.begin());
        scale_to_sum_of_one(factors_, own.data());
        for (Index c = 0; c < classes; ++c) expected[c] += rows.weights[i] * own[c];
        loss += rows.weights[i] * (dot(own, own) - 2 * own[sample.labels[i]]);
      }
      for (Index c = 0; c < classes && round < kRounds; ++c) {
        const double imagined =
            kImaginedRows * std::min(1.0, static_cast<double>(classes) * (sizes[c] + 1e-9) / total);
        factors_[c] = (factors_[c] * sizes[c] + imagined * factors_[c]) /
                      (expected[c] + imagined * factors_[c]);
      }
    }
    if (loss >= least && power > 1) break;
    if (loss < least || best.factors_.empty()) best = *this;
    least = std::min(least, loss);
  }
  *this = std::move(best);
  doubt_ = 0.5 / static_cast<double>(sample.size() + 1);
}

void Link::powers_of(const float* responses, double* out) const {
  for (Index c = 0; c < classes(); ++c) {
    const double share = classes() == 2 && c == 1 ? 1 - responses[0] : responses[c];
    const double root = std::sqrt(share * share + 4 * bends_[c] * bends_[c]);
    const double positive =
        share > 0 ? (share + root) / 2 : 2 * bends_[c] * bends_[c] / (root - share);
    out[c] = std::pow(positive, power_);
  }
}

void Link::apply(const float* responses, double* out) const {
  if (factors_.empty()) {
    *out = range_.value_of(responses[0]);
    return;
  }
  powers_of(responses, out);
  scale_to_sum_of_one(factors_, out);
  for (Index c = 0; c < classes(); ++c)
    out[c] += doubt_ * (1 / static_cast<double>(classes()) - out[c]);
}

void transfer(Archive& archive, Link& link) {
  ScoreRange& range = link.range_;
  archive(range.least_score, range.highest_score, range.least, range.highest, link.power_,
          link.doubt_, link.factors_, link.bends_);
  const auto positive = [](const Numbers& values) {
    return std::all_of(values.begin(), values.end(),
                       [](double value) { return value > 0 && std::isfinite(value); });
  };
  archive.require(link.factors_.size() == link.bends_.size() && positive(link.factors_) &&
                  positive(link.bends_) && positive({link.power_}) && link.doubt_ >= 0 &&
                  link.doubt_ < 1);
}

}  // namespace gbfrs
