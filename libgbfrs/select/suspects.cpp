// From a selection to the columns on which its table's labels are scored.
#include "select/suspects.h"

#include <algorithm>
#include <unordered_map>

#include "base/error.h"
#include "select/select.h"

namespace gbfrs {
namespace {

using ColumnsByName = std::unordered_map<std::string_view, Index>;

/// The table's columns with the names that the selection chose, in its order.
Indices selected_columns(const Table& table, const ColumnsByName& by_name,
                         const Selection& selection) {
  Indices columns;
  for (const Step& step : selection.selected) {
    const std::string name = selection.feature(step.feature).name;
    const auto found = by_name.find(name);
    if (found == by_name.end()) {
      fail(Fault::data, "the dataset has no column '", name, "', which the selection chose");
    }
    const Column& column = table.columns[found->second];
    if (!column.left_out.empty()) {
      fail(Fault::data, "the selection chose '", name, "', which the dataset leaves out (",
           column.left_out, ")");
    }
    columns.push_back(found->second);
  }
  return columns;
}

/// The table's columns that the selection knows and did not exclude, the most relevant first.
Indices known_columns(const Table& table, const ColumnsByName& by_name,
                      const Selection& selection) {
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

Indices columns_to_score_on(const Summary& summary, const Selection& selection, Run& /*run*/) {
  const Table& table = *summary.sample.table;
  ColumnsByName by_name;
  for (Index c = 0; c < size_of(table.columns); ++c) by_name.emplace(table.columns[c].name, c);
  Indices columns = selected_columns(table, by_name, selection);
  // With few rows many weak columns help, and they cost little. Many rows must be cheap to score.
  constexpr Index kLeastColumns = 64;
  constexpr Index kMostColumns = 2048;
  constexpr Index kCells = Index{1} << 18U;
  const Index most = std::clamp(kCells / summary.rows(), kLeastColumns, kMostColumns);
  columns.resize(std::min(size_of(columns), most));
  for (const Index column : known_columns(table, by_name, selection)) {
    if (size_of(columns) == most) break;
    if (std::count(columns.begin(), columns.end(), column) == 0) columns.push_back(column);
  }
  std::sort(columns.begin(), columns.end());
  return columns;
}

Suspects find_suspects(const RowSet& row_set, const Selection& selection, Run& run) {
  run.progress.begin("survey", 0.3);
  Summary summary = summarize(row_set, run);
  summary = narrowed(summary, columns_to_score_on(summary, selection, run));
  run.progress.begin("balls", 0.3);
  const LabelScorer scorer(std::move(summary), run);
  run.progress.begin("labels", 1);
  return scorer.score(*row_set.table, 0, run);
}

}  // namespace gbfrs
