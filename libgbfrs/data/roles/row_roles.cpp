#include "data/roles/row_roles.h"

#include <algorithm>

#include "base/error.h"
#include "base/unicode.h"
#include "data/levels.h"
#include "data/roles/cell_text.h"
#include "data/roles/events.h"
#include "data/roles/groups.h"

namespace gbfrs {
namespace {

/// Texts give the numbers that they spell, and true and false give 1 and 0.
std::vector<double> required_numbers(const Column& column, const Table& table, const char* noun) {
  std::vector<double> cells = numbers_of(column, table.rows);
  if (column.type == FeatureType::numeric) return cells;
  std::vector<double> numbers;
  for (const std::string& level : column.levels) numbers.push_back(number_of_level(level));
  for (Index row = 0; row < table.rows; ++row) {
    if (std::isnan(cells[row])) continue;
    const auto level = static_cast<Index>(cells[row]);
    cells[row] = numbers[level];
    if (!std::isnan(cells[row]) || is_missing_number(column.levels[level])) continue;
    fail(Fault::data, role_cell_place(table, row, column), ": ", in_quotes(column.levels[level]),
         " is not a number, as a ", noun, " must be");
  }
  return cells;
}

void take_weights(const Column& column, const Options& /*options*/, Table& table) {
  table.weights = required_numbers(column, table, "weight");
}

void take_counts(const Column& column, const Options& /*options*/, Table& table) {
  table.counts = required_numbers(column, table, "count");
}

void take_entries(const Column& column, const Options& /*options*/, Table& table) {
  table.entries = required_numbers(column, table, "start time");
}

void take_group_column(const Column& column, const Options& /*options*/, Table& table) {
  take_groups(column, table);
}

std::vector<double> groups_of_table(const Table& table) {
  std::vector<double> groups;
  groups.reserve(table.groups.size());
  for (const std::uint64_t group : table.groups) groups.push_back(static_cast<double>(group));
  return groups;
}

std::vector<double> events_of_table(const Table& table) {
  if (table.target != TargetKind::survival) return {};
  return {table.labels.begin(), table.labels.end()};
}

}  // namespace

const std::vector<RowRole>& row_roles() {
  static const std::vector<RowRole> roles = {
      {"weights", "weight", true, take_weights, [](const Table& table) { return table.weights; }},
      {"counts", "count", true, take_counts, [](const Table& table) { return table.counts; }},
      {"event", "event", false, take_events, events_of_table},
      {"entry", "start time", true, take_entries, [](const Table& table) { return table.entries; }},
      {"group", "group", false, take_group_column, groups_of_table}};
  return roles;
}

const RowRole* find_row_role(std::string_view option) {
  for (const RowRole& role : row_roles()) {
    if (option == role.option) return &role;
  }
  return nullptr;
}

Index column_by_option(const NameIndex& names, const Options& options, const char* option) {
  const std::string value = options.text(option);
  const std::string folded = fold_case(value);
  if ((folded == "first" || folded == "last") && !names.has(value) && names.size() > 0) {
    // A column named Last does not take the place of the word last.
    if (value == folded || names.spelled(value).empty()) {
      return folded == "first" ? 0 : names.size() - 1;
    }
  }
  return names.one(value, option);
}

Indices label_columns(const NameIndex& names, const Options& options) {
  Indices label;
  if (!options.label.empty()) label.push_back(column_by_option(names, options, "label"));
  const Indices outcomes = names.listed(options, "outcomes");
  if (!label.empty() && !outcomes.empty() && label != outcomes) {
    fail(Fault::option, option_flag("outcomes"), " takes the place of ", option_flag("label"),
         "; give only one of the two");
  }
  return outcomes.empty() ? label : outcomes;
}

std::vector<const RowRole*> roles_of_columns(const NameIndex& names, const Indices& labels,
                                             const Options& options) {
  for (const char* option : {"event", "entry"}) {
    if (labels.size() < 2 || options.text(option).empty()) continue;
    fail(Fault::option, option_flag(option),
         " is for a survival time, which cannot be one of several outcomes");
  }
  std::vector<const RowRole*> roles(names.size());
  for (const RowRole& role : row_roles()) {
    if (options.text(role.option).empty()) continue;
    const Index j = column_by_option(names, options, role.option);
    const bool is_label = std::count(labels.begin(), labels.end(), j) > 0;
    if (is_label || roles[j] != nullptr) {
      fail(Fault::option, option_flag(role.option), ": ", in_quotes(names.name(j)), " is ",
           !is_label            ? concat("the column of ", roles[j]->noun, 's')
           : labels.size() == 1 ? "the label"
                                : "an outcome");
    }
    roles[j] = &role;
  }
  return roles;
}

void take_label(Column column, Table& table) {
  if (!column.name.empty()) table.label_name = column.name;
  if (table.target == TargetKind::classes) {
    make_nominal(column, table.rows);
    table.labels = codes_of(column, table.rows);
    table.classes = std::move(column.levels);
    return;
  }
  table.values = required_numbers(column, table, "target");
  for (const double value : table.values) table.labels.push_back(std::isnan(value) ? -1 : 0);
}

}  // namespace gbfrs
