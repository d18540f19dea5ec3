#include "base/pages.h"

#include <new>

#ifdef __linux__
#include <sys/mman.h>
#endif

namespace gbfrs {

void prefer_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef MADV_HUGEPAGE
  if (std::align(kHugePageBytes, kHugePageBytes, memory, bytes) == nullptr) return;
  madvise(memory, bytes - bytes % kHugePageBytes, MADV_HUGEPAGE);
#endif
}

void prefetch([[maybe_unused]] const void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef __GNUC__
  for (std::size_t i = 0; i < bytes; i += kCacheLineBytes) {
    __builtin_prefetch(static_cast<const char*>(memory) + i);
  }
#endif
}

std::shared_ptr<void> allocate_pages(std::size_t bytes) {
  const std::size_t alignment = bytes < kHugePageBytes ? kCacheLineBytes : kHugePageBytes;
  std::size_t space = bytes + alignment;
  const std::shared_ptr<void> block(::operator new(space), [](void* at) { ::operator delete(at); });
  void* first = block.get();
  std::align(alignment, bytes, first, space);
  prefer_huge_pages(first, bytes);
  return {block, first};
}

}  // namespace gbfrs
