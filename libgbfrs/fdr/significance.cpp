#include "fdr/significance.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "fdr/independence.h"
#include "math/linear.h"
#include "math/tails.h"
#include "screen/interactions/interactions.h"
#include "screen/score_test.h"

namespace gbfrs {
namespace {

// The shares of the error rate. The other two kinds of evidence are rarely near the threshold.
constexpr double kAloneShare = 0.8;
constexpr double kGivenClearShare = 0.1;
constexpr double kInteractionShare = 0.1;

Numbers test_each(const Sample& sample, const Indices& slots, Workers& workers,
                  const std::function<double(Index)>& test) {
  Numbers results(slots.size());
  workers.for_chunks(size_of(slots), 1 + 32768 / sample.size(), [&](Index begin, Index end, int) {
    for (Index i = begin; i < end; ++i) results[i] = test(slots[i]);
  });
  return results;
}

/// The tests that hold for the sample's rows, against the target or against other scores.
class FeatureTests {
 public:
  FeatureTests(const Sample& sample, const Responses& responses) : sample_(sample) {
    if (sample.plain()) {
      plain_.emplace(sample, responses);
    } else if (&responses == &sample.responses) {
      other_.emplace(sample, sample.target->tested_responses(), true);
    } else {
      other_.emplace(
          sample, Eigen::Map<const Points<float>>(responses.value.data(), sample.size(), 1), true);
    }
  }

  /// Of a joint slot, its members are tested one by one.
  double log_p(Index slot, bool trend_alone) const {
    if (!sample_.is_joint(slot)) return of_column(slot, trend_alone);
    CombinedTests tests;
    for (const Index member : sample_.members(slot)) tests.add(of_column(member, trend_alone), 1);
    return tests.log_p();
  }

 private:
  double of_column(Index slot, bool trend_alone) const {
    if (plain_) return trend_alone ? plain_->trend(slot) : plain_->any_dependence(slot);
    return trend_alone ? other_->trend(slot) : other_->any_dependence(slot, {});
  }

