#include "screen/score_test.h"

#include <algorithm>
#include <array>
#include <cmath>

#include "kernels/kernels.h"
#include "math/permutation.h"
#include "math/series.h"

namespace gbfrs {
namespace {

/// The share of the error rate for the first of two views, which most causes show in.
constexpr double kFirstView = 0.7;

std::vector<float> column_of(const Points<float>& values, Index c) {
  std::vector<float> column(values.rows());
  for (Index i = 0; i < values.rows(); ++i) column[i] = values(i, c);
  return column;
}

/// Whether the groups' rows are mingled, and not one group after the other.
bool run_side_by_side(const Sample& sample) {
  std::vector<Code> by_time(sample.size());
  for (Index i = 0; i < sample.size(); ++i) by_time[sample.order[i]] = sample.units.of_row[i];
  return std::unique(by_time.begin(), by_time.end()) - by_time.begin() > sample.units.count;
}

double squares_of(const float* values, Index begin, Index end) {
  return Eigen::Map<const Eigen::VectorXf>(values + begin, end - begin).squaredNorm();
}

}  // namespace

/// Turns a value for each row into entries: first some for rows, then some for the units' means.
class ScoreTest::View {
 public:
  enum Kind { kSingleRows, kPooled, kWithin, kChanges };

  /// For changes, `units` are of the entries, and `filter` whitens the rows in time order.
  View(const Sample& sample, const Points<float>& responses, Kind kind, Units units,
       double rate_share, Numbers filter = {})
      : share(rate_share),
        sample_(sample),
        kind_(kind),
        units_(std::move(units)),
        filter_(std::move(filter)),
        rows_(sample.size()) {
    double between = 0;
    if (kind == kPooled || kind == kWithin) {
      weigh_units(responses);
      between = static_cast<double>(units_.count - 1);
    } else if (kind == kChanges) {
      rows_ -= size_of(filter_) - 1;
      by_time_.resize(sample.size());
      for (Index i = 0; i < sample.size(); ++i) by_time_[sample.order[i]] = i;
    }
    const double taken = sample.covariates ? sample.covariates->freedom() : 0;
    const double taken_between =
        sample.covariates && between > 0 ? sample.covariates->freedom_between(units_) : 0;
    freedoms_[0] =
        std::max(1.0, static_cast<double>(rows_ - 1) - between - (taken - taken_between));
    freedoms_[1] = std::max(1.0, between - taken_between);
    for (Index e = 0; e < rows_; ++e)
      factors_.push_back(static_cast<float>(
          sample.weights[kind == kChanges ? by_time_[e + size_of(filter_) - 1] : e]));
    for (Index u = 0; u < size_of(roots_); ++u)
      factors_.push_back(static_cast<float>(unit_weights_[u] / unit_sizes_[u]));
    for (Index c = 0; c < responses.cols(); ++c) {
      std::vector<float>& own = terms_.emplace_back(entries_of(column_of(responses, c).data()));
      for (Index e = 0; e < size(); ++e) own[e] *= factors_[e];
      squares_.push_back({squares_of(own.data(), 0, rows_), squares_of(own.data(), rows_, size())});
    }
  }

  Index size() const { return size_of(factors_); }

  /// Adds nothing if the values do not vary in this view.
  void test(const float* values, const Span& span, bool exact, CombinedTests& tests) const {
    const std::vector<float> x = entries_of(values);
    const double parts[] = {squares_of(x.data(), 0, rows_), squares_of(x.data(), rows_, size())};
    if (!(parts[0] + parts[1] > 1e-6 * squares_of(values, 0, sample_.size()) + 1e-9)) return;
    std::vector<const float*> columns;
    for (Index c = span.begin; c < std::min(span.end, size_of(terms_)); ++c)
      columns.push_back(terms_[c].data());
    if (columns.empty()) return;
    std::vector<float> sums(columns.size());
    const float* const left = x.data();
    kernels().columns.cross_products(&left, 1, columns.data(), size_of(columns), 0, size_of(x),
                                     sums.data());
    const auto variance = [&](Index k, Index part) {
      return parts[part] * squares_[span.begin + k][part] / freedoms_[part];
    };
    Numbers bounds;
    for (Index k = 0; k < size_of(sums); ++k)
      bounds.push_back(-std::abs(sums[k]) / std::sqrt(variance(k, 0) + variance(k, 1) + 1e-12));

    constexpr double kNormalEnough = 1.5;  // up to here, the shape of the tail decides nothing
    double best = 0;
    for (const Index k : rising_places(bounds)) {
      double deviate = -bounds[k];
      if (deviate <= best) break;
      if (deviate > kNormalEnough) {
        const Index part = variance(k, 1) > variance(k, 0) ? 1 : 0;
        const double robust = sandwich_deviate(x, columns[k], sums[k], part);
        if (exact && robust > best)
          deviate = permutation_tail(x.data(), columns[k], sums[k] < 0 ? -deviate : deviate, part);
        deviate = std::min(deviate, robust);
      }
      best = std::max(best, deviate);
    }
    tests.add(log_both_tails(best) + std::log(static_cast<double>(sums.size())), share);
  }

