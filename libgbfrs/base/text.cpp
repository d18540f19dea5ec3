#include "base/text.h"

#include <fast_float/fast_float.h>

#include <charconv>
#include <cmath>

#include "base/decimal.h"

namespace gbfrs {

std::string format_number(double value) {
  if (value == std::floor(value) && std::abs(value) < 1e15) {
    return std::to_string(static_cast<long long>(value));
  }
  return shortest_text(value);
}

std::optional<double> parse_number(std::string_view text) {
  if (text.size() > 1 && text[0] == '+' && text[1] != '-') text.remove_prefix(1);
  double value = 0;
  const char* end = text.data() + text.size();
  const auto parsed = fast_float::from_chars(text.data(), end, value);
  if (parsed.ec != std::errc() || parsed.ptr != end || !std::isfinite(value)) return std::nullopt;
  return value;
}

std::optional<std::int64_t> parse_integer(std::string_view text) {
  std::int64_t value = 0;
  const char* end = text.data() + text.size();
  const auto parsed = std::from_chars(text.data(), end, value);
  if (parsed.ec == std::errc() && parsed.ptr == end) return value;
  const auto real = parse_number(text);
  if (real && *real == std::floor(*real) && std::abs(*real) <= 0x1p53) {
    return static_cast<std::int64_t>(*real);
  }
  return std::nullopt;
}

std::string TextPart::joined(std::initializer_list<TextPart> parts) {
  std::string text;
  const auto append = [&text](auto value) {
    if constexpr (std::is_integral_v<decltype(value)>) {
      text += std::to_string(value);
    } else if constexpr (std::is_floating_point_v<decltype(value)>) {
      text += format_number(value);
    } else {
      text += value;
    }
  };
  for (const TextPart& part : parts) std::visit(append, part.value_);
  return text;
}

std::string join(const std::vector<std::string>& items, std::string_view separator) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (i > 0) text += separator;
    text += items[i];
  }
  return text;
}

}  // namespace gbfrs
