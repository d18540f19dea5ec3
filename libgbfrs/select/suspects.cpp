// From a selection to the columns on which its table's labels are scored.
#include "select/suspects.h"

#include <algorithm>
#include <unordered_map>

#include "base/error.h"
#include "data/names.h"
#include "predict/matching.h"

namespace gbfrs {
namespace {

/// The table's columns that the selection knows and did not exclude, the most relevant first.
Indices known_columns(const Table& table, const Selection& selection) {
  std::unordered_map<std::string_view, Index> by_name;
  for (Index c = 0; c < size_of(table.columns); ++c) by_name.emplace(table.columns[c].name, c);
  std::vector<double> relevance(table.columns.size(), -1);
  for (const FeatureSummary& feature : selection.features) {
    const auto found = by_name.find(feature.name);
    if (found != by_name.end() && feature.left_out.empty())
      relevance[found->second] = feature.relevance;
  }
  for (const std::string& item : selection.options.exclude) {
    Options one;
    one.set_list("exclude", {item});
    try {
      for (const Index column : named_columns(table, one, "exclude")) relevance[column] = -1;
    } catch (const Error&) {
      continue;  // this table need not have a column that the selection's had and did not use
    }
  }
  Indices columns;
  for (Index c = 0; c < size_of(relevance); ++c) {
    if (relevance[c] >= 0 && table.columns[c].left_out.empty()) columns.push_back(c);
  }
  std::stable_sort(columns.begin(), columns.end(),
                   [&](Index a, Index b) { return relevance[a] > relevance[b]; });
  return columns;
}

}  // namespace

Summary summary_to_score_on(const Summary& summary, const Selection& selection) {
  const Table& table = *summary.sample.table;
  if (table.target == TargetKind::several) {
    fail(Fault::option, "suspect labels are sought for one label at a time; name one of the ",
         option_name("outcomes"), " in ", option_name("label"));
  }
  Indices columns = columns_of_selection(table, selection);
  // With few rows many weak columns help, and they cost little. Many rows must be cheap to score.
  constexpr Index kLeastColumns = 64;
  constexpr Index kMostColumns = 2048;
  constexpr Index kCells = Index{1} << 18U;
  const Index most = std::clamp(kCells / summary.rows(), kLeastColumns, kMostColumns);
  columns.resize(std::min(size_of(columns), most));
  for (const Index column : known_columns(table, selection)) {
    if (size_of(columns) == most) break;
    if (!std::binary_search(summary.sample.features.begin(), summary.sample.features.end(), column))
      continue;
    if (std::count(columns.begin(), columns.end(), column) == 0) columns.push_back(column);
  }
  std::sort(columns.begin(), columns.end());
  return copy_of_columns(summary, columns);
}

Suspects find_suspects(const Table& table, const Selection& selection, Run& run) {
  run.progress.begin("survey", 0.3);
  Summary summary = summary_to_score_on(summarize(table, run), selection);
  Options options = options_for_fitting(run.options);
  options.ordered = options.ordered || selection.options.ordered;
  const OtherOptions plain(run, options);
  run.progress.begin("balls", 0.3);
  const LabelScorer scorer(std::move(summary), run);
  run.progress.begin("labels", 1);
  return scorer.score(table, matched_columns(table, scorer.summary().sample.table->columns), run);
}

}  // namespace gbfrs
