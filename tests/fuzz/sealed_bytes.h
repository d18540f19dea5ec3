// For the formats that end in a checksum, behind which no random input would get.
#pragma once

#include <algorithm>
#include <string>

#include "base/bytes.h"

namespace fuzzing {

/// Each three bytes of the input, up to twelve, change one byte of a sound record.
inline std::string changed(std::string bytes, const std::uint8_t* data, std::size_t size) {
  for (std::size_t at = 0; at + 3 <= std::min<std::size_t>(size, 12); at += 3) {
    bytes[(data[at] * 256U + data[at + 1]) % bytes.size()] = static_cast<char>(data[at + 2]);
  }
  return bytes;
}

/// The bytes with their checksum made right again.
inline std::string resealed(const std::string& kind, std::string_view bytes) {
  const std::size_t mark = ("gbfrs " + kind + "\n").size();
  gbfrs::Archive archive(kind, static_cast<unsigned char>(bytes[mark]));
  for (std::size_t at = mark + sizeof(std::uint32_t); at + sizeof(std::uint64_t) < bytes.size();
       ++at) {
    auto byte = static_cast<std::uint8_t>(bytes[at]);
    archive(byte);
  }
  return std::move(archive).finish();
}

}  // namespace fuzzing
