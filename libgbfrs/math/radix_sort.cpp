#include "math/radix_sort.h"

#include <array>
#include <cstring>
#include <numeric>

namespace gbfrs {

Indices rising_order(const std::vector<std::uint64_t>& keys) {
  constexpr unsigned kDigitBits = 8;
  constexpr std::uint64_t kLastDigit = (1U << kDigitBits) - 1;
  std::uint64_t varying = 0;
  for (const std::uint64_t key : keys) varying |= key ^ keys.front();
  Indices order = first_indices(size_of(keys));
  Indices next(order.size());
  for (unsigned shift = 0; shift < 64; shift += kDigitBits) {
    if ((varying >> shift & kLastDigit) == 0) continue;
    std::array<Index, kLastDigit + 2> starts{};
    for (const std::uint64_t key : keys) ++starts[(key >> shift & kLastDigit) + 1];
    std::partial_sum(starts.begin(), starts.end(), starts.begin());
    for (const Index i : order) next[starts[keys[i] >> shift & kLastDigit]++] = i;
    order.swap(next);
  }
  return order;
}

std::uint64_t sort_key(double number) {
  constexpr std::uint64_t kSign = std::uint64_t{1} << 63U;
  std::uint64_t bits = 0;
  std::memcpy(&bits, &number, sizeof bits);
  return (bits & kSign) != 0 ? -bits : bits + kSign;
}

}  // namespace gbfrs
