// Linked into the prebuilt libraries for macOS alone. They carry their own libc++, whose operator
// new and operator delete would be exported, and could then replace those of the host program. The
// cross-linker takes no list of exports, so these hidden ones keep libc++'s out of the link.
#include <algorithm>
#include <cstddef>
#include <cstdlib>
#include <new>

using std::align_val_t;
using std::nothrow_t;
using std::size_t;

namespace {

void* allocate(size_t size, align_val_t alignment = align_val_t{alignof(std::max_align_t)}) {
  void* block = nullptr;
  const size_t boundary = std::max(static_cast<size_t>(alignment), sizeof(void*));
  return posix_memalign(&block, boundary, std::max<size_t>(size, 1)) == 0 ? block : nullptr;
}

void* or_throw(void* block) {
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

}  // namespace

void* operator new(size_t size) { return or_throw(allocate(size)); }
void* operator new[](size_t size) { return or_throw(allocate(size)); }
void* operator new(size_t size, align_val_t to) { return or_throw(allocate(size, to)); }
void* operator new[](size_t size, align_val_t to) { return or_throw(allocate(size, to)); }
void* operator new(size_t size, const nothrow_t& /*tag*/) noexcept { return allocate(size); }
void* operator new[](size_t size, const nothrow_t& /*tag*/) noexcept { return allocate(size); }

void operator delete(void* block) noexcept { std::free(block); }
void operator delete[](void* block) noexcept { std::free(block); }
void operator delete(void* block, size_t /*size*/) noexcept { std::free(block); }
void operator delete[](void* block, size_t /*size*/) noexcept { std::free(block); }
void operator delete(void* block, align_val_t /*to*/) noexcept { std::free(block); }
void operator delete[](void* block, align_val_t /*to*/) noexcept { std::free(block); }
void operator delete(void* block, size_t /*size*/, align_val_t /*to*/) noexcept {
  std::free(block);
}
void operator delete[](void* block, size_t /*size*/, align_val_t /*to*/) noexcept {
  std::free(block);
}
void operator delete(void* block, const nothrow_t& /*tag*/) noexcept { std::free(block); }
void operator delete[](void* block, const nothrow_t& /*tag*/) noexcept { std::free(block); }
