#include "io/read/typing/column_reading.h"

#include <algorithm>

#include "base/text.h"
#include "base/unicode.h"
#include "data/levels.h"
#include "data/roles/survival_times.h"

namespace gbfrs {
namespace {

/// The name of the level that a text stands for; nothing if it is missing.
std::optional<std::string> level_of_text(const std::string& text, const ColumnReading& reading) {
  if (reading.kind == ColumnReading::Kind::numbered_classes) {
    const auto value = reading.value_of(text);
    if (!value) return std::nullopt;
    std::string spelling = significant_spelling(text);
    const bool kept = !spelling.empty() && (reading.keeps_spelling || is_long_integer(spelling));
    return kept ? spelling : format_number(*value);
  }
  for (const std::string& spelling : reading.spellings) {
    if (spelling_key(spelling) == spelling_key(text)) return spelling;
  }
  return compose_accents(text);
}

Column read_categories(const RawColumn& raw, const ColumnReading& reading) {
  Dictionary levels;
  constexpr Code kUnseen = -2;
  std::vector<Code> code_of_text(raw.texts.size(), kUnseen);
  std::vector<Code> codes;
  codes.reserve(raw.cells.size());
  for (const double cell : raw.cells) {
    if (const Code text = text_in_cell(cell); text >= 0) {
      if (code_of_text[text] == kUnseen) {
        const auto level = level_of_text(raw.texts.texts()[text], reading);
        code_of_text[text] = level ? levels.add(*level) : -1;
      }
      codes.push_back(code_of_text[text]);
    } else if (!std::isnan(cell)) {
      codes.push_back(levels.add(format_number(cell)));
    } else {
      codes.push_back(reading.blank_is_level && is_blank_cell(cell) ? levels.add(kBlankLevel) : -1);
    }
  }
  Column column;
  column.type = FeatureType::nominal;
  column.levels = std::move(levels).release();
  column.cells = Cells::owning(std::move(codes));
  return column;
}

Column read_ordered_categories(RawColumn raw) {
  std::vector<Code> codes(raw.cells.size());
  std::transform(raw.cells.begin(), raw.cells.end(), codes.begin(), text_in_cell);
  Column column;
  column.type = FeatureType::ordinal;
  column.levels = std::move(raw.texts).release();
  column.cells = Cells::owning(std::move(codes));
  return column;
}

}  // namespace

std::optional<double> ColumnReading::value_of(std::string_view text) const {
  if (marked_times && has_censoring_mark(text)) text = trim_cell(text.substr(0, text.size() - 1));
  if (kind == Kind::dates) return parse_date(text, date_order);
  if (kind == Kind::durations) return parse_duration(text, minutes_first);
  const char used_mark = mark == kNoMark ? '.' : mark;
  if (const auto plain = parse_cell_number(text, used_mark)) return plain;
  if (const double truth = truths ? number_of_level(std::string(text)) : kMissing; truth >= 0) {
    return truth;
  }
  const Amount amount = split_amount(text);
  if (amount.unit != unit) return std::nullopt;
  const auto value = parse_cell_number(amount.number, used_mark);
  if (!value || !amount.negated) return value;
  return *value >= 0 ? std::optional(-*value) : std::nullopt;
}

void clear_missing(RawColumn& column, const MissingCells& missing) {
  std::vector<bool> named;
  for (const std::string& text : column.texts.texts()) named.push_back(missing.has(text));
  for (double& cell : column.cells) {
    const Code text = text_in_cell(cell);
    if (text >= 0 ? named[text] : missing.has(cell)) cell = kMissing;
  }
}

std::string significant_spelling(std::string_view text) {
  const bool negative = text.substr(0, 1) == "-";
  if (negative || text.substr(0, 1) == "+") text.remove_prefix(1);
  const std::size_t mark = std::min(text.find_first_of(".,"), text.size());
  const std::string_view whole = mark == 0 ? "0" : text.substr(0, mark);
  const std::string_view fraction = text.substr(std::min(mark + 1, text.size()));
  std::string spelling = concat(whole, fraction);
  if (spelling.find_first_not_of("0123456789") != std::string::npos) return {};
  // Three zeros after a comma may be thousands.
  if (fraction.size() == 3 && text[mark] == ',') return {};
  spelling = whole;
  if (fraction.find_first_not_of('0') != std::string_view::npos) spelling += concat('.', fraction);
  return negative && spelling != "0" ? '-' + spelling : spelling;
}

bool is_long_integer(std::string_view spelling) {
  return spelling.size() > std::numeric_limits<double>::digits10 &&
         spelling.find('.') == std::string_view::npos;
}

std::string spelling_key(std::string_view level) {
  std::string key = fold_case(level);
  if (key.size() > 1 && key.back() == '.') key.pop_back();
  return key;
}

std::vector<Code> events_by_marks(const RawColumn& raw) {
  std::vector<Code> events;
  events.reserve(raw.cells.size());
  for (const double cell : raw.cells) {
    const Code text = text_in_cell(cell);
    events.push_back(text >= 0 && has_censoring_mark(raw.texts.texts()[text]) ? 0 : 1);
  }
  return events;
}

Column read_column(RawColumn raw, const ColumnReading& reading, const MissingCells& missing) {
  if (reading.kind == ColumnReading::Kind::ordered_categories) {
    return read_ordered_categories(std::move(raw));
  }
  if (!reading.gives_numbers()) return read_categories(raw, reading);
  if (raw.texts.size() > 0) {
    std::vector<double> values;
    values.reserve(raw.texts.size());
    for (const std::string& text : raw.texts.texts()) {
      const double value = reading.value_of(text).value_or(kMissing);
      values.push_back(missing.has(value) ? kMissing : value);
    }
    for (double& cell : raw.cells) {
      if (const Code text = text_in_cell(cell); text >= 0) cell = values[text];
    }
  }
  Column column;
  column.cells = std::move(raw.cells).release();
  column.dated = reading.kind == ColumnReading::Kind::dates;
  return column;
}

}  // namespace gbfrs
