#include "evaluate/evaluate.h"

#include <algorithm>
#include <chrono>

#include "base/error.h"
#include "evaluate/measures.h"
#include "evaluate/nearest_neighbors.h"
#include "evaluate/subruns.h"
#include "evaluate/trial.h"
#include "evaluate/tuning.h"

namespace gbfrs {
namespace {

constexpr const char* kAllFeatures = "all";

/// What one method did in one fold.
struct FoldOutcome {
  Indices chosen;
  Hits hits;
  double seconds = 0;
  bool bounded = false;
  std::vector<std::string> warnings;
};

/// One entry, summed over its folds.
struct EntrySums {
  void add(const FoldOutcome& outcome) {
    hits += outcome.hits;
    accuracy.add(outcome.hits.accuracy());
    balanced_accuracy.add(outcome.hits.balanced_accuracy());
    features.add(static_cast<double>(outcome.chosen.size()));
    seconds.add(outcome.seconds);
    for (const Index feature : outcome.chosen) entry.frequencies[feature] += 1;
    ++folds;
  }

  EvaluationEntry finished(const Indices& candidates) && {
    entry.accuracy = hits.accuracy();
    entry.accuracy_sd = accuracy.deviation();
    entry.balanced_accuracy = hits.balanced_accuracy();
    entry.balanced_accuracy_sd = balanced_accuracy.deviation();
    entry.features = features.mean();
    entry.features_sd = features.deviation();
    entry.seconds = seconds.mean();
    std::vector<double> shares;
    for (const Index feature : candidates) {
      shares.push_back(entry.frequencies[feature] /= static_cast<double>(folds));
    }
    entry.stability = stability_index(shares, folds);
    return std::move(entry);
  }

