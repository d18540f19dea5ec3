// Most text in a table is a few words again and again. Remembering what a field was read as spares
// its repeats the trimming, the search for marks of missing cells and the attempt at a number.
#pragma once

#include <cstdint>
#include <cstring>
#include <string_view>
#include <vector>

#include "io/read/csv/csv_syntax.h"

namespace gbfrs {

/// A direct-mapped cache. It refers to the text that its fields lie in.
class KnownFields {
 public:
  /// The bytes up to the next delimiter or line end, and the decimal mark that they are read by.
  struct Key {
    Key() = default;
    Key(const char* at, const CsvSyntax& syntax, char mark) : start(at) {
      for (; !syntax.ends_field(*at); ++at) {
        high = high << 8U | low >> 56U;
        low = low << 8U | static_cast<unsigned char>(*at);
      }
      size_and_mark =
          static_cast<std::uint64_t>(at - start) << 8U | static_cast<unsigned char>(mark);
    }

    std::size_t size() const { return size_and_mark >> 8U; }
    bool operator==(const Key& other) const {
      return low == other.low && high == other.high && size_and_mark == other.size_and_mark &&
             (size() <= sizeof low + sizeof high || std::memcmp(start, other.start, size()) == 0);
    }

    const char* start = nullptr;
    std::uint64_t low = 0;  // with `high`, the last sixteen bytes
    std::uint64_t high = 0;
    std::uint64_t size_and_mark = ~std::uint64_t{0};
  };

  struct Known {
    Key key;
    std::string_view text;  ///< as CsvField has it
    double cell = 0;
  };

  void clear() { slots_.clear(); }

  /// Null if it is not known.
  const Known* find(const Key& key) const {
    if (slots_.empty()) return nullptr;
    const Known& known = slots_[slot_of(key)];
    return known.key == key ? &known : nullptr;
  }

  /// Remembers the field at a key, unless what follows those bytes may have decided how it is read.
  void add(const Key& key, const CsvField& field, double cell) {
    const bool plain = field.form == CsvField::Form::plain &&
                       (field.text.empty() || (field.text[0] != '"' && field.text[0] != '\''));
    const bool quoted =
        field.form == CsvField::Form::quoted && field.raw.find('\\') == std::string_view::npos;
    if (field.raw.size() != key.size() || !(plain || quoted)) return;
    slots_.resize(std::size_t{1} << kSlotBits);
    slots_[slot_of(key)] = {key, field.text, cell};
  }

 private:
  /// Room for the levels of some dozens of columns, and still quick to clear for each piece.
  static constexpr unsigned kSlotBits = 9;

  static std::size_t slot_of(const Key& key) {
    constexpr std::uint64_t kGoldenRatio = 0x9E3779B97F4A7C15U;  // Fibonacci hashing
    return ((key.low + 3 * key.high + (key.size_and_mark << 40U)) * kGoldenRatio) >>
           (64 - kSlotBits);
  }

  std::vector<Known> slots_;
};

}  // namespace gbfrs
