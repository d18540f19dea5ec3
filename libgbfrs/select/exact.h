#pragma once

#include "select/methods.h"
#include "select/search.h"

namespace gbfrs {

/// The search of the run's method, an exact one: on every row, each feature scaled to [0, 1].
/// `included` and `excluded` are slots. `given` are balls made earlier, or null.
Path exact_search(const RowSet& row_set, const Indices& included, const Indices& excluded,
                  const Limits& limits, const BallSet* given, Run& run);

}  // namespace gbfrs
