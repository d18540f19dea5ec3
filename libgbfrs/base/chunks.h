// Parallel loops over a table's rows.
#pragma once

#include <algorithm>

#include "base/run.h"

namespace gbfrs {

/// Enough rows for light work on each to outweigh the start of a task.
constexpr Index kRowsInTask = Index{1} << 16U;

inline Index chunks_of(Index rows, Index chunk) { return (rows + chunk - 1) / chunk; }

/// Runs task(number of the chunk, begin, end) for each chunk of rows.
template <class Task>
void for_row_chunks(Index rows, Index chunk, const ForEach& for_each, const Task& task) {
  for_each(chunks_of(rows, chunk),
           [&](Index i) { task(i, i * chunk, std::min(rows, (i + 1) * chunk)); });
}

/// A ForEach on the calling thread, for work inside another loop.
inline void one_by_one(Index count, const std::function<void(Index)>& task) {
  for (Index i = 0; i < count; ++i) task(i);
}

}  // namespace gbfrs
