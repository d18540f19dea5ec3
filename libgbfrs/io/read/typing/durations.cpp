#include <algorithm>
#include <string>
#include <utility>

#include "base/unicode.h"
#include "io/read/typing/date_scanner.h"
#include "io/read/typing/dates.h"

namespace gbfrs {
namespace {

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

}  // namespace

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

}  // namespace gbfrs
