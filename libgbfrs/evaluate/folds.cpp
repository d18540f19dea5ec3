#include "evaluate/folds.h"

#include <algorithm>

namespace gbfrs {
namespace {

/// For each class, the positions of its rows in a random order.
std::vector<Indices> shuffled_classes(const RowSet& row_set, Random& random) {
  std::vector<Indices> classes(row_set.classes());
  for (Index position = 0; position < row_set.size(); ++position) {
    classes[row_set.labels[position]].push_back(position);
  }
  for (Indices& positions : classes) random.shuffle(positions);
  return classes;
}

}  // namespace

Folds::Folds(const RowSet& row_set, Index count, Random random)
    : row_set_(row_set), count_(count), fold_of_position_(row_set.size()) {
  Index dealt = 0;
  for (const Indices& positions : shuffled_classes(row_set, random)) {
    for (const Index position : positions) fold_of_position_[position] = dealt++ % count;
  }
}

Fold Folds::fold(Index index) const {
  Indices training;
  Indices test;
  for (Index position = 0; position < row_set_.size(); ++position) {
    (fold_of_position_[position] == index ? test : training).push_back(position);
  }
  return {row_set_.subset(training), row_set_.subset(test)};
}

RowSet thinned(const RowSet& row_set, Index limit, Random random) {
  if (row_set.size() <= limit) return row_set;
  Indices kept;
  for (const Indices& positions : shuffled_classes(row_set, random)) {
    const Index share = (size_of(positions) * limit + row_set.size() - 1) / row_set.size();
    kept.insert(kept.end(), positions.begin(), positions.begin() + share);
  }
  std::sort(kept.begin(), kept.end());
  return row_set.subset(kept);
}

std::vector<Code> classes_with(const RowSet& row_set, Index least) {
  const Indices sizes = row_set.class_sizes();
  std::vector<Code> classes;
  for (Code label = 0; label < size_of(sizes); ++label) {
    if (sizes[label] >= least) classes.push_back(label);
  }
  return classes;
}

}  // namespace gbfrs
