#include "io/read/dates.h"

#include <algorithm>
#include <string>
#include <utility>

#include "base/unicode.h"

namespace gbfrs {
namespace {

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

std::optional<double> days_since_1970(int year, int month, int day) {
  constexpr int kDaysBefore[] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334, 365};
  if (year < 1 || month < 1 || month > 12 || day < 1) return std::nullopt;
  const int leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 1 : 0;
  if (day > kDaysBefore[month] - kDaysBefore[month - 1] + (month == 2 ? leap : 0)) {
    return std::nullopt;
  }
  constexpr int kDaysBefore1970 = 719162;
  const int past = year - 1;
  return 365 * past + past / 4 - past / 100 + past / 400 + kDaysBefore[month - 1] +
         (month > 2 ? leap : 0) + day - 1 - kDaysBefore1970;
}

int full_year(DatePart year) {
  return year.digits > 2 ? year.value : year.value + (year.value < 69 ? 2000 : 1900);
}

std::optional<double> scan_day(DateScanner& scanner, DateOrder order) {
  scanner.skip_weekday();
  const DatePart a = scanner.number_or_month();
  const char mark = scanner.separator();
  const DatePart b = scanner.number_or_month();
  const char second_mark = scanner.separator();
  const DatePart c = scanner.number(4);
  const bool named = a.is_month_name() || b.is_month_name();
  // SAS and Stata write 01JUN2023.
  const bool joined = mark == 0 && second_mark == 0 && b.is_month_name();
  const bool parted =
      mark != 0 && second_mark != 0 && (named || (mark == second_mark && mark != ' '));
  if (!joined && !parted) return std::nullopt;
  if (a.digits == 4) {
    if (b.digits > 2 || !c.is_short()) return std::nullopt;
    return days_since_1970(a.value, b.value, c.value);
  }
  if (c.digits != 2 && c.digits != 4) return std::nullopt;
  // 1.2.10 is a version.
  if (mark == '.' && !named && c.digits == 2 && a.digits + b.digits < 4) return std::nullopt;
  const bool month_first = named ? a.is_month_name() : order == DateOrder::mdy;
  const DatePart& day = month_first ? b : a;
  const DatePart& month = month_first ? a : b;
  if (!day.is_short() || month.digits > 2) return std::nullopt;
  return days_since_1970(full_year(c), month.value, day.value);
}

/// The seconds by which a zone such as "z" or "+01:00" is ahead of UTC.
int scan_zone(DateScanner& scanner) {
  if (scanner.take("z") || scanner.take("utc") || scanner.take("gmt")) return 0;
  const bool behind = scanner.take("-");
  if (!behind && !scanner.take("+")) return 0;
  const int hours = scanner.number(2).value;
  scanner.take(":");
  return (behind ? -60 : 60) * (60 * hours + scanner.number(2).value);
}

/// The rest of the text as a share of a day.
std::optional<double> scan_time(DateScanner& scanner, bool zoned) {
  DatePart hour = scanner.number(2);
  if (hour.digits == 0 || !scanner.take(":")) return std::nullopt;
  const DatePart minute = scanner.number(2);
  const DatePart second = scanner.take(":") ? scanner.number(2) : DatePart{0, 2};
  if (minute.digits != 2 || second.digits != 2 || hour.value > 24 || minute.value > 59 ||
      second.value > 60) {
    return std::nullopt;
  }
  double seconds = second.value + scanner.fraction();
  scanner.take(" ");
  const bool afternoon = scanner.take("pm");
  if (afternoon || scanner.take("am")) hour.value = hour.value % 12 + (afternoon ? 12 : 0);
  seconds += 3600 * hour.value + 60 * minute.value - (zoned ? scan_zone(scanner) : 0);
  if (!scanner.done()) return std::nullopt;
  return seconds / 86400;
}

/// The rest of the text, h:mm:ss or two parts of that, in seconds. `first` has been read.
std::optional<double> scan_clock(DateScanner& scanner, double first, bool minutes_first) {
  double sum = first;
  int parts = 1;
  for (; parts < 3 && (parts == 1 || scanner.take(":")); ++parts) {
    const DatePart part = scanner.number(2);
    if (part.digits != 2 || part.value > 59) return std::nullopt;
    sum = 60 * sum + part.value;
  }
  sum += scanner.fraction();
  if (!scanner.done()) return std::nullopt;
  return parts == 2 && !minutes_first ? 60 * sum : sum;
}

/// The seconds in a unit of time, or 0.
double seconds_in(std::string_view unit) {
  constexpr double kDay = 86400;
  constexpr std::pair<std::string_view, double> kUnits[] = {{"ms", 1e-3},
                                                            {"s", 1},
                                                            {"sec", 1},
                                                            {"second", 1},
                                                            {"m", 60},
                                                            {"min", 60},
                                                            {"minute", 60},
                                                            {"h", 3600},
                                                            {"hr", 3600},
                                                            {"hour", 3600},
                                                            {"d", kDay},
                                                            {"day", kDay},
                                                            {"w", 7 * kDay},
                                                            {"wk", 7 * kDay},
                                                            {"week", 7 * kDay},
                                                            {"mo", 30.4375 * kDay},
                                                            {"month", 30.4375 * kDay},
                                                            {"y", 365.25 * kDay},
                                                            {"yr", 365.25 * kDay},
                                                            {"year", 365.25 * kDay}};
  for (const auto& [name, seconds] : kUnits) {
    const bool plural = name.size() > 1 && unit.size() == name.size() + 1 && unit.back() == 's';
    if (unit.substr(0, unit.size() - (plural ? 1 : 0)) == name) return seconds;
  }
  return 0;
}

/// What follows the P of ISO 8601, where M is months before the T, and minutes after it.
std::optional<double> scan_iso_duration(DateScanner& scanner) {
  double sum = 0;
  for (bool in_time = false; !scanner.done();) {
    in_time = in_time || scanner.take("t");
    const auto count = scanner.decimal();
    double unit = 0;
    for (const std::string_view letter : {"y", "m", "w", "d", "h", "s"}) {
      if (unit == 0 && scanner.take(letter))
        unit = seconds_in(letter == "m" && !in_time ? "mo" : letter);
    }
    if (!count || unit == 0) return std::nullopt;
    sum += *count * unit;
  }
  return sum;
}

std::optional<double> scan_duration(DateScanner& scanner, bool minutes_first) {
  double sum = 0;
  do {
    const auto count = scanner.decimal();
    if (!count) return std::nullopt;
    if (scanner.take(":")) {
      const auto clock = scan_clock(scanner, *count, minutes_first);
      return clock ? std::optional(sum + *clock) : std::nullopt;
    }
    scanner.take(" ");
    const double unit = seconds_in(scanner.letters());
    if (unit == 0) return std::nullopt;
    sum += *count * unit;
    scanner.take(",");
    scanner.take(" ");
  } while (!scanner.done());
  return sum;
}

/// The fields of a date, as the letters of a pattern fill them.
struct PatternDate {
  /// Reads the field that `count` times `letter` stands for. It has at most `longest` digits.
  bool scan(DateScanner& scanner, char letter, int count, int longest) {
    if (letter == 'E') return !scanner.letters().empty();
    if (letter == 'a') {
      const bool afternoon = scanner.take("pm");
      hour = hour % 12 + (afternoon ? 12 : 0);
      return afternoon || scanner.take("am");
    }
    if (letter == 'z' || letter == 'Z' || letter == 'X') return seconds -= scan_zone(scanner), true;
    const DatePart part =
        letter == 'M' && count >= 3 ? scanner.number_or_month() : scanner.number(longest);
    if (letter == 'y') year = full_year(part);
    if (letter == 'M') month = part.value;
    if (letter == 'd') day = part.value;
    if (letter == 'H' || letter == 'h' || letter == 'K' || letter == 'k') hour = part.value;
    if (letter == 'm') seconds += 60 * part.value;
    if (letter == 's') seconds += part.value;
    if (letter == 'S') seconds += part.value / 1000.0;
    const bool known = std::string_view("yMdHhKkmsS").find(letter) != std::string_view::npos;
    return known && (part.digits > 0 || part.is_month_name());
  }

