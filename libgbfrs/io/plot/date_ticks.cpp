#include "io/plot/date_ticks.h"

#include <cmath>

#include "base/text.h"

namespace gbfrs::svg {
namespace {

constexpr double kMostDateTicks = 7;
constexpr Index kMinutesInDay = Index{24} * 60;
constexpr double kDaysInMonth = 365.2425 / 12;
constexpr Index kMonthsBefore1970 = Index{1970} * 12;

/// The first day of a month that is counted from January of the year 0, in days since 1970.
Index first_day_of(Index month) {
  // In years that begin in March, the leap day comes last.
  const Index year = (month - 2) / 12;
  const Index days_before_month = (153 * ((month - 2) % 12) + 2) / 5;
  constexpr Index kDaysBefore1970 = 719'468;
  return 365 * year + year / 4 - year / 100 + year / 400 + days_before_month - kDaysBefore1970;
}

Index month_of(Index day) {
  Index month = kMonthsBefore1970 + static_cast<Index>(static_cast<double>(day) / kDaysInMonth) + 2;
  while (first_day_of(month) > day) --month;
  return month;
}

std::string two_digits(Index number) { return concat(number < 10 ? "0" : "", number); }

std::string month_name(Index month) { return concat(month / 12, '-', two_digits(month % 12 + 1)); }

std::vector<Tick> month_ticks(double low, double high, Index step) {
  std::vector<Tick> ticks;
  for (Index month = month_of(static_cast<Index>(std::floor(low))) / step * step;; month += step) {
    const auto day = static_cast<double>(first_day_of(month));
    if (day > high) return ticks;
    if (day >= low) ticks.push_back({day, step < 12 ? month_name(month) : concat(month / 12)});
  }
}

std::vector<Tick> minute_ticks(double low, double high, Index step) {
  const double days = static_cast<double>(step) / kMinutesInDay;
  std::vector<Tick> ticks;
  for (auto multiple = static_cast<Index>(std::ceil(low / days));; ++multiple) {
    const double value = static_cast<double>(multiple * step) / kMinutesInDay;
    if (value > high) return ticks;
    const auto day = static_cast<Index>(std::floor(value));
    const Index month = month_of(day);
    const Index minute = multiple * step - day * kMinutesInDay;
    std::string label = concat(month_name(month), '-', two_digits(day - first_day_of(month) + 1));
    if (days < 1) label += concat(' ', two_digits(minute / 60), ':', two_digits(minute % 60));
    ticks.push_back({value, std::move(label)});
  }
}

}  // namespace

std::vector<Tick> date_ticks(double low, double high) {
  if (low < static_cast<double>(first_day_of(12)) ||
      high >= static_cast<double>(first_day_of(120'000)))
    return {};
  const double least_step = (high - low) / kMostDateTicks;
  for (const Index minutes : {1, 5, 15, 60, 180, 360, 720, 1440, 2 * 1440, 7 * 1440, 14 * 1440}) {
    if (static_cast<double>(minutes) >= least_step * kMinutesInDay)
      return minute_ticks(low, high, minutes);
  }
  Index months = 1;
  for (const Index longer : {2, 3, 6, 12, 24, 60, 120, 240, 600, 1200, 2400, 6000, 24'000}) {
    if (static_cast<double>(months) * kDaysInMonth < least_step) months = longer;
  }
  return month_ticks(low, high, months);
}

}  // namespace gbfrs::svg
