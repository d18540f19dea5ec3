#include "io/read/typing/column_profile.h"

#include <algorithm>

#include "data/roles/survival_times.h"

namespace gbfrs {
namespace {

/// A profile keeps this many different texts, and beyond them a few of each form.
constexpr Index kTextsKept = 1000;
/// Beyond this many forms, unknown units are no longer told apart.
constexpr Index kFormsKept = 200;
constexpr Index kNumbersLookedAt = 1000;

/// A key that two texts share if everything that typing asks of them has the same answer.
std::string form_of_text(std::string_view text, bool with_any_unit) {
  std::string form;
  const auto note = [&form](bool holds) { form += holds ? '1' : '0'; };
  if (has_censoring_mark(text)) {
    form += '+';
    text.remove_suffix(1);
  }
  const Amount amount = split_amount(text);
  const auto point = parse_cell_number(amount.number, '.');
  const auto comma = parse_cell_number(amount.number, ',');
  const double value = point.value_or(comma.value_or(0));
  for (const bool holds : {point.has_value(), comma.has_value(), point == comma, value == 0,
                           value == std::floor(value), amount.negated}) {
    note(holds);
  }
  if (point || comma) {
    note(amount.number.find('.') == std::string_view::npos);
    note(amount.number.back() == '0');
    if (amount.unit.empty()) return form;
    if (with_any_unit || is_known_unit(amount.unit)) form += amount.unit;
  }
  const auto day_first = parse_date(text, DateOrder::dmy);
  const auto month_first = parse_date(text, DateOrder::mdy);
  for (const bool holds :
       {day_first.has_value(), month_first.has_value(), day_first == month_first,
        day_first && text.find('.') < 3, parse_duration(text, false).has_value(),
        counts_minutes(text), is_missing_number(text), is_measurement(text), is_code(text)}) {
    note(holds);
  }
  return form;
}

}  // namespace

void ColumnProfile::note_first_numbers(const RawCells& cells) {
  Index seen = numbers;
  for (const double cell : cells) {
    if (seen >= kNumbersLookedAt || size_of(first_numbers) > kManyValues) return;
    if (std::isnan(cell)) continue;
    ++seen;
    if (std::count(first_numbers.begin(), first_numbers.end(), cell) == 0) {
      first_numbers.push_back(cell);
    }
  }
}

Code ColumnProfile::place_of(std::string_view text) {
  if (texts.size() < kTextsKept) return texts.add(text);
  if (const Code known = texts.find(text); known >= 0) return known;
  const Code code = forms_.add(form_of_text(text, forms_.size() < kFormsKept));
  form_uses_.resize(forms_.size());
  Form& form = form_uses_[code];
  if (form.examples++ <= kManyValues) form.last_example = texts.add(text);
  return form.last_example;
}

void ColumnProfile::add(const RawColumn& column, const Indices& lines, bool values_matter) {
  if (values_matter || texts.size() + column.texts.size() > 0) note_first_numbers(column.cells);
  Index new_numbers = 0;
  Index new_zeros = 0;
  Index new_ones = 0;
  Index new_blanks = 0;
  Indices cells_of_text(column.texts.size());
  Indices first_rows;  // of the different texts
  const double* cells = column.cells.begin();
  for (Index row = 0, rows = column.cells.size(); row < rows; ++row) {
    const double cell = cells[row];
    if (!std::isnan(cell)) {
      const std::uint64_t bits = bits_of_cell(cell);
      ++new_numbers;
      new_zeros += bits << 1U == 0 ? 1 : 0;  // of either sign
      new_ones += bits == bits_of_cell(1) ? 1 : 0;
    } else if (const Code text = text_in_cell(cell); text < 0) {
      new_blanks += is_blank_cell(cell) ? 1 : 0;
    } else if (cells_of_text[text]++ == 0) {
      first_rows.push_back(row);
    }
  }
  numbers += new_numbers;
  zeros += new_zeros;
  ones += new_ones;
  blanks += new_blanks;
  for (const Index row : first_rows) {
    const Code text = text_in_cell(cells[row]);
    const Code place = place_of(column.texts.texts()[text]);
    uses.resize(texts.size(), {0, lines[row]});
    uses[place].cells += cells_of_text[text];
  }
}

}  // namespace gbfrs
