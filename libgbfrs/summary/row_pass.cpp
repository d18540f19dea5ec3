#include "summary/row_pass.h"

#include "summary/summary_parts.h"

namespace gbfrs {

namespace {

/// What a batch of some of a table's rows says of each row of the table.
Table facts_by_table_row(const RowBatch& batch) {
  const RowFacts& given = batch.facts;
  Table facts;
  facts.rows = batch.table.rows;
  facts.target = batch.table.target;
  facts.classes = batch.table.classes;
  facts.labels.resize(facts.rows, -1);
  facts.counts.resize(facts.rows);
  facts.weights.resize(given.weights == nullptr ? 0 : facts.rows);
  facts.values.resize(given.values == nullptr ? 0 : facts.rows);
  for (Index i = 0; i < given.rows; ++i) {
    const Index row = batch.table_rows[i];
    facts.labels[row] = given.labels[i];
    ++facts.counts[row];
    if (given.weights != nullptr) facts.weights[row] = given.weights[i];
    if (given.values != nullptr) facts.values[row] = given.values[i];
  }
  return facts;
}

}  // namespace

std::vector<Pick> pass_over(const RowBatch& batch, const SampleRule& rule, const Cutoffs& cutoffs,
                            ColumnTotals& totals, Run& run) {
  const Table& table = batch.table;
  const RowTotals rows = RowTotals::of(batch.facts, totals.rows(), run);
  std::vector<Pick> picks =
      rule.draw(batch.facts, rows, batch.numbers, table.first_row, cutoffs, run);
  if (!batch.only || rule.cells_matter(size_of(picks), table.width()))
    rule.count_cells(table, batch.table_rows, picks, run);
  rule.keep(picks, batch.facts.codes);

  if (batch.only && size_of(picks) == rows.rows() &&
      size_of(batch.columns) <= kMostSearchedColumns) {
    totals.add_rows_alone(rows);
  } else if (batch.table_rows.is_all(table.rows)) {
    totals.add(table, batch.columns, batch.facts, rows, batch.recoding, run);
  } else {
    const Table by_row = facts_by_table_row(batch);
    totals.add(table, batch.columns, RowFacts(by_row), rows, batch.recoding, run);
  }
  return picks;
}

}  // namespace gbfrs
