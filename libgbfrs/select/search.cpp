#include "select/search.h"

#include <algorithm>
#include <cmath>

#include "table/error.h"

namespace gbfrs {
namespace {

Index best_candidate(const Indices& slots, const std::vector<double>& merits,
                     const std::vector<double>& tie_break) {
  const double highest = *std::max_element(merits.begin(), merits.end());
  const auto rank = [&](Index i) { return std::round(tie_break[slots[i]] / kTie); };
  Index best = -1;
  for (Index i = 0; i < size_of(slots); ++i) {
    if (merits[i] >= highest - kTie && (best < 0 || rank(i) > rank(best))) best = i;
  }
  return best;
}

Path follow(Criterion& criterion, const Indices& slots) {
  Path path;
  path.slots = slots;
  for (const Index slot : slots) {
    path.scores.push_back(criterion.add(slot, criterion.merits({slot}).front()));
  }
  return path;
}

/// Drops, earliest first, each feature that adds nothing to the others. What is left is a reduct.
void prune_path(Criterion& criterion, Path& path, Index included, Run& run) {
  Indices kept = path.slots;
  for (Index i = included; i < size_of(kept) && kept.size() > 1;) {
    Indices others = kept;
    others.erase(others.begin() + i);
    criterion.reset(others);
    if (criterion.redundant(kept[i], criterion.merits({kept[i]}).front())) {
      kept = others;
    } else {
      ++i;
    }
    run.progress.poll();
  }
  if (kept == path.slots) return;
  criterion.reset({});
  path.scores = follow(criterion, kept).scores;
  path.slots = kept;
}

/// How many features the options allow, and the stop reason on reaching that many.
std::pair<Index, const char*> size_limit(const Options& options, Index included) {
  const bool exact = !options.is("features", "auto");
  const bool capped = !options.is("max_features", "all");
  if (!exact && !capped) return {std::numeric_limits<Index>::max(), ""};
  const char* name = exact ? "features" : "max_features";
  const Index limit = options.integer(name);
  if (exact && capped && limit > options.integer("max_features")) {
    fail(Fault::option, "option 'features' is ", limit, ", more than 'max_features', which is ",
         options.integer("max_features"));
  }
  if (included > limit) {
    fail(Fault::option, "option 'include' names ", included, " features, more than '", name,
         "', which is ", limit);
  }
  return {limit, name};
}

}  // namespace

Path forward_search(Criterion& criterion, const Candidates& candidates, Run& run) {
  const Index included = size_of(candidates.included);
  const auto [limit, limit_reason] = size_limit(run.options, included);
  const bool exact = !run.options.is("features", "auto");
  Path path = follow(criterion, candidates.included);
  Indices rest = candidates.free;
  while (!rest.empty() && size_of(path.slots) < limit) {
    const std::vector<double> merits = criterion.merits(rest);
    const Index best = best_candidate(rest, merits, candidates.tie_break);
    if (!exact && !path.slots.empty()) {
      if (const char* reason = criterion.stop_before(rest[best], merits[best])) {
        path.stop_reason = reason;
        break;
      }
    }
    path.scores.push_back(criterion.add(rest[best], merits[best]));
    path.slots.push_back(rest[best]);
    rest.erase(rest.begin() + best);
    const auto steps = static_cast<double>(path.slots.size());
    run.progress.advance(steps / (exact ? static_cast<double>(limit) : steps + 10));
  }
  if (size_of(path.slots) == limit) path.stop_reason = limit_reason;

  if (path.slots.empty()) {
    run.warnings.emplace_back("no feature was chosen: all are constant, excluded or left out");
  } else if (!exact) {
    const Index size = criterion.best_size(path.slots, std::max<Index>(1, included));
    if (size < size_of(path.slots)) path.stop_reason = "best_size";
    path.slots.resize(size);
    path.scores.resize(size);
    if (run.options.flag("prune") || criterion.always_prunes()) {
      prune_path(criterion, path, included, run);
    }
  } else if (size_of(path.slots) < limit) {
    run.warnings.push_back(
        concat(limit, " features were asked for, but only ", size_of(path.slots), " are usable"));
  }
  if (exact && run.options.flag("prune")) {
    run.warnings.emplace_back("nothing was pruned, because the option 'features' fixes the size");
  }
  return path;
}

}  // namespace gbfrs
