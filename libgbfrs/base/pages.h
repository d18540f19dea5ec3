// Memory for large arrays. Touching small pages for the first time can cost more than computing
// what goes into them, above all in a virtual machine, so these ask for huge pages.
#pragma once

#include <cstddef>
#include <memory>
#include <vector>

#include "base/index.h"

namespace gbfrs {

constexpr std::size_t kCacheLineBytes = 64;
constexpr std::size_t kHugePageBytes = std::size_t{2} << 20U;

/// Only advice, and only for the huge pages that lie wholly within the bytes.
void prefer_huge_pages(void* memory, std::size_t bytes);

/// Only advice: that these bytes will soon be read.
void prefetch(const void* memory, std::size_t bytes);

/// Memory without values. It starts a cache line.
std::shared_ptr<void> allocate_pages(std::size_t bytes);

template <class T>
std::shared_ptr<T> allocate_items(Index count) {
  return std::static_pointer_cast<T>(allocate_pages(sizeof(T) * count));
}

/// An empty vector with room for `count` items.
template <class T>
std::vector<T> with_room_for(Index count) {
  std::vector<T> items;
  items.reserve(count);
  prefer_huge_pages(items.data(), sizeof(T) * count);
  return items;
}

}  // namespace gbfrs
