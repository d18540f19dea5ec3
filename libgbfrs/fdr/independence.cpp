#include "fdr/independence.h"

#include <algorithm>
#include <cmath>

#include "kernels/panel.h"
#include "math/rows_at.h"
#include "math/tails.h"

namespace gbfrs {
namespace {

constexpr Index kValueBins = 32;  // a quarter of a deviation wide; the next takes the missing cells

/// What is summed in a bin. Then come two rows for each group: its factors, and their squares.
enum BinSum { kRows, kWeight, kSquaredWeight, kValue, kFirstGroup };

Index value_bin(float value) {
  return std::clamp<Index>(static_cast<Index>(4 * value + 16), 0, kValueBins - 1);
}

double log_both_tails(double deviate) { return std::log(2.0) + log_normal_tail(deviate); }

Eigen::ArrayXd scores_of(const Sample& sample) {
  return Eigen::Map<const Eigen::ArrayXf>(sample.scores.data(), size_of(sample.scores))
      .cast<double>();
}

}  // namespace

void CombinedTests::add(double log_p, double share) {
  const double own = log_p - std::log(share);
  least_ = shares_ > 0 ? std::min(least_, own) : own;
  shares_ += share;
}

double CombinedTests::log_p() const {
  return shares_ > 0 ? std::min(0.0, least_ + std::log(shares_)) : 0;
}

Eigen::ArrayXd evidence_weights(const Sample& sample) {
  Eigen::ArrayXd weights = Eigen::Map<const Eigen::ArrayXd>(sample.weights.data(), sample.size());
  if (!sample.scores.empty()) return weights;
  Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(sample.strata);
  Eigen::ArrayXd squares = sums;
  for (Index i = 0; i < sample.size(); ++i) {
    sums[sample.labels[i]] += weights[i];
    squares[sample.labels[i]] += weights[i] * weights[i];
  }
  for (Index i = 0; i < sample.size(); ++i) {
    if (weights[i] > 0) weights[i] *= sums[sample.labels[i]] / squares[sample.labels[i]];
  }
  return weights;
}

/// A column of BinSum for each bin that holds a row.
struct ColumnTest::Bins {
  /// Joins the bins that have the same target.
  template <class Target>
  Bins merged(Index count, const Target& target) const {
    Eigen::ArrayXXd joined = Eigen::ArrayXXd::Zero(sums.rows(), count);
    for (Index bin = 0; bin < size(); ++bin) joined.col(target(bin)) += sums.col(bin);
    return filled(joined);
  }

  static Bins filled(const Eigen::ArrayXXd& all) {
    Indices kept;
    for (Index bin = 0; bin < all.cols(); ++bin) {
      if (all(kRows, bin) > 0) kept.push_back(bin);
    }
    return {rows_at(all.transpose(), kept).transpose()};
  }

  Index size() const { return sums.cols(); }
  Eigen::ArrayXd operator[](Index sum) const { return sums.row(sum).transpose(); }

