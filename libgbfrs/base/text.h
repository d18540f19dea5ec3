// Text helpers on which the process's locale has no effect.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

namespace gbfrs {

/// The shortest text that reads back as `value`.
std::string format_number(double value);

/// The whole of `text` as a finite number with a decimal point, if it is one.
std::optional<double> parse_number(std::string_view text);

/// The whole of `text` as a whole number, if it is one. It may be written as 1e3.
std::optional<std::int64_t> parse_integer(std::string_view text);

std::string join(const std::vector<std::string>& items, std::string_view separator);

/// A view of a text, or a character or a number.
class TextPart {
 public:
  template <class Part>
  explicit TextPart(const Part& part) {
    if constexpr (std::is_same_v<Part, char>) {
      value_ = std::string_view(&part, 1);
    } else if constexpr (std::is_floating_point_v<Part>) {
      value_ = double{part};
    } else if constexpr (std::is_unsigned_v<Part>) {
      value_ = std::uint64_t{part};
    } else if constexpr (std::is_integral_v<Part>) {
      value_ = std::int64_t{part};
    } else {
      value_ = std::string_view(part);
    }
  }

  /// One function for all callers, where code for each would take long to compile.
  static std::string joined(std::initializer_list<TextPart> parts);

 private:
  std::variant<std::string_view, double, std::uint64_t, std::int64_t> value_;
};

/// The strings and numbers in `parts`, one after another.
template <class... Parts>
std::string concat(const Parts&... parts) {
  return TextPart::joined({TextPart(parts)...});
}

}  // namespace gbfrs
