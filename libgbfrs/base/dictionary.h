#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "base/index.h"

namespace gbfrs {

/// Numbers distinct texts by first appearance. A look-up takes a view and allocates nothing,
/// which the standard maps of C++17 cannot do.
class Dictionary {
 public:
  Code add(std::string_view text) {
    if (2 * texts_.size() >= slots_.size()) reserve(texts_.size() + 1);
    Code& code = slots_[slot_of(text)];
    if (code < 0) {
      texts_.emplace_back(text);
      code = static_cast<Code>(texts_.size() - 1);
    }
    return code;
  }

  /// The text's number, or -1.
  Code find(std::string_view text) const { return slots_.empty() ? -1 : slots_[slot_of(text)]; }

  void reserve(std::size_t count) {
    std::size_t slots = std::max<std::size_t>(slots_.size(), 8);
    while (slots < 2 * count) slots *= 2;
    slots_.assign(slots, -1);
    texts_.reserve(slots / 2);
    for (std::size_t i = 0; i < texts_.size(); ++i) {
      slots_[slot_of(texts_[i])] = static_cast<Code>(i);
    }
  }

  Index size() const { return size_of(texts_); }
  const std::vector<std::string>& texts() const { return texts_; }
  std::vector<std::string> release() && { return std::move(texts_); }

 private:
  std::size_t slot_of(std::string_view text) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = std::hash<std::string_view>()(text) & mask;
    while (slots_[slot] >= 0 && texts_[slots_[slot]] != text) slot = (slot + 1) & mask;
    return slot;
  }

  std::vector<std::string> texts_;
  std::vector<Code> slots_;  // open addressing, a power of two, at most half full
};

}  // namespace gbfrs
