// A stable sort by unsigned keys, in time linear in their number (least significant digit first).
// On thousands of items it is several times as fast as std::sort, whose branches cannot be
// foreseen.
#pragma once

#include <cstdint>
#include <vector>

#include "base/index.h"

namespace gbfrs {

/// The places of the keys, from that of the lowest to that of the highest.
Indices rising_order(const std::vector<std::uint64_t>& keys);

/// A key that rises with a number that is not NaN.
std::uint64_t sort_key(double number);

/// Orders the items by rising key(item). Equal ones keep their order.
template <class Item, class Key>
void radix_sort(std::vector<Item>& items, const Key& key) {
  std::vector<std::uint64_t> keys(items.size());
  for (std::size_t i = 0; i < keys.size(); ++i) keys[i] = key(items[i]);
  std::vector<Item> sorted;
  sorted.reserve(items.size());
  for (const Index i : rising_order(keys)) sorted.push_back(items[i]);
  items.swap(sorted);
}

}  // namespace gbfrs
