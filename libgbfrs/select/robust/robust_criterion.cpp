#include "select/robust/robust_criterion.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <limits>
#include <utility>

namespace gbfrs {

namespace {

constexpr double kDropped = -std::numeric_limits<double>::infinity();

/// At each step the balls vote on so many candidates by the other terms of the merit, so many by
/// what they would explain by a line, and so many that led at the step before.
constexpr Index kByPrior = 24;
constexpr Index kByResidual = 14;
constexpr Index kByLead = 8;
/// Successive halving starts on this many rows. Fewer are quicker, and drop a winner more often.
constexpr Index kFirstRoundRows = 512;
/// Between two scans of all candidates' gains in cells, so many leaders are measured anew each
/// step.
constexpr Index kRemeasured = 6;

bool holds(const Indices& slots, Index slot) {
  return std::find(slots.begin(), slots.end(), slot) != slots.end();
}

Indices all_but(Indices slots, Index slot) {
  slots.erase(std::remove(slots.begin(), slots.end(), slot), slots.end());
  return slots;
}

}  // namespace

RobustCriterion::RobustCriterion(const Evidence& evidence, const BallVote& vote, double wrong_share,
                                 const SearchPlan& plan, Run& run)
    : evidence_(evidence),
      constants_(evidence.sample.constants),
      plan_(plan),
      model_(evidence.sample, vote, plan.voted_rows, plan.corrected, run),
      shortlist_(evidence, run.workers),
      size_(evidence),
      relevance_weight_(constants_.relevance_weight + constants_.relevance_per_wrong * wrong_share),
      bounded_(!run.options.max_rows.is(Word::all)),
      gains_(evidence.relevance.size(), 0) {}

std::vector<double> RobustCriterion::merits(const Indices& candidates) {
  if (candidates.size() == 1) {
    shortlist_.compare_with(model_.slots(), candidates.front());
    return {successive_halving(candidates).begin()->second};
  }
  BySlot scored;
  filling_ = nothing_is_left();
  if (filling_) {
    shortlist_.take_off(model_.slots());
    const Index best = leading_by_prior(1).front();
    scored[best] = prior(best, plan_.voted_rows);
  } else {
    shortlist_.update(model_, candidates);
    find_open_interactions(candidates);
    if (model_.fine_say() > 0) update_gains();
    scored = successive_halving(slots_to_vote_on());
    look_ahead(scored);
  }
  std::vector<double> all(candidates.size(), kDropped);
  for (const auto& [slot, merit] : scored) {
    all[std::find(candidates.begin(), candidates.end(), slot) - candidates.begin()] = merit;
  }
  return all;
}

const char* RobustCriterion::stop_before(Index slot, double /*merit*/) {
  const bool far_past_best = size_of(model_.slots()) >= size_.best(plan_.least, 0) + plan_.patience;
  return is_copy(slot) || far_past_best ? "best_size" : nullptr;
}

double RobustCriterion::add(Index slot, double /*merit*/) {
  constexpr double kNearCopy = 0.98;  // a squared correlation
  const double redundancy = shortlist_.redundancy(slot);
  const double rows = std::min(static_cast<double>(evidence_.correlations.rows()),
                               evidence_.sample.effective_size());
  // Two features of this strength correlate by that much even if they share nothing but the target.
  const double through_target = evidence_.sample.marginals[slot].strength;
  const auto adds_clearly = [&] {
    return chance_of(shortlist_.partial_deviate(slot), evidence_.tests()) <=
           SubsetSize::kSignificant;
  };
  const bool scored = evidence_.sample.target->scored() && shortlist_.explained(slot) > 0;
  SubsetSize::Doubts doubts{
      shortlist_.null_probability()[slot], 1,
      scored && adds_clearly() ? shortlist_.explained(slot) : 0,
      redundancy >= kNearCopy && !adds_clearly(),
      (std::sqrt(redundancy) - through_target) * std::sqrt(rows) < constants_.clear_deviate};
  if (std::exchange(filling_, false)) {
    model_.add_to_vote(slot, vote_dependency_with(slot));
  } else {
    model_.add(slot, vote_dependency_with(slot), partners_of(slot),
               plan_.corrected && !doubts.sure());
  }
  survivors_.clear();
  doubts.nothing_in_cells = std::min(
      1.0, chance_of(model_.last_step().in_cells.deviate, Cut::kKinds * evidence_.tests()));
  size_.add(model_, doubts);
  return model_.dependency();
}

void RobustCriterion::reset(const Indices& slots) {
  model_.clear();
  size_.clear();
  survivors_.clear();
  for (const Index slot : slots) add(slot, 0);
}

Index RobustCriterion::best_size(const Indices& /*path*/, Index least) {
  return size_.best(least, plan_.tolerance);
}

bool RobustCriterion::redundant(Index slot, double /*merit*/) {
  double gain = vote_dependency_with(slot) - model_.vote_path().back();
  if (model_.fine_say() > 0)
    gain += model_.fine_say() * model_.corrections().cut_of(slot, partners_of(slot)).gain;
  return gain <= kTie;
}

/// Whether the vote's dependency has fallen twice, all features were screened since it last rose,
/// and every listed one is likely useless. Then measuring them again would only rank noise.
bool RobustCriterion::nothing_is_left() const {
  constexpr Index kFallingSteps = 2;
  const Numbers& path = model_.vote_path();
  const Index falls = std::is_sorted_until(path.rbegin(), path.rend() - 1) - path.rbegin() - 1;
  const Indices& listed = shortlist_.slots();
  const auto useless = [this](Index slot) {
    return slot == model_.slots().back() || shortlist_.null_probability()[slot] > 0.5;
  };
  return bounded_ && falls >= kFallingSteps && listed.size() > 1 &&
         shortlist_.screened_since(size_of(model_.slots()) - falls) &&
         std::all_of(listed.begin(), listed.end(), useless);
}

bool RobustCriterion::is_copy(Index slot) const {
  constexpr double kButForRounding = 1 - 1e-5;
  return shortlist_.redundancy(slot) >= kButForRounding;
}

/// All of the merit but the vote's dependency, where that was measured on so many rows.
double RobustCriterion::prior(Index slot, Index rows) const {
  const double last_resort = 100 * (1 + model_.fine_say());  // more than any two merits differ by
  const bool in_reach = std::any_of(open_.begin(), open_.end(),
                                    [slot](const auto& open) { return holds(open.second, slot); });
  const double relevance = (in_reach ? evidence_.relevance : evidence_.lone_relevance)[slot];
  const double redundancy = shortlist_.redundancy(slot);
  const Sample& sample = evidence_.sample;
  const double share = static_cast<double>(rows) / static_cast<double>(sample.size());
  const double gain_by_chance = constants_.chance_gain / std::sqrt(share * sample.effective_size());
  const double by_line = sample.target->scored() ? shortlist_.explained(slot) : 0;
  return model_.fine_say() * gains_[slot] +
         relevance_weight_ * (1 - redundancy * redundancy) * relevance -
         gain_by_chance * shortlist_.null_probability()[slot] +
         constants_.residual_weight * by_line - (is_copy(slot) ? last_resort : 0);
}

Indices RobustCriterion::leading_by_prior(Index count) const {
  return leading_slots(shortlist_.slots(), count,
                       [this](Index slot) { return prior(slot, plan_.voted_rows); });
}

double RobustCriterion::vote_dependency_with(Index slot) const {
  const auto known = survivors_.find(slot);
  return known != survivors_.end() ? known->second : model_.vote_dependency_with({slot});
}

void RobustCriterion::find_open_interactions(const Indices& candidates) {
  open_.clear();
  for (const Interaction& interaction : evidence_.interactions) {
    Indices rest;
    std::copy_if(interaction.slots.begin(), interaction.slots.end(), std::back_inserter(rest),
                 [this](Index slot) { return !holds(model_.slots(), slot); });
    const auto available = [&](Index slot) { return holds(candidates, slot) && !is_copy(slot); };
    if (!rest.empty() && size_of(rest) <= plan_.most - size_of(model_.slots()) &&
        std::all_of(rest.begin(), rest.end(), available)) {
      open_.emplace_back(&interaction, std::move(rest));
    }
  }
}

/// The other members of the strongest interaction that the slot completes.
Indices RobustCriterion::partners_of(Index slot) const {
  const auto is_in = [&](Index member) { return member == slot || holds(model_.slots(), member); };
  for (const Interaction& interaction : evidence_.interactions) {
    const Indices& members = interaction.slots;
    if (holds(members, slot) && std::all_of(members.begin(), members.end(), is_in))
      return all_but(members, slot);
  }
  return {};
}

/// Gains mostly fall as the subset grows, so an old one serves as a bound (Minoux's lazy greedy
/// search). Since an interaction may raise one, all are measured each time it has grown by half.
void RobustCriterion::update_gains() {
  Indices measured;
  const auto measure = [&](const Indices& slots) {
    const std::vector<Cut> cuts = model_.corrections().cuts(slots);
    for (Index i = 0; i < size_of(slots); ++i) {
      // The cells are those of one member of a set, and a line sees all of them.
      const double by_line = model_.slots().empty() ? evidence_.sample.marginals[slots[i]].strength
                                                    : shortlist_.explained(slots[i]);
      gains_[slots[i]] =
          evidence_.sample.is_joint(slots[i]) ? std::max(cuts[i].gain, by_line) : cuts[i].gain;
      shortlist_.note_deviate(slots[i], cuts[i].deviate, Cut::kKinds);
    }
    measured.insert(measured.end(), slots.begin(), slots.end());
  };
  const Index size = size_of(model_.slots());
  if (size >= next_scan_ || !bounded_) {
    // Where the corrections have little say, they can lift only what is near the top already.
    const auto wanted = static_cast<Index>(std::min(1.0, model_.fine_say()) *
                                           static_cast<double>(shortlist_.slots().size()));
    measure(leading_by_prior(std::max(wanted, kByPrior)));
    next_scan_ = size + std::max<Index>(1, size / 2);
  }
  for (Indices stale{0}; !stale.empty(); measure(stale)) {
    stale = leading_by_prior(kRemeasured);
    stale.erase(std::remove_if(stale.begin(), stale.end(),
                               [&](Index slot) { return holds(measured, slot); }),
                stale.end());
  }
}

Indices RobustCriterion::slots_to_vote_on() const {
  const Indices& listed = shortlist_.slots();
  if (!bounded_) return listed;
  // The more say the corrections have, the fewer candidates the vote can lift to the top.
  const auto part = [this](Index count) {
    return std::max<Index>(
        3, std::lround(static_cast<double>(count) / std::max(1.0, std::sqrt(model_.fine_say()))));
  };
  const Index by_residual = model_.slots().empty() ? 0 : part(kByResidual);
  Indices slots = leading_by_prior(part(kByPrior) + part(kByResidual) - by_residual);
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
  const Index rows = plan_.voted_rows;
  const Index first_round = evidence_.sample.rows_worth(kFirstRoundRows);
  BySlot sums;
  BySlot merits;
  for (Index seen = 0; seen < rows;) {
    if (seen > 0) running.resize(std::max(kFinalists, (size_of(running) + 2) / 3));
    Index until = std::max(first_round, 2 * seen);
    if (!bounded_ || size_of(running) <= kFinalists || until + until / 4 + first_round > rows)
      until = rows;
    std::vector<Indices> additions;
    for (const Index slot : running) additions.push_back({slot});
    const Numbers round = model_.vote_sums(additions, seen, until);
    merits.clear();
    for (Index k = 0; k < size_of(running); ++k) {
      const Index slot = running[k];
      merits[slot] = (sums[slot] += round[k]) / model_.weight_of_rows(until) + prior(slot, until);
    }
    running = leading_slots(running, size_of(running), [&](Index slot) { return merits[slot]; });
    if (seen == 0)
      leaders_.assign(running.begin(), running.begin() + std::min(kByLead, size_of(running)));
    seen = until;
  }
  survivors_.clear();
  for (const Index slot : running) survivors_[slot] = sums[slot] / model_.weight_of_rows(rows);
  return merits;
}

void RobustCriterion::look_ahead(BySlot& merits) {
  constexpr Index kInteractionsAhead = 4;
  const double now = model_.vote_path().back();
  for (Index i = 0; i < std::min(kInteractionsAhead, size_of(open_)); ++i) {
    const auto& [interaction, rest] = open_[i];
    const Index slot = rest.front();
    double together =
        (rest.size() == 1 ? vote_dependency_with(slot) : model_.vote_dependency_with(rest)) - now;
    double merit = now + prior(slot, plan_.voted_rows);
    if (model_.fine_say() > 0) {
      together += model_.fine_say() *
                  model_.corrections().cut_of(slot, all_but(interaction->slots, slot)).gain;
      merit -= model_.fine_say() * gains_[slot];
    }
    merit += together / static_cast<double>(rest.size());
    double& best = merits.try_emplace(slot, merit).first->second;
    best = std::max(best, merit);
  }
}

}  // namespace gbfrs
