#include "data/roles/table_reading.h"

#include "base/error.h"
#include "base/unicode.h"
#include "data/roles/events.h"
#include "data/roles/missing_cells.h"
#include "data/roles/row_roles.h"
#include "data/sparse.h"

namespace gbfrs {
namespace {

/// The options of the group "read" that are not at their defaults.
std::vector<std::string> given_read_options(const Options& options) {
  std::vector<std::string> names;
  for (const OptionSpec& spec : option_table()) {
    if (std::string_view(spec.group) != "read") continue;
    if (options.text(spec.name) != spec.default_value) names.emplace_back(spec.name);
  }
  return names;
}

void copy_read_options(const Options& from, Options& to) {
  for (const std::string& name : given_read_options(from)) to.set(name, from.text(name));
}

/// Whether the option label asks for another label than the one that the program has set.
bool names_other_label(const Table& table, const Options& options) {
  const std::string label = fold_case(options.label);
  return !label.empty() && label != fold_case(table.label_name);
}

/// The columns' names as finishing the table will make them, with those listed that are asked for.
NameIndex index_for_roles(Table& table, const Options& options) {
  std::vector<std::string> asked = {options.label};
  for (const RowRole& role : row_roles()) asked.push_back(options.text(role.option));
  list_named_columns(table, asked);
  if (table.unlisted > 0) list_columns(table, {0});
  if (table.unlisted > 0) list_columns(table, {table.width() - 1});
  std::vector<std::string> names;
  for (const Column& column : table.columns) names.push_back(column.name);
  std::vector<std::string> warnings;
  make_names_unique(names, warnings);
  return NameIndex(names);
}

void take_label_column(Table& table, Index label, const Options& options) {
  const bool number = !options.event.empty() || options.target == TargetWish::number;
  table.target = number ? TargetKind::number : TargetKind::classes;
  table.target_is_open = !number;
  take_label(table.columns[label], table);
}

/// As in a file, the label is not among the features; but a sparse matrix keeps its columns'
/// places.
void remove_label_column(Table& table, Index label) {
  if (table.sparse_cells < 0) {
    table.columns.erase(table.columns.begin() + label);
  } else {
    table.columns[label].left_out = "label";
  }
}

void take_role_column(const RowRole& role, Column& column, Table& table) {
  const std::vector<double> before = role.values(table);
  role.take(column, table);
  if (!before.empty() && before != role.values(table)) {
    fail(Fault::option, option_flag(role.option), " names ", in_quotes(column.name),
         ", but the rows have been given other ", role.noun, "s; give only one of the two");
  }
  column.left_out = role.option;
  if (&role == find_row_role("event") && table.event_coding == EventCoding::from_one) {
    table.warnings.push_back(event_coding_warning(column.name));
  }
}

void take_named_columns(Table& table, Options options) {
  const bool labelled = !table.labels.empty();
  if (labelled && names_other_label(table, options)) {
    table.warnings.push_back(concat("option ", option_name("label"),
                                    " is not used, since the labels were set directly"));
  }
  if (!labelled && options.label.empty()) return;
  const auto is_given = [&](const RowRole& role) { return !options.text(role.option).empty(); };
  if (labelled && std::none_of(row_roles().begin(), row_roles().end(), is_given)) return;
  const NameIndex names = index_for_roles(table, options);
  for (const RowRole& role : row_roles()) {
    // One set of options may serve a file and a table without such a column. The program may also
    // have taken the column out, and set the property itself.
    const std::string name = options.text(role.option);
    const bool by_place = name == "first" || name == "last";
    if (!labelled || name.empty() || by_place || !names.spelled(name).empty()) continue;
    options.set(role.option, "");
    if (!role.values(table).empty()) continue;
    table.warnings.push_back(concat("option ", option_name(role.option),
                                    " is not used, since there is no column ", in_quotes(name)));
  }
  const Index label = labelled ? -1 : column_by_option(names, options, "label");
  const std::vector<const RowRole*> roles = roles_of_columns(names, label, options);
  if (label >= 0) take_label_column(table, label, options);
  for (Index j = 0; j < size_of(roles); ++j) {
    if (roles[j] != nullptr) take_role_column(*roles[j], table.columns[j], table);
  }
  if (label >= 0) remove_label_column(table, label);
}

}  // namespace

void warn_of_file_options(const Options& options, std::vector<std::string>& warnings) {
  for (const std::string& name : given_read_options(options)) {
    if (name == "label" || name == "missing" || find_row_role(name) != nullptr) continue;
    warnings.push_back(concat("option ", option_name(name), " is not used, since it is for files"));
  }
}

void warn_of_other_table_options(const Options& batch, const Options& table,
                                 std::vector<std::string>& warnings) {
  // A target that differs shows in the batch's own.
  for (const char* name : {"ignore", "nominal", "numeric"}) {
    if (batch.list(name).empty() || batch.list(name) == table.list(name)) continue;
    warnings.push_back(concat("option ", option_name(name),
                              " of a batch is not used; give it when ",
                              "the summary is made, so that it holds for all rows"));
  }
}

void read_in_memory(Table& table, const Options& options) {
  if (table.is_read) return;
  table.is_read = true;
  if (table.rows <= 0 || given_read_options(options).empty()) return;
  warn_of_file_options(options, table.warnings);
  MissingCells(options).clear(table);
  take_named_columns(table, options);
}

TableReading::TableReading(const Options& given) { copy_read_options(given, options); }

EventCoding TableReading::read(Table& batch, const Options& call) const {
  Options both = options;
  copy_read_options(call, both);
  read_in_memory(batch, both);
  return conform_events(batch, events);
}

void transfer(Archive& archive, TableReading& reading) {
  std::vector<std::string> names = given_read_options(reading.options);
  archive(names, reading.events);
  archive.require(reading.events <= EventCoding::from_one);
  for (const std::string& name : names) {
    const OptionSpec* spec = find_option(name);
    archive.require(spec != nullptr && std::string_view(spec->group) == "read");
    std::string value = reading.options.text(name);
    archive(value);
    if (!archive.reading()) continue;
    archive.require(valid_utf8_prefix(value) == value.size());
    reading.options.set(name, value);
  }
}

}  // namespace gbfrs
