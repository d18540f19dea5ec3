// Tables whose class, number or survival time follows a rule, and useless columns of awkward kinds.
#pragma once

#include "planted.h"

namespace gbfrs::testing {

using RowCells = std::vector<double>;
using RowFormula = std::function<double(const RowCells&)>;

inline RowCells cells_of_row(const Table& table, Index row) {
  RowCells cells;
  for (const Column& column : table.columns) cells.push_back(column.cells.at(row));
  return cells;
}

inline Table normal_table(Index rows, Index columns, Random& random) {
  Table table = labelled(rows, 2);
  for (Index c = 0; c < columns; ++c) add_numbers(table, [&](Index) { return normal(random); });
  return table;
}

inline void relabel(Table& table, const std::function<Index(const RowCells&)>& label) {
  for (Index row = 0; row < table.rows; ++row) {
    table.labels[row] = static_cast<Code>(label(cells_of_row(table, row)));
  }
}

inline void set_numbers(Table& table, const RowFormula& value) {
  table.target = TargetKind::number;
  table.classes.clear();
  table.labels.assign(table.rows, 0);
  table.values.clear();
  for (Index row = 0; row < table.rows; ++row) {
    table.values.push_back(value(cells_of_row(table, row)));
  }
}

/// Exponential times of the event and of censoring, with these logarithms of their rates.
inline void set_survival(Table& table, Random& random, const RowFormula& hazard,
                         const RowFormula& censoring) {
  const auto time = [&](double log_rate) {
    return -std::log(1 - random.uniform()) / std::exp(log_rate);
  };
  set_numbers(table, [&](const RowCells& x) { return time(hazard(x)); });
  table.target = TargetKind::survival;
  for (Index row = 0; row < table.rows; ++row) {
    const double end = time(censoring(cells_of_row(table, row)));
    table.labels[row] = table.values[row] <= end ? 1 : 0;
    table.values[row] = std::min(table.values[row], end);
  }
}

constexpr Index kKindsOfNulls = 9;
constexpr Index kCorrelatedNulls = 6;  ///< the kind whose columns are near copies of each other

/// Columns that are independent of the target, of kKindsOfNulls kinds in turn.
inline void add_hard_nulls(Table& table, Index columns, Random& random) {
  RowCells shared(table.rows);
  for (double& value : shared) value = normal(random);
  const std::vector<std::function<double(Index)>> numbers{
      [&](Index) { return normal(random); },
      [&](Index) { return std::exp(3 * normal(random)); },
      [&](Index) { return random.uniform() < 0.03 ? 1 : 0; },
      [&](Index) { return random.uniform() < 0.1 ? -std::log(1 - random.uniform()) : 0; },
      [&](Index) { return static_cast<double>(random.below(3)); },
      [&](Index) { return random.uniform() < 0.7 ? kMissing : normal(random); },
      [&](Index row) { return shared[row] + 0.5 * normal(random); }};
  for (Index c = 0; c < columns; ++c) {
    const Index kind = c % kKindsOfNulls;
    if (kind < size_of(numbers)) {
      add_numbers(table, numbers[kind]);
    } else {
      const Index levels = kind == size_of(numbers) ? 4 : 40;
      add_levels(table, FeatureType::nominal, levels,
                 [&](Index) { return random.below(1 + random.below(levels)); });
    }
    Column& column = table.columns.back();
    for (Index row = 0; row < table.rows; ++row) column.missing += std::isnan(column.cells.at(row));
  }
}

}  // namespace gbfrs::testing
