// Makes allocations and thread creation fail, in this process and the library that it links.
#pragma once

#include <cstdint>

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define GBFRS_SANITIZED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define GBFRS_SANITIZED
#endif
#endif

namespace injection {

/// Lets `spared` allocations succeed, and fails the next one, or all that follow if `for_good`.
/// Under a sanitizer, which owns malloc, this reaches operator new alone.
void fail_allocation(std::int64_t spared, bool for_good);
/// Ends that, and says whether an allocation has failed.
bool restore_allocation();
/// How many blocks are allocated.
std::int64_t live_blocks();

/// Lets `spared` threads start, and no more.
void fail_threads(std::int64_t spared);
/// Ends that, and says whether a thread was refused.
bool restore_threads();

}  // namespace injection