  const Sample& sample_;
  std::optional<IndependenceTest> plain_;
  std::optional<ScoreTest> other_;
};

/// Adds the test of a linear model on all of a joint slot's members, which finds what is spread
/// thinly. It needs independent rows, and cells that are not rare.
double with_all_members(const Sample& sample, Index slot, double log_p) {
  const Indices members = sample.members(slot);
  const auto is_rare = [&](Index member) {
    return sample.coordinates[sample.layout.first(member)].values == nullptr;
  };
  if (!sample.plain() || std::any_of(members.begin(), members.end(), is_rare)) return log_p;
  CombinedTests tests;
  tests.add(log_p, 1);
  tests.add(log_normal_tail(sample.joint_deviates.at(slot)), 1);
  return tests.log_p();
}

bool has_light_tails(const Numbers& values) {
  constexpr double kMostKurtosis = 20;  // that of a flag which is set in one row of twenty
  return kurtosis(values, Numbers(values.size(), 1)) < kMostKurtosis;
}

/// Whether the summary left rows out, and its tests on every row can be believed as far as the
/// target goes. They compare means by the normal curve, which needs light tails.
bool heeds_every_row(const Sample& sample) {
  const Summary& summary = sample.summary;
  if (!sample.plain() || summary.columns.empty() || !summary.sample.weights.empty()) return false;
  if (!sample.responses.indicators) {
    return sample.target->censoring.empty() && has_light_tails(summary.sample.values);
  }
  return std::all_of(summary.labels.begin(), summary.labels.end(), [&](const LabelTotals& label) {
    return label.rows == 0 || 20 * label.rows >= summary.rows();
  });
}

/// Adds the summary's test on every row to that on the sample, if the column has light tails too.
double with_every_row(const Sample& sample, Index slot, double log_p) {
  if (sample.coordinates[sample.layout.first(slot)].values == nullptr ||
      sample.scales[slot].levels() != nullptr || sample.source(slot).missing > 0) {
    return log_p;
  }
  Numbers cells(sample.size());
  sample.cells(slot, cells.data());
  if (!has_light_tails(cells)) return log_p;
  CombinedTests tests;
  tests.add(log_p, 1);
  // The summary gives the clearer of two tests: of the cells' mean, and of their being 0.
  tests.add(std::log(2.0) + log_normal_tail(sample.summary.columns[slot].association.deviate), 1);
  return tests.log_p();
}

/// The few clearest features, which pass so strict a threshold that hardly any table has a false
/// one.
Indices clear_features(const Sample& sample, const Indices& slots, const Numbers& log_p,
                       double rate) {
  constexpr double kMostFalseAlarms = 0.025;
  const Index most_coordinates = std::min<Index>(32, sample.size() / 10);
  const double threshold =
      std::log(std::min(kMostFalseAlarms, rate / 4) /
               static_cast<double>(size_of(slots) + sample.summary.unsearched_columns));
  Indices clear;
  Index coordinates = 0;
  for (const Index i : rising_places(log_p)) {
    if (log_p[i] > threshold) break;
    if (coordinates + sample.layout.width(slots[i]) > most_coordinates) continue;
    coordinates += sample.layout.width(slots[i]);
    clear.push_back(slots[i]);
  }
  return clear;
}

/// A weighted least-squares fit of the target's score on the clear features. Of several classes it
/// takes the one that they predict best, against the rest.
class ClearFit {
 public:
  ClearFit(const Sample& sample, const Indices& clear)
      : sample_(sample), weights_(evidence_weights(sample)) {
    std::vector<Numbers> columns;
    for (const float* values : sample.columns_of(clear))
      columns.push_back(centered({values, values + sample.size()}, weights_));
    const Index count = size_of(columns);
    constexpr double kRidge = 1e-3;  // copies and one-hot levels make the matrix singular
    ColumnMatrix gram(count, count);
    for (Index a = 0; a < count; ++a) {
      const Numbers weighted = times(columns[a], weights_);
      for (Index b = 0; b <= a; ++b) gram(a, b) = gram(b, a) = dot(weighted, columns[b]);
      gram(a, a) += kRidge * sum_of(weights_);
    }
    const Cholesky solver(gram);

    double best = -1;
    for (Index c = 0; c < sample.responses.columns; ++c) {
      Numbers score(sample.size());
      for (Index i = 0; i < sample.size(); ++i) score[i] = sample.responses.at(i, c);
      score = centered(std::move(score), weights_);
      const Numbers weighted = times(score, weights_);
      ColumnMatrix slopes(count, 1);
      for (Index a = 0; a < count; ++a) slopes(a, 0) = dot(columns[a], weighted);
      slopes = solver.solve(slopes);
      Numbers fitted(sample.size());
      for (Index a = 0; a < count; ++a) fitted = plus(std::move(fitted), slopes(a, 0), columns[a]);
      const double explained = weighted_mean(times(fitted, score), weights_) /
                               (weighted_mean_square(score, weights_) + kTiny);
      if (explained <= best) continue;
      best = explained;
      score_ = score;
      fitted_ = fitted;
    }
    beyond_ = plus(fitted_, -best, score_);
  }

  Responses residuals() const {
    const Numbers left = plus(score_, -1, fitted_);
    return Responses::of_scores({left.begin(), left.end()});
  }

  /// The logarithm of a weight for a feature's p-value (Genovese, Roeder and Wasserman, 2006). It
  /// is high if the feature goes with the fit, in the direction in which it goes with the target,
  /// among rows with the same target. For an irrelevant feature that is independent of its p-value,
  /// and the weight has a mean of 1, so the weighted p-value is valid too.
  double log_weight(Index slot) const {
    // Levels have no direction, and the sum over a few rare cells is far from normal.
    const Coordinate& own = sample_.coordinates[sample_.layout.first(slot)];
    if (sample_.scales[slot].levels() != nullptr || own.values == nullptr) return 0;
    const Numbers x =
        times(centered({own.values, own.values + sample_.size()}, weights_), weights_);
    const Numbers terms = times(x, beyond_);
    const double variance =
        std::max(dot(terms, terms), dot(x, x) * weighted_mean_square(beyond_, weights_)) + kTiny;
    const double deviate = (dot(x, score_) < 0 ? -1 : 1) * sum_of(terms) / std::sqrt(variance);
    // exp(1.5 min(z, 3)) has a mean of 3 for a normal z. Half of the weight is spread evenly.
    return std::log(0.5 + 0.5 * std::exp(1.5 * std::min(deviate, 3.0)) / 3);
  }

