#pragma once

#include <functional>

#include "base/run.h"
#include "data/row_set.h"

namespace gbfrs {

/// Runs task(i, subrun) for each i below `count`, as the rest of the run's current stage. Each
/// subrun starts with the run's options, and ends when the run is cancelled. Tasks on a small
/// sample run side by side; on a large one they take turns with all the threads, since each holds
/// a scaled copy of it.
void for_each_subrun(Run& run, const RowSet& row_set, Index count,
                     const std::function<void(Index, Run&)>& task);

}  // namespace gbfrs
