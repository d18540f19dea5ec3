#include "select/search.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"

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
void prune_path(Criterion& criterion, Path& path, Index included, Progress& progress) {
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
    progress.poll();
  }
  if (kept == path.slots) return;
  criterion.reset({});
  path.scores = follow(criterion, kept).scores;
  path.slots = kept;
}

}  // namespace

Limits limits_of(const Options& options, Index included) {
  Limits limits;
  limits.prune = options.prune;
  limits.exact = options.features.is_number();
  limits.size = options.max_features.number_or(limits.size);
  if (limits.exact && options.features.number() > limits.size) {
    fail(Fault::option, "option ", option_name("features"), " is ", options.features.number(),
         ", more than ", option_name("max_features"), ", which is ", limits.size);
  }
  if (limits.exact) limits.size = options.features.number();
  if (included > limits.size) {
    fail(Fault::option, "option ", option_name("include"), " names ", included,
         " features, more than ", option_name(limits.exact ? "features" : "max_features"),
         ", which is ", limits.size);
  }
  return limits;
}

Path forward_search(Criterion& criterion, const Candidates& candidates, const Limits& limits,
                    Progress& progress) {
  Path path = follow(criterion, candidates.included);
  Indices rest = candidates.free;
  while (!rest.empty() && size_of(path.slots) < limits.size) {
    const std::vector<double> merits = criterion.merits(rest);
    const Index best = best_candidate(rest, merits, candidates.tie_break);
    if (!limits.exact && !path.slots.empty()) {
      if (const char* reason = criterion.stop_before(rest[best], merits[best])) {
        path.stop_reason = reason;
        break;
      }
    }
    path.scores.push_back(criterion.add(rest[best], merits[best]));
    path.slots.push_back(rest[best]);
    rest.erase(rest.begin() + best);
    const auto steps = static_cast<double>(path.slots.size());
    progress.advance(steps / (limits.exact ? static_cast<double>(limits.size) : steps + 10));
  }
  if (size_of(path.slots) == limits.size) {
    path.stop_reason = limits.exact ? "features" : "max_features";
  }
  if (!limits.exact && !path.slots.empty()) {
    const Index included = size_of(candidates.included);
    const Index size = criterion.best_size(path.slots, std::max<Index>(1, included));
    if (size < size_of(path.slots)) path.stop_reason = "best_size";
    path.slots.resize(size);
    path.scores.resize(size);
    if (limits.prune || criterion.always_prunes()) prune_path(criterion, path, included, progress);
  }
  for (const double score : path.scores) path.dependencies.push_back(criterion.dependency(score));
  return path;
}

}  // namespace gbfrs
