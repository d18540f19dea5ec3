// Small seeded tables for the tests of the core.
#pragma once

#include <boost/test/unit_test.hpp>
#include <functional>
#include <string>
#include <utility>
#include <vector>

#include "base/error.h"
#include "base/random.h"
#include "base/run.h"
#include "data/row_set.h"

namespace gbfrs::testing {

using Settings = std::vector<std::pair<std::string, std::string>>;

inline Options options_of(const Settings& settings) {
  Options options;
  options.set("threads", "1");
  for (const auto& [name, value] : settings) options.set(name, value);
  return options;
}

/// A table without columns whose row i is of the class i % classes.
inline Table labelled(Index rows, Index classes) {
  Table table;
  table.rows = rows;
  for (Index row = 0; row < rows; ++row) table.labels.push_back(static_cast<Code>(row % classes));
  for (Index label = 0; label < classes; ++label) table.classes.push_back(concat('c', label));
  return table;
}

inline void add_numbers(Table& table, const std::function<double(Index)>& cell) {
  std::vector<double> values;
  for (Index row = 0; row < table.rows; ++row) values.push_back(cell(row));
  Column& column = table.columns.emplace_back();
  column.name = concat('x', table.columns.size());
  column.cells = Cells::owning(std::move(values));
}

/// A negative level is a missing cell.
inline void add_levels(Table& table, FeatureType type, Index levels,
                       const std::function<Index(Index)>& cell) {
  std::vector<Code> codes;
  for (Index row = 0; row < table.rows; ++row) codes.push_back(static_cast<Code>(cell(row)));
  Column& column = table.columns.emplace_back();
  column.name = concat('x', table.columns.size());
  column.type = type;
  column.cells = Cells::owning(std::move(codes));
  for (Index level = 0; level < levels; ++level) column.levels.push_back(concat('v', level));
}

inline void add_useless(Table& table, Index columns, Random& random) {
  for (Index i = 0; i < columns; ++i) add_numbers(table, [&](Index) { return random.uniform(); });
}

/// Weak signals in every kind of column: numbers, numbers on a grid, nominal and ordinal levels,
/// with missing cells and without.
inline Table mixed_table(Index rows, Index classes, Random& random) {
  Table table = labelled(rows, classes);
  const auto hint = [&](Index row, Index levels) {
    return random.uniform() < 0.3 ? table.labels[row] % levels : random.below(levels);
  };
  add_numbers(table, [&](Index row) { return 0.3 * table.labels[row] + random.uniform(); });
  add_numbers(table, [&](Index row) { return 7 + 0.1 * static_cast<double>(hint(row, 11)); });
  add_numbers(table, [&](Index row) { return row % 7 == 3 ? kMissing : 1e6 * random.uniform(); });
  add_levels(table, FeatureType::nominal, 4, [&](Index row) { return hint(row, 4); });
  add_levels(table, FeatureType::nominal, 3,
             [&](Index row) { return row % 5 == 1 ? -1 : hint(row, 3); });
  add_levels(table, FeatureType::nominal, 2,
             [&](Index row) { return row % 9 == 2 ? -1 : hint(row, 2); });
  add_levels(table, FeatureType::ordinal, 5, [&](Index row) { return hint(row, 5); });
  add_useless(table, 3, random);
  return table;
}

/// Two classes that the column `signal` parts cleanly, among useless columns.
inline Table planted_table(Index rows, Index signal, Index columns, Random& random) {
  Table table = labelled(rows, 2);
  add_useless(table, signal, random);
  add_numbers(table, [&](Index row) { return 2 * table.labels[row] + random.uniform(); });
  add_useless(table, columns - signal - 1, random);
  return table;
}

/// For BOOST_CHECK_EXCEPTION.
inline auto is_fault(Fault fault, const std::string& words) {
  return [=](const Error& error) {
    return error.fault() == fault && std::string(error.what()).find(words) != std::string::npos;
  };
}

}  // namespace gbfrs::testing
