#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

#include "base/index.h"
#include "base/random.h"

namespace gbfrs {

/// Numbers distinct integers by first appearance, in memory that follows how many there are and not
/// how large.
class KeyNumbers {
 public:
  Code add(Index key) {
    if (2 * keys_.size() >= slots_.size()) grow();
    Code& number = slots_[slot_of(key)];
    if (number < 0) {
      keys_.push_back(key);
      number = static_cast<Code>(keys_.size() - 1);
    }
    return number;
  }

  /// The key's number, or -1.
  Code find(Index key) const { return slots_.empty() ? -1 : slots_[slot_of(key)]; }

  Index size() const { return size_of(keys_); }
  const Indices& keys() const { return keys_; }

 private:
  std::size_t slot_of(Index key) const {
    const std::size_t mask = slots_.size() - 1;
    std::size_t slot = Random::mix(static_cast<std::uint64_t>(key)) & mask;
    while (slots_[slot] >= 0 && keys_[slots_[slot]] != key) slot = (slot + 1) & mask;
    return slot;
  }

  void grow() {
    slots_.assign(std::max<std::size_t>(8, 2 * slots_.size()), -1);
    for (std::size_t i = 0; i < keys_.size(); ++i) slots_[slot_of(keys_[i])] = static_cast<Code>(i);
  }

  Indices keys_;
  std::vector<Code> slots_;  // open addressing, a power of two, at most half full
};

}  // namespace gbfrs
