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
  const double belief = 1 - doubts.irrelevant;
  const double measured =
      doubts.sure() ? std::max(step.fine, step.in_cells.gain) : step.in_cells.gain;
  // What a feature says alone, it also adds to others that it does not correlate with.
  const double alone =
      doubts.apart ? belief * std::min(measured, evidence_.sample.marginals[slot].strength) : 0;
  const double fine = std::max(std::min(belief, 1 - doubts.nothing_in_cells) * measured, alone);
  const double vote_share = 1 / (1 + model.fine_say());
  const double of_vote = doubts.mere_copy ? 0 : vote_share;
  const double gain = of_vote * step.coarse_of_its_own + (1 - vote_share) * fine;
  const double discount = of_vote * belief * evidence_.relevance[slot] / constants.free_relevance;
  const double cost = constants.feature_cost * std::max(0.0, 1 - discount) +
                      2 * doubts.irrelevant * std::log(evidence_.tests());
  dependencies_.push_back(model.dependency());
  worths_.push_back((worths_.empty() ? 0 : worths_.back()) + gain -
                    cost / evidence_.sample.effective_size());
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
