#include "data/roles/labels.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>

#include "base/chunks.h"
#include "base/error.h"
#include "data/counts.h"
#include "data/levels.h"
#include "data/names.h"
#include "data/roles/cell_text.h"
#include "data/roles/identifiers.h"
#include "data/roles/missing_cells.h"
#include "data/roles/survival_times.h"

namespace gbfrs {
namespace {

std::string the_label(const Table& table) { return "the label " + in_quotes(table.label_name); }

std::string advice_on_kind(const Table& table, LabelRole role, TargetKind kind) {
  if (!role.among_several) return option_flag("target", target_name(kind));
  return option_text(kind == TargetKind::number ? "numeric" : "nominal", {table.label_name});
}

/// The first row with one of these codes.
Index first_row_where(const Table& table, const std::function<bool(Code)>& holds) {
  return std::find_if(table.labels.begin(), table.labels.end(), holds) - table.labels.begin();
}

void convert_target(Table& table, const Options& options) {
  const std::string wish = word_of(options.target);
  if (options.target == TargetWish::automatic || wish == target_name(table.target)) return;
  if (options.target == TargetWish::survival) {
    fail(Fault::option, "option ", option_name("target"),
         " is survival, but nothing says which times ended in the ",
         "event; name that column with ", option_flag("event"));
  }
  if (table.target == TargetKind::survival) {
    fail(Fault::option, "option ", option_name("target"), " is ", wish, ", but ", the_label(table),
         " is a survival time with events");
  }
  options.target == TargetWish::number ? classes_to_numbers(table) : numbers_to_classes(table);
}

/// Makes a row without a value or without an event a row without either. Returns how many
/// censored rows have thus been lost.
Index check_target_value(Table& table, Index row) {
  double& value = table.values[row];
  Code& label = table.labels[row];
  const bool survival = table.target == TargetKind::survival;
  if (std::isinf(value)) {
    fail(Fault::data, the_label(table), " is infinite in ", row_place(table, row),
         "; a target is a finite number or missing");
  }
  if (survival && value < 0) {
    fail(Fault::data, "the time ", in_quotes(table.label_name), " is negative in ",
         row_place(table, row), ": ", value, "; a survival time is 0 or more");
  }
  if (label >= table.label_codes()) {
    fail(Fault::data, "the event of ", row_place(table, row), " is ", label,
         "; it is 1 where the time ended in the event, and 0 where it was censored");
  }
  if (label >= 0 && !std::isnan(value)) return 0;
  const bool censored = survival && label == 0;
  label = -1;
  value = kMissing;
  return censored ? 1 : 0;
}

void check_target_values(Table& table, const ForEach& for_each) {
  Indices timeless(chunks_of(table.rows, kRowsInTask));
  for_row_chunks(table.rows, kRowsInTask, for_each, [&](Index chunk, Index begin, Index end) {
    Index lost = 0;
    for (Index row = begin; row < end; ++row) lost += check_target_value(table, row);
    timeless[chunk] = lost;
  });
  table.timeless_rows += std::accumulate(timeless.begin(), timeless.end(), Index{0});
}

void check_row_weight(Table& table, Index row) {
  double& weight = table.weights[row];
  if (table.labels[row] < 0 && std::isnan(weight)) weight = 0;
  if (std::isfinite(weight) && weight >= 0) return;
  fail(Fault::data, "the weight of ", row_place(table, row), " is ",
       std::isnan(weight) ? "missing" : format_number(weight),
       "; a weight is a finite number of 0 or more");
}

LabelCensus census_of_rows(Table& table, Index begin, Index end) {
  LabelCensus census{Indices(table.label_codes()), Indices(table.label_codes())};
  for (Index row = begin; row < end; ++row) {
    if (!table.weights.empty()) check_row_weight(table, row);
    const Code label = table.labels[row];
    const Index count = table.count(row);
    if (label < 0) {
      if (census.unlabeled == 0 && count > 0) {
        census.first_unlabeled = table.first_row + row;
        census.unlabeled_place = row_place(table, row);
      }
      census.unlabeled += count;
      continue;
    }
    census.rows[label] += count;
    if (!table.usable(row)) continue;
    census.usable[label] += count;
    if (!table.values.empty()) census.add_value(table.values[row]);
  }
  return census;
}

void check_whole_classes(const Table& table, const LabelCensus& census, LabelRole role) {
  const std::string other_column =
      table.lines.empty() ? "" : concat(" (", option_flag("label"), " names another column)");
  if (census.rows.size() == 1) {
    fail(Fault::data, the_label(table), " has only one class, ", in_quotes(table.classes[0]),
         "; selection needs at least two classes", other_column);
  }
  if (!role.known_classes && looks_like_marked_times(table.classes)) {
    const auto marked =
        std::find_if(table.classes.begin(), table.classes.end(), has_censoring_mark);
    fail(Fault::data, the_label(table), " looks like survival times, with censored ones such as ",
         in_quotes(marked == table.classes.end() ? table.classes[0] : *marked), ". ",
         role.among_several
             ? "Those cannot be one of several outcomes. Take"
             : concat("Predict them with ", option_flag("target", "survival"), ", or take"),
         " each value as a class with ", option_text("nominal", {table.label_name}));
  }
  const LabelLook look = look_of_label(table.classes, census.rows);
  if (look != LabelLook::classes && !role.known_classes) {
    const bool continuous = look == LabelLook::continuous;
    fail(Fault::data, the_label(table),
         continuous ? " looks continuous: " : " looks like an identifier: ", census.rows.size(),
         " different values in ", std::accumulate(census.rows.begin(), census.rows.end(), Index{0}),
         " rows. ",
         continuous ? concat("Predict it as a number with ",
                             advice_on_kind(table, role, TargetKind::number), ", or take")
                    : "Take",
         " each value as a class with ", option_text("nominal", {table.label_name}), other_column);
  }
  if (size_of(census.usable) - std::count(census.usable.begin(), census.usable.end(), 0) < 2) {
    fail(Fault::data, "fewer than two classes have a row with a weight above 0");
  }
}

/// "None" and "-" are common names of real classes, and R's "<NA>" is a class on purpose.
bool is_missing_class(const std::string& name) {
  return is_missing_number(name) && name != "None" && name != "-" && name != "<NA>";
}

/// The least and the greatest value, where they look like codes for a missing one and lie apart
/// from all others: by twice their range, or below 0 where they are not.
std::vector<double> far_codes(const LabelCensus& range) {
  const double reach = 2 * (range.plain_high - range.plain_low);
  std::vector<double> codes;
  if (!(reach > 0)) return codes;
  if (range.low < range.plain_low - reach || (range.low < 0 && range.plain_low >= 0)) {
    codes.push_back(range.low);
  }
  if (range.high > range.plain_high + reach) codes.push_back(range.high);
  return codes;
}

}  // namespace

void LabelCensus::add_value(double value) {
  if (value >= plain_low && value <= plain_high) return;
  low = std::min(low, value);
  high = std::max(high, value);
  if (is_missing_code(value)) return;
  plain_low = std::min(plain_low, value);
  plain_high = std::max(plain_high, value);
}

void LabelCensus::add(const LabelCensus& other, const std::vector<Code>& codes) {
  for (std::size_t code = 0; code < other.rows.size(); ++code) {
    const std::size_t own = codes.empty() ? code : codes[code];
    rows.resize(std::max(rows.size(), own + 1));
    usable.resize(rows.size());
    rows[own] += other.rows[code];
    usable[own] += other.usable[code];
  }
  low = std::min(low, other.low);
  high = std::max(high, other.high);
  plain_low = std::min(plain_low, other.plain_low);
  plain_high = std::max(plain_high, other.plain_high);
  if (other.unlabeled > 0 && (unlabeled == 0 || other.first_unlabeled < first_unlabeled)) {
    first_unlabeled = other.first_unlabeled;
    unlabeled_place = other.unlabeled_place;
  }
  unlabeled += other.unlabeled;
  timeless += other.timeless;
}

bool looks_continuous(const double* values, Index rows) {
  // So many different fractions settle it, and spare a table of millions of them.
  constexpr Index kEnoughFractions = 1000;
  std::unordered_map<double, Index> size_of_value;
  Index fractions = 0;
  for (Index row = 0; row < rows && fractions < kEnoughFractions; ++row) {
    if (!std::isfinite(values[row])) continue;
    if (size_of_value[values[row]]++ == 0 && values[row] != std::floor(values[row])) ++fractions;
  }
  std::vector<std::string> classes;
  Indices sizes;
  for (const auto& [value, size] : size_of_value) {
    classes.push_back(format_number(value));
    sizes.push_back(size);
  }
  return look_of_label(classes, sizes) == LabelLook::continuous;
}

void number_classes(Table& table, const ForEach& for_each) {
  const Index classes = size_of(table.classes);
  if (const Index row = row_beyond_levels(table.labels, classes, for_each); row >= 0) {
    fail(Fault::data, "the label of ", row_place(table, row), " has the code ", table.labels[row],
         ", but the classes number ", classes);
  }
  const auto blank = [&](Code code) { return code >= 0 && table.classes[code].empty(); };
  if (std::count(table.classes.begin(), table.classes.end(), "") > 0) {
    std::replace_if(table.labels.begin(), table.labels.end(), blank, -1);
  }
  const Index used = renumber_counted_levels(table.labels, table.classes, table.counts, for_each);
  if (used == size_of(table.classes)) return;
  // These classes occur only in rows that stand for no row.
  table.classes.resize(used);
  std::replace_if(
      table.labels.begin(), table.labels.end(), [used](Code code) { return code >= used; }, -1);
}

LabelCensus check_label_rows(Table& table, const Options& options, const ForEach& for_each) {
  if (table.has_values()) {
    check_target_values(table, for_each);
    convert_target(table, options);
  }
  check_entries(table);
  check_counts(table);
  if (table.target == TargetKind::classes) {
    number_classes(table, for_each);
    convert_target(table, options);
  }
  const Index chunk = std::max(kRowsInTask, 16 * table.label_codes());
  std::vector<LabelCensus> parts(chunks_of(table.rows, chunk));
  for_row_chunks(table.rows, chunk, for_each, [&](Index part, Index begin, Index end) {
    parts[part] = census_of_rows(table, begin, end);
  });
  LabelCensus census;
  for (const LabelCensus& part : parts) census.add(part, {});
  census.timeless = table.timeless_rows;
  return census;
}

void check_whole_label(const Table& table, const LabelCensus& census, LabelRole role) {
  if (std::accumulate(census.rows.begin(), census.rows.end(), Index{0}) == 0) {
    if (census.unlabeled == 0) fail(Fault::data, "the table has no rows: every count is 0");
    fail(Fault::data, the_label(table), " is missing in every row");
  }
  if (table.target == TargetKind::classes) return check_whole_classes(table, census, role);
  if (std::accumulate(census.usable.begin(), census.usable.end(), Index{0}) == 0) {
    fail(Fault::data, "no row with a target has a weight above 0");
  }
  if (table.target == TargetKind::several) return;
  const bool survival = table.target == TargetKind::survival;
  if (survival && census.usable[1] == 0) {
    fail(Fault::data, "there are no events: every time of ", in_quotes(table.label_name),
         " is censored, so nothing can be learnt. An event is 1 or true, or one of the values in ",
         option_name("event_value"));
  }
  if (census.low == census.high && !(survival && census.usable[0] > 0)) {
    fail(Fault::data, the_label(table), " is constant: it is ", census.low,
         " in every row that is used, so there is nothing to predict");
  }
}

void classes_to_numbers(Table& table) {
  std::vector<double> numbers;
  numbers.reserve(table.classes.size());
  for (const std::string& name : table.classes) numbers.push_back(number_of_level(name));
  const Index word =
      first_row_where(table, [&](Code code) { return code >= 0 && std::isnan(numbers[code]); });
  if (word < table.rows) {
    fail(Fault::data, the_label(table), " cannot be taken as a number: ", row_place(table, word),
         " holds ", in_quotes(table.classes[table.labels[word]]));
  }
  table.values.resize(table.rows);
  for (Index row = 0; row < table.rows; ++row) {
    Code& label = table.labels[row];
    table.values[row] = label < 0 ? kMissing : numbers[label];
    label = std::min(label, 0);
  }
  table.classes.clear();
  table.target = TargetKind::number;
}

void numbers_to_classes(Table& table) {
  Column column;
  column.cells = Cells::owning(std::move(table.values));
  make_nominal(column, table.rows);
  table.labels = codes_of(column, table.rows);
  table.classes = std::move(column.levels);
  table.values.clear();
  table.target = TargetKind::classes;
}

std::vector<std::string> label_warnings(const Table& table, const LabelCensus& census,
                                        LabelRole role) {
  constexpr Index kManyClasses = 20;
  std::vector<std::string> warnings;
  std::vector<std::string> marks;
  LabelCensus range = table.target == TargetKind::classes ? LabelCensus() : census;
  Index whole_numbers = 0;
  for (const std::string& name : table.classes) {
    const double number = parse_number(name).value_or(kMissing);
    if (!std::isnan(number)) range.add_value(number);
    whole_numbers += number == std::floor(number) ? 1 : 0;
    if (table.classes.size() > 2 && is_missing_class(name)) marks.push_back(name);
  }
  for (const double code : far_codes(range)) marks.push_back(format_number(code));
  if (!marks.empty()) {
    std::vector<std::string> quoted = marks;
    for (std::string& mark : quoted) mark = in_quotes(mark);
    warnings.push_back(concat(the_label(table), " holds ", some_of(quoted),
                              ", which may mark a missing label; if so, ",
                              option_text("missing", marks), " leaves those rows out"));
  }
  if (!role.known_classes && whole_numbers > kManyClasses &&
      whole_numbers == size_of(table.classes)) {
    warnings.push_back(concat(
        the_label(table), " holds whole numbers, which are taken as ", whole_numbers, " classes; ",
        advice_on_kind(table, role, TargetKind::number), " predicts them as amounts, and ",
        advice_on_kind(table, role, TargetKind::classes), " confirms the classes"));
  }
  if (std::string warning = timeless_rows_warning(table, census); !warning.empty()) {
    warnings.push_back(std::move(warning));
  }
  return warnings;
}

bool take_as_number_if_continuous(Table& table, const LabelCensus& census) {
  if (look_of_label(table.classes, census.rows) != LabelLook::continuous) return false;
  classes_to_numbers(table);
  return true;
}

}  // namespace gbfrs
