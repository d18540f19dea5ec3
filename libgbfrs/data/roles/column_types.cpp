#include "data/roles/column_types.h"

#include <algorithm>
#include <cmath>
#include <map>

#include "base/chunks.h"
#include "base/error.h"
#include "base/unicode.h"
#include "data/levels.h"
#include "data/names.h"
#include "data/sparse.h"
#include "data/sparse_scan.h"

namespace gbfrs {
namespace {

std::vector<std::string> target_names(const Table& table) {
  std::vector<std::string> names;
  for (const Outcome& outcome : table.outcomes) names.push_back(outcome.name);
  return names.empty() ? std::vector{table.label_name} : names;
}

/// The columns' names, and after them those of the label or the outcomes that no column has.
NameIndex index_with_label(const Table& table) {
  std::vector<std::string> names = names_of_columns(table.columns);
  for (std::string& name : target_names(table)) {
    if (std::find(names.begin(), names.end(), name) == names.end())
      names.push_back(std::move(name));
  }
  return NameIndex(names);
}

/// Which columns a list option names. `targets` receives the label or the outcomes among them.
std::vector<bool> marks_of_option(const Table& table, const Options& options, const char* option,
                                  Dictionary& targets) {
  std::vector<bool> marked(table.columns.size());
  if (options.list(option).empty()) return marked;
  const NameIndex index = index_with_label(table);
  for (const Index j : index.listed(options, option)) {
    if (j >= size_of(marked) || table.columns[j].left_out == "label") {
      targets.add(index.name(j));
    } else {
      marked[j] = true;
    }
  }
  return marked;
}

[[noreturn]] void fail_level_code(const Table& table, Index row, Index j, double code) {
  fail(Fault::data, row_place(table, row), ", ", column_place(table, j), " has the code ", code,
       ", but the column has ", counted(size_of(table.columns[j].levels), "level"));
}

/// Checks and renumbers a dense nominal or ordinal column, and counts its missing cells.
void finish_coded_column(Table& table, Index j) {
  Column& column = table.columns[j];
  std::vector<Code> codes = codes_of(column, table.rows);
  if (const Index row = row_beyond_levels(codes, size_of(column.levels), one_by_one); row >= 0) {
    fail_level_code(table, row, j, codes[row]);
  }
  for (Index row = 0; row < table.rows; ++row) {
    column.missing += codes[row] < 0 && table.labels[row] >= 0 ? table.count(row) : 0;
  }
  if (column.type == FeatureType::ordinal) {
    for (std::string& level : column.levels) repair_utf8(level);
  } else {
    renumber_counted_levels(codes, column.levels, table.counts, one_by_one);
    column.cells = Cells::owning(std::move(codes));
  }
}

/// Makes a coded column numeric. Returns a warning, or nothing. Several words and no number are
/// categories, which a pattern may catch among many columns, but which nobody names on purpose.
std::string take_levels_as_numbers(Table& table, Index j, const ColumnWishes& wishes) {
  Column& column = table.columns[j];
  const std::size_t levels = column.levels.size();
  std::vector<std::string> words = make_numeric(column, table.rows);
  column.missing = 0;
  if (words.empty()) return {};
  const bool named = wishes.numeric_by_name.find(fold_case(column.name)) >= 0;
  if (words.size() == levels && levels > 1 && named) {
    fail(Fault::data, option_flag("numeric"), ": ", column_place(table, j),
         " holds no numbers, only words such as ", in_quotes(words[0]));
  }
  for (std::string& word : words) word = in_quotes(word);
  return concat(column_place(table, j),
                ": what is not a number counts as missing: ", some_of(words));
}

/// The codes of a sparse column's stored cells, with one more that stands for all its absent ones.
struct SparseCodes {
  std::vector<Code> codes;
  std::vector<double> counts;  // of their rows; empty if the table has none
  Index stand_in = -1;         // the place of that one; -1 if no cell is absent
};

/// Puts the stand-in where the first absent cell is, so that levels are numbered as if the column
/// were dense. A numeric column gets a level for each of its numbers.
SparseCodes sparse_codes(Table& table, Index j, const SparseMatrix& cells, Index slot) {
  Column& column = table.columns[j];
  const bool numeric = column.type == FeatureType::numeric;
  std::map<double, Code> code_of_number;
  SparseCodes result;
  const auto add = [&](Index row, double value) {
    if (!table.counts.empty()) result.counts.push_back(table.counts[row]);
    if (std::isnan(value)) {
      column.missing += table.labels[row] >= 0 ? table.count(row) : 0;
      value = -1;
    } else if (numeric) {
      const auto [entry, is_new] = code_of_number.try_emplace(value, size_of(column.levels));
      if (is_new) column.levels.push_back(format_number(value));
      value = entry->second;
    } else if (value < 0 || value >= static_cast<double>(column.levels.size())) {
      fail_level_code(table, row, j, value);
    }
    result.codes.push_back(static_cast<Code>(value));
  };
  Index next = 0;  // the first row that has not been passed
  Index uncounted_gap = -1;
  const auto pass_gap = [&](Index end) {
    for (; next < end && result.stand_in < 0; ++next) {
      uncounted_gap = next;
      if (table.count(next) == 0) continue;
      result.stand_in = size_of(result.codes);
      add(next, column.cells.absent());
    }
    next = end + 1;
  };
  cells.for_line(slot, [&](Index row, Index /*column*/, double value) {
    pass_gap(row);
    add(row, value);
  });
  pass_gap(table.rows);
  if (result.stand_in < 0 && uncounted_gap >= 0) {
    result.stand_in = size_of(result.codes);
    add(uncounted_gap, column.cells.absent());
  }
  if (numeric) column.type = FeatureType::nominal;
  return result;
}

/// Moves these sparse columns into one new matrix of their levels' codes.
void finish_sparse_coded_columns(Table& table, const Indices& columns, const ForEach& for_each) {
  if (columns.empty()) return;
  const SparseMatrix::Shared cells =
      sparse_cells_of_rows(table, columns, first_indices(table.rows));
  std::vector<double> values(cells->cells());
  std::vector<Code> absent(columns.size(), 0);
  for_each(size_of(columns), [&](Index slot) {
    SparseCodes coded = sparse_codes(table, columns[slot], *cells, slot);
    Column& column = table.columns[columns[slot]];
    if (column.type == FeatureType::nominal) {
      renumber_counted_levels(coded.codes, column.levels, coded.counts, one_by_one);
    }
    for (std::string& level : column.levels) repair_utf8(level);
    if (coded.stand_in >= 0) {
      absent[slot] = coded.codes[coded.stand_in];
      coded.codes.erase(coded.codes.begin() + coded.stand_in);
    }
    std::transform(coded.codes.begin(), coded.codes.end(), values.begin() + cells->start(slot),
                   [](Code code) { return Cells::to_number(code); });
  });
  Indices starts(columns.size() + 1);
  for (Index slot = 0; slot < size_of(starts); ++slot) starts[slot] = cells->start(slot);
  const SparseMatrix::Shared codes = SparseMatrix::owning(
      SparseLayout::columns, table.rows, size_of(columns), std::move(starts),
      {cells->indices(), cells->indices() + cells->cells()}, std::move(values));
  for (Index slot = 0; slot < size_of(columns); ++slot) {
    table.columns[columns[slot]].cells = Cells(codes, slot, absent[slot]);
  }
}

}  // namespace

ColumnWishes::ColumnWishes(const Table& table, const Options& options) {
  Dictionary spared;  // a target stays one if a pattern of ignore matches it
  ignore = marks_of_option(table, options, "ignore", spared);
  nominal = marks_of_option(table, options, "nominal", nominal_targets);
  numeric = marks_of_option(table, options, "numeric", numeric_targets);
  for (const std::string& item : options.numeric) numeric_by_name.add(fold_case(item));
  for (Index j = 0; j < size_of(table.columns); ++j) {
    if (nominal[j] && numeric[j]) {
      fail(Fault::option, column_place(table, j), " is named by both ", option_flag("nominal"),
           " and ", option_flag("numeric"));
    }
  }
}

void finish_column_types(Table& table, const ColumnWishes& wishes, const ForEach& for_each) {
  Indices coded;
  Indices sparse;
  for (Index j = 0; j < size_of(table.columns); ++j) {
    Column& column = table.columns[j];
    column.missing = 0;
    if (wishes.ignore[j]) column.left_out = "ignored";
    if (column.type == FeatureType::numeric && !wishes.nominal[j]) continue;
    if (column.type == FeatureType::ordinal && wishes.nominal[j])
      column.type = FeatureType::nominal;
    coded.push_back(j);
    if (column.cells.sparse()) sparse.push_back(j);
  }
  finish_sparse_coded_columns(table, sparse, for_each);
  std::vector<std::string> warnings(coded.size());
  for_each(size_of(coded), [&](Index i) {
    const Index j = coded[i];
    if (!table.columns[j].cells.sparse()) {
      if (wishes.nominal[j]) make_nominal(table.columns[j], table.rows);
      finish_coded_column(table, j);
    }
    if (wishes.numeric[j]) warnings[i] = take_levels_as_numbers(table, j, wishes);
  });
  warnings.erase(std::remove(warnings.begin(), warnings.end(), ""), warnings.end());
  add_column_warnings(std::move(warnings), table.warnings);
}

void add_column_warnings(std::vector<std::string> more, std::vector<std::string>& warnings) {
  constexpr Index kShown = 10;
  if (const Index rest = size_of(more) - kShown; rest > 0) {
    more.resize(kShown);
    more.push_back(concat(counted(rest, "more warning"), " on single columns"));
  }
  warnings.insert(warnings.end(), more.begin(), more.end());
}

Indices first_rows_of_levels(const Table& table, const Column& column) {
  Indices first(column.levels.size(), -1);
  Index unseen = size_of(first);
  const auto see = [&](Index row, double level) {
    if (std::isnan(level) || table.count(row) == 0 || first[static_cast<Index>(level)] >= 0) return;
    first[static_cast<Index>(level)] = row;
    --unseen;
  };
  const Cells& cells = column.cells;
  Index row = 0;
  // Once a sparse column's absent level has been seen, only its stored cells can bring a new one.
  const auto absent_seen = [&] {
    return cells.sparse() && first[static_cast<Index>(cells.absent())] >= 0;
  };
  for (; row < table.rows && unseen > 0 && !absent_seen(); ++row) see(row, cells.at(row));
  if (cells.sparse()) {
    cells.matrix()->for_line(cells.matrix_column(),
                             [&](Index at, Index, double level) { see(at, level); });
  }
  return first;
}

Indices named_columns(const Table& table, const Options& options, const char* option) {
  if (options.list(option).empty()) return {};
  const NameIndex index = index_with_label(table);
  const auto is_target = [&table](Index j) { return j >= size_of(table.columns); };
  std::vector<std::string> items;
  for (const std::string& item : options.list(option)) {
    const Indices spelled = index.spelled(item);
    if (spelled.size() == 1 && is_target(spelled[0])) {
      fail(Fault::option, option_flag(option), ": ", in_quotes(item),
           table.outcomes.empty() ? " is the label" : " is an outcome", ", not a feature");
    }
    const auto unnamed = spelled.empty() ? index_of_unnamed(table, item) : std::nullopt;
    if (!unnamed || table.column_at(*unnamed) >= 0) {
      items.push_back(item);
    } else if (std::string_view(option) == "include") {
      fail(Fault::option, option_flag("include"), ": the sparse column ", in_quotes(item),
           " has no cells");
    }
  }
  Options of_listed;
  of_listed.set_list(option, items);
  Indices columns = index.listed(of_listed, option);
  columns.erase(std::remove_if(columns.begin(), columns.end(), is_target), columns.end());
  return columns;
}

}  // namespace gbfrs
