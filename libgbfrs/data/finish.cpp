#include <algorithm>
#include <cmath>
#include <map>

#include "base/chunks.h"
#include "base/error.h"
#include "base/unicode.h"
#include "data/cell_scan.h"
#include "data/counts.h"
#include "data/identifiers.h"
#include "data/labels.h"
#include "data/levels.h"
#include "data/names.h"
#include "data/table.h"

namespace gbfrs {
namespace {

/// The columns' names, and after them the label's unless a column has it.
NameIndex index_with_label(const Table& table) {
  std::vector<std::string> names;
  names.reserve(table.columns.size() + 1);
  for (const Column& column : table.columns) names.push_back(column.name);
  if (std::find(names.begin(), names.end(), table.label_name) == names.end()) {
    names.push_back(table.label_name);
  }
  return NameIndex(names);
}

/// What the options say of each column, and in the last place of the label.
struct ColumnWishes {
  ColumnWishes(const Table& table, const Options& options)
      : ignore(marks(table, options, "ignore")),
        nominal(marks(table, options, "nominal")),
        numeric(marks(table, options, "numeric")) {
    for (Index j = 0; j < size_of(table.columns); ++j) {
      if (nominal[j] && numeric[j]) {
        fail(Fault::option, column_place(table, j), " is named by both --nominal and --numeric");
      }
    }
  }

  static std::vector<bool> marks(const Table& table, const Options& options, const char* option) {
    std::vector<bool> marked(table.columns.size() + 1);
    if (options.list(option).empty()) return marked;
    for (const Index j : index_with_label(table).listed(options, option)) marked[j] = true;
    return marked;
  }

