#pragma once

#include <cstdint>
#include <utility>

#include "base/index.h"

namespace gbfrs {

/// SplitMix64 with its own distributions, because those of the standard library differ between
/// platforms. Each `stream` of a seed is independent, so parallel tasks need share nothing.
class Random {
 public:
  explicit Random(std::uint64_t seed, std::uint64_t stream = 0)
      : state_(mix(mix(seed) + kStep * (stream + 1))) {}

  static std::uint64_t mix(std::uint64_t bits) {
    bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31U);
  }

  std::uint64_t next() { return mix(state_ += kStep); }
  /// Uniform on [0, 1).
  double uniform() { return static_cast<double>(next() >> 11U) * 0x1p-53; }
  /// Uniform on 0 ... count - 1.
  Index below(Index count) { return static_cast<Index>(uniform() * static_cast<double>(count)); }

  template <class Items>
  void shuffle(Items& items) {
    for (Index i = size_of(items) - 1; i > 0; --i) std::swap(items[i], items[below(i + 1)]);
  }

  static constexpr std::uint64_t kStep = 0x9E3779B97F4A7C15U;

 private:
  std::uint64_t state_;
};

}  // namespace gbfrs