  double share;

 private:
  /// A unit's mean counts by its precision under the responses' variances within and between units.
  void weigh_units(const Points<float>& responses) {
    unit_weights_ = units_.sums(sample_.weights);
    unit_sizes_ = units_.sums(Numbers(sample_.size(), 1));
    double all = 1e-30;
    double of_means = 0;
    for (Index c = 0; c < responses.cols(); ++c) {
      const std::vector<float> column = column_of(responses, c);
      const Numbers own = centered({column.begin(), column.end()}, sample_.weights);
      const Numbers sums = units_.sums(times(own, sample_.weights));
      all += dot(times(own, own), sample_.weights);
      for (Index u = 0; u < units_.count; ++u) of_means += sums[u] * sums[u] / unit_weights_[u];
    }
    const auto rows = static_cast<double>(sample_.size());
    const double within = std::clamp(
        (1 - of_means / all) * rows / std::max(1.0, rows - static_cast<double>(units_.count)), 0.0,
        1.0);
    if (within < 1e-6) rows_ = 0;
    if (kind_ == kWithin) return;
    for (const double size : unit_sizes_) roots_.push_back(1 / (1 - within + within / size));
    const double total = sum_of(roots_);
    for (double& root : roots_) root = std::sqrt(root * rows / total);
  }

  /// In whole blocks.
  std::vector<float> entries_of(const float* values) const {
    std::vector<float> entries(padded(size()));
    if (kind_ == kSingleRows) {
      std::copy_n(values, rows_, entries.begin());
    } else if (kind_ == kChanges) {
      std::vector<float> series;
      for (const Index i : by_time_) series.push_back(values[i]);
      for (Index j = 0; j < size_of(filter_); ++j) {
        const float* lagged = &series[size_of(filter_) - 1 - j];
        const auto factor = static_cast<float>(filter_[j]);
        for (Index e = 0; e < rows_; ++e) entries[e] += factor * lagged[e];
      }
    } else {
      Numbers means(units_.count);
      for (Index i = 0; i < sample_.size(); ++i)
        means[units_.of_row[i]] += sample_.weights[i] * values[i];
      for (Index u = 0; u < units_.count; ++u) means[u] /= unit_weights_[u];
      for (Index i = 0; i < rows_; ++i)
        entries[i] = static_cast<float>(values[i] - means[units_.of_row[i]]);
      if (roots_.empty()) return entries;
      means = centered(std::move(means),
                       times(times(roots_, roots_), {factors_.begin() + rows_, factors_.end()}));
      for (Index u = 0; u < units_.count; ++u)
        entries[rows_ + u] = static_cast<float>(roots_[u] * means[u]);
      return entries;
    }
    const Eigen::Map<const Eigen::VectorXf> factors(factors_.data(), rows_);
    const float mean =
        factors.dot(Eigen::Map<const Eigen::VectorXf>(entries.data(), rows_)) / factors.sum();
    for (Index e = 0; e < rows_; ++e) entries[e] -= mean;
    return entries;
  }

  double sandwich_deviate(const std::vector<float>& x, const float* terms, double sum,
                          Index part) const {
    const Index count = units_.are_rows() ? rows_ : units_.count;
    Numbers products(count);
    Numbers leverages(count);
    for (Index e = 0; e < size(); ++e) {
      const Index unit = e >= rows_ ? e - rows_ : units_.are_rows() ? e : units_.of_row[e];
      products[unit] += x[e] * terms[e];
      leverages[unit] += factors_[e] * x[e] * x[e];
    }
    const double total = sum_of(leverages);
    double variance = 1e-30;
    for (Index u = 0; u < count; ++u) {
      const double left = products[u] - sum * leverages[u] / total;
      variance += left * left / std::max(1 - leverages[u] / total, 1e-3);
    }
    variance *= static_cast<double>(part == 1 ? count : rows_ - (unit_sizes_.empty() ? 0 : count)) /
                freedoms_[part];
    // Bell and McCaffrey's degrees of freedom, on a scale that gives a normal score all its units.
    const double spread = 3 * total * total / dot(leverages, leverages);
    const double freedom = std::min({spread, static_cast<double>(count), freedoms_[part]}) - 1;
    return freedom < 1 || spread < 3.1 ? 0 : deviate_of_t(sum / std::sqrt(variance), freedom);
  }

  /// The deviate that is as unlikely as so many standard deviations among the permutations of a
  /// part.
  double permutation_tail(const float* x, const float* terms, double deviate, Index part) const {
    const Index begin = part == 0 ? 0 : rows_;
    const Index end = part == 0 ? rows_ : size();
    const Histogram u(Numbers(x + begin, x + end));
    const Histogram v(Numbers(terms + begin, terms + end));
    return permutation_deviate(u, v, deviate * std::sqrt(permutation_variance(u, v)));
  }

