#include "injection.h"

#include <dlfcn.h>
#include <pthread.h>

#include <atomic>
#include <cerrno>
#include <cstdlib>
#include <new>

namespace injection {
namespace {

constexpr std::int64_t kNever = std::int64_t{1} << 62;

std::atomic<std::int64_t> allocations_left{kNever};
std::atomic<bool> keeps_failing{false};
std::atomic<std::int64_t> blocks{0};
std::atomic<std::int64_t> threads_left{kNever};

/// What `allocate` gives, unless it is this allocation's turn to fail.
template <class Allocate>
void* allocation(const Allocate& allocate, std::int64_t new_blocks = 1) {
  const std::int64_t left = allocations_left--;
  if (left == 0 || (left < 0 && keeps_failing)) {
    errno = ENOMEM;
    return nullptr;
  }
  void* block = allocate();
  if (block != nullptr) blocks += new_blocks;
  return block;
}

void* released(void* block) {
  if (block != nullptr) --blocks;
  return block;
}

}  // namespace

void fail_allocation(std::int64_t spared, bool for_good) {
  keeps_failing = for_good;
  allocations_left = spared;
}

bool restore_allocation() { return allocations_left.exchange(kNever) < 0; }
std::int64_t live_blocks() { return blocks; }
void fail_threads(std::int64_t spared) { threads_left = spared; }
bool restore_threads() { return threads_left.exchange(kNever) < 0; }

}  // namespace injection

using injection::allocation;
using injection::released;

// NOLINTBEGIN(bugprone-reserved-identifier,readability-inconsistent-declaration-parameter-name)

#ifdef GBFRS_SANITIZED

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  return allocation([size] { return std::malloc(size); });
}
void* operator new(std::size_t size) {
  void* block = operator new(size, std::nothrow);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}
void operator delete(void* block) noexcept { std::free(released(block)); }
void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }

#else

extern "C" {

void* __libc_malloc(std::size_t size);
void* __libc_calloc(std::size_t count, std::size_t size);
void* __libc_realloc(void* block, std::size_t size);
void* __libc_memalign(std::size_t alignment, std::size_t size);
void __libc_free(void* block);

void* malloc(std::size_t size) noexcept {
  return allocation([=] { return __libc_malloc(size); });
}
void* calloc(std::size_t count, std::size_t size) noexcept {
  return allocation([=] { return __libc_calloc(count, size); });
}
void* realloc(void* block, std::size_t size) noexcept {
  if (block != nullptr && size == 0) return __libc_realloc(released(block), 0);
  return allocation([=] { return __libc_realloc(block, size); }, block == nullptr ? 1 : 0);
}
void* aligned_alloc(std::size_t alignment, std::size_t size) noexcept {
  return allocation([=] { return __libc_memalign(alignment, size); });
}
void free(void* block) noexcept { __libc_free(released(block)); }

}  // extern "C"

#endif

extern "C" int pthread_create(pthread_t* thread, const pthread_attr_t* attributes,
                              void* (*start)(void*), void* argument) noexcept {
  static const auto next =
      reinterpret_cast<decltype(&pthread_create)>(dlsym(RTLD_NEXT, "pthread_create"));
  return injection::threads_left-- > 0 ? next(thread, attributes, start, argument) : EAGAIN;
}

// NOLINTEND(bugprone-reserved-identifier,readability-inconsistent-declaration-parameter-name)
