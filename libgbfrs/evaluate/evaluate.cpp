#include "evaluate/evaluate.h"

#include <algorithm>
#include <array>
#include <chrono>

#include "base/error.h"
#include "data/names.h"
#include "doubts/dependent_rows.h"
#include "doubts/leaks.h"
#include "evaluate/judges.h"
#include "evaluate/measures.h"
#include "evaluate/nearest_neighbors.h"
#include "evaluate/subruns.h"
#include "evaluate/trial.h"
#include "evaluate/tuning.h"
#include "select/exact_limits.h"
#include "select/select.h"

namespace gbfrs {
namespace {

constexpr const char* kAllFeatures = "all";
constexpr const char* kCovariates = "covariates";

/// What one method did in one fold.
struct FoldOutcome {
  Indices chosen;
  std::vector<Judgement> judgements;  // of each outcome
  double seconds = 0;
  bool bounded = false;
  std::vector<std::string> warnings;
};

/// A measure of the predictions, and where an entry holds it and its spread over the folds, if it
/// does.
struct EntryMeasure {
  /// The mean over those outcomes that have it.
  double of(const std::vector<Judgement>& judgements) const {
    Spread values;
    for (const Judgement& judgement : judgements) values.add(((judgement.*part).*measure)());
    return std::isnan(values.deviation()) ? kMissing : values.mean();
  }

  Performance Judgement::*part;
  double (Performance::*measure)() const;
  double EvaluationEntry::*value;
  double EvaluationEntry::*deviation;
};

constexpr std::array<EntryMeasure, 9> kEntryMeasures = {{
    {&Judgement::judged, &Performance::accuracy, &EvaluationEntry::accuracy,
     &EvaluationEntry::accuracy_sd},
    {&Judgement::judged, &Performance::balanced_accuracy, &EvaluationEntry::balanced_accuracy,
     &EvaluationEntry::balanced_accuracy_sd},
    {&Judgement::judged, &Performance::auc, &EvaluationEntry::auc, &EvaluationEntry::auc_sd},
    {&Judgement::judged, &Performance::r2, &EvaluationEntry::r2, &EvaluationEntry::r2_sd},
    {&Judgement::judged, &Performance::mean_absolute_error, &EvaluationEntry::mae,
     &EvaluationEntry::mae_sd},
    {&Judgement::judged, &Performance::concordance, &EvaluationEntry::concordance,
     &EvaluationEntry::concordance_sd},
    {&Judgement::guessed, &Performance::accuracy, &EvaluationEntry::baseline_accuracy, nullptr},
    {&Judgement::guessed, &Performance::r2, &EvaluationEntry::baseline_r2, nullptr},
    {&Judgement::guessed, &Performance::mean_absolute_error, &EvaluationEntry::baseline_mae,
     nullptr},
}};

/// One entry, summed over its folds.
struct EntrySums {
  void add(const FoldOutcome& outcome) {
    judgements.resize(outcome.judgements.size());
    for (Index k = 0; k < size_of(judgements); ++k) judgements[k] += outcome.judgements[k];
    for (Index i = 0; i < size_of(kEntryMeasures); ++i)
      spreads[i].add(kEntryMeasures[i].of(outcome.judgements));
    features.add(static_cast<double>(outcome.chosen.size()));
    seconds.add(outcome.seconds);
    for (const Index feature : outcome.chosen) entry.frequencies[feature] += 1;
    ++folds;
  }

