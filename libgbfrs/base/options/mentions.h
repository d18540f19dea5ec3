// How a message names an option. It holds the command line's spelling between two marks, so that
// each language can put its own spelling there without guessing which words are options.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace gbfrs {

/// Advice to set an option: "--date-order dmy". `value` is a word, a number, or empty.
std::string option_flag(std::string_view name, std::string_view value = "");

/// Advice to set an option to the user's own text, or a list to several: "--missing 'n.d.,low'".
/// It is whole and quoted, so that a POSIX shell hands it on as it is.
std::string option_text(std::string_view name, const std::vector<std::string>& items);

/// An option that is spoken of: "'max_features'".
std::string option_name(std::string_view name);

/// Where the first option_flag() of a message starts, or npos.
std::size_t first_flag(std::string_view message);

/// A message as people and saved forms get it.
std::string without_marks(std::string_view message);

/// Puts back the marks of a warning that comes from a saved form.
std::string with_marks(std::string_view saved);

// These two write at most `message.size()` bytes, and return their end. They allocate nothing, so
// they serve when memory has run out.

char* copy_without_marks(std::string_view message, char* out) noexcept;

/// The form that gbfrs.h describes at gbfrs_last_error_parts.
char* copy_in_parts(std::string_view message, char* out) noexcept;

}  // namespace gbfrs
