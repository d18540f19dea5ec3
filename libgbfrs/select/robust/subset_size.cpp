#include "select/robust/subset_size.h"

#include <algorithm>
#include <cmath>

namespace gbfrs {

void SubsetSize::clear() {
  dependencies_.clear();
  worths_.clear();
}

void SubsetSize::add(const Model& model, double null, double redundant) {
  const MethodConstants& constants = evidence_.sample.constants;
  const Model::Step& step = model.last_step();
  const double vote_share = 1 / (1 + model.fine_say());
  const double gain = vote_share * step.coarse +
                      (1 - vote_share) * (1 - redundant) * std::max(step.fine, step.in_cells.gain);
  const double discount = vote_share * (1 - null) * evidence_.relevance[model.slots().back()] /
                          constants.free_relevance;
  const double cost =
      constants.feature_cost * std::max(0.0, 1 - discount) + 2 * null * std::log(evidence_.tests());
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
