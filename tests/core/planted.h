// Tables of normal columns whose label follows a rule, with some labels flipped.
#pragma once

#include "support.h"

namespace gbfrs::testing {

inline double normal(Random& random) {
  const double length = std::sqrt(-2 * std::log(1 - random.uniform()));
  return length * std::cos(6.283185307179586 * random.uniform());
}

/// Gives this share of the rows another class, and returns which.
inline std::vector<bool> flip_labels(Table& table, double share, Random& random) {
  Indices rows = first_indices(table.rows);
  random.shuffle(rows);
  rows.resize(std::lround(share * static_cast<double>(table.rows)));
  std::vector<bool> flipped(table.rows, false);
  const Index classes = size_of(table.classes);
  for (const Index row : rows) {
    table.labels[row] =
        static_cast<Code>((table.labels[row] + 1 + random.below(classes - 1)) % classes);
    flipped[row] = true;
  }
  return flipped;
}

/// `rule` gets the row's cells, and says whether it is of the second class.
inline Table ruled_table(Index rows, Index columns, double flipped, Random& random,
                         const std::function<bool(const std::vector<double>&)>& rule) {
  Table table = labelled(rows, 2);
  for (Index c = 0; c < columns; ++c) add_numbers(table, [&](Index) { return normal(random); });
  std::vector<double> cells(columns);
  for (Index row = 0; row < rows; ++row) {
    for (Index c = 0; c < columns; ++c) cells[c] = table.columns[c].cells.at(row);
    table.labels[row] = rule(cells) ? 1 : 0;
  }
  flip_labels(table, flipped, random);
  return table;
}

/// Makes the target a number. `value` may still read the classes.
inline void set_numbers(Table& table, const std::function<double(Index)>& value) {
  std::vector<double> values;
  for (Index row = 0; row < table.rows; ++row) values.push_back(value(row));
  table.values = std::move(values);
  table.target = TargetKind::number;
  table.labels.assign(table.rows, 0);
  table.classes.clear();
}

inline void rewrite_column(Table& table, Index column,
                           const std::function<double(Index, double)>& cell) {
  std::vector<double> values(table.rows);
  for (Index row = 0; row < table.rows; ++row)
    values[row] = cell(row, table.columns[column].cells.at(row));
  table.columns[column].cells = Cells::owning(std::move(values));
}

/// All of `planted` are chosen, and at most `spare` more.
inline void check_found(const Table& table, const Indices& planted, Index spare,
                        const Settings& settings = {}) {
  const Indices chosen = chosen_by(select_with(table, settings));
  std::string shown = concat(table.rows, " rows, chosen:");
  for (const Index feature : chosen) shown += concat(' ', feature);
  for (const Index feature : planted) {
    BOOST_CHECK_MESSAGE(std::count(chosen.begin(), chosen.end(), feature) == 1,
                        shown << "; not " << feature);
  }
  BOOST_CHECK_MESSAGE(size_of(chosen) <= size_of(planted) + spare, shown << "; too many");
}

}  // namespace gbfrs::testing
