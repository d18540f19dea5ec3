#include "screen/interactions/interactions.h"

#include <algorithm>
#include <cmath>
#include <optional>

#include "kernels/panel.h"
#include "math/matrix.h"
#include "math/rows_at.h"
#include "math/tails.h"
#include "screen/interactions/joint_cells.h"
#include "screen/interactions/split_search.h"
#include "screen/score_test.h"

namespace gbfrs {
namespace {

/// Tests whether the product of some splits' columns goes with the target, on the whole sample.
///
/// The product's mean is the same for all targets if any one member is independent of the others
/// and the target, or if the target is independent of all members. Each of these null hypotheses
/// gives the product another variance, and the test takes the largest, or the observed one if that
/// is larger still. So one useless member is enough to fail it, and a few rows in which rare values
/// meet prove nothing.
class ProductTest {
 public:
  explicit ProductTest(const Sample& sample)
      : sample_(sample),
        scored_(!sample.responses.indicators),
        groups_(sample.responses.columns),
        weights_(
            Eigen::Map<const Eigen::ArrayXd>(sample.weights.data(), sample.size()).cast<float>()) {
    // The rows are taken class by class, so that each sum is over a run of them.
    starts_.assign(groups_ + 1, 0);
    for (Index i = 0; i < sample.size(); ++i) ++starts_[group(i) + 1];
    for (Index g = 0; g < groups_; ++g) starts_[g + 1] += starts_[g];
    Indices next = starts_;
    order_.resize(sample.size());
    for (Index i = 0; i < sample.size(); ++i) order_[next[group(i)]++] = i;
    weights_ = rows_at(weights_, order_);
    totals_ = by_group(weights_);
    factors_ = weights_;
    if (scored_) {
      scores_ = Eigen::Map<const Eigen::ArrayXf>(sample.responses.value.data(), sample.size());
      factors_ *= scores_;
    }
    squared_factors_ = by_group(factors_.square());
    if (!sample.units.are_rows())
      by_units_.emplace(sample, sample.target->tested_responses(), false);
  }

  Association operator()(const std::vector<Split>& splits) const {
    std::vector<Eigen::ArrayXf> members;
    members.reserve(splits.size());
    for (const Split& split : splits) members.push_back(centered(shaped(split)));
    Association joint = test(members);
    if (by_units_ && joint.deviate > 3) {
      std::vector<float> product(sample_.size(), 1);
      // Among few units the target explains much by chance, so it is not taken out here.
      for (const Split& split : splits) {
        const Eigen::ArrayXf member = shaped(split);
        const float middle = mean(member);
        for (Index i = 0; i < member.size(); ++i) product[order_[i]] *= member[i] - middle;
      }
      joint.deviate = std::min(joint.deviate,
                               deviate_of_log_tail(by_units_->of_values(std::move(product), {})));
    }
    if (sample_.target->censoring.empty()) return joint;
    // A column that drives the censoring scales the residuals, and so seems to interact with every
    // cause. Its product with them is never stronger than they are without it.
    constexpr double kMargin = 2;
    for (Index k = 0; k < size_of(splits); ++k) {
      std::vector<Eigen::ArrayXf> others = members;
      others.erase(others.begin() + k);
      if (others.size() == 1) others.front() = shaped(splits[1 - k]);
      if (test(others).deviate + kMargin > joint.deviate) return {};
    }
    return joint;
  }

 private:
  Index group(Index row) const { return sample_.responses.column[row]; }

  template <class Values>
  float mean(const Values& values) const {
    return (weights_ * values).sum() / static_cast<float>(totals_.sum());
  }

  template <class Values>
  Eigen::ArrayXd by_group(const Values& values) const {
    Eigen::ArrayXd sums(groups_);
    for (Index g = 0; g < groups_; ++g) {
      sums[g] = values.segment(starts_[g], starts_[g + 1] - starts_[g]).sum();
    }
    return sums;
  }

  /// The column as the split sees it, but with a slope from -1 to 1 in place of each step.
  Eigen::ArrayXf shaped(const Split& split) const {
    Eigen::ArrayXf buffer(padded(sample_.size()));
    const float* column = sample_.read(split.coordinate, buffer.data());
    Eigen::ArrayXf x(sample_.size());
    for (Index i = 0; i < x.size(); ++i) x[i] = column[order_[i]];
    if (split.shape == Shape::value) {
      for (Index i = 0; i < x.size(); ++i) x[i] = x[i] == split.value ? 1 : 0;
      return x;
    }
    if (split.shape == Shape::sign) return x.max(-1).min(1);
    const Eigen::ArrayXf outer = (2 * (x.abs() - kOuterCut)).max(-1).min(1);
    return split.shape == Shape::outer ? outer : outer * (4 * x).max(-1).min(1);
  }

