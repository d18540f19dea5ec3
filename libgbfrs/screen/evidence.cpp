#include "screen/evidence.h"

#include <algorithm>
#include <cmath>

#include "base/random.h"
#include "math/radix_sort.h"
#include "math/sums.h"
#include "screen/censoring.h"
#include "screen/local_fdr.h"

namespace gbfrs {
namespace {

/// A feature is also believed in for going with one of so many most relevant ones.
constexpr Index kAnchors = 20;

/// A number that tells columns apart by their first cells, whatever their unit and sign.
float fingerprint(const Sample& sample, Index slot) {
  constexpr Index kCells = 32;
  const auto factor = [](Index row) { return static_cast<float>(Random::mix(row + 1) >> 54U); };
  const Coordinate& own = sample.coordinates[sample.layout.first(slot)];
  float sum = 0;
  for (Index i = 0; i < std::min(sample.size(), kCells) && own.values != nullptr; ++i)
    sum += own.values[i] * factor(i);
  for (Index i = 0; i < std::min(size_of(own.entries), kCells); ++i) {
    sum += own.entries[i].excess * factor(own.entries[i].position);
  }
  return std::abs(sum);
}

/// Sorts by falling key, rounded to a float. Equal ones keep their order.
void rank_slots(Indices& slots, const std::vector<double>& keys) {
  radix_sort(slots, [&](Index slot) { return sort_key(-static_cast<float>(keys[slot])); });
}

/// How many independent rows the weighted ones are worth (Kish).
double effective_rows_of(const Summary& summary) {
  double weight = 0;
  double squares = 0;
  for (const LabelTotals& totals : summary.labels) {
    weight += totals.weight;
    squares += totals.squared_weight;
  }
  return effective_rows(weight, squares);
}

}  // namespace

template <class Task>
void Evidence::for_each_usable(Workers& workers, const Task& task) const {
  constexpr Index kSlotsInTask = 1024;
  workers.for_chunks(size_of(usable), kSlotsInTask, [&](Index begin, Index end, int /*worker*/) {
    for (Index i = begin; i < end; ++i) task(i);
  });
}

Evidence::Evidence(const Summary& summary, const Indices& excluded, Run& run)
    : sample(summary, run), correlations(sample, sample.screen_rows(), run.workers) {
  std::vector<bool> unusable = sample.constant;
  for (const Index slot : excluded) unusable[slot] = true;
  for (const Index column : sample.covariate_columns)
    unusable[sample.layout.slot_of(column)] = true;
  for (const auto& set : sample.sets) {
    for (const Index slot : set.second) unusable[slot] = true;
  }
  for (Index slot = 0; slot < sample.layout.slots(); ++slot) {
    if (!unusable[slot]) usable.push_back(slot);
    relevance.push_back(sample.marginals[slot].strength);
    deviates.push_back(sample.marginals[slot].deviate);
  }
  lone_relevance = relevance;
  set_aside = censoring_drivers(sample, usable);
  const auto aside = [this](Index slot) {
    return std::binary_search(set_aside.begin(), set_aside.end(), slot);
  };
  if (set_aside.size() == usable.size()) set_aside.clear();  // something has to be chosen
  usable.erase(std::remove_if(usable.begin(), usable.end(), aside), usable.end());
  std::vector<double> fingerprints(relevance.size());
  for_each_usable(run.workers,
                  [&](Index i) { fingerprints[usable[i]] = -fingerprint(sample, usable[i]); });
  ranking = usable;
  rank_slots(ranking, fingerprints);
  rank_slots(ranking, relevance);
  run.progress.advance(0.6);

  beats_chance = std::any_of(ranking.begin(), ranking.end(), [&](Index slot) {
    return deviates[slot] > 2 && chance_of(deviates[slot], tests()) < sample.constants.false_alarms;
  });
  add_interactions(run);
  find_null_probabilities(run.workers);
  rank_slots(ranking, relevance);
}

/// An interaction lends its strength and its certainty to its members.
void Evidence::add_interactions(Run& run) {
  Interactions screened =
      screen_interactions(sample, ranking, run, {sample.constants.false_alarms});
  paired = screened.paired;
  for (Interaction& found : screened.found) {
    beats_chance = true;
    const Association& joint = found.association;
    const auto gains = [&](Index slot) { return joint.strength > sample.marginals[slot].strength; };
    if (std::none_of(found.slots.begin(), found.slots.end(), gains)) continue;
    for (const Index slot : found.slots) {
      relevance[slot] = std::max(relevance[slot], joint.strength);
      deviates[slot] = std::max(deviates[slot], joint.deviate);
    }
    interactions.push_back(std::move(found));
  }
}

void Evidence::find_null_probabilities(Workers& workers) {
  // Among few units, features correlate by chance far more than their rows suggest.
  const Index leading = sample.units.are_rows() ? std::min(kAnchors, size_of(ranking)) : 0;
  Indices anchors;
  std::copy_if(ranking.begin(), ranking.begin() + leading, std::back_inserter(anchors),
               [&](Index slot) { return deviates[slot] >= 2; });
  const Points<float> links = correlations.squares(anchors, usable, workers);
  const double rows =
      sample.units.are_rows() ? effective_rows_of(sample.summary) : sample.effective_size();
  const double link_prior = std::log(rows) / 2 + std::log(tests()) - sample.constants.link_log_odds;

  std::vector<double> factors(relevance.size());
  for_each_usable(workers, [&](Index i) {
    factors[usable[i]] = bayes_factor(deviates[usable[i]], sample.constants.slab_width);
  });
  std::vector<double> ranked;  // so that the order of the columns changes no sum
  for (const Index slot : ranking) ranked.push_back(factors[slot]);
  const double odds =
      prior_odds(ranked, sample.constants.imagined_nulls +
                             static_cast<double>(sample.summary.unsearched_columns));

  null_probability.assign(relevance.size(), 1);
  for_each_usable(workers, [&](Index i) {
    const Index slot = usable[i];
    double link = 0;  // the highest chi-square
    for (Index a = 0; a < size_of(anchors); ++a) {
      if (anchors[a] == slot) continue;
      const auto freedom =
          static_cast<double>(sample.layout.width(slot) * sample.layout.width(anchors[a]));
      // Between features of several coordinates chance gives more, and that is taken off.
      const double excess = freedom > 1 ? 2 * std::sqrt(freedom) : 0;
      link = std::max(link, static_cast<double>(correlations.rows()) * links(a, i) - excess);
    }
    double in_favor = odds * factors[slot];
    in_favor += std::exp(std::min(link / 2 - link_prior, 50.0));
    null_probability[slot] = 1 / (1 + sample.marginals[slot].present * in_favor);
    // A feature that is believed in has at least as much as could have gone unseen.
    const double belief = 1 - null_probability[slot];
    const double unseen = belief * belief * sample.constants.unseen_strength / rows;
    relevance[slot] += unseen;
    lone_relevance[slot] += unseen;
  });
}

}  // namespace gbfrs
