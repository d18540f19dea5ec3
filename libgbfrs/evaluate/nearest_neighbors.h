#pragma once

#include <vector>

#include "base/run.h"
#include "evaluate/folds.h"

namespace gbfrs {

constexpr Index kMostPredictingRows = 20000;

/// The fold, thinned so that about kMostPredictingRows training rows predict and all folds together
/// test as many. A smaller table's folds stay whole, as do any when the option max_rows is "all".
Fold bounded_for_prediction(const Fold& fold, const Run& run);

/// For each test row, what its nearest training rows predict: their heaviest class, their mean
/// number, or as its risk their events for each unit of time. The option neighbors says how many
/// they are. The distance is Euclidean on `features`, with scaling and the filling of missing cells
/// fitted to the training rows alone. Rows at one distance are taken in a random order, and among
/// classes of one weight that of the nearest row wins.
std::vector<double> predict_by_neighbors(const Fold& fold, Indices features, Run& run);

}  // namespace gbfrs
