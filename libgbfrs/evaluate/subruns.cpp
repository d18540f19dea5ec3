#include "evaluate/subruns.h"

#include <algorithm>
#include <atomic>

#include "base/text.h"

namespace gbfrs {

void for_each_subrun(Run& run, const RowSet& row_set, Index count,
                     const std::function<void(Index, Run&)>& task) {
  constexpr Index kSmallCells = Index{1} << 20;
  constexpr Index kSmallRows = 5000;
  const auto advance = [&](Index done, double fraction) {
    run.progress.advance((static_cast<double>(done) + fraction) / static_cast<double>(count));
  };
  Options options = run.options;
  const bool small =
      row_set.size() <= kSmallRows && row_set.size() * size_of(row_set.features) <= kSmallCells;
  if (!small) {
    options.threads = Index{run.workers.size()};
    for (Index i = 0; i < count; ++i) {
      Run subrun(options, [&](const char* /*stage*/, double fraction) {
        advance(i, fraction);
        return true;
      });
      task(i, subrun);
    }
    return;
  }

  options.threads = std::max<Index>(1, run.workers.size() / count);
  std::atomic<Index> done{0};
  run.workers.for_each(count, [&](Index i, int worker) {
    Run subrun(options, [&](const char* /*stage*/, double fraction) {
      if (worker == 0) advance(done, fraction);
      run.workers.checkpoint(worker);
      return true;
    });
    task(i, subrun);
    ++done;
    if (worker == 0) advance(done, 0);
  });
}

}  // namespace gbfrs
