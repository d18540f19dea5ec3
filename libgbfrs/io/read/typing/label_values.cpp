#include "io/read/typing/label_values.h"

#include <algorithm>

#include "base/text.h"
#include "data/names.h"

namespace gbfrs {
namespace {

/// A label with more different values than this holds no classes.
constexpr Index kMostLabelValues = 50'000;

}  // namespace

void LabelValues::add(const RawColumn& column, const RawCells* counts) {
  std::vector<Code> places(column.texts.size(), -1);
  for (Index row = 0; row < column.cells.size() && !overflowed_; ++row) {
    const double cell = column.cells[row];
    const Code text = text_in_cell(cell);
    // A count that makes no sense is refused when the table is checked.
    const double count = counts != nullptr && (*counts)[row] >= 0 ? (*counts)[row] : 1;
    if (count == 0 || (text < 0 && std::isnan(cell))) continue;
    Index* rows = nullptr;
    if (text >= 0) {
      if (places[text] < 0) places[text] = texts_.add(column.texts.texts()[text]);
      rows_of_text_.resize(texts_.size());
      rows = &rows_of_text_[places[text]];
      runs_ += places[text] != last_text_ ? 1 : 0;
    } else {
      rows = &rows_of_number_[cell];
      runs_ += rows != last_value_ ? 1 : 0;
    }
    last_text_ = text >= 0 ? places[text] : -1;
    last_value_ = text >= 0 ? nullptr : rows;
    *rows += static_cast<Index>(std::min(count, 1e9));
    overflowed_ = texts_.size() + size_of(rows_of_number_) > kMostLabelValues;
  }
}

LabelSpread LabelValues::spread(const ColumnReading& reading) const {
  LabelSpread spread;
  std::unordered_map<double, Index> rows_of_spelled;
  for (Code text = 0; text < texts_.size(); ++text) {
    const std::string& spelled = texts_.texts()[text];
    const auto value = reading.gives_numbers() ? reading.value_of(spelled) : parse_number(spelled);
    if (!value) {
      if (!reading.gives_numbers()) spread.add_word(rows_of_text_[text]);
    } else if (is_long_integer(significant_spelling(spelled))) {
      spread.add_number(*value, rows_of_text_[text]);
    } else {
      rows_of_spelled[*value] += rows_of_text_[text];
    }
  }
  for (const auto& [value, rows] : rows_of_spelled) spread.add_number(value, rows);
  for (const auto& [value, rows] : rows_of_number_) spread.add_number(value, rows);
  return spread;
}

std::vector<std::string> LabelValues::values() const {
  std::vector<std::string> all = texts_.texts();
  for (const auto& entry : rows_of_number_) all.push_back(format_number(entry.first));
  return all;
}

std::string LabelValues::twin_spellings(const ColumnReading& reading) const {
  std::unordered_map<double, const std::string*> first_text;
  for (const std::string& text : texts_.texts()) {
    const auto value = reading.value_of(text);
    const std::string spelling = significant_spelling(text);
    if (!value || spelling.empty() || is_long_integer(spelling)) continue;
    const std::string& first = *first_text.try_emplace(*value, &text).first->second;
    if (significant_spelling(first) != spelling) {
      return concat(in_quotes(first), " and ", in_quotes(text));
    }
  }
  return {};
}

}  // namespace gbfrs
