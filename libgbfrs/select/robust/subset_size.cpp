#include "select/robust/subset_size.h"

#include <algorithm>
#include <cmath>

#include "base/robust_constants.h"

namespace gbfrs {

SubsetSize::SubsetSize(const Evidence& evidence, const Trust& trust,
                       const std::vector<double>& null_probability, Run& run)
    : evidence_(evidence),
      null_probability_(null_probability),
      workers_(run.workers),
      loss_(evidence.sample, trust, run) {}

Index SubsetSize::best(const Indices& path, Index least) {
  const auto revealed = [this](Index slot) {
    return null_probability_[slot] < robust::kFalseAlarms;
  };
  if (evidence_.all_useless && std::none_of(path.begin(), path.end(), revealed)) return least;
  const std::vector<double>& losses = loss_.of_prefixes(path);
  const double noise = std::sqrt(*std::min_element(losses.begin(), losses.end()));
  const double most_relevance =
      *std::max_element(evidence_.relevance.begin(), evidence_.relevance.end()) + 1e-12;
  const auto queries = static_cast<double>(loss_.queries());
  const double growth_reward =
      evidence_.sample.target->scored() ? robust::kScoredGrowthReward : robust::kGrowthReward;
  Index best_size = least;
  double best_cost = std::numeric_limits<double>::infinity();
  double prior = 0;
  for (Index size = 1; size <= size_of(path); ++size) {
    const auto count = static_cast<double>(size);
    const double null = null_probability_[path[size - 1]];
    const double relevance = evidence_.relevance[path[size - 1]] / most_relevance;
    const double growth = size > 1 ? std::log(count / (count - 1)) : 0;
    const double reward = robust::kRelevanceReward * relevance / (1 + count / (2 * queries)) +
                          growth_reward * (1 - null) * growth;
    prior += robust::kFeatureCost + robust::kNullCost * queries * null * null - noise * reward;
    const double cost = losses[size - 1] + prior / queries + robust::kLeastGain * count;
    if (size >= least && cost < best_cost) {
      best_cost = cost;
      best_size = size;
    }
  }
  constexpr double kNegligibleNoise = 0.1;  // a loss of 0.01 leaves nothing to add
  while (best_size < size_of(path) && noise > kNegligibleNoise &&
         adds_what_is_certain(path, best_size)) {
    ++best_size;
  }
  return best_size;
}

/// A weak feature in a large table is lost on neighbours among a few thousand rows. It is kept all
/// the same if its association, over all rows, exceeds what its links to the prefix explain, by
/// more than chance gives any of the features.
bool SubsetSize::adds_what_is_certain(const Indices& path, Index size) const {
  const Indices prefix(path.begin(), path.begin() + size);
  const Points<float> links = evidence_.correlations.squares(prefix, {path[size]}, workers_);
  const double link_by_chance = 2 / std::sqrt(static_cast<double>(evidence_.correlations.rows()));
  const double whole = std::sqrt(evidence_.relevance[path[size]]);
  double own = whole;
  for (Index i = 0; i < size; ++i) {
    const double link = std::max(0.0, std::sqrt(links(i, 0)) - link_by_chance);
    own -= link * std::sqrt(evidence_.relevance[prefix[i]]);
  }
  return own > 0 &&
         chance_of(evidence_.deviates[path[size]] * own / whole,
                   static_cast<double>(evidence_.usable.size())) < robust::kCertainChance;
}

}  // namespace gbfrs
