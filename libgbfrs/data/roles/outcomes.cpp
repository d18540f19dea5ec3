#include "data/roles/outcomes.h"

#include <algorithm>
#include <numeric>
#include <utility>

#include "base/error.h"
#include "data/names.h"
#include "data/roles/row_roles.h"

namespace gbfrs {
namespace {

/// While it lives, an outcome stands in the place of the table's own label.
class OutcomeAsLabel {
 public:
  OutcomeAsLabel(Table& table, Outcome& outcome) : table_(table), outcome_(outcome) { swap(); }
  ~OutcomeAsLabel() { swap(); }
  OutcomeAsLabel(const OutcomeAsLabel&) = delete;
  OutcomeAsLabel& operator=(const OutcomeAsLabel&) = delete;

 private:
  void swap() {
    std::swap(table_.label_name, outcome_.name);
    std::swap(table_.target, outcome_.target);
    std::swap(table_.labels, outcome_.labels);
    std::swap(table_.values, outcome_.values);
    std::swap(table_.classes, outcome_.classes);
  }

  Table& table_;
  Outcome& outcome_;
};

TargetWish wish_for_outcome(const std::string& name, const ColumnWishes& wishes,
                            const Options& options) {
  const bool nominal = wishes.nominal_targets.find(name) >= 0;
  const bool numeric = wishes.numeric_targets.find(name) >= 0;
  if (nominal && numeric) {
    fail(Fault::option, "the outcome ", in_quotes(name), " is named by both ",
         option_flag("nominal"), " and ", option_flag("numeric"));
  }
  return nominal ? TargetWish::classes : numeric ? TargetWish::number : options.target;
}

LabelCensus check_outcome(Table& table, Outcome& outcome, const Options& options,
                          const ForEach& for_each) {
  const bool open =
      std::exchange(outcome.is_open, false) && options.target == TargetWish::automatic;
  const OutcomeAsLabel as_label(table, outcome);
  // The look at the numbers spares a long column of measurements the way through classes.
  if (open && table.target == TargetKind::number &&
      !(table.counts.empty() && looks_continuous(table.values.data(), table.rows))) {
    numbers_to_classes(table);
  }
  LabelCensus census = check_label_rows(table, options, for_each);
  if (open && table.target == TargetKind::classes && take_as_number_if_continuous(table, census)) {
    census = check_label_rows(table, options, for_each);
  }
  return census;
}

LabelCensus check_rows_with_any_outcome(Table& table, const ForEach& for_each) {
  table.labels.assign(table.rows, -1);
  for (const Outcome& outcome : table.outcomes) {
    for (Index row = 0; row < table.rows; ++row) {
      if (outcome.labels[row] >= 0) table.labels[row] = 0;
    }
  }
  return check_label_rows(table, Options(), for_each);
}

bool has_one_value(const Outcome& outcome, const LabelCensus& census) {
  if (outcome.target == TargetKind::number) return census.low >= census.high;
  const auto is_used = [](Index rows) { return rows > 0; };
  return std::count_if(census.usable.begin(), census.usable.end(), is_used) < 2;
}

}  // namespace

void take_outcome(Column column, TargetKind kind, Table& table) {
  constexpr Index kOutcomesInName = 3;
  Outcome& outcome = table.outcomes.emplace_back();
  outcome.target = kind;
  {
    const OutcomeAsLabel as_label(table, outcome);
    take_label(std::move(column), table);
  }
  table.target = TargetKind::several;
  table.labels.resize(table.rows);
  std::vector<std::string> names(table.outcomes.size());
  for (Index i = 0; i < std::min(kOutcomesInName, size_of(names)); ++i) {
    names[i] = table.outcomes[i].name;
  }
  table.label_name = some_of(names, kOutcomesInName);
}

void settle_outcome(Table& table, Index outcome, TargetKind kind) {
  table.outcomes[outcome].is_open = false;
  const OutcomeAsLabel as_label(table, table.outcomes[outcome]);
  if (table.target == kind) return;
  kind == TargetKind::number ? classes_to_numbers(table) : numbers_to_classes(table);
}

LabelCensus check_outcome_rows(Table& table, const ColumnWishes& wishes, const Options& options,
                               const ForEach& for_each) {
  if (options.target == TargetWish::survival) {
    fail(Fault::option, "option ", option_name("target"),
         " is survival, but each of several outcomes is classes or a number");
  }
  // A row needs its weight and its count if it has any outcome, so these are checked first.
  check_rows_with_any_outcome(table, for_each);
  std::vector<LabelCensus> outcomes;
  Options own;
  for (Outcome& outcome : table.outcomes) {
    own.target = wish_for_outcome(outcome.name, wishes, options);
    outcomes.push_back(check_outcome(table, outcome, own, for_each));
  }
  LabelCensus census = check_rows_with_any_outcome(table, for_each);
  census.outcomes = std::move(outcomes);
  return census;
}

std::vector<std::string> judge_outcomes(const Table& table, const LabelCensus& census,
                                        const ColumnWishes& wishes, const Options& options) {
  std::vector<std::string> warnings;
  std::vector<std::string> constant;
  for (std::size_t i = 0; i < census.outcomes.size(); ++i) {
    const Outcome& outcome = table.outcomes[i];
    const LabelCensus& rows = census.outcomes[i];
    if (std::accumulate(rows.rows.begin(), rows.rows.end(), Index{0}) > 0 &&
        has_one_value(outcome, rows)) {
      constant.push_back(in_quotes(outcome.name));
      continue;
    }
    Table alone;
    alone.label_name = outcome.name;
    alone.target = outcome.target;
    alone.classes = outcome.classes;
    const LabelRole role = {wish_for_outcome(outcome.name, wishes, options) == TargetWish::classes,
                            true};
    check_whole_label(alone, rows, role);
    for (std::string& warning : label_warnings(alone, rows, role)) {
      warnings.push_back(std::move(warning));
    }
  }
  if (constant.size() == table.outcomes.size()) {
    fail(Fault::data, "every outcome has only one value, so there is nothing to predict");
  }
  std::vector<std::string> shown;
  if (!constant.empty()) {
    shown.push_back("no feature can serve an outcome with only one value: " + some_of(constant));
  }
  add_column_warnings(std::move(warnings), shown);
  return shown;
}

}  // namespace gbfrs
