// Native memory for the cells that Java and C# have to copy. Addresses cross as 64-bit numbers.
#pragma once

#include <cstdlib>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace gbfrs_cells {

static_assert(sizeof(void*) == sizeof(long long), "the packages are for 64-bit platforms");

/// The address of a new block, or 0. Most of a large copy's time goes to faulting in fresh pages,
/// so it asks for huge ones.
inline long long allocate(long long bytes) {
  const auto size = static_cast<std::size_t>(bytes);
#ifdef __linux__
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  if (size >= kHugePage) {
    void* block = nullptr;
    if (posix_memalign(&block, kHugePage, size) != 0) return 0;
    madvise(block, size, MADV_HUGEPAGE);
    return reinterpret_cast<long long>(block);
  }
#endif
  return reinterpret_cast<long long>(std::malloc(size == 0 ? 1 : size));
}

inline void deallocate(long long address) {
  std::free(reinterpret_cast<void*>(address));  // NOLINT(performance-no-int-to-ptr)
}

}  // namespace gbfrs_cells
