#include "select/exact.h"

#include "base/error.h"
#include "screen/class_share.h"
#include "select/exact_limits.h"

namespace gbfrs {
namespace {

Path search_all_rows(const RowSet& row_set, const Indices& included, const Indices& excluded,
                     const Limits& limits, const BallSet* given, Run& run) {
  const Method& method = method_of(run.options);
  run.progress.begin(method.has_balls() ? "balls" : "scaling",
                     method.takes_given_balls ? 0.5 : 0.02);
  const ScaledRows scaled(row_set, run);
  BallSet balls;
  if (method.has_balls()) {
    balls = describe_balls(
        scaled, given != nullptr ? partition_of(*given, row_set) : method.cover(scaled, run), run);
  }

  Candidates candidates{included, {}, class_shares(scaled, run.workers)};
  std::vector<bool> taken(row_set.features.size(), false);
  for (const Index slot : included) taken[slot] = true;
  for (const Index slot : excluded) taken[slot] = true;
  for (Index slot = 0; slot < scaled.layout().slots(); ++slot) {
    if (!taken[slot] && !scaled.scaling.scale(slot).constant()) candidates.free.push_back(slot);
  }
  run.progress.begin("search", 0.95);
  Path path =
      forward_search(*method.criterion(scaled, balls, run), candidates, limits, run.progress);
  path.balls = size_of(balls.balls);
  return path;
}

}  // namespace

Path exact_search(const RowSet& row_set, const Indices& included, const Indices& excluded,
                  const Limits& limits, const BallSet* given, Run& run) {
  check_method_fits(row_set, run.options);
  try {
    return search_all_rows(row_set, included, excluded, limits, given, run);
  } catch (const std::bad_alloc&) {  // the check knows only the least that is needed
    fail(Fault::memory, "out of memory: the method '", word_of(run.options.method),
         "' holds several dense copies of ", row_set.size(), " rows x ", row_set.features.size(),
         " features; the method robust needs far less");
  }
}

}  // namespace gbfrs
