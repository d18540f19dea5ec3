// Numbers as decimal text, whatever the locale. std::to_chars for a double is missing before macOS
// 13.3 and GCC 11, which R still builds for, so the rest of the core asks here.
#pragma once

#include <string>

namespace gbfrs {

/// `value` rounded to so many significant digits, as in "-1.25e+03".
std::string scientific_text(double value, int digits);

/// The shortest text that reads back as `value`.
std::string shortest_text(double value);

/// What shortest_text does without std::to_chars: it adds digits until the text reads back. For a
/// few powers of two that takes one digit more than is needed.
std::string shortest_text_by_trial(double value);

}  // namespace gbfrs
