#include "evaluate/tuning.h"

#include <algorithm>
#include <array>
#include <map>
#include <mutex>

#include "base/text.h"
#include "evaluate/measures.h"
#include "evaluate/nearest_neighbors.h"
#include "evaluate/streams.h"
#include "evaluate/subruns.h"
#include "select/criterion.h"
#include "select/exact_limits.h"
#include "select/methods.h"
#include "select/select.h"

namespace gbfrs {
namespace {

constexpr Index kInnerFolds = 3;

/// How well each subset predicts in one fold. Many settings choose the same, which is tested once.
class FoldResults {
 public:
  Performance performance(const Fold& fold, Indices features, Run& run) {
    std::sort(features.begin(), features.end());
    {
      const std::lock_guard<std::mutex> lock(mutex_);
      const auto known = known_.find(features);
      if (known != known_.end()) return known->second;
    }
    const Fold bounded = bounded_for_prediction(fold, run);
    Performance found(bounded.test, predict_by_neighbors(bounded, features, run));
    const std::lock_guard<std::mutex> lock(mutex_);
    known_.emplace(std::move(features), found);
    return found;
  }

 private:
  std::mutex mutex_;
  std::map<Indices, Performance> known_;
};

struct SettingResult {
  Performance performance;
  Index features = 0;
};

/// Each setting's performance and subset sizes, summed over the folds.
std::vector<SettingResult> try_settings(const RowSet& row_set, const std::vector<Setting>& grid,
                                        Run& run) {
  const Folds folds(row_set, std::min(kInnerFolds, row_set.size()),
                    random_for(Draw::inner_folds, run.seed()));
  std::array<FoldResults, kInnerFolds> tested;
  std::vector<SettingResult> results(grid.size() * folds.count());
  for_each_subrun(run, row_set, size_of(results), [&](Index task, Run& subrun) {
    apply_setting(grid[task / folds.count()], subrun.options);
    const Fold fold = folds.fold(task % folds.count());
    const Indices chosen = choose_in_fold(fold.training, subrun);
    results[task] = {tested[task % folds.count()].performance(fold, chosen, subrun),
                     size_of(chosen)};
  });
  std::vector<SettingResult> sums(grid.size());
  for (Index task = 0; task < size_of(results); ++task) {
    sums[task / folds.count()].performance += results[task].performance;
    sums[task / folds.count()].features += results[task].features;
  }
  return sums;
}

}  // namespace

std::vector<Setting> tuning_grid(const Options& options) {
  std::vector<Setting> grid(1);
  for (const Sweep& sweep : method_of(options).sweeps) {
    if (options.text(sweep.option) != "auto") continue;
    std::vector<Setting> wider;
    for (const Setting& setting : grid) {
      for (int value = sweep.first; value <= sweep.last; value += sweep.step) {
        wider.push_back(setting);
        wider.back().emplace_back(sweep.option, format_number(value / 100.0));
      }
    }
    grid = std::move(wider);
  }
  return grid;
}

void apply_setting(const Setting& setting, Options& options) {
  for (const auto& [name, value] : setting) options.set(name, value);
}

Indices choose_in_fold(const RowSet& training, Run& run) {
  return can_be_learnt(training) ? choose_features(training, run) : training.features;
}

void tune_options(const RowSet& row_set, Run& run) {
  check_method_fits(row_set, run.options);
  const std::vector<Setting> grid = tuning_grid(run.options);
  Index best = 0;
  if (grid.size() > 1 && row_set.size() > 1) {
    const auto selections = static_cast<double>(size_of(grid) * kInnerFolds);
    run.progress.begin("tuning", selections / (selections + 2));
    const std::vector<SettingResult> results = try_settings(row_set, grid, run);
    for (Index i = 1; i < size_of(grid); ++i) {
      const double gain = results[i].performance.quality() - results[best].performance.quality();
      const bool smaller = results[i].features < results[best].features;
      if (gain > kTie || (gain > -kTie && smaller)) best = i;
    }
  }
  apply_setting(grid[best], run.options);
}

}  // namespace gbfrs
