// The rule for arrays and text that go out to a caller's buffer.
#pragma once

#include <algorithm>
#include <string_view>
#include <type_traits>
#include <vector>

#include "api_arguments.h"

namespace gbfrs::api {

/// The arguments `out`, `capacity` and `length`.
template <class T>
class OutBuffer {
 public:
  OutBuffer(T* out, Index capacity, Index* length)
      : out_(out), capacity_(capacity), length_(&required(length, "length")) {
    *length_ = 0;
    if (capacity < 0) fail(Fault::argument, "argument 'capacity' is negative: ", capacity);
    if (capacity > 0 && out == nullptr) fail_null("out");
  }

  /// States the length. Returns whether the caller wants the items too, and then they fit.
  bool wants(Index count) const {
    *length_ = count;
    if (out_ == nullptr) return false;
    const Index needed = std::is_same_v<T, char> ? count + 1 : count;
    if (capacity_ < needed) {
      fail(Fault::buffer, "the buffer 'out' is too short: its capacity is ", capacity_, ", and ",
           needed, " is needed");
    }
    return true;
  }

  /// Gives item(0) ... item(count - 1).
  template <class Item>
  void give_each(Index count, const Item& item) const {
    if (!wants(count)) return;
    for (Index i = 0; i < count; ++i) out_[i] = item(i);
  }

  template <class Item>
  void give(const std::vector<Item>& items) const {
    if (wants(size_of(items))) std::copy(items.begin(), items.end(), out_);
  }

  /// Gives one member of each record.
  template <class Record, class Member>
  void give(const std::vector<Record>& records, Member Record::*member) const {
    give_each(size_of(records), [&](Index i) { return records[i].*member; });
  }

  void give(std::string_view text) const {
    if (wants(size_of(text))) *std::copy(text.begin(), text.end(), out_) = '\0';
  }

 private:
  T* out_;
  Index capacity_;
  Index* length_;
};

inline void give_bytes(const OutBuffer<uint8_t>& output, uint8_t* out, const std::string& bytes) {
  if (output.wants(size_of(bytes)))
    std::copy(bytes.begin(), bytes.end(), reinterpret_cast<char*>(out));
}

/// Gives the warning at the argument `index`, with its options as flags or in parts.
inline void give_warning(const std::vector<std::string>& warnings, Index index, bool in_parts,
                         const OutBuffer<char>& output) {
  const std::string& warning = item_at(warnings, index, "index");
  std::string text(warning.size(), ' ');
  text.resize((in_parts ? copy_in_parts : copy_without_marks)(warning, text.data()) - text.data());
  output.give(text);
}

}  // namespace gbfrs::api
