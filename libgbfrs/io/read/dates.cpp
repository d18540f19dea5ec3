#include "io/read/dates.h"

#include <string>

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

  DatePart number_or_month() {
    constexpr std::string_view kMonths[] = {"january",   "february", "march",    "april",
                                            "may",       "june",     "july",     "august",
                                            "september", "october",  "november", "december"};
    const DatePart part = number(4);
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

std::optional<double> scan_day(DateScanner& scanner, DateOrder order) {
  const DatePart a = scanner.number_or_month();
  const char mark = scanner.separator();
  const DatePart b = scanner.number_or_month();
  const char second_mark = scanner.separator();
  const DatePart c = scanner.number(4);
  const bool named = a.is_month_name() || b.is_month_name();
  if (mark == 0 || second_mark == 0 || (!named && (mark != second_mark || mark == ' '))) {
    return std::nullopt;
  }
  if (a.digits == 4) {
    if (b.digits > 2 || !c.is_short()) return std::nullopt;
    return days_since_1970(a.value, b.value, c.value);
  }
  if (c.digits != 2 && c.digits != 4) return std::nullopt;
  // 1.2.10 is a version.
  if (mark == '.' && !named && c.digits == 2 && a.digits + b.digits < 4) return std::nullopt;
  const int year = c.digits == 4 ? c.value : c.value + (c.value < 69 ? 2000 : 1900);
  const bool month_first = named ? a.is_month_name() : order == DateOrder::mdy;
  const DatePart& day = month_first ? b : a;
  const DatePart& month = month_first ? a : b;
  if (!day.is_short() || month.digits > 2) return std::nullopt;
  return days_since_1970(year, month.value, day.value);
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
  double seconds = second.value;
  double unit = 1;
  if (scanner.take(".")) {
    for (DatePart digit = scanner.number(1); digit.digits > 0; digit = scanner.number(1)) {
      unit /= 10;
      seconds += digit.value * unit;
    }
  }
  scanner.take(" ");
  const bool afternoon = scanner.take("pm");
  if (afternoon || scanner.take("am")) hour.value = hour.value % 12 + (afternoon ? 12 : 0);
  seconds += 3600 * hour.value + 60 * minute.value - (zoned ? scan_zone(scanner) : 0);
  if (!scanner.done()) return std::nullopt;
  return seconds / 86400;
}

}  // namespace

std::optional<double> parse_date(std::string_view text, DateOrder order) {
  if (text.size() < 4 || text.size() > 48) return std::nullopt;
  const std::string folded = fold_case(text);
  DateScanner scanner(folded);
  if (folded[1] == ':' || folded[2] == ':') return scan_time(scanner, false);
  const auto day = scan_day(scanner, order);
  if (!day || scanner.done()) return day;
  if (!scanner.take("t") && !scanner.take(" ") && !scanner.take(", ")) return std::nullopt;
  const auto time = scan_time(scanner, true);
  if (!time) return std::nullopt;
  return *day + *time;
}

}  // namespace gbfrs
