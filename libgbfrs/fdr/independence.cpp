#include "fdr/independence.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "kernels/panel.h"
#include "math/tails.h"

namespace gbfrs {
namespace {

constexpr Index kValueBins = 32;  // a quarter of a deviation wide; the next takes the missing cells

/// What is summed in a bin. Then come two rows for each group: its factors, and their squares.
enum BinSum { kRows, kWeight, kSquaredWeight, kValue, kFirstGroup };

Index value_bin(float value) {
  return std::clamp<Index>(static_cast<Index>(4 * value + 16), 0, kValueBins - 1);
}

}  // namespace

Numbers evidence_weights(const Sample& sample) {
  Numbers weights = sample.weights;
  const Responses& responses = sample.responses;
  if (!responses.indicators) return weights;
  Numbers sums(responses.columns);
  Numbers squares(responses.columns);
  for (Index i = 0; i < sample.size(); ++i) {
    sums[responses.column[i]] += weights[i];
    squares[responses.column[i]] += weights[i] * weights[i];
  }
  for (Index i = 0; i < sample.size(); ++i) {
    if (weights[i] > 0) weights[i] *= sums[responses.column[i]] / squares[responses.column[i]];
  }
  return weights;
}

/// The BinSums of each bin, one bin after the other.
struct IndependenceTest::Bins {
  Bins(Index sums_in_bin, Index count) : width(sums_in_bin), sums(sums_in_bin * count) {}

  Index size() const { return size_of(sums) / width; }
  double* of(Index bin) { return &sums[bin * width]; }
  double at(Index bin, Index sum) const { return sums[bin * width + sum]; }
  Numbers operator[](Index sum) const {
    Numbers each(size());
    for (Index bin = 0; bin < size(); ++bin) each[bin] = at(bin, sum);
    return each;
  }

  Numbers mean_values() const {
    Numbers means(size());
    for (Index bin = 0; bin < size(); ++bin) means[bin] = at(bin, kValue) / at(bin, kRows);
    return means;
  }

  void drop_empty() {
    Index kept = 0;
    for (Index bin = 0; bin < size(); ++bin) {
      if (at(bin, kRows) > 0 && kept++ != bin) std::copy_n(of(bin), width, of(kept - 1));
    }
    sums.resize(kept * width);
  }
  /// Joins the bins that have the same target.
  Bins merged(Index count, const std::function<Index(Index)>& target) const {
    Bins joined(width, count);
    for (Index bin = 0; bin < size(); ++bin) {
      double* const into = joined.of(target(bin));
      for (Index sum = 0; sum < width; ++sum) into[sum] += at(bin, sum);
    }
    joined.drop_empty();
    return joined;
  }

