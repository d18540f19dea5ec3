#pragma once

#include <vector>

#include "table/table.h"

namespace gbfrs {

/// The rows that one selection may see, with the labels that it sees: a whole table, a training
/// fold, or a random part of either. It refers to the table, which outlives it.
struct Sample {
  const Table* table = nullptr;
  Indices rows;                 ///< ascending rows of the table
  std::vector<Code> labels;     ///< for each of `rows`; a class of the table may be absent
  std::vector<double> weights;  ///< for each of `rows`, all positive; empty if all are equal
  Indices features;             ///< ascending columns that are not left out

  Index size() const { return size_of(rows); }
  Index classes() const { return size_of(table->classes); }
  double weight(Index position) const { return weights.empty() ? 1 : weights[position]; }
  /// The number of rows of each class.
  Indices class_sizes() const;
  /// The rows at these ascending positions.
  Sample subset(const Indices& positions) const;
};

/// Every row that has a label and a positive weight.
Sample whole_sample(const Table& table);

/// Each row's weight times that of its class under the option class_weight, with a mean of 1.
/// "auto" weights a class by its share to the power `-auto_power`: 0 is none and 1 is balanced.
std::vector<double> row_weights(const Sample& sample, const Options& options,
                                double auto_power = 0);

}  // namespace gbfrs
