// All that the default method needs of a table's rows: a bounded random sample of them, and each
// column's association with the target over every row.
#pragma once

#include <memory>
#include <vector>

#include "data/results.h"
#include "data/row_set.h"
#include "math/association.h"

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

/// The cells of a sparse column in the sample that differ from an absent cell.
struct ListedCells {
  const std::int32_t* positions;  ///< in the sample, ascending
  const double* values;           ///< NaN where missing
  Index count;
  double absent;  ///< the value of all other cells: 0, or the code of a level
};

struct Summary {
  /// The rows of the whole table that have a target and a weight.
  Index rows() const {
    Index sum = 0;
    for (const LabelTotals& totals : labels) sum += totals.rows;
    return sum;
  }

  /// For a slot of `sample.features` whose Cells are sparse.
  ListedCells sparse_cells(Index slot) const;

  /// Owns the table of `sample` where the rows came in batches; null where that is the caller's.
  std::shared_ptr<const Table> owner;
  RowSet sample;
  Indices order;        ///< the sample's positions in random order, by rising priority
  Indices row_numbers;  ///< for each of the sample's positions, its row in the whole table
  std::vector<LabelTotals> labels;  ///< for each label code
  /// For each of `sample.features`; empty where the sample holds every row.
  std::vector<ColumnEvidence> columns;
  Index unsearched_columns = 0;  ///< those that vary, but were too many to be among the features
  SparseMatrix::Shared listed;   ///< see `sparse_cells`
  std::vector<std::string> warnings;  ///< beside the table's
  bool counted = false;  ///< whether some rows came with counts, and so repeat on purpose
};

/// The summary of rows in memory, which refers to their table.
Summary summarize(const RowSet& row_set, Run& run);
/// The same for every usable row of a table, however many rows its counts stand for.
Summary summarize(const Table& table, Run& run);

/// The summary with only these ascending columns as its features, judged by the sample alone.
Summary narrowed(Summary summary, Indices columns);

/// Completes a summary whose sample is every row and column of `table`.
Summary summary_over(Summary summary, Table table);
/// The summary with a table of its own, which has the sample's cells in these columns, in this
/// order.
Summary copy_of_columns(const Summary& summary, const Indices& columns);

/// Like class_weights of a row set, but from the sizes of the classes in the whole table.
std::vector<double> class_weights(const Summary& summary, const Options& options, bool lift_rare);

/// Fills in what a selection says of the table: its features, as yet without relevance, and its
/// counts of rows and missing cells.
void describe_features(const Summary& summary, Selection& selection);

/// The entry that describe_features made for one of `sample.features`, a column of the table.
FeatureSummary& listed_feature(Selection& selection, const Table& table, Index column);

}  // namespace gbfrs