  Index width;
  Numbers sums;
  bool gaps = false;  // whether the last bin is that of the missing cells
};

IndependenceTest::IndependenceTest(const Sample& sample, const Responses& responses)
    : sample_(sample),
      responses_(responses),
      weights_(evidence_weights(sample)),
      factors_(weights_),
      totals_(kFirstGroup + 2 * responses.columns) {
  const auto [lightest, heaviest] = std::minmax_element(weights_.begin(), weights_.end());
  exchangeable_ = *heaviest < 1.001 * *lightest && sample.target->censoring.empty();
  for (Index c = 0; c < responses.columns; ++c) {
    Numbers column(sample.size());
    for (Index i = 0; i < sample.size(); ++i) column[i] = responses.at(i, c);
    const double share = responses.indicators ? weighted_mean(column, weights_) : 0;
    if (responses.indicators && share == 0) continue;
    column = centered(std::move(column), weights_);
    const Numbers terms = times(column, weights_);
    contrasts_.push_back(
        {c, share,
         weighted_mean_square(column, responses.indicators ? weights_ : times(weights_, weights_)),
         Histogram(terms)});
    if (!responses.indicators) factors_ = terms;
  }
  // The second of two classes against the first is the same test again.
  if (responses.indicators && contrasts_.size() == 2) contrasts_.pop_back();
  for (Index i = 0; i < sample.size(); ++i) add_row(i, 0, totals_.data());
}

void IndependenceTest::add_row(Index row, double value, double* sums) const {
  sums[kRows] += 1;
  sums[kWeight] += weights_[row];
  sums[kSquaredWeight] += weights_[row] * weights_[row];
  sums[kValue] += value;
  double* own = sums + kFirstGroup + 2 * Index{responses_.column[row]};
  own[0] += factors_[row];
  own[1] += factors_[row] * factors_[row];
}

IndependenceTest::Bins IndependenceTest::bins_of(Index slot) const {
  const FeatureScale* levels = sample_.scales[slot].levels();
  const Index gap_bin = levels != nullptr ? std::max<Index>(2, levels->width()) : kValueBins;
  Bins bins(size_of(totals_), gap_bin + 1);
  const Index coordinate = sample_.layout.first(slot);
  const Coordinate& own = sample_.coordinates[coordinate];
  const bool needs_cells = levels != nullptr || sample_.source(slot).missing != 0;
  if (own.values == nullptr && !needs_cells) {
    for (const Coordinate::Entry& entry : own.entries) {
      const float value = own.base + entry.excess;
      add_row(entry.position, value, bins.of(value_bin(value)));
    }
    Numbers rest = totals_;
    for (Index i = 0; i < size_of(bins.sums); ++i) rest[i % bins.width] -= bins.sums[i];
    rest[kValue] = rest[kRows] * own.base;
    for (Index sum = 0; sum < bins.width; ++sum) bins.of(value_bin(own.base))[sum] += rest[sum];
  } else {
    std::vector<float> buffer(own.values == nullptr ? padded(sample_.size()) : 0);
    const float* values = sample_.read(coordinate, buffer.data());
    Numbers cells(needs_cells ? sample_.size() : 0);
    if (needs_cells) sample_.cells(slot, cells.data());
    for (Index i = 0; i < sample_.size(); ++i) {
      if (needs_cells && std::isnan(cells[i])) {
        add_row(i, 0, bins.of(gap_bin));
      } else {
        add_row(i, values[i],
                bins.of(levels != nullptr ? levels->group(cells[i]) : value_bin(values[i])));
      }
    }
  }
  bins.gaps = bins.at(gap_bin, kRows) > 0;
  bins.drop_empty();
  return bins;
}

/// A permutation test is exact if the column is independent of the outcome and the weights. But
/// weights may depend on the column, and so may the spread of survival residuals. There the sum
/// must also stand out by the variance that it has with the weights fixed, and by the observed one.
double IndependenceTest::deviate(const Bins& bins, const Numbers& scores, const Histogram& spread,
                                 const Contrast& contrast) const {
  double mean = 0;
  for (Index bin = 0; bin < bins.size(); ++bin) mean += scores[bin] * bins.at(bin, kWeight);
  mean /= totals_[kWeight];
  const Index own = kFirstGroup + 2 * contrast.group;
  double sum = 0;
  double observed = 0;
  double by_weights = 0;
  for (Index bin = 0; bin < bins.size(); ++bin) {
    const double score = scores[bin] - mean;
    const double squared_weight = bins.at(bin, kSquaredWeight);
    sum += score * (bins.at(bin, own) - contrast.mean * bins.at(bin, kWeight));
    observed += score * score *
                ((1 - 2 * contrast.mean) * bins.at(bin, own + 1) +
                 contrast.mean * contrast.mean * squared_weight);
    by_weights += score * score * squared_weight * contrast.variance;
  }
  double variance = permutation_variance(spread, contrast.terms);
  if (!exchangeable_) variance = std::max({variance, observed, by_weights});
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
double IndependenceTest::test(const Bins& bins, const Numbers& scores) const {
  if (bins.size() < 2) return 0;
  const bool by_level = scores.empty();
  const Index parts = by_level && bins.size() > 2 ? bins.size() : 1;
  const Numbers all = bins.merged(1, [](Index /*bin*/) { return 0; }).sums;
  double largest = 0;
  double chi_square = 0;
  Bins two(bins.width, 2);
  const Numbers one_against_rest{1, 0};
  for (Index part = 0; part < parts; ++part) {
    for (Index sum = 0; sum < bins.width; ++sum) {
      two.of(0)[sum] = bins.at(part, sum);
      two.of(1)[sum] = all[sum] - bins.at(part, sum);
    }
    const Bins& used = by_level ? two : bins;
    const Numbers& values = by_level ? one_against_rest : scores;
    const Histogram spread(values, used[kRows]);
    const double others = parts > 1 ? two.at(1, kWeight) / all[kWeight] : 1;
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

double IndependenceTest::trend(Index slot) const {
  const Bins bins = bins_of(slot);
  if (sample_.scales[slot].levels() != nullptr) return test(bins, {});
  return test(bins, bins.mean_values());
}

double IndependenceTest::any_dependence(Index slot) const {
  // Shares of the error rate. Most causes show as a trend, so it gives up little to the others.
  constexpr double kTrend = 8;
  constexpr double kBend = 1;
  constexpr double kSteps = 1;
  constexpr double kGaps = 2;
  constexpr Index kStepCount = 8;
  const Bins bins = bins_of(slot);
  if (sample_.scales[slot].levels() != nullptr) return test(bins, {});
  const Index present = bins.size() - (bins.gaps ? 1 : 0);
  const Numbers rows = bins[kRows];
  const Numbers values = bins.mean_values();
  CombinedTests tests;
  if (present > 1) tests.add(test(bins, values), kTrend);
  if (present > 2) {
    Numbers rows_before(present + 1);
    std::partial_sum(rows.begin(), rows.begin() + present, rows_before.begin() + 1);
    const double present_rows = rows_before.back();
    Numbers distances = values;
    for (double& distance : distances) distance = std::abs(distance);
    if (bins.gaps) distances[present] = dot(distances, rows) / present_rows;
    tests.add(test(bins, distances), kBend);
    const auto step_of = [&](Index bin) {
      const double place = (rows_before[bin] + rows[bin] / 2) / present_rows;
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
