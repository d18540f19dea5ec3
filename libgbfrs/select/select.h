// The entry points of selection. No option that is tuned by cross-validation may still be "auto":
// evaluate/tuning.h settles those first.
#pragma once

#include "base/run.h"
#include "data/ball_set.h"
#include "data/results.h"
#include "summary/summary.h"

namespace gbfrs {

/// Selects features by the run's method, on `balls` if they are given.
Selection select_features(const RowSet& row_set, Run& run, const BallSet* balls = nullptr);

/// The same from a summary, which only the method robust can.
Selection select_features(const Summary& summary, Run& run);

/// The chosen columns alone, without the work that explains them.
Indices choose_features(const RowSet& row_set, Run& run);

/// The slots of a row set's features that the option exclude names.
Indices excluded_slots(const RowSet& row_set, const Options& options);

/// The balls that select_features uses.
BallSet generate_balls(const RowSet& row_set, Run& run);

}  // namespace gbfrs
