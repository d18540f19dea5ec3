#include <algorithm>

#include "base/text.h"
#include "data/names.h"
#include "io/report/report.h"
#include "io/report/report_format.h"

namespace gbfrs {
namespace report {
namespace {

std::string with_spread(double mean, double spread, int places) {
  return concat(decimals(mean, places), " +- ", decimals(spread, places));
}

std::string entries_table(const std::vector<EvaluationEntry>& entries) {
  const auto title_if_used = [&](const char* title, double EvaluationEntry::*noise) {
    const auto noisy = [&](const EvaluationEntry& entry) { return entry.*noise > 0; };
    return std::any_of(entries.begin(), entries.end(), noisy) ? title : "";
  };
  TextTable table({title_if_used("label noise", &EvaluationEntry::label_noise),
                   title_if_used("attribute noise", &EvaluationEntry::attribute_noise), "method",
                   "accuracy", "balanced", "features", "stability", "seconds"},
                  "rrlrrrrr");
  for (const EvaluationEntry& entry : entries) {
    const bool all = entry.method == "all";
    table.add({concat(entry.label_noise), concat(entry.attribute_noise),
               all ? "all features" : entry.method,
               with_spread(entry.accuracy, entry.accuracy_sd, 3),
               with_spread(entry.balanced_accuracy, entry.balanced_accuracy_sd, 3),
               decimals(entry.features, 1), all ? "-" : decimals(entry.stability, 2),
               all ? "-" : decimals(entry.seconds, 3)});
  }
  return table.text();
}

/// For each method, what it chose in the most folds at its first level of noise.
std::string most_chosen(const Evaluation& evaluation) {
  std::string text;
  Texts done = {"all"};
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
  return concat(
      "Predicting '", printable(evaluation.label_name), "' from the ",
      counted(evaluation.options.integer("neighbors"), "nearest row"), " (",
      counted(evaluation.rows, "row"), ", ", counted(evaluation.folds, "fold"), ", ",
      counted(evaluation.repeats, "repeat"), ")\n\n", entries_table(evaluation.entries),
      "\nAccuracy is on rows that the selection has not seen: the mean +- its standard "
      "deviation over folds.\nBalanced counts each class alike. Stability is 1 when every "
      "fold chooses the same features.\n",
      most_chosen(evaluation));
}

std::string evaluation_json(const Evaluation& evaluation) {
  using namespace report;
  const auto entry_json = [](const EvaluationEntry& entry) {
    JsonMembers members = {{"method", json_text(entry.method)}};
    for (const EvaluationMeasure& measure : kEvaluationMeasures) {
      members.emplace_back(measure.name, json_number(entry.*measure.member));
    }
    members.emplace_back("frequencies", json_array(each(entry.frequencies, json_number)));
    return json_object(members);
  };
  return json_document({
      {"label", json_text(evaluation.label_name)},
      {"rows", concat(evaluation.rows)},
      {"folds", concat(evaluation.folds)},
      {"repeats", concat(evaluation.repeats)},
      {"feature_names", json_array(each(evaluation.feature_names, json_text))},
      {"entries", json_lines(each(evaluation.entries, entry_json))},
      {"warnings", json_lines(each(evaluation.warnings, json_text))},
      {"options", json_options(evaluation.options)},
  });
}

std::string evaluation_csv(const Evaluation& evaluation) {
  using namespace report;
  const auto name = [](const EvaluationMeasure& measure) { return measure.name; };
  std::string csv = "method," + csv_line(each(kEvaluationMeasures, name));
  for (const EvaluationEntry& entry : evaluation.entries) {
    const auto value = [&](const EvaluationMeasure& one) { return csv_number(entry.*one.member); };
    csv += concat(csv_text(entry.method), ",", csv_line(each(kEvaluationMeasures, value)));
  }
  return csv;
}

}  // namespace gbfrs
