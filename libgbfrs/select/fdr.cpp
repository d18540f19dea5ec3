#include "select/fdr.h"

#include <algorithm>
#include <cmath>

#include "base/error.h"
#include "fdr/significance.h"
#include "select/methods.h"
#include "select/robust/robust.h"

namespace gbfrs {
namespace {

/// Gives a path the scores of the method robust. Their cost grows with the square of its length,
/// so the steps after the first few repeat the last score.
void score_path(Path& path, const Evidence& evidence, const Partition& balls, Run& run) {
  constexpr Index kScoredSteps = 32;
  Limits limits;
  limits.size = std::min(kScoredSteps, size_of(path.slots));
  limits.exact = true;
  const Path scored = robust_search(
      evidence, balls, {path.slots.begin(), path.slots.begin() + limits.size}, limits, run);
  path.scores = scored.scores;
  path.scores.resize(path.slots.size(), scored.scores.back());
  path.dependencies = scored.dependencies;
  path.dependencies.resize(path.slots.size(), scored.dependencies.back());
}

}  // namespace

bool wants_fdr(const Options& options) {
  if (!options.fdr.is_number()) return false;
  if (options.fdr.number() <= 0 || options.fdr.number() >= 1) {
    fail(Fault::option, "option ", option_name("fdr"),
         " must be above 0 and below 1; 0.05 and 0.1 are usual");
  }
  if (const Method& method = method_of(options); method.exact()) {
    fail(Fault::option, "method '", method.name, "' gives no p-values; the option ",
         option_name("fdr"), " needs the method robust");
  }
  if (options.features.is_number()) {
    fail(Fault::option, "the options ", option_name("fdr"), " and ", option_name("features"),
         " both set the number of features; ", option_name("max_features"), " bounds it");
  }
  if (options.prune) {
    fail(Fault::option, "option ", option_name("fdr"), " keeps every relevant feature, and ",
         option_name("prune"), " drops the redundant ones; give only one of them");
  }
  return true;
}

Path fdr_search(const Evidence& evidence, const Partition& balls, const Indices& included,
                const Limits& limits, Run& run) {
  run.progress.begin("search", 0.7);
  const double rate = run.options.fdr.number();
  const Indices& tested = evidence.ranking;
  const std::vector<double> log_p = log_p_values(evidence.sample, tested, rate, run);
  const Numbers adjusted = adjusted_p_values(log_p, evidence.sample.summary.unsearched_columns);
  Path path;
  path.p_values = path.adjusted_p_values = Numbers(evidence.sample.layout.slots(), kMissing);
  for (Index i = 0; i < size_of(tested); ++i) {
    // Never 0, which has no logarithm for a plot.
    path.p_values[tested[i]] = std::max(std::exp(log_p[i]), std::numeric_limits<double>::min());
    path.adjusted_p_values[tested[i]] = adjusted[i];
  }
  path.slots = included;
  path.stop_reason = "fdr";
  path.balls = size_of(balls);
  for (const Index i :
       benjamini_hochberg(log_p, rate, evidence.sample.summary.unsearched_columns)) {
    if (std::count(included.begin(), included.end(), tested[i]) == 0)
      path.slots.push_back(tested[i]);
  }
  if (size_of(path.slots) == size_of(included)) {
    run.warnings.push_back(concat(included.empty() ? "no" : "no further", " feature predicts '",
                                  evidence.sample.summary.sample.table->label_name,
                                  "' better than chance at a false discovery rate of ", rate));
  }
  if (size_of(path.slots) > limits.size) {
    run.warnings.push_back(concat("the option ", option_name("max_features"), " keeps ",
                                  limits.size, " of the ", size_of(path.slots),
                                  " features that 'fdr' chose"));
    path.slots.resize(limits.size);
    path.stop_reason = "max_features";
  }

  if (!path.slots.empty()) score_path(path, evidence, balls, run);
  return path;
}

}  // namespace gbfrs
