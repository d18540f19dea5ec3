#pragma once

#include <optional>
#include <string_view>

#include "base/options/values.h"

namespace gbfrs {

/// How to read a date that starts with two small numbers.
/// A date as days since 1970-01-01, with a time of day as the fraction, or such a time alone.
/// Takes 2024-01-31, 2024/01/31, 31.01.2024, 1/31/24, 31 Jan 2024, 31JAN2024 and January 31, 2024.
std::optional<double> parse_date(std::string_view text, DateOrder order);

/// The same by a pattern of Java's SimpleDateFormat, such as yy-MM-dd, as ARFF declares it.
std::optional<double> parse_date_by_pattern(std::string_view text, std::string_view pattern);

/// A length of time in days. Takes 100:30:00, 1h 30m, 2 days 03:00:00 and ISO 8601's PT1H30M.
/// With `minutes_first`, 45:30 is minutes and seconds, and otherwise hours and minutes.
std::optional<double> parse_duration(std::string_view text, bool minutes_first);

/// Whether it is a time such as 45:30 or 3:20.5, which no clock shows as hours and minutes.
bool counts_minutes(std::string_view text);

}  // namespace gbfrs
