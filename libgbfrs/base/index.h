#pragma once

#include <cstdint>
#include <vector>

namespace gbfrs {

/// Every size and position, 64 bits wide on all platforms.
using Index = std::int64_t;
using Indices = std::vector<Index>;

/// A class or a nominal column's level; negative where there is none.
using Code = std::int32_t;

template <class Container>
Index size_of(const Container& container) {
  return static_cast<Index>(container.size());
}

/// 0, 1, ..., count - 1.
inline Indices first_indices(Index count) {
  Indices indices(count);
  for (Index i = 0; i < count; ++i) indices[i] = i;
  return indices;
}

}  // namespace gbfrs