  int year = 1970;
  int month = 1;
  int day = 1;
  int hour = 0;
  double seconds = 0;
};

}  // namespace

std::optional<double> parse_date_by_pattern(std::string_view text, std::string_view pattern) {
  const auto is_letter = [pattern](std::size_t at) {
    return at < pattern.size() && (pattern[at] | 0x20) >= 'a' && (pattern[at] | 0x20) <= 'z';
  };
  const std::string folded = fold_case(text);
  DateScanner scanner(folded);
  PatternDate date;
  bool quoted = false;
  for (std::size_t at = 0, end = 0; at < pattern.size(); at = end) {
    end = at + 1;
    if (pattern[at] == '\'') {
      quoted = !quoted;
    } else if (quoted || !is_letter(at)) {
      if (!scanner.take(fold_case(pattern.substr(at, 1)))) return std::nullopt;
    } else {
      end = std::min(pattern.find_first_not_of(pattern[at], at), pattern.size());
      const int count = static_cast<int>(std::min<std::size_t>(end - at, 4));
      // Only fields that touch, as in yyMMdd, have a fixed width.
      if (!date.scan(scanner, pattern[at], count, is_letter(end) ? count : 4)) return std::nullopt;
    }
  }
  const auto day = days_since_1970(date.year, date.month, date.day);
  if (!day || !scanner.done() || pattern.empty()) return std::nullopt;
  return *day + (3600 * date.hour + date.seconds) / 86400;
}

std::optional<double> parse_duration(std::string_view text, bool minutes_first) {
  if (text.size() < 2 || text.size() > 48) return std::nullopt;
  const std::string folded = fold_case(text);
  DateScanner scanner(folded);
  const double sign = scanner.take("-") ? -1 : 1;
  // P1D could be a code, so the short forms need their T.
  const bool iso = (text.size() > 4 || folded[1] == 't') && scanner.take("p");
  const auto seconds = iso ? scan_iso_duration(scanner) : scan_duration(scanner, minutes_first);
  return seconds ? std::optional(sign * *seconds / 86400) : std::nullopt;
}

bool counts_minutes(std::string_view text) {
  return std::count(text.begin(), text.end(), ':') == 1 &&
         text.find_first_not_of("0123456789:.") == std::string_view::npos &&
         !parse_date(text, DateOrder::dmy) && parse_duration(text, true);
}

std::optional<double> parse_date(std::string_view text, DateOrder order) {
  if (text.size() < 4 || text.size() > 48) return std::nullopt;
  const std::string folded = fold_case(text);
  DateScanner scanner(folded);
  if (folded[1] == ':' || folded[2] == ':') return scan_time(scanner, false);
  const auto day = scan_day(scanner, order);
  if (!day || scanner.done()) return day;
  if (!scanner.take("t") && !scanner.take(" ") && !scanner.take(", ") && !scanner.take(":")) {
    return std::nullopt;
  }
  const auto time = scan_time(scanner, true);
  if (!time) return std::nullopt;
  return *day + *time;
}

}  // namespace gbfrs
