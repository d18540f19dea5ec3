// The summary of a table in memory. It is one batch, whose sampled rows need no copy.
#include "summary/summary.h"

#include "data/counts.h"
#include "data/sparse_scan.h"
#include "summary/row_pass.h"
#include "summary/summary_parts.h"

namespace gbfrs {

namespace {

Summary summary_of_batch(const Table& table, const Indices& features, const RowFacts& facts,
                         const RowList& table_rows, const Indices& numbers, Run& run) {
  Summary summary;
  summary.sample.table = &table;
  summary.counted = !table.counts.empty();
  list_features(summary, features, [](const Column& column) {
    return column.type == FeatureType::nominal && size_of(column.levels) > kMostLevels;
  });
  ColumnTotals totals(table.target);
  const SampleRule rule(run.options);
  const std::vector<Pick> picks =
      pass_over({table, summary.sample.features, facts, table_rows, numbers, {}, true}, rule, {},
                totals, run);
  set_label_totals(summary, totals.rows());
  set_sample_rows(summary, picks, rule.chances(picks, facts.weights != nullptr, facts.codes), facts,
                  table_rows, totals.rows().heaviest);
  std::vector<IndexedEvidence> evidence =
      totals.evidence(class_weights(summary, run.options, true), run);
  if (size_of(evidence) > kMostSearchedColumns)
    keep_clearest(evidence, included_indices(table, run.options), summary);
  set_feature_evidence(summary, evidence, run.options);
  return summary;
}

}  // namespace

Summary summarize(const RowSet& row_set, Run& run) {
  const bool renumbered = row_set.numbers.empty() && !row_set.rows.is_all(row_set.table->rows);
  return summary_of_batch(*row_set.table, row_set.features, RowFacts(row_set), row_set.rows,
                          renumbered ? row_set.rows.indices() : row_set.numbers, run);
}

Summary summarize(const Table& table, Run& run) {
  return summary_of_batch(table, candidate_columns(table), RowFacts(table),
                          RowList::all(table.rows), {}, run);
}

Summary summary_over(Summary summary, Table table) {
  summary.owner = std::make_shared<const Table>(std::move(table));
  summary.sample.table = summary.owner.get();
  summary.sample.rows = RowList::all(summary.owner->rows);
  summary.sample.numbers = summary.row_numbers;
  Indices columns = first_indices(size_of(summary.owner->columns));
  return narrowed(std::move(summary), std::move(columns));
}

Summary copy_of_columns(const Summary& summary, const Indices& columns) {
  Table table = targets_of(summary.sample);
  table.weights.clear();
  const Indices rows = summary.sample.rows.indices();
  for (const Index j : columns) {
    table.columns.push_back(column_of_rows(summary.sample.table->columns[j], rows));
    table.columns.back().index = -1;
  }
  return summary_over(summary, std::move(table));
}

Summary narrowed(Summary summary, Indices columns) {
  summary.sample.features = std::move(columns);
  summary.columns.clear();
  summary.unsearched_columns = 0;
  summary.listed = sparse_cells_of_rows(*summary.sample.table, summary.sample.features,
                                        summary.sample.rows.indices());
  return summary;
}

}  // namespace gbfrs
