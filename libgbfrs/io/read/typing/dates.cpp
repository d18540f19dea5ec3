#include "io/read/typing/dates.h"

#include <algorithm>
#include <string>

#include "base/unicode.h"
#include "io/read/typing/date_scanner.h"

namespace gbfrs {
namespace {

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
