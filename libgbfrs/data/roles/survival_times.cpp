#include "data/roles/survival_times.h"

#include <algorithm>

#include "base/error.h"
#include "data/names.h"
#include "data/roles/cell_text.h"

namespace gbfrs {
namespace {

/// NaN for a text that is no time.
double marked_time(std::string_view text) {
  text = trim_cell(text);
  if (has_censoring_mark(text)) text = trim_cell(text.substr(0, text.size() - 1));
  return parse_cell_number(text, '.').value_or(parse_cell_number(text, ',').value_or(kMissing));
}

}  // namespace

bool looks_like_marked_times(const std::vector<std::string>& values) {
  constexpr Index kMostGrades = 10;
  Index times = 0;
  Index marked = 0;
  for (const std::string& text : values) {
    if (std::isnan(marked_time(text))) continue;
    ++times;
    marked += has_censoring_mark(trim_cell(text)) ? 1 : 0;
  }
  // A few words among the times are then refused by name.
  return marked > 1 && times > kMostGrades && 10 * times >= 9 * size_of(values);
}

void classes_to_marked_times(Table& table, const ForEach& for_each) {
  number_classes(table, for_each);
  std::vector<double> times;
  for (const std::string& name : table.classes) times.push_back(marked_time(name));
  table.values.assign(table.rows, kMissing);
  for (Index row = 0; row < table.rows; ++row) {
    Code& label = table.labels[row];
    if (label < 0) continue;
    const std::string& text = table.classes[label];
    if (std::isnan(times[label])) {
      fail(Fault::data, "the label ", in_quotes(table.label_name),
           " cannot be taken as a survival time: ", row_place(table, row), " holds ",
           in_quotes(text), ". Use ", option_text("missing", {text}),
           " if it marks a missing cell");
    }
    table.values[row] = times[label];
    label = has_censoring_mark(trim_cell(text)) ? 0 : 1;
  }
  table.classes.clear();
  table.target = TargetKind::survival;
}

void check_entries(Table& table) {
  if (table.entries.empty()) return;
  if (table.target != TargetKind::survival) {
    fail(Fault::option, "option ", option_name("entry"),
         " is for survival times, but nothing says ",
         "which times ended in the event; name that column with ", option_flag("event"));
  }
  bool emptied = false;
  for (Index row = 0; row < table.rows; ++row) {
    const double entry = table.entries[row];
    double& time = table.values[row];
    if (table.labels[row] < 0 || (std::isfinite(entry) && entry < time)) continue;
    if (entry > time || std::isinf(entry)) {
      fail(Fault::data, "the entry of ", row_place(table, row), " is ", entry, ", but its time ",
           in_quotes(table.label_name), " is ", time,
           "; both count from the same start, and an entry is a finite time before the row's own");
    }
    table.labels[row] = -1;
    time = kMissing;
    emptied = true;
  }
  if (!emptied) return;
  table.warnings.emplace_back(
      "rows whose entry is missing or equals their time were never seen at risk, and count as "
      "having no label");
}

std::string dated_time_warning(const std::string& name) {
  return concat("the time ", in_quotes(name),
                " holds calendar dates, which are no durations, so every row counts as at risk "
                "since 1970; subtract each row's start, or name its column with ",
                option_flag("entry"));
}

std::string timeless_rows_warning(const Table& table, const LabelCensus& census) {
  if (table.target != TargetKind::survival || census.timeless <= census.rows[0]) return {};
  return concat(census.rows[0] == 0 ? "every censored row lacks" : "most censored rows lack",
                " a time in ", in_quotes(table.label_name), " (", census.timeless,
                "), and leaving them out biases the result; give them the time of their last "
                "follow-up");
}

}  // namespace gbfrs
