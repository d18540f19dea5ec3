#include <algorithm>

#include "base/text.h"
#include "data/names.h"
#include "io/report/report.h"
#include "io/report/report_format.h"

namespace gbfrs {
namespace report {
namespace {

const char* feature_type_word(const FeatureSummary& feature) {
  return kFeatureTypeNames[static_cast<int>(feature.type)];
}

Texts stand_in_names(const Selection& selection, const Step& step) {
  return each(step.stand_ins,
              [&](const StandIn& other) { return selection.features[other.feature].name; });
}

std::string why_it_stopped(const std::string& reason) {
  constexpr std::array<std::pair<const char*, const char*>, 7> kReasons = {{
      {"features", "this is the number of features asked for"},
      {"max_features", "this is the most features allowed"},
      {"exhausted", "no usable feature is left"},
      {"significance", "no further feature adds enough"},
      {"no_increase", "no further feature raises the score"},
      {"best_size", "more features do not predict better"},
      {"covered", "these features tell the classes apart as well as all do"},
  }};
  for (const auto& [word, meaning] : kReasons) {
    if (reason == word) return concat(meaning, " (", word, ")");
  }
  return printable(reason);
}

std::string steps_table(const Selection& selection) {
  const bool stand_ins = std::any_of(selection.selected.begin(), selection.selected.end(),
                                     [](const Step& step) { return !step.stand_ins.empty(); });
  TextTable table({"step", "feature", "score", "relevance", stand_ins ? "near-duplicates" : ""},
                  "rlrrl");
  Index number = 0;
  for (const Step& step : selection.selected) {
    const FeatureSummary& feature = selection.features[step.feature];
    table.add({concat(++number), feature.name, decimals(step.score, 4),
               decimals(feature.relevance, 3), some_of(stand_in_names(selection, step), 3)});
  }
  return table.text();
}

/// The candidates that were not chosen, most relevant first.
Texts passed_over(const Selection& selection) {
  std::vector<const FeatureSummary*> rest;
  for (const FeatureSummary& feature : selection.features) rest.push_back(&feature);
  for (const Step& step : selection.selected) rest[step.feature] = nullptr;
  const auto unwanted = [](const auto* one) { return one == nullptr || !one->left_out.empty(); };
  rest.erase(std::remove_if(rest.begin(), rest.end(), unwanted), rest.end());
  std::sort(rest.begin(), rest.end(), [](const auto* a, const auto* b) {
    return a->relevance != b->relevance ? a->relevance > b->relevance : a < b;
  });
  return each(rest, [](const auto* feature) {
    return concat(feature->name, " (", decimals(feature->relevance, 3), ")");
  });
}

std::string selection_notes(const Selection& selection) {
  std::string notes = concat("Stopped: ", why_it_stopped(selection.stop_reason), ".\n");
  const auto note = [&notes](const char* title, const Texts& items, Index most) {
    if (!items.empty()) notes += concat(title, ": ", printable(some_of(items, most)), ".\n");
  };
  note("Not chosen, by relevance", passed_over(selection), 3);
  Texts left_out;
  for (const FeatureSummary& feature : selection.features) {
    if (!feature.left_out.empty()) {
      left_out.push_back(concat(feature.name, " (", feature.left_out, ")"));
    }
  }
  note("Left out", left_out, 5);
  Texts gaps;
  if (selection.missing_cells > 0) gaps.push_back(counted(selection.missing_cells, "cell"));
  if (selection.unlabeled_rows > 0) {
    gaps.push_back(
        concat("the label of ", counted(selection.unlabeled_rows, "row"), " (not used)"));
  }
  note("Missing", gaps, 2);
  if (selection.sampled_rows > 0) {
    notes += concat("The search used a sample of ", counted(selection.sampled_rows, "row"),
                    "; the option max_rows lifts that bound.\n");
  }
  return notes;
}

JsonMembers feature_members(const Selection& selection, Index index) {
  const FeatureSummary& feature = selection.features[index];
  JsonMembers members = {{"name", json_text(feature.name)},
                         {"index", concat(index)},
                         {"type", json_text(feature_type_word(feature))},
                         {"relevance", json_number(feature.relevance)}};
  if (feature.file_column >= 0) members.emplace_back("file_column", concat(feature.file_column));
  if (!feature.left_out.empty()) members.emplace_back("left_out", json_text(feature.left_out));
  return members;
}

std::string step_json(const Selection& selection, const Step& step) {
  JsonMembers members = feature_members(selection, step.feature);
  members.emplace(members.begin() + 2, "score", json_number(step.score));
  const auto stand_in = [&](const StandIn& other) {
    return json_object({{"name", json_text(selection.features[other.feature].name)},
                        {"index", concat(other.feature)},
                        {"similarity", json_number(other.similarity)}});
  };
  members.emplace_back("stand_ins", json_array(each(step.stand_ins, stand_in)));
  return json_object(members);
}

}  // namespace
}  // namespace report

std::string selection_text(const Selection& selection) {
  using namespace report;
  return concat(
      "Selected ", selection.selected.size(), " of ",
      counted(size_of(selection.features), "feature"), " to predict '",
      printable(selection.label_name), "' (", counted(selection.rows, "row"), ", ",
      selection.classes.size(), " classes, method ", selection.options.text("method"), ")\n\n",
      steps_table(selection),
      "\nScore is the method's criterion for the features so far; relevance, from 0 to 1, "
      "is a feature's own.\n",
      selection_notes(selection));
}

std::string selection_json(const Selection& selection) {
  using namespace report;
  const auto step = [&](const Step& one) { return step_json(selection, one); };
  const auto feature = [&](Index index) { return json_object(feature_members(selection, index)); };
  return json_document({
      {"library_version", json_text(selection.library_version)},
      {"method", json_text(selection.options.text("method"))},
      {"label", json_text(selection.label_name)},
      {"classes", json_array(each(selection.classes, json_text))},
      {"rows", concat(selection.rows)},
      {"sampled_rows", concat(selection.sampled_rows)},
      {"unlabeled_rows", concat(selection.unlabeled_rows)},
      {"missing_cells", concat(selection.missing_cells)},
      {"balls", concat(selection.balls)},
      {"selected", json_lines(each(selection.selected, step))},
      {"stop_reason", json_text(selection.stop_reason)},
      {"warnings", json_lines(each(selection.warnings, json_text))},
      {"features", json_lines(each(first_indices(size_of(selection.features)), feature))},
      {"options", json_options(selection.options, "evaluate")},
  });
}

std::string selection_csv(const Selection& selection) {
  using namespace report;
  std::string csv = "name,index,score,type,relevance,stand_ins\n";
  for (const Step& step : selection.selected) {
    const FeatureSummary& feature = selection.features[step.feature];
    csv += csv_line({csv_text(feature.name), concat(step.feature), csv_number(step.score),
                     feature_type_word(feature), csv_number(feature.relevance),
                     csv_text(join(stand_in_names(selection, step), " | "))});
  }
  return csv;
}

}  // namespace gbfrs
