// From a selection to the columns on which its table's labels are scored.
#include "balls/suspects.h"

#include <algorithm>
#include <unordered_map>

#include "base/error.h"
#include "select/select.h"

namespace gbfrs {
namespace {

/// The table's columns with the names that the selection chose, ascending.
Indices selected_columns(const Table& table, const Selection& selection) {
  std::unordered_map<std::string_view, Index> by_name;
  for (Index c = 0; c < size_of(table.columns); ++c) by_name.emplace(table.columns[c].name, c);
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
  std::sort(columns.begin(), columns.end());
  return columns;
}

}  // namespace

Indices columns_to_score_on(const Summary& summary, const Selection& selection, Run& /*run*/) {
  return selected_columns(*summary.sample.table, selection);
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
