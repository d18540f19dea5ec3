// Values as bytes that read back on any platform. One function `transfer(archive, value)` for each
// type serves both ways: it names the members, and the archive writes or reads them.
#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>
#include <type_traits>
#include <vector>

#include "base/index.h"

namespace gbfrs {

/// A record is its kind in words, its version, the values with the low byte first, and a checksum.
class Archive {
 public:
  /// Starts to write a record.
  Archive(std::string_view kind, std::uint32_t version);
  /// Starts to read one. Throws if it is of another kind or a later version, or damaged.
  Archive(std::string_view kind, std::uint32_t version, std::string_view bytes);

  bool reading() const { return reading_; }
  std::uint32_t version() const { return version_; }

  template <class... Values>
  void operator()(Values&... values) {
    (one(values), ...);
  }

  /// Transfers the size of a container. A size that the remaining bytes cannot hold is refused.
  std::size_t size(std::size_t own);
  /// Throws that the bytes are damaged unless this holds.
  void require(bool holds) const;

  /// The bytes that were written.
  std::string finish() &&;
  /// Throws unless all has been read.
  void require_end() const { require(rest_.empty()); }

 private:
  void bits(std::uint64_t& value, std::size_t width);
  void one(std::string& text);

  template <class Item>
  void one(std::vector<Item>& items) {
    const std::size_t count = size(items.size());
    if (reading_) items.resize(count);
    for (Item& item : items) one(item);
  }

  template <class Value>
  void one(Value& value) {
    if constexpr (std::is_class_v<Value>) {
      transfer(*this, value);
    } else {
      std::uint64_t word = 0;
      if constexpr (std::is_same_v<Value, double>) {
        std::memcpy(&word, &value, sizeof word);
        bits(word, sizeof word);
        if (reading_) std::memcpy(&value, &word, sizeof word);
      } else if constexpr (std::is_same_v<Value, float>) {
        std::uint32_t half = 0;
        std::memcpy(&half, &value, sizeof half);
        bits(word = half, sizeof half);
        half = static_cast<std::uint32_t>(word);
        if (reading_) std::memcpy(&value, &half, sizeof half);
      } else {
        word = static_cast<std::uint64_t>(value);
        bits(word, sizeof value);
        if (reading_) value = static_cast<Value>(word);
      }
    }
  }

  std::string kind_;
  bool reading_;
  std::uint32_t version_ = 0;
  std::string written_;
  std::string_view rest_;
};

}  // namespace gbfrs
