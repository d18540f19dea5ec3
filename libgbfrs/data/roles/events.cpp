#include "data/roles/events.h"

#include <algorithm>

#include "base/error.h"
#include "base/unicode.h"
#include "data/levels.h"
#include "data/names.h"
#include "data/roles/cell_text.h"
#include "data/roles/identifiers.h"
#include "data/roles/labels.h"

namespace gbfrs {
namespace {

constexpr Code kNoEventValue = -1;
constexpr Code kUnreadEvent = -2;

double event_number(std::string_view text) {
  text = trim_cell(text);
  return parse_cell_number(text, '.').value_or(parse_cell_number(text, ',').value_or(kMissing));
}

/// 1 for true and yes, 0 for false and no, and otherwise the number that it spells, or NaN. Such
/// values do not say which of them is the event, as "dead" does.
double neutral_value(std::string_view text) {
  const std::string word = fold_case(trim_cell(text));
  if (word == "true" || word == "t" || word == "yes" || word == "y") return 1;
  if (word == "false" || word == "f" || word == "no" || word == "n") return 0;
  return event_number(text);
}

bool is_same_value(std::string_view text, std::string_view item) {
  return neutral_value(text) == neutral_value(item) ||
         fold_case(trim_cell(text)) == fold_case(trim_cell(item));
}

/// Whether a column of this name is likely to be 1, or true, where there was no event.
bool is_censoring_name(const std::string& name) {
  bool censoring = false;
  for (const std::string& word : words_of_name(name)) {
    const auto holds = [&word](const char* part) { return word.find(part) != std::string::npos; };
    if (word == "not" || holds("uncens")) return false;
    censoring = censoring || word == "cens" || word == "living" || holds("cnsr") ||
                holds("censor") || holds("alive") || holds("survived") || holds("survivor");
  }
  return censoring;
}

/// 1 if the text says that the event happened, and 0 if it says that it did not.
Code event_of_text(std::string_view text, EventCoding coding, const Options& options) {
  text = trim_cell(text);
  if (is_missing_mark(text)) return kNoEventValue;
  if (const auto& items = options.event_value; !items.empty()) {
    const auto is_it = [text](const std::string& item) { return is_same_value(text, item); };
    return std::any_of(items.begin(), items.end(), is_it) ? 1 : 0;
  }
  if (const double number = neutral_value(text); !std::isnan(number)) {
    const bool shifted = coding == EventCoding::from_one && !std::isnan(event_number(text));
    const double event = number - (shifted ? 1 : 0);
    return event == 0 || event == 1 ? static_cast<Code>(event) : kUnreadEvent;
  }
  // cBioPortal writes 0:LIVING and 1:DECEASED.
  if (text.substr(0, 2) == "0:" || text.substr(0, 2) == "1:") return text[0] - '0';
  const std::string word = fold_case(text);
  for (const char* happened :
       {"dead", "died", "death", "deceased", "event", "failed", "failure", "relapse", "relapsed"}) {
    if (word == happened) return 1;
  }
  for (const char* did_not : {"alive", "living", "survived", "censored", "no event"}) {
    if (word == did_not) return 0;
  }
  return kUnreadEvent;
}

}  // namespace

EventCoding coding_of_events(const std::vector<std::string>& values, const Options& options) {
  if (!options.event_value.empty()) return EventCoding::none;
  const auto has = [&](double number) {
    return std::any_of(values.begin(), values.end(),
                       [number](const std::string& text) { return event_number(text) == number; });
  };
  if (has(0)) return EventCoding::from_zero;
  if (has(2)) return EventCoding::from_one;
  return has(1) ? EventCoding::only_ones : EventCoding::none;
}

void take_events(const Column& events, const Options& options, Table& table) {
  Column column = events;
  make_nominal(column, table.rows);
  std::vector<Code> codes = codes_of(column, table.rows);
  renumber_levels(codes, column.levels);
  const EventCoding coding = coding_of_events(column.levels, options);
  std::vector<Code> event_of_level;
  for (const std::string& level : column.levels) {
    event_of_level.push_back(event_of_text(level, coding, options));
  }
  for (Index row = 0; row < table.rows; ++row) {
    const Code level = codes[row];
    codes[row] = level < 0 ? kNoEventValue : event_of_level[level];
    if (codes[row] != kUnreadEvent) continue;
    const std::string& text = column.levels[level];
    const std::string cell =
        table.lines.empty()
            ? concat("the event", column.name.empty() ? "" : " " + in_quotes(column.name), " of ",
                     row_place(table, row), " is ", parse_number(text) ? text : in_quotes(text),
                     ", which")
            : concat(role_cell_place(table, row, column), ": ", in_quotes(text));
    fail(Fault::data, cell,
         " does not say whether the event happened. An event is 1, true, yes or dead, and a ",
         "censored time is 0, false, no or alive; or they are 2 and 1 throughout. For other values "
         "or competing risks, ",
         option_flag("event_value"), " says which are the event");
  }
  if (table.target == TargetKind::classes) classes_to_numbers(table);
  table.labels = std::move(codes);
  table.target = TargetKind::survival;
  table.event_coding = coding;
}

std::string event_coding_warning(const std::string& name) {
  return concat("the event ", in_quotes(name),
                " is read as R does: 1 is censored, and 2 is the event");
}

void warn_of_events(const std::string& name, const std::vector<std::string>& values, bool whole,
                    const Options& options, std::vector<std::string>& warnings) {
  const std::string column = name.empty() ? "the event" : "the event " + in_quotes(name);
  for (const std::string& item : options.event_value) {
    const auto is_it = [&item](const std::string& text) { return is_same_value(text, item); };
    if (!whole || std::any_of(values.begin(), values.end(), is_it)) continue;
    warnings.push_back(concat("option ", option_name("event_value"), " holds ", in_quotes(item),
                              ", but ", column, " never has that value"));
  }
  const auto is_neutral = [](const std::string& text) { return !std::isnan(neutral_value(text)); };
  if (!options.event_value.empty() || !is_censoring_name(name) ||
      std::none_of(values.begin(), values.end(), is_neutral)) {
    return;
  }
  const bool from_one = coding_of_events(values, options) == EventCoding::from_one;
  const char* event = from_one ? "2" : "1";
  warnings.push_back(concat(column, " is read with ", from_one ? "2" : "1, true or yes",
                            " as the event, but its name suggests the opposite coding; ",
                            option_text("event_value", {from_one ? "1" : "0"}),
                            " takes those rows as censored, and ",
                            option_text("event_value", {event}), " confirms them as events"));
}

EventCoding joint_coding(EventCoding one, EventCoding other) {
  const auto [less, more] = std::minmax(one, other);
  if (more != EventCoding::from_one || less == more || less == EventCoding::none) return more;
  fail(Fault::data, "some rows have the event coded 2 and 1, but in another batch ",
       less == EventCoding::only_ones ? "every value was 1, which was taken as the event"
                                      : "it is coded 1 and 0",
       "; code the event as 1 and a censored time as 0 in all rows");
}

void conform_events(Table& batch, EventCoding rest) {
  if (batch.event_coding == EventCoding::only_ones && rest == EventCoding::from_one) {
    std::replace(batch.labels.begin(), batch.labels.end(), 1, 0);
    batch.event_coding = rest;
  }
  joint_coding(batch.event_coding, rest);
}

}  // namespace gbfrs
