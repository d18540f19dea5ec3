#pragma once

#include <vector>

#include "base/run.h"
#include "evaluate/folds.h"
#include "evaluate/measures.h"

namespace gbfrs {

/// How one outcome of a fold's test rows was predicted.
struct Judgement {
  Judgement& operator+=(const Judgement& other) {
    judged += other.judged;
    guessed += other.guessed;
    return *this;
  }

  Performance judged;   ///< by the option judge, but for the model's probabilities
  Performance guessed;  ///< by the training rows' commonest class or their mean
};

/// One for each outcome, from these features. A single label is one outcome.
std::vector<Judgement> judge_fold(const Fold& fold, const Indices& features, Run& run);

}  // namespace gbfrs
