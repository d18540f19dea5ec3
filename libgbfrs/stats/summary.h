// All that the default method needs of a table's rows: a bounded random sample of them, and each
// column's association with the target over every row.
#pragma once

#include <memory>
#include <vector>

#include "data/results.h"
#include "data/row_set.h"
#include "stats/association.h"

namespace gbfrs {

/// What all the rows with one label code add up to, their weights on the scale of the sample's.
struct LabelTotals {
  Index rows = 0;
  double weight = 0;
  double squared_weight = 0;
};

/// What every row, sampled or not, says of one column.
struct ColumnEvidence {
  Association association;
  bool constant = false;
};

struct Summary {
  /// The rows of the whole table that have a target and a weight.
  Index rows() const {
    Index sum = 0;
    for (const LabelTotals& totals : labels) sum += totals.rows;
    return sum;
  }

  /// Owns the table of `sample` where the rows came in batches; null where that is the caller's.
  std::shared_ptr<const Table> owner;
  RowSet sample;
  Indices order;        ///< the sample's positions in random order, by rising priority
  Indices row_numbers;  ///< for each of the sample's positions, its row in the whole table
  std::vector<LabelTotals> labels;  ///< for each label code
  /// For each of `sample.features`; empty where the sample holds every row.
  std::vector<ColumnEvidence> columns;
};

/// The summary of rows in memory, which refers to their table.
Summary summarize(const RowSet& row_set, Run& run);

}  // namespace gbfrs
