#include "select/robust/robust_criterion.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/robust_constants.h"

namespace gbfrs {
namespace {

constexpr double kDropped = -std::numeric_limits<double>::infinity();

bool holds(const Indices& slots, Index slot) {
  return std::find(slots.begin(), slots.end(), slot) != slots.end();
}

}  // namespace

RobustCriterion::RobustCriterion(const Evidence& evidence, const BallVote& vote, const Trust& trust,
                                 Index rows, Index most, Run& run)
    : evidence_(evidence),
      vote_(vote),
      shortlist_(evidence, vote, trust, run.workers),
      rows_(rows),
      most_(most),
      relevance_weight_(robust::kRelevanceWeight + robust::kRelevancePerWrong * trust.wrong_share),
      size_given_(!run.options.is("features", "auto")),
      bounded_(!run.options.is("max_rows", "all")),
      weight_before_(rows + 1, 0),
      dependency_of_nothing_(vote.dependency_of_nothing(rows)) {
  vote.keep_distances(rows);
  const std::vector<double>& weights = evidence.sample.weights;
  std::partial_sum(weights.begin(), weights.begin() + rows, weight_before_.begin() + 1);
}

std::vector<double> RobustCriterion::merits(const Indices& candidates) {
  if (candidates.size() == 1) return {successive_halving(candidates).begin()->second};
  BySlot scored;
  if (nothing_is_left()) {
    shortlist_.take_off(chosen_);
    const auto merit = [this](Index slot) { return prior(slot, rows_); };
    const Index best = leading_slots(shortlist_.slots(), 1, merit).front();
    scored[best] = merit(best);
  } else {
    shortlist_.update(chosen_, candidates);
    find_open_interactions(candidates);
    scored = successive_halving(slots_to_score());
    look_ahead(scored);
  }
  std::vector<double> all(candidates.size(), kDropped);
  for (const auto& [slot, merit] : scored) {
    all[std::find(candidates.begin(), candidates.end(), slot) - candidates.begin()] = merit;
  }
  return all;
}

const char* RobustCriterion::stop_before(Index slot, double /*merit*/) {
  return is_copy(slot) || out_of_patience(chosen_) ? "best_size" : nullptr;
}

double RobustCriterion::add(Index slot, double /*merit*/) {
  path_.push_back(dependency_with(slot));
  chosen_.push_back(slot);
  survivors_.clear();
  return path_.back();
}

void RobustCriterion::reset(const Indices& slots) {
  chosen_ = slots;
  survivors_.clear();
  path_.clear();
  if (slots.empty()) return;
  chosen_.pop_back();
  add(slots.back(), 0);
}

Index RobustCriterion::best_size(const Indices& /*path*/, Index least) {
  return std::max_element(path_.begin() + least - 1, path_.end()) - path_.begin() + 1;
}

bool RobustCriterion::redundant(Index slot, double /*merit*/) {
  return dependency_with(slot) <= path_.back() + kTie;
}

double RobustCriterion::dependency(double score) const {
  const double room = vote_.highest_dependency() - dependency_of_nothing_;
  return room > 0 ? std::clamp((score - dependency_of_nothing_) / room, 0.0, 1.0) : 0;
}

bool RobustCriterion::out_of_patience(const Indices& path) {
  return size_of(path) >= best_size(path, 1) + robust::kPilotPatience;
}

/// Whether the dependency has been falling, all features were screened since it last rose, and
/// every listed one is likely useless. Then votes would only rank noise.
bool RobustCriterion::nothing_is_left() const {
  const Index falls = std::is_sorted_until(path_.rbegin(), path_.rend()) - path_.rbegin() - 1;
  const Indices& listed = shortlist_.slots();
  const auto useless = [this](Index slot) {
    return slot == chosen_.back() || shortlist_.null_probability()[slot] > robust::kLikelyUseless;
  };
  return bounded_ && falls >= robust::kFallingSteps && listed.size() > 1 &&
         shortlist_.screened_since(size_of(chosen_) - falls) &&
         std::all_of(listed.begin(), listed.end(), useless);
}

bool RobustCriterion::is_copy(Index slot) const {
  const double correlation = size_given_ ? robust::kExactCopyCorrelation : robust::kCopyCorrelation;
  return shortlist_.redundancy(slot) >= correlation * correlation;
}

/// All of the merit but the dependency, where that was measured on so many rows.
double RobustCriterion::prior(Index slot, Index rows) const {
  constexpr double kLastResort = 100;  // more than any two dependencies differ by
  const auto count = static_cast<double>(rows);
  const double gain_by_chance =
      std::max(robust::kChanceGainSmall / count, robust::kChanceGain / std::sqrt(count));
  const bool in_reach = std::any_of(open_.begin(), open_.end(),
                                    [slot](const Indices& rest) { return holds(rest, slot); });
  const double relevance = (in_reach ? evidence_.relevance : evidence_.lone_relevance)[slot];
  const double null = shortlist_.null_probability()[slot];
  const double novelty = 1 - std::pow(shortlist_.redundancy(slot), robust::kRedundancyPower);
  const Index surplus =
      size_given_ ? std::max<Index>(0, size_of(chosen_) - robust::kFewFeatures) : 0;
  const double likeness = static_cast<double>(surplus) * shortlist_.redundancy(slot);
  const double common = robust::kLikenessReward * likeness - gain_by_chance * null -
                        (is_copy(slot) ? kLastResort : 0);
  if (!evidence_.sample.target->scored()) return common + relevance_weight_ * novelty * relevance;

  const double linear = robust::kResidualWeight * shortlist_.explained(slot);
  if (surplus == 0) return common + relevance_weight_ * novelty * relevance + linear;
  const double own = std::pow(novelty, robust::kLateNoveltyPower) * relevance;
  const double unexplained = 1 - dependency(path_.back());
  const double alone = robust::kRowsToTrustVote / count * (own - robust::kLateNullCost * null);
  return common + relevance_weight_ * own + unexplained * unexplained * (linear + alone);
}

double RobustCriterion::dependency_with(Index slot) const {
  const auto known = survivors_.find(slot);
  if (known != survivors_.end()) return known->second;
  return vote_.dependency_sums(chosen_, {{slot}}, 0, rows_).front() / weight_before_.back();
}

void RobustCriterion::find_open_interactions(const Indices& candidates) {
  open_.clear();
  for (const Interaction& interaction : evidence_.interactions) {
    Indices rest;
    std::copy_if(interaction.slots.begin(), interaction.slots.end(), std::back_inserter(rest),
                 [this](Index slot) { return !holds(chosen_, slot); });
    const auto available = [&](Index slot) { return holds(candidates, slot) && !is_copy(slot); };
    if (size_of(rest) <= most_ - size_of(chosen_) &&
        std::all_of(rest.begin(), rest.end(), available)) {
      open_.push_back(std::move(rest));
    }
  }
}

Indices RobustCriterion::slots_to_score() const {
  const Indices& listed = shortlist_.slots();
  if (!bounded_) return listed;
  const Index by_residual = chosen_.empty() ? 0 : robust::kByResidual;
  Indices slots = leading_slots(listed, robust::kByPrior + robust::kByResidual - by_residual,
                                [this](Index slot) { return prior(slot, rows_); });
  add_new_slots(slots, leading_slots(listed, by_residual,
                                     [this](Index slot) { return shortlist_.explained(slot); }));
  for (const Index slot : leaders_) {
    if (holds(listed, slot)) add_new_slots(slots, {slot});
  }
  return slots;
}

/// The merits of those that last to the end.
RobustCriterion::BySlot RobustCriterion::successive_halving(Indices running) {
  constexpr Index kFinalists = 3;
  BySlot sums;
  BySlot merits;
  for (Index seen = 0; seen < rows_;) {
    if (seen > 0) running.resize(std::max(kFinalists, (size_of(running) + 2) / 3));
    Index until = std::max(robust::kFirstRoundRows, 2 * seen);
    if (!bounded_ || size_of(running) <= kFinalists ||
        until + until / 4 + robust::kFirstRoundRows > rows_)
      until = rows_;
    std::vector<Indices> additions;
    for (const Index slot : running) additions.push_back({slot});
    const std::vector<double> round = vote_.dependency_sums(chosen_, additions, seen, until);
    merits.clear();
    for (Index k = 0; k < size_of(running); ++k) {
      const Index slot = running[k];
      merits[slot] = (sums[slot] += round[k]) / weight_before_[until] + prior(slot, until);
    }
    running = leading_slots(running, size_of(running), [&](Index slot) { return merits[slot]; });
    if (seen == 0) {
      leaders_.assign(running.begin(),
                      running.begin() + std::min(robust::kByLead, size_of(running)));
    }
    seen = until;
  }
  survivors_.clear();
  for (const Index slot : running) survivors_[slot] = sums[slot] / weight_before_.back();
  return merits;
}

void RobustCriterion::look_ahead(BySlot& merits) const {
  constexpr Index kInteractionsAhead = 4;
  const double now = path_.empty() ? dependency_of_nothing_ : path_.back();
  Index tried = 0;
  for (const Indices& rest : open_) {
    if (rest.empty() || (rest.size() == 1 && merits.count(rest.front()) > 0)) continue;
    if (++tried > kInteractionsAhead) break;
    const double together =
        vote_.dependency_sums(chosen_, {rest}, 0, rows_).front() / weight_before_.back();
    const double merit =
        now + (together - now) / static_cast<double>(rest.size()) + prior(rest.front(), rows_);
    double& best = merits.try_emplace(rest.front(), merit).first->second;
    best = std::max(best, merit);
  }
}

}  // namespace gbfrs
