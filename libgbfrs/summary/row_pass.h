// The one pass over a table's rows. A stream comes through it batch by batch, and a table in memory
// as its only batch.
#pragma once

#include <vector>

#include "summary/column_totals.h"
#include "summary/row_draw.h"

namespace gbfrs {

struct RowBatch {
  const Table& table;
  const Indices& columns;     ///< those to take totals of
  const RowFacts& facts;      ///< of the rows that count
  const RowList& table_rows;  ///< where those are in the table
  /// Their numbers in the whole table. If empty, they count on from Table::first_row.
  const Indices& numbers;
  Recoding recoding;
  /// Whether no other batch will come. If all its rows are then drawn, totals would tell no more.
  bool only;
};

/// Adds a batch to the totals, and returns its rows that may be in the sample, by rising priority.
/// `cutoffs` are those of the sample so far.
std::vector<Pick> pass_over(const RowBatch& batch, const SampleRule& rule, const Cutoffs& cutoffs,
                            ColumnTotals& totals, Run& run);

}  // namespace gbfrs
