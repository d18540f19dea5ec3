// The entry points of selection. No option that is tuned by cross-validation may still be "auto":
// evaluate/tuning.h settles those first.
#pragma once

#include "balls/run.h"
#include "table/ball_set.h"
#include "table/results.h"
#include "table/sample.h"

namespace gbfrs {

/// Selects features by the run's method, on `balls` if they are given.
Selection select_features(const Sample& sample, Run& run, const BallSet* balls = nullptr);

/// The chosen columns alone, without the work that explains them.
Indices choose_features(const Sample& sample, Run& run);

/// The balls that select_features uses.
BallSet generate_balls(const Sample& sample, Run& run);

/// Scores each label against balls on the selection's features, which are matched by name.
Suspects find_suspects(const Sample& sample, const Selection& selection, Run& run);

}  // namespace gbfrs