  /// Less what the target explains: two features that each go with it are not yet an interaction.
  Eigen::ArrayXf centered(Eigen::ArrayXf x) const {
    const Eigen::ArrayXf means = (by_group(weights_ * x) / totals_.max(kTiny)).cast<float>();
    for (Index g = 0; g < groups_; ++g)
      x.segment(starts_[g], starts_[g + 1] - starts_[g]) -= means[g];
    if (scored_) x -= mean(x * scores_) / (mean(scores_.square()) + kTiny) * scores_;
    return x;
  }

  /// For scores a test of their weighted sum with the product. For classes Cochran's Q of the
  /// product's class means.
  Association test(const std::vector<Eigen::ArrayXf>& members) const {
    const Index count = size_of(members);
    Eigen::ArrayXf product = members[0];
    for (Index k = 1; k < count; ++k) product *= members[k];
    product -= mean(product);
    const double spread = mean(product.square());
    if (spread < kTiny) return {};
    Eigen::ArrayXd variances =
        by_group((factors_ * product).square()).max(spread * squared_factors_);
    for (Index k = 0; k < count && count > 1; ++k) {
      const auto next = factors_ * members[(k + 1) % count];
      const Eigen::ArrayXd others =
          count == 2 ? by_group(next.square()) : by_group((next * members[(k + 2) % 3]).square());
      variances = variances.max(mean(members[k].square()) * others);
    }
    const Eigen::ArrayXd precisions = (variances > 0).select(1 / variances, 0);
    const Eigen::ArrayXd sums = by_group(factors_ * product);
    const double common =
        scored_ ? 0 : (sums * totals_ * precisions).sum() / (totals_.square() * precisions).sum();
    const double chi_square = ((sums - common * totals_).square() * precisions).sum();
    const Index freedom = scored_ ? 1 : (variances > 0).count() - 1;
    if (freedom < 1 || chi_square <= static_cast<double>(freedom)) return {};

    // The share of the product's variance that the target explains, less what chance gives.
    const double explained = scored_ ? sums[0] * sums[0] / (factors_ * scores_).sum()
                                     : (sums.square() / totals_.max(kTiny)).sum();
    const double real = 1 - static_cast<double>(freedom) / chi_square;
    Association association;
    association.strength = std::min(1.0, explained / totals_.sum() / spread) * real;
    association.deviate = deviate_of_log_tail(log_chi_square_tail(chi_square, freedom));
    return association;
  }

  static constexpr float kTiny = 1e-9F;

