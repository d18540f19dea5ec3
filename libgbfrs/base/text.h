// Text helpers on which the process's locale has no effect.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

namespace gbfrs {

/// The shortest text that reads back as `value`.
std::string format_number(double value);

/// The whole of `text` as a finite number with a decimal point, if it is one.
std::optional<double> parse_number(std::string_view text);

std::string join(const std::vector<std::string>& items, std::string_view separator);

/// The strings and numbers in `parts`, one after another.
template <class... Parts>
std::string concat(const Parts&... parts) {
  std::string text;
  const auto append = [&text](const auto& part) {
    using Part = std::decay_t<decltype(part)>;
    if constexpr (std::is_floating_point_v<Part>) {
      text += format_number(part);
    } else if constexpr (std::is_integral_v<Part> && !std::is_same_v<Part, char>) {
      text += std::to_string(part);
    } else {
      text += part;
    }
  };
  (append(parts), ...);
  return text;
}

}  // namespace gbfrs
