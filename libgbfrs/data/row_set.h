#pragma once

#include <vector>

#include "data/table.h"

namespace gbfrs {

/// The rows that one selection may see, with the labels that it sees: a whole table, a training
/// fold, or a random part of either. It refers to the table, which outlives it.
struct RowSet {
  const Table* table = nullptr;
  RowList rows;
  std::vector<Code> labels;         ///< for each of `rows`; a class of the table may be absent
  std::vector<double> weights;      ///< for each of `rows`, all positive; empty if all are equal
  Indices features;                 ///< ascending columns that are not left out
  std::vector<double> values = {};  ///< for each of `rows`, its number or time; empty for classes
  Indices numbers = {};             ///< see `number`; empty where those are the rows

  Index size() const { return rows.size(); }
  Index classes() const { return table->label_codes(); }
  double weight(Index position) const { return weights.empty() ? 1 : weights[position]; }
  /// A position's row among all those that the table stands for.
  Index number(Index position) const {
    return numbers.empty() ? rows[position] : numbers[position];
  }
  /// The number of rows of each class.
  Indices class_sizes() const;
  /// The rows at these ascending positions.
  RowSet subset(const Indices& positions) const;
};

/// The least weight of a row in a row set, where the heaviest has 1. It keeps every weight
/// positive.
constexpr double kLeastWeight = 1e-12;

/// The ascending columns that are not left out.
Indices candidate_columns(const Table& table);

/// Every row that has a label and a positive weight, as often as it counts.
RowSet whole_table(const Table& table);

/// A table without columns that has a row set's rows, with their targets, weights and groups.
Table targets_of(const RowSet& row_set);

/// The row set's rows that have one of its table's outcomes, with that as their label. It refers to
/// `table`, which receives the same columns.
RowSet rows_of_outcome(const RowSet& row_set, Index outcome, Table& table);

/// How much a row of each class counts under the option class_weight, at most 1. "auto" is "none",
/// unless `lift_rare` is set: then a class is raised towards a third of an equal share.
std::vector<double> class_weights(const RowSet& row_set, const Options& options, bool lift_rare);
/// The same from each class's number of rows and their total weight.
std::vector<double> class_weights(const Table& table, const Indices& sizes,
                                  const std::vector<double>& totals, const Options& options,
                                  bool lift_rare);

/// Each row's weight times that of its class, with a mean of 1.
std::vector<double> row_weights(const RowSet& row_set, const Options& options);

}  // namespace gbfrs
