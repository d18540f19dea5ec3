#include "evaluate/folds.h"

#include <algorithm>

namespace gbfrs {
namespace {

/// For each class, the positions of its rows in a random order.
std::vector<Indices> shuffled_classes(const Sample& sample, Random& random) {
  std::vector<Indices> classes(sample.classes());
  for (Index position = 0; position < sample.size(); ++position) {
    classes[sample.labels[position]].push_back(position);
  }
  for (Indices& positions : classes) random.shuffle(positions);
  return classes;
}

}  // namespace

Folds::Folds(const Sample& sample, Index count, Random random)
    : sample_(sample), count_(count), fold_of_position_(sample.size()) {
  Index dealt = 0;
  for (const Indices& positions : shuffled_classes(sample, random)) {
    for (const Index position : positions) fold_of_position_[position] = dealt++ % count;
  }
}

Fold Folds::fold(Index index) const {
  Indices training;
  Indices test;
  for (Index position = 0; position < sample_.size(); ++position) {
    (fold_of_position_[position] == index ? test : training).push_back(position);
  }
  return {sample_.subset(training), sample_.subset(test)};
}

Sample thinned(const Sample& sample, Index limit, Random random) {
  if (sample.size() <= limit) return sample;
  Indices kept;
  for (const Indices& positions : shuffled_classes(sample, random)) {
    const Index share = (size_of(positions) * limit + sample.size() - 1) / sample.size();
    kept.insert(kept.end(), positions.begin(), positions.begin() + share);
  }
  std::sort(kept.begin(), kept.end());
  return sample.subset(kept);
}

std::vector<Code> classes_with(const Sample& sample, Index least) {
  const Indices sizes = sample.class_sizes();
  std::vector<Code> classes;
  for (Code label = 0; label < size_of(sizes); ++label) {
    if (sizes[label] >= least) classes.push_back(label);
  }
  return classes;
}

}  // namespace gbfrs
