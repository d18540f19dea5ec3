#include "evaluate/trial.h"

#include "evaluate/noise.h"
#include "evaluate/streams.h"

namespace gbfrs {

Trial::Trial(const Sample& sample, Index folds, double attribute_noise, Index repeat, Run& run)
    : seed_(run.seed()),
      repeat_(repeat),
      classes_(classes_with(sample, 1)),
      sample_(sample),
      folds_(sample_, folds, random_for(Draw::folds, seed_, repeat)) {
  if (attribute_noise > 0) {
    perturbed_ = perturbed_table(sample, attribute_noise, seed_, repeat, run.for_each());
    sample_.table = &perturbed_;
  }
}

Fold Trial::fold(Index index, double label_noise) const {
  Fold fold = folds_.fold(index);
  flip_labels(fold.training, label_noise, classes_,
              random_for(Draw::training_noise, seed_, repeat_, index));
  return fold;
}

void Trial::flip_test_labels(Sample& test, Index index, double label_noise) const {
  flip_labels(test, label_noise, classes_, random_for(Draw::test_noise, seed_, repeat_, index));
}

}  // namespace gbfrs