  const Sample& sample_;
  Kind kind_;
  Units units_;
  Numbers filter_;
  Index rows_;       // the entries of the first part
  Indices by_time_;  // the sample's rows
  Numbers unit_weights_;
  Numbers unit_sizes_;
  Numbers roots_;                               // of the units' precisions
  std::vector<float> factors_;                  // each entry's weight
  std::vector<std::vector<float>> terms_;       // of each response: its entries times those
  std::vector<std::array<double, 2>> squares_;  // of each part of the terms
  std::array<double, 2> freedoms_{};            // of each part
};

ScoreTest::ScoreTest(const Sample& sample, const Points<float>& responses, bool exact)
    : sample_(sample), exact_(exact) {
  const bool grouped = !sample.summary.sample.table->groups.empty();
  if (grouped) {
    views_.emplace_back(sample, responses, View::kPooled, sample.units, kFirstView);
    views_.emplace_back(sample, responses, View::kWithin, sample.units, 1 - kFirstView);
  }
  if (sample.ordered && (!grouped || run_side_by_side(sample))) add_time_views(responses);
  if (views_.empty() && time_views_.empty())
    views_.emplace_back(sample, responses, View::kSingleRows, Units(), 1);
}

ScoreTest::~ScoreTest() = default;

void ScoreTest::add_time_views(const Points<float>& responses) {
  constexpr Index kMostSeries = 8;
  const Index rows = sample_.size();
  std::vector<Numbers> series;
  for (Index c = 0; c < std::min(responses.cols(), kMostSeries); ++c) {
    Numbers own(rows);
    for (Index i = 0; i < rows; ++i) own[sample_.order[i]] = responses(i, c);
    series.push_back(centered(std::move(own), Numbers(rows, 1)));
  }
  wanders_ = gbfrs::wanders(series);
  const Units blocks = Units::blocks(rows, block_length(series));
  if (blocks.are_rows() && !wanders_) return;
  const Numbers filter = whitening_filter(series);
  const Index changes = rows + 1 - size_of(filter);
  for (Numbers& own : series) {
    Numbers filtered(changes);
    for (Index j = 0; j < size_of(filter); ++j)
      filtered = plus(std::move(filtered), filter[j], {own.end() - j - changes, own.end() - j});
    own = centered(std::move(filtered), Numbers(changes, 1));
  }
  time_views_.emplace_back(sample_, responses, View::kChanges,
                           Units::blocks(changes, block_length(series)), kFirstView, filter);
  if (!wanders_)
    time_views_.emplace_back(sample_, responses, View::kPooled, blocks.in_order(sample_.order),
                             1 - kFirstView);
}

double ScoreTest::of_values(std::vector<float> values, const Span& responses) const {
  values.resize(padded(sample_.size()));
  if (sample_.covariates) sample_.covariates->remove_from(values.data());
  double log_p = -HUGE_VAL;
  for (const std::vector<View>* views : {&views_, &time_views_}) {
    CombinedTests tests;
    for (const View& view : *views) view.test(values.data(), responses, exact_, tests);
    if (!views->empty()) log_p = std::max(log_p, tests.log_p());
  }
  return log_p;
}

double ScoreTest::of_coordinates(Index slot, const Span& responses) const {
  const Index width = sample_.layout.width(slot) - (sample_.has_gap_coordinate(slot) ? 1 : 0);
  CombinedTests tests;
  std::vector<float> buffer(padded(sample_.size()));
  for (Index c = 0; c < width; ++c) {
    const float* values = sample_.read(sample_.layout.first(slot) + c, buffer.data());
    tests.add(of_values({values, values + buffer.size()}, responses), 1);
  }
  if (!sample_.scales[slot].scores_levels()) return tests.log_p();
  // Each pair of rows enters the sum twice, through the score of the one and that of the other.
  return log_both_tails(deviate_of_log_tail(tests.log_p() - std::log(2.0)) / std::sqrt(2.0));
}

double ScoreTest::trend(Index slot) const { return of_coordinates(slot, {}); }

double ScoreTest::any_dependence(Index slot, const Span& responses) const {
  // Shares of the error rate, and the quartile of a normal score.
  constexpr double kTrend = 18;
  constexpr float kQuartile = 0.67F;
  CombinedTests tests;
  tests.add(of_coordinates(slot, responses), kTrend);
  if (sample_.scales[slot].levels() != nullptr && sample_.source(slot).missing == 0)
    return tests.log_p();
  Numbers cells(sample_.size());
  sample_.cells(slot, cells.data());
  std::vector<float> values(padded(sample_.size()));
  const auto add = [&](const auto& score) {
    std::vector<float> scores(sample_.size());
    for (Index i = 0; i < sample_.size(); ++i) scores[i] = score(i);
    tests.add(of_values(std::move(scores), responses), 1);
  };
  if (sample_.scales[slot].levels() == nullptr) {
    sample_.scales[slot].apply(cells.data(), sample_.size(), 0, values.data(), 0);
    add([&](Index i) { return std::abs(values[i]); });
    add([&](Index i) {
      return (values[i] > 0) == (std::abs(values[i]) > kQuartile) ? 1.0F : 0.0F;
    });
  }
  if (sample_.source(slot).missing > 0)
    add([&](Index i) { return std::isnan(cells[i]) ? 1.0F : 0.0F; });
  return tests.log_p();
}

}  // namespace gbfrs
