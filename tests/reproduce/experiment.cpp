#include "experiment.h"

#include <algorithm>
#include <map>

#include "evaluate/measures.h"
#include "evaluate/nearest_neighbors.h"
#include "evaluate/subruns.h"
#include "evaluate/trial.h"
#include "evaluate/tuning.h"

namespace gbfrs::reproduce {
namespace {

struct Score {
  Performance clean;
  Performance noisy;
  Index features = 0;
};

/// A fold's score under each setting of the grid, and last under the one that tuning takes.
std::vector<Score> score_fold(const Trial& trial, Index index, double label_noise, bool select,
                              Run& run) {
  const Fold fold = trial.fold(index, label_noise);
  RowSet noisy = fold.test;
  trial.corrupt_test_targets(noisy, index, label_noise);
  const std::vector<Setting> grid = tuning_grid(run.options);
  tune_options(fold.training, run);
  const Options tuned = run.options;

  std::map<Indices, Score> known;
  std::vector<Score> scores;
  Score tuned_score;
  for (const Setting& setting : grid) {
    apply_setting(setting, run.options);
    Indices chosen = select ? choose_in_fold(fold.training, run) : fold.training.features;
    std::sort(chosen.begin(), chosen.end());
    if (known.count(chosen) == 0) {
      const std::vector<double> predicted = predict_by_neighbors(fold, chosen, run);
      known[chosen] = {Performance(fold.test, predicted), Performance(noisy, predicted),
                       size_of(chosen)};
    }
    scores.push_back(known[chosen]);
    const auto taken = [&tuned](const auto& value) {
      return tuned.text(value.first) == value.second;
    };
    if (std::all_of(setting.begin(), setting.end(), taken)) tuned_score = scores.back();
  }
  scores.push_back(tuned_score);
  return scores;
}

void sum_folds(const std::vector<Score>* folds, Result& result) {
  for (Index setting = 0; setting < size_of(folds[0]); ++setting) {
    Score sum;
    for (Index fold = 0; fold < kFolds; ++fold) {
      sum.clean += folds[fold][setting].clean;
      sum.noisy += folds[fold][setting].noisy;
      sum.features += folds[fold][setting].features;
    }
    if (setting + 1 < size_of(folds[0])) {
      result.best_clean = std::max(result.best_clean, sum.clean.accuracy());
      result.best_noisy = std::max(result.best_noisy, sum.noisy.accuracy());
    } else {
      result.tuned = sum.clean.accuracy();
      result.features = static_cast<double>(sum.features) / kFolds;
    }
  }
}

}  // namespace

std::vector<Result> run_experiment(const std::string& name, const Table& table,
                                   const std::string& method) {
  Options options;
  if (method != "all") options.set("method", method);
  for (const char* option : {"purity", "radius", "inclusion"}) options.set(option, "auto");
  Run run(options);
  const RowSet row_set = whole_table(table);

  std::vector<Result> results;
  for (Index repeat = 0; repeat < kRepeats; ++repeat) {
    const Trial plain(row_set, kFolds, 0, repeat, run);
    const Trial perturbed(row_set, kFolds, kNoises.back().attribute, repeat, run);
    std::vector<std::vector<Score>> folds(kNoises.size() * kFolds);
    for_each_subrun(run, row_set, size_of(folds), [&](Index task, Run& subrun) {
      const Noise noise = kNoises[task / kFolds];
      folds[task] = score_fold(noise.attribute > 0 ? perturbed : plain, task % kFolds, noise.label,
                               method != "all", subrun);
    });
    for (Index noise = 0; noise < size_of(kNoises); ++noise) {
      results.push_back({name, method, noise, repeat});
      sum_folds(&folds[noise * kFolds], results.back());
    }
  }
  return results;
}

}  // namespace gbfrs::reproduce
