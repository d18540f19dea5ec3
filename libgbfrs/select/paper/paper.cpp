#include "select/paper/paper.h"

#include <cmath>

#include "select/methods.h"

namespace gbfrs {

PaperCriterion::PaperCriterion(const BallSet& balls, Run& run)
    : options_(run.options),
      classes_(balls.target == TargetKind::classes),
      enemies_(balls, run.workers) {}

std::vector<double> PaperCriterion::merits(const Indices& candidates) {
  return enemies_.dependencies(chosen_, candidates, size_of(chosen_) + 1);
}

/// Both dependencies are taken at the larger subset's distance parameter. For classes that only
/// rescales the smaller one (the paper's Theorem 3).
double PaperCriterion::significance(double merit) const {
  const auto size = static_cast<double>(chosen_.size());
  if (classes_) return merit - std::sqrt(size / (size + 1)) * dependency_;
  const Indices but_last(chosen_.begin(), chosen_.end() - 1);
  return merit - enemies_.dependencies(but_last, {chosen_.back()}, size_of(chosen_) + 1).front();
}

const char* PaperCriterion::stop_before(Index /*slot*/, double merit) {
  if (!enemies_.exist()) return "no_increase";
  if (options_.stop == StopRule::no_increase) {
    return merit <= dependency_ + kTie ? "no_increase" : nullptr;
  }
  const double least = options_.min_significance;
  return dependency_ > least && significance(merit) <= least ? "significance" : nullptr;
}

bool PaperCriterion::redundant(Index slot, double merit) {
  return significance(merit) <= kTie || stop_before(slot, merit) != nullptr;
}

double PaperCriterion::add(Index slot, double merit) {
  chosen_.push_back(slot);
  return dependency_ = merit;
}

void PaperCriterion::reset(const Indices& slots) {
  chosen_ = slots;
  dependency_ = 0;
  if (slots.empty()) return;
  chosen_.pop_back();
  add(slots.back(), merits({slots.back()}).front());
}

std::unique_ptr<Criterion> make_paper(const ScaledRows& /*scaled*/, const BallSet& balls,
                                      Run& run) {
  return std::make_unique<PaperCriterion>(balls, run);
}

}  // namespace gbfrs
