#include "data/roles/finish.h"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "base/error.h"
#include "base/unicode.h"
#include "data/cell_scan.h"
#include "data/counts.h"
#include "data/levels.h"
#include "data/names.h"
#include "data/roles/cell_text.h"
#include "data/roles/column_types.h"
#include "data/roles/groups.h"
#include "data/roles/identifiers.h"
#include "data/roles/outcomes.h"
#include "data/roles/survival_times.h"
#include "data/roles/table_reading.h"
#include "data/sparse.h"

namespace gbfrs {
namespace {

void check_table_shape(const Table& table) {
  if (table.width() == 0) fail(Fault::data, "the table has no features");
  if (table.rows <= 0) fail(Fault::data, "the table has no rows");
  if (table.labels.empty()) fail(Fault::data, "the table has no labels");
  const auto check_length = [&table](const auto& items, const char* noun) {
    if (items.empty() || size_of(items) == table.rows) return;
    fail(Fault::argument, "the table has ", counted(table.rows, "row"), " but ",
         counted(size_of(items), noun));
  };
  check_length(table.labels, "label");
  if (table.has_values() && table.values.empty()) {
    fail(Fault::data, "the table has no target values");
  }
  check_length(table.values, "target value");
  check_length(table.counts, "count");
  check_length(table.weights, "weight");
  check_length(table.groups, "group");
  check_length(table.entries, "entry time");
  check_length(table.lines, "line number");
}

void finish_names(Table& table) {
  std::vector<std::string> names;
  names.reserve(table.columns.size());
  for (Column& column : table.columns) names.push_back(std::move(column.name));
  make_names_unique(names, table.warnings);
  for (std::size_t j = 0; j < names.size(); ++j) table.columns[j].name = std::move(names[j]);
  repair_utf8(table.label_name);
}

/// Whether the classes are times such as 6.8 and 6.8+. A batch cannot show that, and need not have
/// a censored one.
bool holds_marked_times(const Table& table, const Options& options, bool open) {
  const std::vector<std::string>& classes = table.classes;
  if (table.target != TargetKind::classes) return false;
  if (options.target != TargetWish::survival) {
    return open && !table.is_batch && looks_like_marked_times(classes);
  }
  return table.is_batch || std::any_of(classes.begin(), classes.end(), has_censoring_mark);
}

LabelCensus check_single_label(Table& table, const ColumnWishes& wishes, const Options& options,
                               const ForEach& for_each) {
  const bool open = options.target == TargetWish::automatic && wishes.nominal_targets.size() == 0;
  if (holds_marked_times(table, options, open)) classes_to_marked_times(table, for_each);
  LabelCensus census = check_label_rows(table, options, for_each);
  if (open && table.target_is_open && table.target == TargetKind::classes &&
      take_as_number_if_continuous(table, census)) {
    census = check_label_rows(table, options, for_each);
  }
  return census;
}

/// Judges a column of a table with counts by the `first_rows` that the table stands for.
const char* counted_identifier_kind(const Column& column, const Indices& first_rows) {
  Column head = column_of_rows(column, first_rows);
  if (head.type == FeatureType::nominal) {
    std::vector<Code> codes = codes_of(head, size_of(first_rows));
    renumber_levels(codes, head.levels);
    head.cells = Cells::owning(std::move(codes));
  }
  return identifier_kind(head, size_of(first_rows));
}

bool spells_numbers(const Column& column) {
  const auto is_number = [](const std::string& level) { return parse_number(level).has_value(); };
  return 2 * std::count_if(column.levels.begin(), column.levels.end(), is_number) >
         size_of(column.levels);
}

/// Amounts that a program hands over as texts seldom repeat, and would be left out as identifiers.
/// They become numbers, which are then judged as those of a file are.
void take_amounts_as_numbers(Table& table, const Options& options, const IdentifierJudge& judge) {
  const auto is_amount = [](const std::string& level) {
    return std::isfinite(parse_number(level).value_or(kMissing));
  };
  for (Index j = 0; j < size_of(table.columns); ++j) {
    Column& column = table.columns[j];
    if (column.type != FeatureType::nominal || column.file_column >= 0 || column.cells.sparse() ||
        !column.left_out.empty() ||
        !std::all_of(column.levels.begin(), column.levels.end(), is_amount) ||
        judge(column) == nullptr || ColumnWishes(table, options).nominal[j]) {
      continue;
    }
    make_numeric(column, table.rows);
  }
}

void leave_useless_columns_out(Table& table, const ColumnWishes& wishes, Index labeled,
                               const IdentifierJudge& judge) {
  std::map<std::string, std::vector<std::string>> names_by_reason;
  std::set<std::string> with_numbers;  // the reasons for which a numeric column is left out
  for (Index j = 0; j < size_of(table.columns); ++j) {
    Column& column = table.columns[j];
    if (!column.left_out.empty()) continue;
    const char* reason = column.missing == labeled ? "empty" : nullptr;
    if (reason == nullptr && !wishes.nominal[j] && !wishes.numeric[j]) {
      reason = judge(column);
    }
    if (reason == nullptr) continue;
    column.left_out = reason;
    if (column.type == FeatureType::numeric || spells_numbers(column)) with_numbers.insert(reason);
    names_by_reason[reason].push_back(in_quotes(column.name));
  }
  std::vector<std::string> notes;
  for (const auto& [reason, names] : names_by_reason) {
    const bool plural = names.size() > 1 && reason != "empty" && reason != "text";
    notes.push_back(concat("left out as ", reason == "text" ? "free text" : reason,
                           plural ? "s: " : ": ", some_of(names),
                           reason == "empty" ? ""
                           : with_numbers.count(reason) > 0
                               ? concat(" (", option_flag("nominal"), " or ",
                                        option_flag("numeric"), " brings one back)")
                               : concat(" (", option_flag("nominal"), " brings one back)")));
  }
  const auto usable = [](const Column& column) { return column.left_out.empty(); };
  if (table.columns.empty()) fail(Fault::data, "the table has no features: every cell is 0");
  if (std::none_of(table.columns.begin(), table.columns.end(), usable)) {
    fail(Fault::data, "the table has no features left: every column is ",
         notes.empty() ? "ignored" : "ignored or " + join(notes, "; "));
  }
  table.warnings.insert(table.warnings.end(), notes.begin(), notes.end());
}

/// Text that a program hands over is taken as it is, like text in quotes in a file.
void report_missing_marks(Table& table) {
  const auto is_mark = [](const std::string& level) {
    return !level.empty() && level != "<NA>" && is_missing_mark(level);
  };
  for (const Column& column : table.columns) {
    if (column.file_column >= 0 || !column.left_out.empty()) continue;
    const auto mark = std::find_if(column.levels.begin(), column.levels.end(), is_mark);
    if (mark == column.levels.end()) continue;
    table.warnings.push_back(concat("column ", in_quotes(column.name), ": ", in_quotes(*mark),
                                    " counts as a category; ", option_text("missing", {*mark}),
                                    " takes it as missing"));
    return;
  }
}

void report_gaps(Table& table, const LabelCensus& census) {
  if (table.unlabeled_rows > 0) {
    table.warnings.push_back(
        concat("left out for having no label: ", counted(table.unlabeled_rows, "row"),
               ", starting at ", census.unlabeled_place));
  }
  table.missing_cells = 0;
  std::vector<std::string> columns;
  for (const Column& column : table.columns) {
    if (!column.left_out.empty() || column.missing == 0) continue;
    table.missing_cells += column.missing;
    columns.push_back(concat(in_quotes(column.name), " (", column.missing, ")"));
  }
  if (columns.empty()) return;
  table.warnings.push_back(concat(
      counted(table.missing_cells, "missing cell"),
      ", each taken as its column's mean unless the gap itself is evidence: ", some_of(columns)));
}

}  // namespace

LabelCensus check_rows(Table& table, const Options& options, const ForEach& for_each) {
  check_table_shape(table);
  for (const char* option : {"ignore", "nominal", "numeric"}) {
    list_named_columns(table, options.list(option));
  }
  finish_names(table);
  const ColumnWishes wishes(table, options);
  LabelCensus census = table.outcomes.empty()
                           ? check_single_label(table, wishes, options, for_each)
                           : check_outcome_rows(table, wishes, options, for_each);
  check_groups(table);
  finish_column_types(table, wishes, for_each);
  scan_numeric_cells(table, for_each);
  return census;
}

void judge_table(Table& table, const LabelCensus& census, const IdentifierJudge& judge,
                 const Options& options) {
  const ColumnWishes wishes(table, options);
  const LabelRole role = {wishes.nominal_targets.size() > 0 ||
                          options.target == TargetWish::classes};
  check_whole_label(table, census, role);
  const std::vector<std::string> warnings = table.outcomes.empty()
                                                ? label_warnings(table, census, role)
                                                : judge_outcomes(table, census, wishes, options);
  table.first_judgement = size_of(table.warnings);
  table.warnings.insert(table.warnings.end(), warnings.begin(), warnings.end());
  table.unlabeled_rows = census.unlabeled;
  leave_useless_columns_out(
      table, wishes, std::accumulate(census.rows.begin(), census.rows.end(), Index{0}), judge);
  std::vector<bool> typed = wishes.nominal;
  for (std::size_t j = 0; j < typed.size(); ++j) typed[j] = typed[j] || wishes.numeric[j];
  if (std::string warning = repeated_identifier_warning(table, typed); !warning.empty()) {
    table.warnings.push_back(std::move(warning));
  }
  report_missing_marks(table);
  report_gaps(table, census);
}

void undo_judgement(Table& table) {
  if (table.first_judgement < 0) return;
  table.warnings.resize(table.first_judgement);
  table.first_judgement = -1;
  for (Column& column : table.columns) {
    for (const char* reason : {"empty", "identifier", "row number", "text"}) {
      if (column.left_out == reason) column.left_out.clear();
    }
  }
}

Table finish_table(Table table, const Options& options, const ForEach& for_each) {
  read_in_memory(table, options);
  list_used_columns(table);
  const LabelCensus census = check_rows(table, options, for_each);
  table.sparse.clear();
  constexpr Index kCountedRowsToJudge = 100'000;
  const Indices first_rows = expanded_rows(table, table.counts.empty() ? 0 : kCountedRowsToJudge);
  const auto judge = [&](const Column& column) {
    return table.counts.empty() ? identifier_kind(column, table.rows)
                                : counted_identifier_kind(column, first_rows);
  };
  take_amounts_as_numbers(table, options, judge);
  judge_table(table, census, judge, options);
  return table;
}

}  // namespace gbfrs
