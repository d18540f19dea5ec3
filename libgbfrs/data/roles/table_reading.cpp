#include "data/roles/table_reading.h"

#include <algorithm>
#include <utility>

#include "base/error.h"
#include "base/unicode.h"
#include "data/levels.h"
#include "data/roles/events.h"
#include "data/roles/missing_cells.h"
#include "data/roles/outcomes.h"
#include "data/roles/row_roles.h"
#include "data/roles/survival_times.h"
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
  std::vector<std::string> asked = options.outcomes;
  asked.push_back(options.label);
  for (const RowRole& role : row_roles()) asked.push_back(options.text(role.option));
  list_named_columns(table, asked);
  if (table.unlisted > 0) list_columns(table, {0});
  if (table.unlisted > 0) list_columns(table, {table.width() - 1});
  std::vector<std::string> names = names_of_columns(table.columns);
  std::vector<std::string> warnings;
  make_names_unique(names, warnings);
  return NameIndex(names);
}

void take_label_columns(Table& table, const Indices& labels, const Options& options) {
  if (labels.size() > 1) {
    for (const Index j : labels) {
      const bool numeric = table.columns[j].type == FeatureType::numeric;
      take_outcome(table.columns[j], numeric ? TargetKind::number : TargetKind::classes, table);
      table.outcomes.back().is_open = true;
    }
    return;
  }
  const Column& label = table.columns[labels[0]];
  const bool times = options.target == TargetWish::survival && label.type == FeatureType::numeric;
  const bool number = times || !options.event.empty() || options.target == TargetWish::number;
  table.target = number ? TargetKind::number : TargetKind::classes;
  table.target_is_open = !number;
  take_label(label, table);
  if (label.dated && !options.event.empty() && options.entry.empty() && table.entries.empty()) {
    table.warnings.push_back(dated_time_warning(label.name));
  }
}

/// As in a file, labels are not among the features; but the columns of a sparse matrix, and those
/// before it, keep their places.
void remove_label_columns(Table& table, Indices labels) {
  std::sort(labels.rbegin(), labels.rend());
  for (const Index j : labels) {
    const bool last = table.index_of(j) == table.width() - 1 && !table.columns[j].cells.sparse();
    if (table.sparse_cells < 0 || last) {
      table.columns.erase(table.columns.begin() + j);
    } else {
      table.columns[j].left_out = "label";
    }
  }
}

void warn_of_event_column(Column events, const Options& options, Table& table) {
  make_nominal(events, table.rows);
  std::vector<Code> codes = codes_of(events, table.rows);
  renumber_levels(codes, events.levels);
  warn_of_events(events.name, events.levels, !table.is_batch, options, table.warnings);
}

/// Reads the events that the program has set. If it took them from a column, the option event may
/// give them its name.
void take_given_events(Table& table, const Options& options) {
  std::optional<Column> events = std::exchange(table.given_events, std::nullopt);
  if (!events && table.target == TargetKind::survival && !options.event_value.empty()) {
    events.emplace().cells = Cells::owning(table.labels);
  }
  if (!events) return;
  if (options.event != "first" && options.event != "last") events->name = options.event;
  take_events(*events, options, table);
  warn_of_event_column(std::move(*events), options, table);
}

bool are_same_values(const std::vector<double>& some, const std::vector<double>& others) {
  const auto same = [](double a, double b) { return a == b || (std::isnan(a) && std::isnan(b)); };
  return std::equal(some.begin(), some.end(), others.begin(), others.end(), same);
}

void take_role_column(const RowRole& role, Column& column, const Options& options, Table& table) {
  const std::vector<double> before = role.values(table);
  role.take(column, options, table);
  if (!before.empty() && !are_same_values(before, role.values(table))) {
    fail(Fault::option, option_flag(role.option), " names ", in_quotes(column.name),
         ", but the rows have been given other ", role.noun, "s; give only one of the two");
  }
  column.left_out = role.option;
  if (&role != find_row_role("event")) return;
  if (table.event_coding == EventCoding::from_one) {
    table.warnings.push_back(event_coding_warning(column.name));
  }
  warn_of_event_column(column, options, table);
}