  EvaluationEntry finished(const Indices& candidates) && {
    for (Index i = 0; i < size_of(kEntryMeasures); ++i) {
      const EntryMeasure& measure = kEntryMeasures[i];
      entry.*measure.value = measure.of(judgements);
      if (measure.deviation != nullptr) entry.*measure.deviation = spreads[i].deviation();
    }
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
  std::vector<Judgement> judgements;
  std::array<Spread, kEntryMeasures.size()> spreads;
  Spread features;
  Spread seconds;
  Index folds = 0;
  bool warned = false;
};

/// A list option's items, each once; `fallback` if it has none.
template <class Item>
std::vector<Item> distinct_items(const std::vector<Item>& list, Item fallback) {
  std::vector<Item> items;
  for (const Item item : list) {
    if (std::find(items.begin(), items.end(), item) == items.end()) items.push_back(item);
  }
  if (items.empty()) items.push_back(fallback);
  return items;
}

std::vector<MethodName> compared_methods(const Options& options) {
  return distinct_items(options.methods, options.method);
}

/// The entries for one level of attribute noise, with nothing in them yet.
std::vector<EntrySums> planned_entries(const RowSet& row_set, const Options& options,
                                       double attribute_noise) {
  std::vector<std::string> methods = {kAllFeatures};
  if (!options.adjust.empty()) methods.emplace_back(kCovariates);
  for (const MethodName method : compared_methods(options)) methods.push_back(word_of(method));
  std::vector<EntrySums> entries;
  for (const double label_noise : distinct_items(options.label_noise, 0.0)) {
    for (const std::string& method : methods) {
      EvaluationEntry& entry = entries.emplace_back().entry;
      entry.method = method;
      entry.label_noise = label_noise;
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

/// Throws unless every training fold can hold what is to be learnt.
void check_target_can_be_folded(const RowSet& row_set) {
  const auto refuse = [&](const char* needs) {
    fail(Fault::data, "cross-validation needs ", needs, ", and '", row_set.table->label_name,
         "' does not have them");
  };
  const TargetKind target = row_set.table->target;
  if (target == TargetKind::classes && classes_with(row_set, 2).size() < 2) {
    refuse("two classes with at least two rows each");
  }
  if (target == TargetKind::survival && row_set.class_sizes()[1] < 2) refuse("two events");
  if (!can_be_learnt(row_set)) refuse("two different values");
}

/// The number of folds that the row set allows, with a warning about what they cannot show.
Index checked_folds(const RowSet& row_set, Run& run) {
  check_target_can_be_folded(row_set);
  const bool noisy = distinct_items(run.options.label_noise, 0.0) != std::vector{0.0};
  const Table& table = *row_set.table;
  if (noisy && (!table.outcomes.empty() || !table.entries.empty())) {
    fail(Fault::option, "option ", option_name("label_noise"), " cannot be used with ",
         option_name(table.outcomes.empty() ? "entry" : "outcomes"));
  }
  const Units units = Units::of(row_set, run.options);
  check_enough_groups(row_set, units);
  const bool by_groups = !table.groups.empty() && !run.options.ordered;
  const Index count = by_groups ? units.count : row_set.size();
  // Forward in time, the first stretch is never tested.
  const Index folds = std::min(run.options.folds, count - (run.options.ordered ? 1 : 0));
  if (folds < run.options.folds) {
    warn_once(run, concat("there are only ", count, by_groups ? " groups" : " rows",
                          ", so there are ", folds == count ? "as many" : "fewer", " folds"));
  }
  const Index lone = size_of(classes_with(row_set, 1)) - size_of(classes_with(row_set, 2));
  if (lone > 0 && row_set.table->target == TargetKind::classes) {
    warn_once(run, concat(lone, lone == 1 ? " class has" : " classes have",
                          " a single row, which no training row can help to predict"));
  }
  return folds;
}

/// Refuses a method at once, and not after the others have run.
void check_methods_fit(const RowSet& training, Options options) {
  for (const MethodName method : compared_methods(options)) {
    options.method = method;
    check_method_fits(training, options);
  }
}

/// A leak or dependent rows flatter every measure, so the whole table is checked as a selection
/// would.
void warn_of_doubts(const RowSet& row_set, Run& run) {
  run.progress.begin("survey", 0.05);
  const Summary summary = summarize(row_set, run);
  const Evidence evidence(summary, excluded_slots(summary.sample, run.options), run);
  warn_about_dependent_rows(evidence, run);
  warn_about_leaks(evidence, run);
}

FoldOutcome run_fold(const Trial& trial, Index index, const EvaluationEntry& entry, Run& run) {
  const Fold fold = trial.fold(index, entry.label_noise);
  FoldOutcome outcome;
  const Indices covariates = named_columns(*fold.training.table, run.options, "adjust");
  if (entry.method == kAllFeatures) {
    outcome.chosen = fold.training.features;
  } else if (entry.method != kCovariates) {
    const auto start = std::chrono::steady_clock::now();
    run.options.set("method", entry.method);
    tune_options(fold.training, run);
    outcome.chosen = choose_in_fold(fold.training, run);
    outcome.seconds =
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
  }
  Fold bounded = bounded_for_prediction(fold, run);
  if (run.options.test_labels == TestLabels::noisy) {
    trial.corrupt_test_targets(bounded.test, index, entry.label_noise);
  }
  outcome.warnings = std::move(run.warnings);
  Indices features = outcome.chosen;
  for (const Index column : covariates) {
    if (std::count(features.begin(), features.end(), column) == 0) features.push_back(column);
  }
  outcome.judgements = judge_fold(bounded, features, run);
  outcome.bounded = bounded.test.size() < fold.test.size();
  return outcome;
}

/// Passes on the warnings of the first fold of an entry that has any; the rest say much the same.
void pass_on_warnings(const FoldOutcome& outcome, EntrySums& sums, Run& run) {
  if (outcome.bounded) {
    warn_once(run,
              concat("the table is large, so predictions rest on at most ", kMostPredictingRows,
                     " random training rows, and about as many rows are tested in all; ",
                     option_flag("max_rows", "all"), " lifts this bound"));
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
           error.marked());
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
  evaluation.target = row_set.table->target;
  evaluation.rows = row_set.size();
  evaluation.folds = checked_folds(row_set, run);
  check_methods_fit(folds_for(row_set, evaluation.folds, Random(0), run.options).fold(0).training,
                    run.options);
  warn_of_doubts(row_set, run);
  evaluation.repeats = run.options.repeats;

  const std::vector<double> levels = distinct_items(run.options.attribute_noise, 0.0);
  Index trials_left = size_of(levels) * evaluation.repeats;
  for (const double attribute_noise : levels) {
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
  if (evaluation.target == TargetKind::survival &&
      std::isnan(evaluation.entries.front().concordance)) {
    warn_once(
        run,
        "no fold has a row that outlives an event, so there is no concordance; use fewer folds");
  }
  evaluation.warnings = row_set.table->warnings;
  evaluation.warnings.insert(evaluation.warnings.end(), run.warnings.begin(), run.warnings.end());
  return evaluation;
}

}  // namespace gbfrs
