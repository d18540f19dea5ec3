#include <algorithm>
#include <array>
#include <cmath>

#include "base/text.h"
#include "base/unicode.h"
#include "data/target_ranges.h"
#include "io/report/report_format.h"

namespace gbfrs::report {
namespace {

struct CodeRange {
  char32_t first;
  char32_t last;
};

template <std::size_t Count>
bool in_code_ranges(char32_t code, const std::array<CodeRange, Count>& ranges) {
  return std::any_of(ranges.begin(), ranges.end(),
                     [code](CodeRange range) { return code >= range.first && code <= range.last; });
}

/// Calls use(code point, its bytes) for each character.
template <class Use>
void for_each_character(std::string_view given, const Use& use) {
  std::string valid;
  append_repaired(given, valid);
  for (std::string_view text = valid; !text.empty();) {
    const auto lead = static_cast<unsigned char>(text[0]);
    const std::size_t length = lead < 0x80 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    char32_t code = length == 1 ? lead : lead & (0x7FU >> length);
    for (const char next : text.substr(1, length - 1)) {
      code = code << 6U | (static_cast<unsigned char>(next) & 0x3FU);
    }
    use(code, text.substr(0, length));
    text.remove_prefix(length);
  }
}

/// About how many cells of a terminal the text takes.
Index terminal_width(std::string_view text) {
  constexpr std::array<CodeRange, 3> kCombining = {
      {{0x300, 0x36F}, {0x200B, 0x200F}, {0xFE00, 0xFE0F}}};
  constexpr std::array<CodeRange, 7> kWide = {{{0x1100, 0x115F},
                                               {0x2E80, 0xA4CF},
                                               {0xAC00, 0xD7A3},
                                               {0xF900, 0xFAFF},
                                               {0xFF00, 0xFF60},
                                               {0x1F300, 0x1FAFF},
                                               {0x20000, 0x3FFFD}}};
  Index width = 0;
  for_each_character(text, [&](char32_t code, std::string_view /*bytes*/) {
    if (!in_code_ranges(code, kCombining)) width += in_code_ranges(code, kWide) ? 2 : 1;
  });
  return width;
}

std::string control_escape(char32_t code) {
  if (code == '\n') return "\\n";
  if (code == '\r') return "\\r";
  if (code == '\t') return "\\t";
  std::string escape = "\\u";
  for (const unsigned shift : {12U, 8U, 4U, 0U}) escape += "0123456789abcdef"[code >> shift & 15U];
  return escape;
}

}  // namespace

std::string printable(std::string_view text) {
  constexpr std::array<CodeRange, 4> kControls = {
      {{0, 0x1F}, {0x7F, 0x9F}, {0x2028, 0x202E}, {0x2066, 0x2069}}};
  std::string shown;
  for_each_character(text, [&](char32_t code, std::string_view bytes) {
    if (in_code_ranges(code, kControls)) {
      shown += control_escape(code);
    } else {
      shown += bytes;
    }
  });
  return shown;
}

std::string decimals(double value, int places) {
  if (std::isnan(value)) return "-";
  const double scaled = std::round(std::abs(value) * std::pow(10, places));
  if (scaled >= 1e15) return format_number(value);
  std::string digits = format_number(scaled);
  digits.insert(0, std::max<Index>(places + 1 - size_of(digits), 0), '0');
  if (places > 0) digits.insert(digits.size() - places, ".");
  return value < 0 && scaled > 0 ? "-" + digits : digits;
}

std::string significant(double value, int digits) {
  return std::isnan(value) ? "-" : format_number(round_to_digits(value, digits));
}

void TextTable::add(Texts cells) {
  for (std::string& cell : cells) cell = printable(cell);
  rows_.push_back(std::move(cells));
}

std::string TextTable::text() const {
  constexpr Index kWidest = 48;  // a longer cell sticks out, so that the other rows stay readable
  Texts lines(rows_.size());
  for (std::size_t column = 0; column < sides_.size(); ++column) {
    if (rows_.front()[column].empty()) continue;
    Index width = 0;
    for (const Texts& row : rows_) width = std::max(width, terminal_width(row[column]));
    for (std::size_t i = 0; i < rows_.size(); ++i) {
      const std::string& cell = rows_[i][column];
      const std::string gap(std::max<Index>(std::min(width, kWidest) - terminal_width(cell), 0),
                            ' ');
      lines[i] += sides_[column] == 'l' ? concat("  ", cell, gap) : concat("  ", gap, cell);
    }
  }
  for (std::string& line : lines) line.erase(line.find_last_not_of(' ') + 1);
  return join(lines, "\n") + "\n";
}

}  // namespace gbfrs::report