void take_named_columns(Table& table, Options options) {
  const bool labelled = !table.labels.empty();
  if (labelled && (names_other_label(table, options) || !options.outcomes.empty())) {
    table.warnings.push_back(concat("option ",
                                    option_name(options.outcomes.empty() ? "label" : "outcomes"),
                                    " is not used, since the labels were set directly"));
  }
  if (!labelled && options.label.empty() && options.outcomes.empty()) return;
  const auto is_given = [&](const RowRole& role) { return !options.text(role.option).empty(); };
  if (labelled && std::none_of(row_roles().begin(), row_roles().end(), is_given)) return;
  const NameIndex names = index_for_roles(table, options);
  for (const RowRole& role : row_roles()) {
    // One set of options may serve a file and a table without such a column. The program may also
    // have taken the column out, and set the property itself.
    const std::string name = options.text(role.option);
    const bool by_place = name == "first" || name == "last";
    if (name.empty() || by_place || !names.spelled(name).empty()) continue;
    const bool is_set = !role.values(table).empty();
    // Rows of one group that were taken for independent ones would give false results.
    if (!is_set && (!labelled || &role == find_row_role("group"))) continue;
    options.set(role.option, "");
    if (is_set) continue;
    table.warnings.push_back(concat("option ", option_name(role.option),
                                    " is not used, since there is no column ", in_quotes(name)));
  }
  const Indices labels = labelled ? Indices() : label_columns(names, options);
  const std::vector<const RowRole*> roles = roles_of_columns(names, labels, options);
  if (!labels.empty()) take_label_columns(table, labels, options);
  for (Index j = 0; j < size_of(roles); ++j) {
    if (roles[j] != nullptr) take_role_column(*roles[j], table.columns[j], options, table);
  }
  remove_label_columns(table, labels);
}

}  // namespace

void warn_of_file_options(const Options& options, std::vector<std::string>& warnings) {
  for (const std::string& name : given_read_options(options)) {
    const auto heeded = {"label", "outcomes", "missing", "event_value"};
    if (std::count(heeded.begin(), heeded.end(), name) > 0 || find_row_role(name) != nullptr)
      continue;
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
  if (std::exchange(table.is_read, true) || table.rows <= 0) return;
  warn_of_file_options(options, table.warnings);
  MissingCells(options).clear(table);
  take_given_events(table, options);
  take_named_columns(table, options);
  if (!options.event_value.empty() && table.target != TargetKind::survival) {
    table.warnings.push_back(
        concat("option ", option_name("event_value"), " is not used, since there are no events"));
  }
}

TableReading::TableReading(const Options& given) { copy_read_options(given, options); }

void TableReading::read(Table& batch, const Options& call) const {
  Options both = options;
  copy_read_options(call, both);
  batch.is_batch = true;
  read_in_memory(batch, both);
  batch.target_is_open = false;
  conform_events(batch, events);
  for (Index i = 0; i < size_of(outcomes) && outcomes.size() == batch.outcomes.size(); ++i) {
    settle_outcome(batch, i, outcomes[i]);
  }
}

void TableReading::settle(const Table& batch) {
  events = joint_coding(events, batch.event_coding);
  outcomes.clear();
  for (const Outcome& outcome : batch.outcomes) outcomes.push_back(outcome.target);
}

void TableReading::join(const TableReading& other) {
  if (outcomes.size() == other.outcomes.size() && outcomes != other.outcomes) {
    const auto differing = std::mismatch(outcomes.begin(), outcomes.end(), other.outcomes.begin());
    fail(Fault::data, "outcome ", differing.first - outcomes.begin() + 1,
         " was taken as classes in one summary and as a number in the other; name it with ",
         option_flag("nominal"), " or ", option_flag("numeric"), " when they are made");
  }
  events = joint_coding(events, other.events);
  if (outcomes.empty()) outcomes = other.outcomes;
}

void transfer(Archive& archive, TableReading& reading) {
  std::vector<std::string> names = given_read_options(reading.options);
  archive(names, reading.events, reading.outcomes);
  for (const TargetKind kind : reading.outcomes) {
    archive.require(kind == TargetKind::classes || kind == TargetKind::number);
  }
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
