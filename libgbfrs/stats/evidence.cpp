#include "stats/evidence.h"

#include <algorithm>
#include <cmath>

#include "stats/correlation.h"
#include "stats/marginals.h"

namespace gbfrs {
namespace {

constexpr Index kAnchors = 20;
constexpr double kFalseAlarms = 0.004;

/// A number that tells columns apart by their first cells, whatever their unit and sign.
float fingerprint(const Sample& sample, Index slot) {
  float sum = 0;
  for (Index i = 0; i < std::min<Index>(sample.size(), 32); ++i) {
    sum += sample.column(slot)[i] * static_cast<float>(Random::mix(i + 1) >> 54U);
  }
  return std::abs(sum);
}

void rank_slots(Indices& slots, const std::vector<double>& key, const Sample& sample) {
  struct Ranked {
    float key, fingerprint;
    Index slot;
  };
  std::vector<Ranked> ranked;
  ranked.reserve(slots.size());
  for (const Index slot : slots) {
    ranked.push_back({static_cast<float>(key[slot]), fingerprint(sample, slot), slot});
  }
  std::sort(ranked.begin(), ranked.end(), [](const Ranked& a, const Ranked& b) {
    return std::tie(b.key, a.fingerprint, a.slot) < std::tie(a.key, b.fingerprint, b.slot);
  });
  for (Index i = 0; i < size_of(slots); ++i) slots[i] = ranked[i].slot;
}

}  // namespace

Evidence::Evidence(const RowSet& row_set, const Indices& excluded, Run& run)
    : sample(row_set, run), marginals(marginal_associations(row_set, sample, run)) {
  const Eigen::Map<const Vector> weights(row_set.weights.data(), size_of(row_set.weights));
  rows = row_set.weights.empty() ? static_cast<double>(row_set.size())
                                 : weights.sum() * rows_per_weight(row_set.weights);
  std::vector<bool> usable(marginals.size(), true);
  for (const Index slot : excluded) usable[slot] = false;
  for (Index slot = 0; slot < size_of(marginals); ++slot) {
    if (usable[slot] && !sample.scales[slot].constant()) ranking.push_back(slot);
    relevance.push_back(marginals[slot].strength);
    deviates.push_back(marginals[slot].deviate);
  }
  rank_slots(ranking, relevance, sample);
  run.progress.advance(0.6);

  for (const Pair& pair : screen_pairs(sample, ranking, run)) {
    beats_chance = true;
    const Association& joint = pair.association;
    const double weaker = std::min(marginals[pair.first].strength, marginals[pair.second].strength);
    const auto same = [&](const Pair& other) {
      return other.first == pair.first && other.second == pair.second;
    };
    if (joint.strength <= weaker || std::any_of(pairs.begin(), pairs.end(), same)) continue;
    pairs.push_back(pair);
    for (const Index slot : {pair.first, pair.second}) {
      relevance[slot] = std::max(relevance[slot], joint.strength);
      deviates[slot] = std::max(deviates[slot], joint.deviate);
    }
  }
  for (const Index slot : ranking) {
    const auto tests = static_cast<double>(ranking.size());
    beats_chance |= deviates[slot] > 2 && chance_of(deviates[slot], tests) < kFalseAlarms;
  }
  weigh_evidence(run);
  std::stable_sort(ranking.begin(), ranking.end(), [&](Index a, Index b) {
    return static_cast<float>(relevance[a]) > static_cast<float>(relevance[b]);
  });
}

/// A feature earns belief in two ways: by going with the label, or by going with one of the most
/// relevant features. The second needs no label, so wrong labels do not weaken it.
void Evidence::weigh_evidence(Run& run) {
  const Index leading = std::min(kAnchors, size_of(ranking));
  Indices anchors;
  for (Index i = 0; i < leading; ++i) {
    if (deviates[ranking[i]] >= 2) anchors.push_back(ranking[i]);
  }
  const Correlations links = correlate(sample, anchors, ranking, 2048, run.workers);
  // The log-odds against any one feature. More rows ask for more, as in a Bayes factor, and so do
  // more features, of which a smaller share is likely to matter.
  const double prior = 1.6 + 0.75 * std::log(std::max(1.0, rows / 1000)) +
                       std::log(std::max(1.0, static_cast<double>(ranking.size()) / 50));
  const double anchor_prior = prior + std::log(static_cast<double>(std::max<Index>(1, leading)));
  const auto odds = [](double log_odds) { return std::exp(std::min(log_odds, 50.0)); };
  null_probability.assign(marginals.size(), 1);
  for (Index i = 0; i < size_of(ranking); ++i) {
    const Index slot = ranking[i];
    double link = 0;
    for (Index a = 0; a < size_of(anchors); ++a) {
      if (anchors[a] == slot) continue;
      const auto freedom =
          static_cast<double>(sample.layout.width(slot) * sample.layout.width(anchors[a]));
      // Between features of several coordinates chance gives more, and that is taken off.
      const double excess = freedom > 1 ? 2 * std::sqrt(freedom) : 0;
      link = std::max(link, links.rows * links.squares(a, i) - excess);
    }
    const double direct = std::max(0.0, deviates[slot]);
    const double in_favor = odds(direct * direct / 2 - prior) + odds(link / 2 - anchor_prior);
    null_probability[slot] = 1 / (1 + marginals[slot].present * in_favor);
    // A feature that is believed in has at least as much as could have gone unseen.
    const double belief = 1 - null_probability[slot];
    relevance[slot] = belief * (relevance[slot] + belief * belief * 4 / rows);
  }
}

}  // namespace gbfrs
