#include <algorithm>
#include <cmath>
#include <map>

#include "base/text.h"
#include "data/names.h"
#include "io/report/report.h"
#include "io/report/report_format.h"

namespace gbfrs {
namespace report {
namespace {

Texts stand_in_names(const Selection& selection, const Step& step) {
  return each(step.stand_ins,
              [&](const StandIn& other) { return selection.feature(other.feature).name; });
}

std::string why_it_stopped(const std::string& reason) {
  constexpr std::array<std::pair<const char*, const char*>, 8> kReasons = {{
      {"features", "this is the number of features asked for"},
      {"max_features", "this is the most features allowed"},
      {"exhausted", "no usable feature is left"},
      {"significance", "no further feature adds enough"},
      {"no_increase", "no further feature raises the score"},
      {"best_size", "more features do not predict better"},
      {"covered", "these features tell the classes apart as well as all do"},
      {"fdr", "no further feature is relevant at this false discovery rate"},
  }};
  for (const auto& [word, meaning] : kReasons) {
    if (reason == word) return concat(meaning, " (", word, ")");
  }
  return printable(reason);
}

/// What a feature's higher values go with, or its higher level.
std::string direction_in_words(const Selection& selection, const Step& step) {
  std::string words = step.high_class;
  if (step.direction != 0 && selection.target != TargetKind::classes) {
    words = concat(step.direction > 0 ? "higher " : "lower ",
                   selection.target == TargetKind::survival ? "risk" : selection.label_name);
  }
  return words.empty() || step.high_level.empty() ? words
                                                  : concat(words, " (high: ", step.high_level, ")");
}

/// The chosen features, and below them what the columns mean. A column without values is not shown.
std::string steps_table(const Selection& selection) {
  const auto any_step = [&](const auto& test) {
    return std::any_of(selection.selected.begin(), selection.selected.end(), test);
  };
  const auto has = [&](double Step::*measure) {
    return any_step([=](const Step& step) { return !std::isnan(step.*measure); });
  };
  const bool dependency = has(&Step::dependency);
  const bool score = !dependency && has(&Step::score);  // as in a selection saved by gbfrs 1.0
  const bool p_value = has(&Step::p_value);
  const bool direction =
      any_step([&](const Step& step) { return !direction_in_words(selection, step).empty(); });
  const bool stand_ins = any_step([](const Step& step) { return !step.stand_ins.empty(); });
  TextTable table(
      {"step", "feature", dependency ? "dependency" : "", score ? "score" : "", "relevance",
       p_value ? "p-value" : "", has(&Step::adjusted_p_value) ? "adjusted" : "",
       selection.resampled() ? "frequency" : "", direction ? "high values go with" : "",
       selection.outcomes.empty() ? "" : "serves", stand_ins ? "near-duplicates" : ""},
      "rlrrrrrrlll");
  Index number = 0;
  for (const Step& step : selection.selected) {
    const FeatureSummary feature = selection.feature(step.feature);
    table.add({concat(++number), feature.name, decimals(step.dependency, 4),
               decimals(step.score, 4), decimals(feature.relevance, 3),
               significant(step.p_value, 2), significant(step.adjusted_p_value, 2),
               decimals(feature.frequency, 2), direction_in_words(selection, step),
               some_of(served_names(selection, step), 4),
               some_of(stand_in_names(selection, step), 3)});
  }
  std::string text = table.text() + "\n";
  if (dependency) {
    text += "Dependency, from 0 to 1, is how well the features so far predict the label.\n";
  }
  if (score) text += "Score is the method's criterion for the features so far.\n";
  text += "Relevance, from 0 to 1, is how much a feature tells on its own.\n";
  if (has(&Step::adjusted_p_value)) {
    text +=
        "Adjusted is by Benjamini and Hochberg. The formats json and features give both for every "
        "feature.\n";
  }
  if (selection.resampled()) {
    text += concat("Frequency is the share of ", selection.options.resamples,
                   " selections on random halves of the rows that chose the feature.\n");
  }
  return text;
}

std::string why_it_is_empty(const Selection& selection) {
  if (!selection.options.fdr.is_number()) return "No feature was chosen.\n";
  return concat("No feature is relevant at a false discovery rate of ",
                selection.options.fdr.number(), ".\n");
}

/// The first few candidates that were not chosen, by a falling measure, and how many more there
/// are.
std::string passed_over(const Selection& selection, double FeatureSummary::*measure, int places) {
  constexpr Index kShown = 3;
  const std::vector<FeatureSummary>& features = selection.features;
  Indices chosen;
  for (const Step& step : selection.selected) chosen.push_back(step.feature);
  std::sort(chosen.begin(), chosen.end());
  Indices rest;
  for (Index item = 0; item < size_of(features); ++item) {
    const Index index = selection.index_of_listed(item);
    if (std::binary_search(chosen.begin(), chosen.end(), index)) continue;
    if (features[item].left_out.empty()) rest.push_back(item);
  }
  if (rest.empty()) return "";
  const Index shown = std::min(kShown, size_of(rest));
  std::partial_sort(rest.begin(), rest.begin() + shown, rest.end(), [&](Index a, Index b) {
    return std::pair(features[b].*measure, a) < std::pair(features[a].*measure, b);
  });
  const Index more = size_of(rest) + selection.unlisted - shown;
  rest.resize(shown);
  const Texts names = each(rest, [&](Index item) {
    return concat(features[item].name, " (", decimals(features[item].*measure, places), ")");
  });
  return concat(join(names, ", "), more > 0 ? concat(" and ", more, " more") : "");
}

std::string selection_notes(const Selection& selection) {
  std::string notes = concat("Stopped: ", why_it_stopped(selection.stop_reason), ".\n");
  const auto note = [&notes](const char* title, const std::string& items) {
    if (!items.empty()) notes += concat(title, ": ", printable(items), ".\n");
  };
  note("Not chosen, by relevance", passed_over(selection, &FeatureSummary::relevance, 3));
  if (selection.resampled()) {
    note("Not chosen, by frequency", passed_over(selection, &FeatureSummary::frequency, 2));
  }
  Texts left_out;
  Texts covariates;
  for (const FeatureSummary& feature : selection.features) {
    if (feature.left_out == "adjust") {
      covariates.push_back(feature.name);
    } else if (!feature.left_out.empty()) {
      left_out.push_back(concat(feature.name, " (", feature.left_out, ")"));
    }
  }
  note("Adjusted for", some_of(covariates, 5));
  note("Left out", some_of(left_out, 5));
  Texts gaps;
  if (selection.missing_cells > 0) gaps.push_back(counted(selection.missing_cells, "cell"));
  if (selection.unlabeled_rows > 0) {
    gaps.push_back(
        concat("the label of ", counted(selection.unlabeled_rows, "row"), " (not used)"));
  }
  note("Missing", some_of(gaps, 2));
  if (selection.sampled_rows > 0) {
    notes += concat("The search used a sample of ", counted(selection.sampled_rows, "row"),
                    "; the option max_rows lifts that bound.\n");
  }
  return notes;
}

}  // namespace
}  // namespace report

std::string describe_target(TargetKind target, Index classes) {
  if (target == TargetKind::classes) return concat(classes, " classes");
  if (target == TargetKind::several) return "several outcomes";
  return target == TargetKind::number ? "a number" : "a survival time";
}

std::vector<std::string> served_names(const Selection& selection, const Step& step) {
  return report::each(step.served_outcomes,
                      [&](Index outcome) { return selection.outcomes[outcome]; });
}

std::string selection_text(const Selection& selection) {
  using namespace report;
  return concat("Selected ", selection.selected.size(), " of ",
                counted(selection.feature_count(), "feature"), " to predict '",
                printable(selection.label_name), "' (", counted(selection.rows, "row"), ", ",
                describe_target(selection.target, size_of(selection.classes)), ", method ",
                word_of(selection.options.method), ")\n\n",
                selection.selected.empty() ? why_it_is_empty(selection) : steps_table(selection),
                selection_notes(selection));
}

std::string selection_csv(const Selection& selection) {
  using namespace report;
  const auto row_of = [&](const Step& step, const FeatureSummary& feature) {
    CsvRow row;
    row.add("name", csv_text(feature.name));
    row.add("index", concat(step.feature));
    row.add(step_fields(), step, Release::v1_0, Release::v1_0);
    row.add("type", feature_type_name(feature.type));
    row.add("relevance", csv_number(feature.relevance));
    row.add("stand_ins", csv_text(join(stand_in_names(selection, step), " | ")));
    row.add(step_fields(), step, Release::v1_1, Release::v1_1);
    row.add("frequency", csv_number(feature.frequency));
    row.add("target", target_name(selection.target));
    row.add(step_fields(), step, Release::v1_2);
    row.add("high_class", csv_text(step.high_class));
    row.add("high_level", csv_text(step.high_level));
    row.add("outcomes", csv_text(join(served_names(selection, step), " | ")));
    return row;
  };
  std::string csv = csv_line(row_of({}, {}).titles);
  for (const Step& step : selection.selected) {
    csv += csv_line(row_of(step, selection.feature(step.feature)).cells);
  }
  return csv;
}

std::string features_csv(const Selection& selection) {
  using namespace report;
  std::map<Index, Index> step_of;
  for (const Step& step : selection.selected) step_of.emplace(step.feature, size_of(step_of) + 1);
  std::string csv = "name,index,type,step,relevance,p_value,adjusted_p_value,frequency,left_out\n";
  for (Index item = 0; item < size_of(selection.features); ++item) {
    const FeatureSummary& feature = selection.features[item];
    const Index index = selection.index_of_listed(item);
    csv += csv_line({csv_text(feature.name), concat(index), feature_type_name(feature.type),
                     step_of.count(index) > 0 ? concat(step_of[index]) : "",
                     csv_number(feature.relevance), csv_number(feature.p_value),
                     csv_number(feature.adjusted_p_value), csv_number(feature.frequency),
                     csv_text(feature.left_out)});
  }
  return csv;
}

}  // namespace gbfrs
