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

Shortlist::Shortlist(const Evidence& evidence, const BallVote& vote, const Trust& trust,
                     Workers& workers)
    : evidence_(evidence),
      vote_(vote),
      trust_(trust),
      workers_(workers),
      screen_(evidence.sample, evidence.correlations, workers),
      explained_(evidence.relevance.size(), 0),
      redundancy_(explained_),
      null_probability_(evidence.null_probability) {}

void Shortlist::update(const Indices& chosen, const Indices& candidates) {
  if (!chosen.empty()) {
    const VoteShares shares = vote_.shares(chosen, screen_.rows());
    screen_.set_residuals(evidence_.sample.target->residuals(shares, trust_), chosen);
  }
  const bool follows = !slots_.empty() && chosen.size() == chosen_.size() + 1;
  if (!follows || (size_of(chosen) >= next_refill_ && !lists_all())) {
    refill(chosen, candidates);
  } else {
    take_off(chosen);
  }
  if (!chosen.empty()) {
    note_explained(slots_, evidence_.sample.target->scored());
    note_evidence(size_of(candidates));
  }
  chosen_ = chosen;
}

void Shortlist::take_off(const Indices& chosen) {
  slots_.erase(std::remove(slots_.begin(), slots_.end(), chosen.back()), slots_.end());
  note_redundancy({chosen.back()});
  chosen_ = chosen;
}

/// Each further feature changes the residuals less, so refills come ever more seldom: each time
/// the subset has grown by half. Where one is dear and finds nothing, it must grow fourfold.
void Shortlist::refill(const Indices& chosen, const Indices& candidates) {
  constexpr Index kCellsOfDearRefill = Index{1} << 21U;
  const Index size = size_of(chosen);
  Index wait = size / 2;
  slots_.assign(candidates.begin(),
                candidates.begin() + std::min(robust::kShortlist, size_of(candidates)));
  if (size > 0 && slots_.size() < candidates.size()) {
    note_explained(evidence_.usable, false);
    const Indices found = leading_slots(candidates, robust::kShortlist,
                                        [this](Index slot) { return explained_[slot]; });
    add_new_slots(slots_, found);
    const auto tests = static_cast<double>(candidates.size());
    if (size_of(candidates) * screen_.rows() > kCellsOfDearRefill &&
        chance_of(screen_.deviate(found.front()), tests) > robust::kFalseAlarms) {
      wait = 3 * size;
    }
  }
  if (size > 0) note_redundancy(chosen);
  last_refill_ = size;
  next_refill_ = size + std::clamp<Index>(wait, 1, robust::kShortlist / 4);
}

void Shortlist::note_redundancy(const Indices& chosen) {
  const Points<float> squares = evidence_.correlations.squares(chosen, slots_, workers_);
  for (Index i = 0; i < size_of(slots_); ++i) {
    redundancy_[slots_[i]] = std::max<double>(redundancy_[slots_[i]], squares.col(i).maxCoeff());
  }
}

void Shortlist::note_explained(const Indices& slots, bool partial) {
  const std::vector<double> shares = screen_.explained(slots, partial);
  for (Index i = 0; i < size_of(slots); ++i) explained_[slots[i]] = shares[i];
}

/// The test is Bonferroni's over the candidates, and over the few steps at which residuals differ.
void Shortlist::note_evidence(Index tests) {
  constexpr Index kTested = 3;
  constexpr double kSteps = 10;
  constexpr double kSure = 1e-3;
  const auto by_explained = [this](Index slot) { return explained_[slot]; };
  for (const Index slot : leading_slots(slots_, kTested, by_explained)) {
    double& probability = null_probability_[slot];
    if (probability < kSure) continue;
    probability = std::min(probability,
                           chance_of(screen_.deviate(slot), kSteps * static_cast<double>(tests)));
  }
}

}  // namespace gbfrs