 private:
  static constexpr double kTiny = 1e-12;

  const Sample& sample_;
  Numbers weights_;
  Numbers score_;
  Numbers fitted_;
  Numbers beyond_;  // the part of the fit that is uncorrelated with the score
};

}  // namespace

Numbers log_p_values(const Sample& sample, const Indices& slots, double rate, Run& run) {
  const FeatureTests of_target(sample, sample.responses);
  const bool every_row = heeds_every_row(sample);
  Numbers alone = test_each(sample, slots, run.workers, [&](Index slot) {
    const double log_p = of_target.log_p(slot, false);
    if (sample.is_joint(slot)) return with_all_members(sample, slot, log_p);
    return every_row ? with_every_row(sample, slot, log_p) : log_p;
  });
  run.progress.advance(0.3);

  Numbers given_clear(slots.size(), 0);
  if (const Indices clear = clear_features(sample, slots, alone, rate); !clear.empty()) {
    const ClearFit fit(sample, clear);
    const Responses residuals = fit.residuals();
    const FeatureTests of_residuals(sample, residuals);
    given_clear = test_each(sample, slots, run.workers,
                            [&](Index slot) { return of_residuals.log_p(slot, true); });
    const Numbers weights = test_each(sample, slots, run.workers, [&](Index slot) {
      return !sample.plain() || std::count(clear.begin(), clear.end(), slot) > 0
                 ? 0
                 : fit.log_weight(slot);
    });
    for (Index i = 0; i < size_of(slots); ++i) alone[i] -= alone[i] < 0 ? weights[i] : 0;
  }
  run.progress.advance(0.6);

  Numbers with_partners(sample.layout.slots(), 0);
  constexpr ScreenLimits kThorough{1, 4, 1024};
  for (const Interaction& found : screen_interactions(sample, slots, run, kThorough).found) {
    for (Index k = 0; k < size_of(found.slots); ++k) {
      double& own = with_partners[found.slots[k]];
      own = std::min(own, found.log_p_values[k]);
    }
  }

  Numbers log_p;
  for (Index i = 0; i < size_of(slots); ++i) {
    CombinedTests tests;
    tests.add(alone[i], kAloneShare);
    tests.add(given_clear[i], kGivenClearShare);
    tests.add(with_partners[slots[i]], kInteractionShare);
    log_p.push_back(tests.log_p());
  }
  return log_p;
}

Numbers adjusted_p_values(const Numbers& log_p, Index untested) {
  const Indices order = rising_places(log_p);
  const auto tests = static_cast<double>(size_of(log_p) + untested);
  Numbers adjusted(log_p.size());
  double least = 1;
  for (Index rank = size_of(order); rank > 0; --rank) {
    const double p = std::max(std::exp(log_p[order[rank - 1]]), std::numeric_limits<double>::min());
    adjusted[order[rank - 1]] = least = std::min(least, p * tests / static_cast<double>(rank));
  }
  return adjusted;
}

Indices benjamini_hochberg(const Numbers& log_p, double rate, Index untested) {
  // The last digits depend on the order of the sums, and must not decide a tie.
  const std::vector<float> rounded(log_p.begin(), log_p.end());
  Indices accepted = rising_places({rounded.begin(), rounded.end()});
  const auto tests = static_cast<double>(size_of(log_p) + untested);
  while (!accepted.empty() &&
         log_p[accepted.back()] > std::log(rate * static_cast<double>(accepted.size()) / tests)) {
    accepted.pop_back();
  }
  return accepted;
}

}  // namespace gbfrs
