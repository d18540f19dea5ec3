// Takes the parts of a date or a duration from the front of a text in lower case.
#pragma once

#include <optional>
#include <string_view>

namespace gbfrs {

/// A number of `digits` digits, or a month's name, which has none.
struct DatePart {
  int value = 0;
  int digits = 0;
  bool is_month_name() const { return digits == 0 && value > 0; }
  bool is_short() const { return digits == 1 || digits == 2; }
};

class DateScanner {
 public:
  explicit DateScanner(std::string_view text) : rest_(text) {}

  bool done() const { return rest_.empty(); }

  bool take(std::string_view word) {
    const bool found = rest_.substr(0, word.size()) == word;
    if (found) rest_.remove_prefix(word.size());
    return found;
  }

  DatePart number(int longest) {
    DatePart part;
    for (; part.digits < longest && !done() && rest_[0] >= '0' && rest_[0] <= '9'; ++part.digits) {
      part.value = 10 * part.value + (rest_[0] - '0');
      rest_.remove_prefix(1);
    }
    return part;
  }

  /// Digits with or without a fraction.
  std::optional<double> decimal() {
    const DatePart whole = number(9);
    if (whole.digits == 0) return std::nullopt;
    return whole.value + fraction();
  }

  /// A point and the digits after it, if they come next.
  double fraction() {
    double sum = 0;
    if (!take(".")) return sum;
    double unit = 1;
    for (DatePart digit = number(1); digit.digits > 0; digit = number(1)) {
      unit /= 10;
      sum += digit.value * unit;
    }
    return sum;
  }

  std::string_view letters() {
    std::size_t count = 0;
    while (count < rest_.size() && rest_[count] >= 'a' && rest_[count] <= 'z') ++count;
    const std::string_view word = rest_.substr(0, count);
    rest_.remove_prefix(count);
    return word;
  }

  void skip_weekday() {
    for (const std::string_view day :
         {"monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"}) {
      if (!take(day) && !take(day.substr(0, 3))) continue;
      separator();
      return;
    }
  }

  DatePart number_or_month() {
    constexpr std::string_view kMonths[] = {"january",   "february", "march",    "april",
                                            "may",       "june",     "july",     "august",
                                            "september", "october",  "november", "december"};
    const DatePart part = number(4);
    for (const char* ordinal : {"st", "nd", "rd", "th"}) {
      if (part.is_short() && take(ordinal)) break;
    }
    for (int month = 0; month < 12 && part.digits == 0; ++month) {
      if (take(kMonths[month]) || take(kMonths[month].substr(0, 3))) return {month + 1, 0};
    }
    return part;
  }

  /// The mark between two parts of a date, or 0.
  char separator() {
    if (take(", ") || take(". ") || take(" ")) return ' ';
    for (const char* mark : {"-", "/", "."}) {
      if (take(mark)) return *mark;
    }
    return 0;
  }

 private:
  std::string_view rest_;
};

}  // namespace gbfrs
