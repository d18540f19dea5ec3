#include "select/robust/shortlist.h"

#include <algorithm>

namespace gbfrs {

Indices leading_slots(const Indices& slots, Index count, const std::function<double(Index)>& key) {
  std::vector<std::pair<double, Index>> ranked;
  ranked.reserve(slots.size());
  for (Index i = 0; i < size_of(slots); ++i) ranked.emplace_back(-key(slots[i]), i);
  Indices leading(std::min(count, size_of(slots)));
  std::partial_sort(ranked.begin(), ranked.begin() + size_of(leading), ranked.end());
  for (Index i = 0; i < size_of(leading); ++i) leading[i] = slots[ranked[i].second];
  return leading;
}

void add_new_slots(Indices& slots, const Indices& more) {
  for (const Index slot : more) {
    if (std::find(slots.begin(), slots.end(), slot) == slots.end()) slots.push_back(slot);
  }
}

Shortlist::Shortlist(const Evidence& evidence, Workers& workers)
    : evidence_(evidence),
      workers_(workers),
      screen_(evidence.sample, evidence.correlations, workers),
      explained_(evidence.relevance.size(), 0),
      redundancy_(explained_),
      null_probability_(evidence.null_probability) {}

void Shortlist::update(const Model& model, const Indices& candidates) {
  const Indices& chosen = model.slots();
  if (!chosen.empty())
    screen_.set_residuals(model.corrections().residuals(), model.corrections().weights(), chosen);
  const bool follows = !slots_.empty() && chosen.size() == chosen_.size() + 1;
  if (!follows || (size_of(chosen) >= next_refill_ && !lists_all())) {
    refill(chosen, candidates);
  } else {
    take_off(chosen);
  }
  if (!chosen.empty()) {
    note_explained(slots_, evidence_.sample.target->scored());
    constexpr Index kTested = 3;
    for (const Index slot :
         leading_slots(slots_, kTested, [this](Index s) { return explained_[s]; })) {
      if (null_probability_[slot] > 1e-3) note_deviate(slot, screen_.deviate(slot), 1);
    }
  }
  chosen_ = chosen;
}

void Shortlist::take_off(const Indices& chosen) {
  slots_.erase(std::remove(slots_.begin(), slots_.end(), chosen.back()), slots_.end());
  note_redundancy({chosen.back()}, slots_);
  chosen_ = chosen;
}

/// Each further feature changes the residuals less, so refills come ever more seldom: each time
/// the subset has grown by half. Where one is dear and finds nothing, it must grow fourfold.
void Shortlist::refill(const Indices& chosen, const Indices& candidates) {
  constexpr Index kCellsOfDearRefill = Index{1} << 21U;
  const Index size = size_of(chosen);
  Index wait = size / 2;
  slots_.assign(candidates.begin(), candidates.begin() + std::min(kLength, size_of(candidates)));
  if (size > 0 && slots_.size() < candidates.size()) {
    note_explained(evidence_.usable, false);
    const Indices found =
        leading_slots(candidates, kLength, [this](Index slot) { return explained_[slot]; });
    add_new_slots(slots_, found);
    const auto tests = static_cast<double>(candidates.size());
    if (size_of(candidates) * screen_.rows() > kCellsOfDearRefill &&
        chance_of(screen_.deviate(found.front()), tests) >
            evidence_.sample.constants.false_alarms) {
      wait = 3 * size;
    }
  }
  if (size > 0) note_redundancy(chosen, slots_);
  last_refill_ = size;
  next_refill_ = size + std::clamp<Index>(wait, 1, kLength / 4);
}

void Shortlist::note_redundancy(const Indices& chosen, const Indices& slots) {
  const Points<float> squares = evidence_.correlations.squares(chosen, slots, workers_);
  for (Index a = 0; a < size_of(chosen); ++a) {
    for (Index i = 0; i < size_of(slots); ++i)
      redundancy_[slots[i]] = std::max<double>(redundancy_[slots[i]], squares(a, i));
  }
}

void Shortlist::note_explained(const Indices& slots, bool partial) {
  const std::vector<double> shares = screen_.explained(slots, partial);
  for (Index i = 0; i < size_of(slots); ++i) explained_[slots[i]] = shares[i];
}

void Shortlist::note_deviate(Index slot, double deviate, Index tests) {
  constexpr Index kSteps = 10;  // about so many have residuals that differ much
  const double by_chance =
      chance_of(deviate, static_cast<double>(kSteps * tests) * evidence_.tests());
  null_probability_[slot] = std::min(null_probability_[slot], by_chance);
}

}  // namespace gbfrs
