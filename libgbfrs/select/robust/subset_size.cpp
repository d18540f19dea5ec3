#include "select/robust/subset_size.h"

#include <algorithm>
#include <cmath>

namespace gbfrs {

void SubsetSize::clear() {
  dependencies_.clear();
  worths_.clear();
}

void SubsetSize::add(const Model& model, const Doubts& doubts) {
  const MethodConstants& constants = evidence_.sample.constants;
  const Model::Step& step = model.last_step();
  const Index slot = model.slots().back();
  const double rows = evidence_.sample.effective_size();
  const double belief = 1 - doubts.irrelevant;
  const double strength = evidence_.sample.marginals[slot].strength;
  // A doubtful feature's gains count as far as its cells bear them out, where there are any.
  const double in_cells = std::min(belief, 1 - doubts.nothing_in_cells);
  const double trust = doubts.sure() || model.fine_say() == 0 ? belief : in_cells;
  const double measured =
      doubts.sure() ? std::max(step.fine, step.in_cells.gain) : step.in_cells.gain;
  const double left = dependencies_.empty() ? 1 : 1 - dependencies_.back();
  double coarse = std::max(trust * step.coarse, doubts.by_line * left);
  double fine = in_cells * measured;
  if (doubts.apart) {
    // What a feature says alone, it also adds to others that it does not repeat.
    const double free_rows = 1 - static_cast<double>(model.slots().size()) / rows;
    const double unseen = constants.unseen_gain * strength * strength * left * free_rows;
    const auto responses = static_cast<double>(model.corrections().residuals().cols());
    const bool hidden = rows * strength * left < responses * std::pow(constants.clear_deviate, 2);
    if (hidden) coarse = std::max(coarse, belief * unseen);
    fine = std::max(fine, trust * std::min(measured, strength));
  }
  const double gain =
      ((doubts.mere_copy ? 0 : coarse) + model.fine_say() * fine) / (1 + model.fine_say());
  const double cost = constants.feature_cost + 2 * doubts.irrelevant * std::log(evidence_.tests());
  dependencies_.push_back(model.dependency());
  worths_.push_back((worths_.empty() ? 0 : worths_.back()) + gain - cost / rows);
}

Index SubsetSize::best(Index least, double tolerance) const {
  if (size_of(worths_) <= least) return least;
  const Index best = std::max_element(worths_.begin() + least - 1, worths_.end()) - worths_.begin();
  const Sample& sample = evidence_.sample;
  if (!evidence_.beats_chance &&
      worths_[best] * sample.effective_size() < sample.constants.dependency_by_chance)
    return least;
  Index size = tolerance > 0 ? least : best + 1;
  while (size <= best && dependencies_[size - 1] < (1 - tolerance) * dependencies_[best]) ++size;
  return size;
}

}  // namespace gbfrs
