#include <algorithm>
#include <cmath>

#include "base/text.h"
#include "data/names.h"
#include "io/report/json_writer.h"
#include "io/report/report.h"
#include "io/report/report_format.h"

namespace gbfrs {
namespace report {
namespace {

std::string with_spread(double mean, double spread, int places) {
  return concat(decimals(mean, places), " +- ", decimals(spread, places));
}

std::string entries_table(const Evaluation& evaluation) {
  const std::vector<EvaluationEntry>& entries = evaluation.entries;
  const auto title_for = [&](TargetKind target, double EvaluationEntry::*measure,
                             const char* title) {
    const bool has_it =
        evaluation.target == TargetKind::several && !std::isnan(entries.front().*measure);
    return evaluation.target == target || has_it ? title : "";
  };
  const auto title_if_used = [&](const char* title, double EvaluationEntry::*noise) {
    const auto noisy = [&](const EvaluationEntry& entry) { return entry.*noise > 0; };
    return std::any_of(entries.begin(), entries.end(), noisy) ? title : "";
  };
  TextTable table({title_if_used("label noise", &EvaluationEntry::label_noise),
                   title_if_used("attribute noise", &EvaluationEntry::attribute_noise), "method",
                   title_for(TargetKind::classes, &EvaluationEntry::accuracy, "accuracy"),
                   title_for(TargetKind::classes, &EvaluationEntry::accuracy, "balanced"),
                   title_for(TargetKind::classes, &EvaluationEntry::accuracy, "AUC"),
                   title_for(TargetKind::number, &EvaluationEntry::r2, "R-squared"),
                   title_for(TargetKind::number, &EvaluationEntry::r2, "mean error"),
                   title_for(TargetKind::survival, &EvaluationEntry::concordance, "concordance"),
                   "features", "stability", "seconds"},
                  "rrlrrrrrrrrr");
  for (const EvaluationEntry& entry : entries) {
    const bool fixed = entry.method == "all" || entry.method == "covariates";
    table.add({concat(entry.label_noise), concat(entry.attribute_noise),
               entry.method == "all" ? "all features" : entry.method,
               with_spread(entry.accuracy, entry.accuracy_sd, 3),
               with_spread(entry.balanced_accuracy, entry.balanced_accuracy_sd, 3),
               with_spread(entry.auc, entry.auc_sd, 3), with_spread(entry.r2, entry.r2_sd, 3),
               concat(significant(entry.mae, 4), " +- ", significant(entry.mae_sd, 2)),
               with_spread(entry.concordance, entry.concordance_sd, 3), decimals(entry.features, 1),
               fixed ? "-" : decimals(entry.stability, 2),
               fixed ? "-" : decimals(entry.seconds, 3)});
  }
  return table.text();
}

/// What a judge has to beat.
std::string guesses(const EvaluationEntry& entry) {
  std::string text;
  if (!std::isnan(entry.baseline_accuracy))
    text += concat("Always guessing the commonest class gives an accuracy of ",
                   decimals(entry.baseline_accuracy, 3), ".\n");
  if (!std::isnan(entry.baseline_r2)) {
    text +=
        concat("Always guessing the mean gives an R-squared of ", decimals(entry.baseline_r2, 3),
               " and a mean error of ", significant(entry.baseline_mae, 4), ".\n");
  }
  return text;
}

const char* meaning_of_measures(TargetKind target) {
  if (target == TargetKind::several)
    return "Each measure is the mean over the outcomes that have it.";
  if (target == TargetKind::classes)
    return "Balanced accuracy counts each class alike. AUC is that of the model; chance gives 0.5.";
  if (target == TargetKind::number) {
    return "R-squared is 1 without error, and 0 for predicting the mean. The mean error is "
           "absolute.";
  }
  return "Concordance is the share of pairs whose risks are in the right order; chance gives 0.5.";
}

/// For each method, what it chose in the most folds at its first level of noise.
std::string most_chosen(const Evaluation& evaluation) {
  std::string text;
  Texts done = {"all", "covariates"};
  for (const EvaluationEntry& entry : evaluation.entries) {
    if (std::find(done.begin(), done.end(), entry.method) != done.end()) continue;
    done.push_back(entry.method);
    const std::vector<double>& shares = entry.frequencies;
    Indices chosen;
    for (Index feature = 0; feature < size_of(shares); ++feature) {
      if (shares[feature] > 0) chosen.push_back(feature);
    }
    std::sort(chosen.begin(), chosen.end(),
              [&](Index a, Index b) { return std::pair(shares[b], a) < std::pair(shares[a], b); });
    const Texts names = each(chosen, [&](Index feature) {
      return concat(evaluation.feature_names[feature], " (", decimals(100 * shares[feature], 0),
                    "%)");
    });
    text +=
        concat("Chosen most often by ", entry.method, ": ", printable(some_of(names, 4)), ".\n");
  }
  return text;
}

}  // namespace
}  // namespace report

std::string evaluation_text(const Evaluation& evaluation) {
  using namespace report;
  const bool classes = evaluation.target == TargetKind::classes;
  return concat(
      "Predicting '", printable(evaluation.label_name), "' from the ",
      evaluation.options.judge == Judge::model
          ? "model"
          : counted(evaluation.options.neighbors, "nearest row"),
      " (", counted(evaluation.rows, "row"), ", ",
      classes ? "classes" : describe_target(evaluation.target, 0), ", ",
      counted(evaluation.folds, "fold"), ", ", counted(evaluation.repeats, "repeat"), ")\n\n",
      entries_table(evaluation), "\nMeasures are on ", evaluation.options.ordered ? "later " : "",
      "rows that the selection has not seen, +- their standard deviation over folds.\n",
      evaluation.options.adjust.empty() ? "" : "Every line predicts from the covariates too.\n",
      guesses(evaluation.entries.front()), meaning_of_measures(evaluation.target),
      "\nStability is 1 when every fold chooses the same features.\n", most_chosen(evaluation));
}

std::string evaluation_json(const Evaluation& evaluation) {
  using namespace report;
  JsonWriter json;
  json.member("label", evaluation.label_name);
  json.member("target", target_name(evaluation.target));
  json.members(evaluation_fields(), evaluation);
  json.key("feature_names").array(evaluation.feature_names);
  json.key("entries").objects(evaluation.entries, [&](const EvaluationEntry& entry) {
    json.member("method", entry.method);
    json.members(entry_fields(), entry);
    json.key("frequencies").array(entry.frequencies);
  });
  write_warnings(json, evaluation.warnings);
  write_options(json, evaluation.options);
  return std::move(json).finished();
}

std::string evaluation_csv(const Evaluation& evaluation) {
  using namespace report;
  const auto row_of = [&](const EvaluationEntry& entry) {
    CsvRow row;
    row.add("method", csv_text(entry.method));
    row.add(entry_fields(), entry, Release::v1_0, Release::v1_1);
    row.add("target", target_name(evaluation.target));
    row.add(entry_fields(), entry, Release::v1_2);
    return row;
  };
  std::string csv = csv_line(row_of({}).titles);
  for (const EvaluationEntry& entry : evaluation.entries) csv += csv_line(row_of(entry).cells);
  return csv;
}

}  // namespace gbfrs
