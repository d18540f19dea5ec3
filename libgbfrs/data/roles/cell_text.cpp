#include "data/roles/cell_text.h"

#include <fast_float/fast_float.h>

#include <algorithm>
#include <cmath>
#include <string>

#include "base/unicode.h"

namespace gbfrs {
namespace {

// Where each cell passes, sv spares the literals a call of strlen.
using namespace std::string_view_literals;
using Spellings = std::initializer_list<std::string_view>;

const Spellings kSigns = {"%", "$", "€", "£", "¥", "₹",  "₩",   "₽", "₺",
                          "₪", "฿", "₫", "₱", "₦", "R$", "US$", "A$",  "C$"};
const Spellings kCurrencyCodes = {"USD", "EUR", "GBP", "CHF", "JPY", "CNY", "INR", "CAD",
                                  "AUD", "NZD", "SEK", "NOK", "DKK", "PLN", "CZK", "BRL",
                                  "MXN", "ZAR", "SGD", "HKD", "KRW", "kr ", "Rs.", "Rs "};

bool is_digit(char c) { return c >= '0' && c <= '9'; }
bool is_ascii_letter(char c) { return (c | 0x20) >= 'a' && (c | 0x20) <= 'z'; }

/// Removes the first of `prefixes` that `text` starts with, and returns it.
std::string_view take_prefix(std::string_view& text, Spellings prefixes) {
  for (const std::string_view prefix : prefixes) {
    if (text.substr(0, prefix.size()) != prefix) continue;
    text.remove_prefix(prefix.size());
    return prefix;
  }
  return {};
}

std::string_view take_suffix(std::string_view& text, Spellings suffixes) {
  for (const std::string_view suffix : suffixes) {
    if (text.size() < suffix.size() || text.substr(text.size() - suffix.size()) != suffix) continue;
    text.remove_suffix(suffix.size());
    return suffix;
  }
  return {};
}

bool is_spelled(std::string_view text, Spellings spellings) {
  return std::find(spellings.begin(), spellings.end(), text) != spellings.end();
}

std::string_view take_digits(std::string_view& text) {
  std::size_t count = 0;
  while (count < text.size() && is_digit(text[count])) ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

std::optional<double> parse_ungrouped(std::string_view text, char mark) {
  double value = 0;
  const char* end = text.data() + text.size();
  const auto parsed = fast_float::from_chars_advanced(
      text.data(), end, value, fast_float::parse_options(fast_float::chars_format::general, mark));
  if (parsed.ec == std::errc::invalid_argument || parsed.ptr != end || std::isnan(value)) {
    return std::nullopt;
  }
  return value;
}

/// 1,234,567.8 and its kin, and the Indian 12,34,567.8.
std::optional<double> parse_grouped(std::string_view text, char mark) {
  const std::string_view first = take_digits(text);
  if (first.empty() || first.size() > 3 || first[0] == '0') return std::nullopt;
  const std::string_view separator = take_prefix(
      text, {mark == '.' ? "," : ".", " ", "'", "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "’"});
  if (separator.empty()) return std::nullopt;
  std::string plain(first);
  std::string_view group;
  do {
    group = take_digits(text);
    if (group.size() != 3 && (group.size() != 2 || separator != ",")) return std::nullopt;
    plain += group;
  } while (!take_prefix(text, {separator}).empty());
  if (group.size() != 3 || (!text.empty() && text[0] != mark)) return std::nullopt;
  return parse_ungrouped(plain.append(text), mark);
}

/// The length of the one word that follows a number at the end of `text`, as "kg" or "m2"; or 0.
std::size_t length_of_unit(std::string_view text) {
  constexpr std::size_t kLongestUnit = 12;
  std::size_t end = text.size();
  if (end > 2 && (text.back() == '2' || text.back() == '3') && text[end - 2] == 'm') --end;
  while (end > 0 && !is_digit(text[end - 1]) && text[end - 1] != ')') --end;
  const std::string_view unit = trim_cell(text.substr(end));
  if (end == 0 || unit.empty() || unit.size() > kLongestUnit) return 0;
  const bool word = is_ascii_letter(unit[0]) || static_cast<unsigned char>(unit[0]) >= 0x80;
  const bool one = unit.find(' ') == std::string_view::npos || unit.substr(0, 3) == "sq ";
  const bool at_end = unit.data() + unit.size() == text.data() + text.size();
  return at_end && (is_spelled(unit, kSigns) || (word && one)) ? unit.size() : 0;
}

/// A spreadsheet's error in any language: #DIV/0!, #NAME?, #WERT!, #¡VALOR!, #NV.
bool is_sheet_error(std::string_view text) {
  constexpr std::size_t kLongestError = 16;
  if (is_spelled(text, {"#N/A"sv, "#NV"sv, "#N/D"sv, "#N/B"sv})) return true;
  if (text.size() < 5 || text.size() > kLongestError) return false;
  const auto plain = [](char c) { return c == ' ' || (c >= 'a' && c <= 'z'); };
  return (text.back() == '!' || text.back() == '?') && !is_digit(text[1]) &&
         std::none_of(text.begin(), text.end(), plain);
}

}  // namespace

std::string_view trim_cell(std::string_view text) {
  const Spellings wide = {"\xC2\xA0"sv, "\xEF\xBB\xBF"sv, "\xE2\x80\x8B"sv, "\xE3\x80\x80"sv};
  const auto blank = [](char c) {
    return c == ' ' || (c >= '\t' && c <= '\r') || c == 0 || c == 26;
  };
  const auto ascii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
  while (!text.empty()) {
    if (blank(text.front())) {
      text.remove_prefix(1);
    } else if (blank(text.back())) {
      text.remove_suffix(1);
    } else if ((ascii(text.front()) || take_prefix(text, wide).empty()) &&
               (ascii(text.back()) || take_suffix(text, wide).empty())) {
      break;
    }
  }
  return text;
}

bool is_missing_mark(std::string_view text) {
  if (!text.empty() && text[0] == '#') return is_sheet_error(text);
  return text.size() <= 4 && is_spelled(text, {""sv, "?"sv, "NA"sv, "N/A"sv, "n/a"sv, "null"sv,
                                               "NULL"sv, "NaN"sv, "nan"sv, "<NA>"sv, "\\N"sv});
}

bool is_missing_number(std::string_view text) {
  if (text.size() > 7) return is_missing_mark(text);
  return text == "None" || is_missing_mark(text) ||
         is_spelled(fold_case(text),
                    {"na",      "n/a",     "n.a.",  "nan",    "-nan",  "nat",   "null",
                     ".",       "..",      "-",     "--",     "–",     "—",     "#n/a",
                     "#div/0!", "#value!", "#ref!", "#name?", "#num!", "#null!"});
}

std::optional<double> parse_cell_number(std::string_view text, char mark) {
  if (const auto plain = parse_ungrouped(text, mark)) return plain;
  const std::string_view sign = take_prefix(text, {"+", "-", "−"});
  if (text.empty() || text[0] == '-') return std::nullopt;
  auto value = sign.empty() ? std::nullopt : parse_ungrouped(text, mark);
  if (!value && mark != kNoMark) value = parse_grouped(text, mark);
  if (!value) return std::nullopt;
  return sign.empty() || sign == "+" ? *value : -*value;
}

Amount split_amount(std::string_view text) {
  Amount amount;
  const auto take_brackets = [&] {
    if (amount.negated || text.size() < 3 || text.front() != '(' || text.back() != ')') return;
    text = trim_cell(text.substr(1, text.size() - 2));
    amount.negated = true;
  };
  take_brackets();
  std::string_view rest = text;
  const bool minus = !amount.negated && !take_prefix(rest, {"-", "−"}).empty();
  amount.unit = take_prefix(rest, kSigns);
  if (amount.unit.empty()) amount.unit = take_prefix(rest, kCurrencyCodes);
  if (!amount.unit.empty()) {
    text = trim_cell(rest);
    amount.negated = amount.negated || minus;
  } else if (const std::size_t length = length_of_unit(text); length > 0) {
    amount.unit = text.substr(text.size() - length);
    text = trim_cell(text.substr(0, text.size() - length));
  }
  take_brackets();
  if (!amount.negated && text.size() > 1 && text.back() == '-') {
    text.remove_suffix(1);
    amount.negated = true;
  }
  amount.number = text;
  return amount;
}

bool is_sign(std::string_view unit) { return is_spelled(unit, kSigns); }

bool is_known_unit(std::string_view unit) {
  if (is_sign(unit) || is_spelled(unit, kCurrencyCodes)) return true;
  if (unit.find('/') != std::string_view::npos || unit.substr(0, 2) == "°") return true;
  return is_spelled(
      fold_case(unit),
      {"kg",   "g",    "mg",    "µg",   "ng", "lb", "lbs", "oz", "km",   "m",    "cm",  "mm", "µm",
       "nm",   "in",   "ft",    "mi",   "l",  "ml", "µl",  "s",  "ms",   "sec",  "min", "h",  "day",
       "days", "year", "years", "kb",   "mb", "gb", "tb",  "hz", "khz",  "mhz",  "ghz", "w",  "kw",
       "kwh",  "mv",   "mph",   "mmhg", "k",  "bn", "m2",  "m²", "sqft", "kcal", "ppm"});
}

bool is_measurement(std::string_view text) {
  const bool bounded =
      !take_prefix(text, {"<=", ">=", "<", ">", "≤", "≥", "~", "≈", "ca.", "approx."}).empty();
  const Amount amount = split_amount(trim_cell(text));
  if (parse_cell_number(amount.number, '.') || parse_cell_number(amount.number, ',')) {
    const bool fraction = amount.number.find_first_of(".,") != std::string_view::npos;
    return bounded || fraction || amount.negated || is_known_unit(amount.unit);
  }
  // A number with a fraction, and a word before it or a remark after it.
  const std::size_t space = text.find(' ');
  if (space < 8 && std::all_of(text.begin(), text.begin() + space, is_ascii_letter)) {
    const std::string_view rest = text.substr(space + 1);
    return rest.find('.') != std::string_view::npos && parse_cell_number(rest, '.');
  }
  take_prefix(text, {"-"});
  return !take_digits(text).empty() && !take_prefix(text, {"."}).empty() &&
         !take_digits(text).empty() && !take_prefix(text, {" ", "*", "±", "+", "("}).empty();
}

bool is_code(std::string_view text) {
  const auto letter = std::find_if(text.begin(), text.end(), is_ascii_letter);
  return std::any_of(letter, text.end(), is_digit) && !is_measurement(text);
}

void MarkEvidence::add(std::string_view text) {
  text = split_amount(text).number;
  const auto with_point = parse_cell_number(text, '.');
  const auto with_comma = parse_cell_number(text, ',');
  if (!with_point || !with_comma) {
    points += with_point ? 1 : 0;
    commas += with_comma ? 1 : 0;
  } else if (*with_point == *with_comma) {
    whole = true;
  } else {
    (text.find('.') != std::string_view::npos ? open_point : open_comma) = true;
    padded = padded || text.back() == '0';
  }
}

void MarkEvidence::add(const MarkEvidence& other) {
  points += other.points;
  commas += other.commas;
}

char MarkEvidence::decide(const MarkEvidence& file, char delimiter) const {
  if (points + commas > 0) return points >= commas ? '.' : ',';
  if ((file.points > 0) != (file.commas > 0)) return file.points > 0 ? '.' : ',';
  if (open_comma || delimiter == ';') return kNoMark;
  // What writes 1.200 for 1.2 would not write 950 for 950.000.
  if (open_point) return padded && whole ? kNoMark : '.';
  return delimiter == ',' ? '.' : kNoMark;
}

}  // namespace gbfrs
