#pragma once

#include <optional>
#include <string_view>

namespace gbfrs {

/// How to read a date that starts with two small numbers.
enum class DateOrder { dmy, mdy };

/// A date as days since 1970-01-01, with a time of day as the fraction, or such a time alone.
/// Takes 2024-01-31, 2024/01/31, 31.01.2024, 1/31/24, 31 Jan 2024 and January 31, 2024.
std::optional<double> parse_date(std::string_view text, DateOrder order);

}  // namespace gbfrs
