#pragma once

#include <cstddef>
#include <string_view>

namespace gbfrs {

/// The length in bytes of the well-formed UTF-8 character that `text` begins with, or 0.
inline std::size_t utf8_character(std::string_view text) noexcept {
  if (text.empty()) return 0;
  const auto byte = [text](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  const unsigned lead = byte(0);
  if (lead < 0x80) return 1;
  if (lead < 0xC2 || lead > 0xF4) return 0;
  const std::size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
  if (text.size() < length) return 0;
  // The second byte's range rules out overlong forms, surrogates and all beyond U+10FFFF.
  const unsigned low = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
  const unsigned high = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
  if (byte(1) < low || byte(1) > high) return 0;
  for (std::size_t i = 2; i < length; ++i) {
    if ((byte(i) & 0xC0U) != 0x80) return 0;
  }
  return length;
}

/// How many bytes at the start of `text` are well-formed UTF-8.
inline std::size_t utf8_prefix(std::string_view text) noexcept {
  std::size_t valid = 0;
  while (const std::size_t length = utf8_character(text.substr(valid))) valid += length;
  return valid;
}

}  // namespace gbfrs
