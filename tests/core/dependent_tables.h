// Tables whose rows come in groups or in time order, or whose columns follow a confounder.
#pragma once

#include "planted_targets.h"

namespace gbfrs::testing {

/// Groups of 1 to 2 * `size` rows, one after the other. Each cell is its group's plus some noise.
inline Table grouped_table(Index groups, Index size, Index columns, Random& random) {
  Indices group_of_row;
  for (Index g = 0; g < groups; ++g)
    group_of_row.resize(group_of_row.size() + 1 + random.below(2 * size), g);
  Table table = labelled(size_of(group_of_row), 2);
  for (const Index g : group_of_row) table.groups.push_back(g + 1);
  for (Index c = 0; c < columns; ++c) {
    Numbers of_group(groups);
    for (double& value : of_group) value = normal(random);
    add_numbers(table,
                [&](Index row) { return of_group[group_of_row[row]] + 0.4 * normal(random); });
  }
  return table;
}

/// Gives all rows of a group the label that the rule gives its first.
inline void label_groups(Table& table, const std::function<Index(const RowCells&)>& rule) {
  for (Index row = 0; row < table.rows; ++row) {
    const bool first = row == 0 || table.groups[row] != table.groups[row - 1];
    table.labels[row] =
        first ? static_cast<Code>(rule(cells_of_row(table, row))) : table.labels[row - 1];
  }
}

/// A generator of an autoregressive series with a variance of 1, or of a random walk.
inline std::function<double()> series_of(double correlation, Random& random) {
  const double step = correlation < 1 ? std::sqrt(1 - correlation * correlation) : 1;
  return [=, &random, value = normal(random)]() mutable {
    return value = correlation * value + step * normal(random);
  };
}

/// The target is `effect` times the first column, plus another such series.
inline Table series_table(Index rows, Index columns, double correlation, double effect,
                          Random& random) {
  Table table = labelled(rows, 2);
  for (Index c = 0; c < columns; ++c)
    add_numbers(table, [next = series_of(correlation, random)](Index) { return next(); });
  set_numbers(table, [&, next = series_of(correlation, random)](const RowCells& x) {
    return effect * x[0] + next();
  });
  return table;
}

/// Every column goes with a curve in the last, as does the class. The first adds `effect` to that.
inline Table confounded_table(Index rows, Index columns, double effect, Random& random) {
  Table table = normal_table(rows, columns + 1, random);
  const auto curve = [&](Index row) {
    return std::sin(2 * table.columns.back().cells.at(row)) +
           0.5 * std::pow(table.columns.back().cells.at(row), 2);
  };
  for (Index row = 0; row < rows; ++row)
    table.labels[row] =
        1.5 * curve(row) + effect * table.columns[0].cells.at(row) + normal(random) > 0.7 ? 1 : 0;
  for (Index c = 0; c < columns; ++c)
    rewrite_column(table, c, [&](Index row, double x) { return x + 1.5 * curve(row); });
  table.columns.back().name = "age";
  return table;
}

}  // namespace gbfrs::testing