  Eigen::ArrayXXd sums;
  bool gaps = false;  // whether the last bin is that of the missing cells
};

ColumnTest::ColumnTest(const Sample& sample) : ColumnTest(sample, scores_of(sample)) {}

ColumnTest::ColumnTest(const Sample& sample, const Eigen::ArrayXd& scores)
    : sample_(sample),
      scored_(scores.size() > 0),
      weights_(evidence_weights(sample)),
      factors_(weights_),
      exchangeable_(weights_.maxCoeff() < 1.001 * weights_.minCoeff() &&
                    sample.summary.sample.table->target != TargetKind::survival),
      totals_(Eigen::ArrayXXd::Zero(kFirstGroup + 2 * (scored_ ? 1 : sample.strata), 1)) {
  const auto mean = [&](const auto& values) { return (weights_ * values).sum() / weights_.sum(); };
  if (scored_) {
    factors_ *= scores - mean(scores);
    contrasts_.push_back({0, 0, mean((scores - mean(scores)).square()), Histogram(factors_)});
  }
  const Eigen::Map<const Eigen::Array<Code, Eigen::Dynamic, 1>> labels(sample.labels.data(),
                                                                       sample.size());
  for (Code c = 0; c < sample.strata && !scored_; ++c) {
    const Eigen::ArrayXd member = (labels == c).cast<double>();
    const double share = mean(member);
    if (share == 0) continue;
    contrasts_.push_back({c, share, share * (1 - share), Histogram(weights_ * (member - share))});
  }
  // The second of two classes against the first is the same test again.
  if (contrasts_.size() == 2) contrasts_.pop_back();
  for (Index i = 0; i < sample.size(); ++i) add_row(i, 0, totals_.data());
}

void ColumnTest::add_row(Index row, double value, double* sums) const {
  sums[kRows] += 1;
  sums[kWeight] += weights_[row];
  sums[kSquaredWeight] += weights_[row] * weights_[row];
  sums[kValue] += value;
  double* own = sums + kFirstGroup + (scored_ ? 0 : 2 * Index{sample_.labels[row]});
  own[0] += factors_[row];
  own[1] += factors_[row] * factors_[row];
}

ColumnTest::Bins ColumnTest::bins_of(Index slot) const {
  const FeatureScale* levels = sample_.scales[slot].levels();
  const Index gap_bin = levels != nullptr ? std::max<Index>(2, levels->width()) : kValueBins;
  Eigen::ArrayXXd sums = Eigen::ArrayXXd::Zero(totals_.rows(), gap_bin + 1);
  const Index coordinate = sample_.layout.first(slot);
  const Coordinate& own = sample_.coordinates[coordinate];
  const bool needs_cells = levels != nullptr || sample_.source(slot).missing != 0;
  if (own.values == nullptr && !needs_cells) {
    for (const Coordinate::Entry& entry : own.entries) {
      const float value = own.base + entry.excess;
      add_row(entry.position, value, &sums(0, value_bin(value)));
    }
    Eigen::ArrayXd rest = totals_ - sums.rowwise().sum();
    rest[kValue] = rest[kRows] * own.base;
    sums.col(value_bin(own.base)) += rest;
    return Bins::filled(sums);
  }
  Eigen::ArrayXf buffer(padded(sample_.size()));
  const float* values = sample_.read(coordinate, buffer.data());
  Eigen::ArrayXd cells(needs_cells ? sample_.size() : 0);
  if (needs_cells) sample_.cells(slot, cells.data());
  for (Index i = 0; i < sample_.size(); ++i) {
    if (needs_cells && std::isnan(cells[i])) {
      add_row(i, 0, &sums(0, gap_bin));
    } else {
      const Index bin = levels != nullptr ? levels->group(cells[i]) : value_bin(values[i]);
      add_row(i, values[i], &sums(0, bin));
    }
  }
  Bins bins = Bins::filled(sums);
  bins.gaps = sums(kRows, gap_bin) > 0;
  return bins;
}

/// A permutation test is exact if the column is independent of the outcome and the weights. But
/// weights may depend on the column, and so may the spread of survival residuals. There the sum
/// must also stand out by the variance that it has with the weights fixed, and by the observed one.
double ColumnTest::deviate(const Bins& bins, const Eigen::ArrayXd& scores, const Histogram& spread,
                           const Contrast& contrast) const {
  const auto sums = [&](Index sum) { return bins.sums.row(sum).transpose(); };
  const auto centered = scores - (scores * sums(kWeight)).sum() / totals_(kWeight);
  const Index own = kFirstGroup + 2 * contrast.group;
  const double sum = (centered * (sums(own) - contrast.mean * sums(kWeight))).sum();
  double variance = permutation_variance(spread, contrast.terms);
  if (!exchangeable_) {
    const auto squares = (1 - 2 * contrast.mean) * sums(own + 1) +
                         contrast.mean * contrast.mean * sums(kSquaredWeight);
    variance = std::max({variance, (centered.square() * squares).sum(),
                         (centered.square() * sums(kSquaredWeight)).sum() * contrast.variance});
  }
  if (!(variance > 0)) return 0;
  const double plain = std::abs(sum) / std::sqrt(variance);
  constexpr double kNormalEnough = 1.5;  // up to here, the shape of the tail decides nothing
  if (plain < kNormalEnough) return plain;
  const double exact = permutation_deviate(spread, contrast.terms, sum);
  return exchangeable_ ? exact : std::min(exact, plain);
}

/// Tests each of some scores of the bins against each contrast. Of several, both the largest
/// deviate counts and Pearson's sum of them all, which finds what is spread thinly. `scores` is one
/// for each bin, or empty for each bin against the rest.
double ColumnTest::test(const Bins& bins, const Eigen::ArrayXd& scores) const {
  if (bins.size() < 2) return 0;
  const bool by_level = scores.size() == 0;
  const Index parts = by_level && bins.size() > 2 ? bins.size() : 1;
  const Eigen::ArrayXXd all = bins.sums.rowwise().sum();
  double largest = 0;
  double chi_square = 0;
  Bins two{Eigen::ArrayXXd(all.rows(), 2)};
  for (Index part = 0; part < parts; ++part) {
    two.sums << bins.sums.col(part), all - bins.sums.col(part);
    const Bins& used = by_level ? two : bins;
    const Eigen::ArrayXd values = by_level ? Eigen::ArrayXd(Eigen::Array2d(1, 0)) : scores;
    const Histogram spread(values, used[kRows]);
    const double others = parts > 1 ? two.sums(kWeight, 1) / all(kWeight) : 1;
    for (const Contrast& contrast : contrasts_) {
      const double found = deviate(used, values, spread, contrast);
      largest = std::max(largest, found);
      chi_square += found * found * others * (1 - contrast.mean * (contrasts_.size() > 1 ? 1 : 0));
    }
  }
  const Index count = parts * size_of(contrasts_);
  if (count == 1) return log_both_tails(largest);
  const Index freedom = std::max<Index>(1, parts - 1) * std::max<Index>(1, size_of(contrasts_) - 1);
  CombinedTests tests;
  tests.add(log_both_tails(largest) + std::log(static_cast<double>(count)), 1);
  tests.add(log_chi_square_tail(chi_square, freedom), 1);
  return tests.log_p();
}

double ColumnTest::trend(Index slot) const {
  const Bins bins = bins_of(slot);
  if (sample_.scales[slot].levels() != nullptr) return test(bins, {});
  return test(bins, bins[kValue] / bins[kRows]);
}

double ColumnTest::any_dependence(Index slot) const {
  // Shares of the error rate. Most causes show as a trend, so it gives up little to the others.
  constexpr double kTrend = 8;
  constexpr double kBend = 1;
  constexpr double kSteps = 1;
  constexpr double kGaps = 2;
  constexpr Index kStepCount = 8;
  const Bins bins = bins_of(slot);
  if (sample_.scales[slot].levels() != nullptr) return test(bins, {});
  const Index present = bins.size() - (bins.gaps ? 1 : 0);
  const Eigen::ArrayXd rows = bins[kRows];
  const Eigen::ArrayXd values = bins[kValue] / rows;
  CombinedTests tests;
  if (present > 1) tests.add(test(bins, values), kTrend);
  if (present > 2) {
    const double present_rows = rows.head(present).sum();
    Eigen::ArrayXd distances = values.abs();
    if (bins.gaps) distances[present] = (distances * rows).sum() / present_rows;
    tests.add(test(bins, distances), kBend);
    const auto step_of = [&](Index bin) {
      const double place = (rows.head(bin).sum() + rows[bin] / 2) / present_rows;
      return bin == present ? kStepCount : static_cast<Index>(place * kStepCount);
    };
    tests.add(test(bins.merged(kStepCount + 1, step_of), {}), kSteps);
  }
  if (bins.gaps) {
    tests.add(
        test(bins.merged(2, [&](Index bin) { return bin / std::max<Index>(1, present); }), {}),
        kGaps);
  }
  return tests.log_p();
}

}  // namespace gbfrs