  std::vector<bool> ignore;
  std::vector<bool> nominal;
  std::vector<bool> numeric;
};

void check_table_shape(const Table& table) {
  if (table.columns.empty()) fail(Fault::data, "the table has no features");
  if (table.rows <= 0) fail(Fault::data, "the table has no rows");
  if (table.labels.empty()) fail(Fault::data, "the table has no labels");
  const auto check_length = [&table](const auto& items, const char* noun) {
    if (items.empty() || size_of(items) == table.rows) return;
    fail(Fault::argument, "the table has ", counted(table.rows, "row"), " but ",
         counted(size_of(items), noun));
  };
  check_length(table.labels, "label");
  if (table.target != TargetKind::classes && table.values.empty()) {
    fail(Fault::data, "the table has no target values");
  }
  check_length(table.values, "target value");
  check_length(table.counts, "count");
  check_length(table.weights, "weight");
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

LabelCensus finish_labels(Table& table, const Options& options, bool known_classes,
                          const ForEach& for_each) {
  LabelCensus census = check_label_rows(table, options, for_each);
  if (table.target_is_open && options.is("target", "auto") && !known_classes &&
      take_as_number_if_continuous(table, census)) {
    census = check_label_rows(table, options, for_each);
  }
  check_whole_label(table, census, known_classes);
  table.unlabeled_rows = census.unlabeled;
  return census;
}

/// Checks and renumbers a nominal or ordinal column, and counts its missing cells.
void finish_coded_column(Table& table, Index j) {
  Column& column = table.columns[j];
  std::vector<Code> codes = codes_of(column, table.rows);
  if (const Index row = row_beyond_levels(codes, size_of(column.levels), one_by_one); row >= 0) {
    fail(Fault::data, row_place(table, row), ", ", column_place(table, j), " has the code ",
         codes[row], ", but the column has ", counted(size_of(column.levels), "level"));
  }
  column.missing = 0;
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

/// Gives column `j` the type that the options ask for. Returns a warning, or nothing.
std::string finish_column_type(Table& table, Index j, const ColumnWishes& wishes) {
  Column& column = table.columns[j];
  if (wishes.nominal[j]) make_nominal(column, table.rows);
  finish_coded_column(table, j);
  if (!wishes.numeric[j]) return {};
  const std::size_t levels = column.levels.size();
  std::vector<std::string> words = make_numeric(column, table.rows);
  column.missing = 0;
  if (words.empty()) return {};
  if (words.size() == levels) {
    fail(Fault::data, "--numeric: ", column_place(table, j),
         " holds no numbers, only words such as ", in_quotes(words[0]));
  }
  for (std::string& word : words) word = in_quotes(word);
  return concat(column_place(table, j),
                ": what is not a number counts as missing: ", some_of(words));
}

void finish_column_types(Table& table, const ColumnWishes& wishes, const ForEach& for_each) {
  Indices coded;
  for (Index j = 0; j < size_of(table.columns); ++j) {
    Column& column = table.columns[j];
    column.missing = 0;
    if (wishes.ignore[j]) column.left_out = "ignored";
    if (column.type != FeatureType::numeric || wishes.nominal[j]) coded.push_back(j);
  }
  std::vector<std::string> warnings(coded.size());
  for_each(size_of(coded),
           [&](Index i) { warnings[i] = finish_column_type(table, coded[i], wishes); });
  for (std::string& warning : warnings) {
    if (!warning.empty()) table.warnings.push_back(std::move(warning));
  }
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

void leave_useless_columns_out(Table& table, const ColumnWishes& wishes) {
  constexpr Index kCountedRowsToJudge = 100'000;
  const Index labeled = counted_rows(table) - table.unlabeled_rows;
  const Indices first_rows = expanded_rows(table, table.counts.empty() ? 0 : kCountedRowsToJudge);
  std::map<std::string, std::vector<std::string>> names_by_reason;
  for (Index j = 0; j < size_of(table.columns); ++j) {
    Column& column = table.columns[j];
    if (!column.left_out.empty()) continue;
    const char* reason = column.missing == labeled ? "empty" : nullptr;
    if (reason == nullptr && !wishes.nominal[j] && !wishes.numeric[j]) {
      reason = table.counts.empty() ? identifier_kind(column, table.rows)
                                    : counted_identifier_kind(column, first_rows);
    }
    if (reason == nullptr) continue;
    column.left_out = reason;
    names_by_reason[reason].push_back(in_quotes(column.name));
  }
  std::vector<std::string> notes;
  for (const auto& [reason, names] : names_by_reason) {
    const bool plural = names.size() > 1 && reason != "empty" && reason != "text";
    notes.push_back(concat("left out as ", reason == "text" ? "free text" : reason,
                           plural ? "s: " : ": ", some_of(names),
                           reason == "empty" ? "" : " (--nominal or --numeric brings one back)"));
  }
  const auto usable = [](const Column& column) { return column.left_out.empty(); };
  if (std::none_of(table.columns.begin(), table.columns.end(), usable)) {
    fail(Fault::data, "the table has no features left: every column is ",
         notes.empty() ? "ignored" : "ignored or " + join(notes, "; "));
  }
  table.warnings.insert(table.warnings.end(), notes.begin(), notes.end());
}

void report_gaps(Table& table, const LabelCensus& census) {
  if (table.unlabeled_rows > 0) {
    table.warnings.push_back(
        concat("left out for having no label: ", counted(table.unlabeled_rows, "row"),
               ", starting at ", row_place(table, census.first_unlabeled)));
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

Table finish_table(Table table, const Options& options, const ForEach& for_each) {
  check_table_shape(table);
  finish_names(table);
  const ColumnWishes wishes(table, options);
  const LabelCensus census = finish_labels(table, options, wishes.nominal.back(), for_each);
  finish_column_types(table, wishes, for_each);
  scan_numeric_cells(table, for_each);
  leave_useless_columns_out(table, wishes);
  report_gaps(table, census);
  return table;
}

Indices named_columns(const Table& table, const Options& options, const char* option) {
  const auto& items = options.list(option);
  if (items.empty()) return {};
  const NameIndex index = index_with_label(table);
  const Index label = size_of(table.columns);
  for (const std::string& item : items) {
    if (index.spelled(item) == Indices{label}) {
      fail(Fault::option, "--", option, ": ", in_quotes(item), " is the label, not a feature");
    }
  }
  Indices columns = index.listed(options, option);
  columns.erase(std::remove(columns.begin(), columns.end(), label), columns.end());
  return columns;
}

}  // namespace gbfrs