  EvaluationEntry entry;
  Hits hits;
  Spread accuracy;
  Spread balanced_accuracy;
  Spread features;
  Spread seconds;
  Index folds = 0;
  bool warned = false;
};

/// A list option's items, each once; `fallback` if it has none.
std::vector<std::string> distinct_items(const Options& options, const char* name,
                                        const std::string& fallback) {
  std::vector<std::string> items;
  for (const std::string& item : options.list(name)) {
    if (std::find(items.begin(), items.end(), item) == items.end()) items.push_back(item);
  }
  if (items.empty()) items.push_back(fallback);
  return items;
}

/// The entries for one level of attribute noise, with nothing in them yet.
std::vector<EntrySums> planned_entries(const RowSet& row_set, const Options& options,
                                       double attribute_noise) {
  std::vector<std::string> methods = distinct_items(options, "methods", options.text("method"));
  methods.insert(methods.begin(), kAllFeatures);
  std::vector<EntrySums> entries;
  for (const std::string& label_noise : distinct_items(options, "label_noise", "0")) {
    for (const std::string& method : methods) {
      EvaluationEntry& entry = entries.emplace_back().entry;
      entry.method = method;
      entry.label_noise = parse_number(label_noise).value_or(0);
      entry.attribute_noise = attribute_noise;
      entry.frequencies.resize(row_set.table->columns.size());
    }
  }
  return entries;
}

void warn_once(Run& run, const std::string& warning) {
  if (std::find(run.warnings.begin(), run.warnings.end(), warning) == run.warnings.end()) {
    run.warnings.push_back(warning);
  }
}

/// The number of folds that the row set allows, with a warning about what they cannot show.
Index checked_folds(const RowSet& row_set, Run& run) {
  if (classes_with(row_set, 2).size() < 2) {
    fail(Fault::data, "cross-validation needs two classes with at least two rows each, and '",
         row_set.table->label_name, "' does not have them");
  }
  const Index folds = std::min(run.options.integer("folds"), row_set.size());
  if (folds < run.options.integer("folds")) {
    warn_once(run, concat("there are only ", folds, " rows, so there are as many folds"));
  }
  const Index lone = size_of(classes_with(row_set, 1)) - size_of(classes_with(row_set, 2));
  if (lone > 0) {
    warn_once(run, concat(lone, lone == 1 ? " class has" : " classes have",
                          " a single row, which no training row can help to predict"));
  }
  return folds;
}

FoldOutcome run_fold(const Trial& trial, Index index, const EvaluationEntry& entry, Run& run) {
  const Fold fold = trial.fold(index, entry.label_noise);
  FoldOutcome outcome;
  outcome.chosen = fold.training.features;
  if (entry.method != kAllFeatures) {
    const auto start = std::chrono::steady_clock::now();
    run.options.set("method", entry.method);
    tune_options(fold.training, run);
    outcome.chosen = choose_in_fold(fold.training, run);
    outcome.seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  }
  Fold voting = bounded_for_voting(fold, run);
  if (run.options.is("test_labels", "noisy")) {
    trial.flip_test_labels(voting.test, index, entry.label_noise);
  }
  outcome.hits = Hits(voting.test, predict_by_neighbors(voting, outcome.chosen, run));
  outcome.bounded = voting.test.size() < fold.test.size();
  outcome.warnings = std::move(run.warnings);
  return outcome;
}

/// Passes on the warnings of the first fold of an entry that has any; the rest say much the same.
void pass_on_warnings(const FoldOutcome& outcome, EntrySums& sums, Run& run) {
  if (outcome.bounded) {
    warn_once(run, concat("the table is large, so each vote has at most ", kMostVoters,
                          " random training rows, and about as many rows are tested in all; "
                          "max_rows=all lifts this bound"));
  }
  if (sums.warned) return;
  for (const std::string& warning : outcome.warnings) {
    warn_once(run, concat(sums.entry.method, ", in a training fold: ", warning));
    sums.warned = true;
  }
}

void run_trial(const RowSet& row_set, const Trial& trial, Index folds,
               std::vector<EntrySums>& entries, Run& run) {
  std::vector<FoldOutcome> outcomes(entries.size() * folds);
  for_each_subrun(run, row_set, size_of(outcomes), [&](Index task, Run& subrun) {
    const EvaluationEntry& entry = entries[task / folds].entry;
    try {
      outcomes[task] = run_fold(trial, task % folds, entry, subrun);
    } catch (const Error& error) {
      if (error.fault() != Fault::data) throw;
      fail(Fault::data, entry.method, ", in the training rows of fold ", task % folds + 1, ": ",
           error.what());
    }
  });
  for (Index task = 0; task < size_of(outcomes); ++task) {
    entries[task / folds].add(outcomes[task]);
    pass_on_warnings(outcomes[task], entries[task / folds], run);
  }
}

}  // namespace

Evaluation evaluate(const RowSet& row_set, Run& run) {
  Evaluation evaluation;
  evaluation.options = run.options;
  evaluation.label_name = row_set.table->label_name;
  for (const Column& column : row_set.table->columns) {
    evaluation.feature_names.push_back(column.name);
  }
  evaluation.rows = row_set.size();
  evaluation.folds = checked_folds(row_set, run);
  evaluation.repeats = run.options.integer("repeats");

  const std::vector<std::string> levels = distinct_items(run.options, "attribute_noise", "0");
  Index trials_left = size_of(levels) * evaluation.repeats;
  for (const std::string& level : levels) {
    const double attribute_noise = parse_number(level).value_or(0);
    std::vector<EntrySums> entries = planned_entries(row_set, run.options, attribute_noise);
    for (Index repeat = 0; repeat < evaluation.repeats; ++repeat) {
      run.progress.begin("evaluating", 1 / static_cast<double>(trials_left--));
      const Trial trial(row_set, evaluation.folds, attribute_noise, repeat, run);
      run_trial(row_set, trial, evaluation.folds, entries, run);
    }
    for (EntrySums& sums : entries) {
      evaluation.entries.push_back(std::move(sums).finished(row_set.features));
    }
  }
  evaluation.warnings = row_set.table->warnings;
  evaluation.warnings.insert(evaluation.warnings.end(), run.warnings.begin(), run.warnings.end());
  return evaluation;
}

}  // namespace gbfrs