  const Sample& sample_;
  bool scored_;
  Index groups_;
  Indices starts_;  // of the groups in `order_`
  Indices order_;   // the rows, group by group; the arrays below follow it
  Eigen::ArrayXf weights_;
  Eigen::ArrayXf scores_;
  Eigen::ArrayXf factors_;             // the weights, times the scores if there are any
  Eigen::ArrayXd totals_;              // of each group's weights
  Eigen::ArrayXd squared_factors_;     // likewise summed
  std::optional<ScoreTest> by_units_;  // which a product must pass too
};

/// The test on cells counts rows. That will not do with weights that differ within a class, nor
/// with censoring, or covariates, which change the signs of the residuals, nor with units.
bool rows_count_alike(const Sample& sample) {
  Numbers weight_of(sample.responses.columns);
  for (Index i = 0; i < sample.size(); ++i) {
    double& weight = weight_of[sample.responses.column[i]];
    if (weight == 0) weight = sample.weights[i];
    if (std::abs(sample.weights[i] - weight) > 1e-3 * weight) return false;
  }
  return sample.target->censoring.empty() && sample.units.are_rows() && !sample.covariates;
}

Indices slots_of(const std::vector<Split>& splits) {
  Indices slots;
  for (const Split& split : splits) slots.push_back(split.slot);
  return slots;
}

/// The passes, with budgets that make the screen a small part of a selection on tables of any
/// shape.
std::vector<SplitPass> passes_for(Index rows, Index columns, Index groups, Index work) {
  // A pair among m columns needs a chi-square of about 4 ln m to be believed, and none exceeds the
  // number of rows. With few rows only flawless pairs could pass, so few are sought.
  constexpr Index kAlwaysPaired = 1024;
  const Index worthwhile = std::max(kAlwaysPaired, rows * rows / 16);
  // On 1,024 rows in two groups these take about a second. More groups cost as more columns do.
  const double affordable = 20000 * std::sqrt(10 / static_cast<double>(8 + groups));
  Index most = std::min(worthwhile, static_cast<Index>(affordable));
  // A quarter of the columns holds only one in sixteen of the pairs that show nothing alone. So
  // such a screen is good only for pairs that do, and those are near the top.
  if (columns > 4 * most) most = std::max(kAlwaysPaired, most / 4);
  const Index most_for_triples = std::min<Index>(320, rows / 2);
  const auto factor = static_cast<double>(work);
  // A sign keeps less than half of a smooth product's evidence, so the first pass gives more leads.
  return {{2, false, most, 0x1p34 * factor, 1024, 16384 * work, 4},
          {2, true, most / 3, 0x1p25 * factor, 512, 4096 * work, 0.5},
          {3, false, most_for_triples, 0x1p26 * factor, 512, 4096 * work, 0.5}};
}

}  // namespace

Interactions screen_interactions(const Sample& sample, const Indices& slots, Run& run,
                                 const ScreenLimits& limits) {
  const SplitSearch search(sample, run.workers);
  const ProductTest test(sample);
  const std::vector<SplitPass> passes =
      passes_for(sample.size(), size_of(slots), size_of(search.groups()), limits.work);
  const auto shares = static_cast<double>(passes.size() + 1);
  const bool counts_cells = rows_count_alike(sample);
  Interactions result;
  std::vector<Interaction> passed;
  for (const SplitPass& pass : passes) {
    const Leads leads = search.run(slots, pass);
    if (&pass == &passes.front()) result.paired = leads.slots;
    if (pass.order == 3) result.triples = leads.slots == size_of(slots);
    std::vector<Association> tested(std::min(limits.leads, size_of(leads.best)));
    run.workers.for_each(size_of(tested),
                         [&](Index i, int /*worker*/) { tested[i] = test(leads.best[i]); });
    std::vector<Indices> sets(tested.size());
    for (Index i = 0; i < size_of(sets); ++i) sets[i] = slots_of(leads.best[i]);
    const std::vector<Association> of_cells =
        counts_cells ? joint_cell_associations(sample, search.groups(), sets, run.workers)
                     : std::vector<Association>(sets.size());
    // Bonferroni's correction is for every combination that the pass tried, not for the leads: of
    // splits for a product, and of slots for the cells. The passes and the cells have equal shares.
    const auto judge = [&](const Indices& members, const Association& found, bool by_splits) {
      const double among = by_splits ? leads.total : static_cast<double>(leads.slots);
      const double log_p =
          log_normal_tail(found.deviate) + std::log(shares * (by_splits ? 1 : shares - 1));
      if (found.deviate <= 0 ||
          log_p + std::log(combinations(among, pass.order)) > std::log(limits.false_alarms))
        return;
      Interaction& interaction = passed.emplace_back(Interaction{members, found, {}});
      for (const Index slot : members) {
        const double own_tests = (by_splits ? static_cast<double>(leads.splits[slot]) : 1) *
                                 combinations(among - 1, pass.order - 1);
        interaction.log_p_values.push_back(std::min(0.0, log_p + std::log(own_tests)));
      }
    };
    for (Index i = 0; i < size_of(tested); ++i) {
      judge(sets[i], tested[i], true);
      judge(sets[i], of_cells[i], false);
    }
  }
  std::stable_sort(passed.begin(), passed.end(), [](const Interaction& a, const Interaction& b) {
    return a.association.strength > b.association.strength;
  });
  for (Interaction& interaction : passed) {
    const auto same = [&](const Interaction& other) { return other.slots == interaction.slots; };
    const auto known = std::find_if(result.found.begin(), result.found.end(), same);
    if (known == result.found.end()) {
      result.found.push_back(std::move(interaction));
      continue;
    }
    for (Index k = 0; k < size_of(known->slots); ++k)
      known->log_p_values[k] = std::min(known->log_p_values[k], interaction.log_p_values[k]);
  }
  return result;
}

}  // namespace gbfrs
