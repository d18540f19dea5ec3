#include "evaluate/trial.h"

#include "evaluate/noise.h"
#include "evaluate/streams.h"

namespace gbfrs {

Folds folds_for(const RowSet& row_set, Index count, Random random, const Options& options) {
  if (options.ordered) return Folds::forward(row_set, count, random);
  return {row_set, count, random, Units::of(row_set, options)};
}

Trial::Trial(const RowSet& row_set, Index folds, double attribute_noise, Index repeat, Run& run)
    : seed_(run.seed()),
      repeat_(repeat),
      classes_(classes_with(row_set, 1)),
      row_set_(row_set),
      folds_(folds_for(row_set_, folds, random_for(Draw::folds, seed_, repeat), run.options)) {
  if (attribute_noise > 0) {
    perturbed_ = perturbed_table(row_set, attribute_noise, seed_, repeat, run.for_each());
    row_set_.table = &perturbed_;
    row_set_.rows = RowList::all(perturbed_.rows);
  }
}

Fold Trial::fold(Index index, double label_noise) const {
  Fold fold = folds_.fold(index);
  corrupt_targets(fold.training, label_noise, classes_,
                  random_for(Draw::training_noise, seed_, repeat_, index));
  return fold;
}

void Trial::corrupt_test_targets(RowSet& test, Index index, double label_noise) const {
  corrupt_targets(test, label_noise, classes_, random_for(Draw::test_noise, seed_, repeat_, index));
}

}  // namespace gbfrs
