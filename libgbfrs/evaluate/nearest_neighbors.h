#pragma once

#include <vector>

#include "base/run.h"
#include "evaluate/folds.h"

namespace gbfrs {

constexpr Index kMostVoters = 20000;

/// The fold, thinned so that about kMostVoters training rows vote and all folds together test as
/// many. A smaller table's folds stay whole, as do any when the option max_rows is "all".
Fold bounded_for_voting(const Fold& fold, const Run& run);

/// For each test row, the class that is heaviest among its nearest training rows (the option
/// neighbors says how many) by Euclidean distance on `features`. Scaling and the filling of missing
/// cells are fitted to the training rows alone. Rows at one distance are taken in a random order,
/// and among classes of one weight that of the nearest row wins.
std::vector<Code> predict_by_neighbors(const Fold& fold, Indices features, Run& run);

}  // namespace gbfrs
