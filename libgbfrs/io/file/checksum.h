#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace gbfrs {

/// Tells whether two passes met the same bytes, however those were cut into pieces. Four lanes
/// keep it at the speed of memory. It is no defence against forgery.
class Checksum {
 public:
  void add(std::string_view bytes) {
    while (!bytes.empty()) {
      const std::size_t filled = size_ % kBlockBytes;
      std::size_t taken = 0;
      if (filled == 0 && bytes.size() >= kBlockBytes) {
        Lanes lanes = lanes_;
        for (; taken + kBlockBytes <= bytes.size(); taken += kBlockBytes) mix(&bytes[taken], lanes);
        lanes_ = lanes;
      } else {
        taken = bytes.copy(&block_[filled], kBlockBytes - filled);
        if (filled + taken == kBlockBytes) mix(block_.data(), lanes_);
      }
      size_ += taken;
      bytes.remove_prefix(taken);
    }
  }

  std::uint64_t value() const {
    std::array<char, kBlockBytes> last{};
    std::copy_n(block_.begin(), size_ % kBlockBytes, last.begin());
    Lanes lanes = lanes_;
    mix(last.data(), lanes);
    std::uint64_t sum = size_;
    for (const std::uint64_t lane : lanes) sum = step(sum, lane);
    return sum;
  }

 private:
  using Lanes = std::array<std::uint64_t, 4>;
  static constexpr std::size_t kBlockBytes = sizeof(Lanes);

  static std::uint64_t step(std::uint64_t sum, std::uint64_t word) {
    sum = (sum ^ word) * 0x9E3779B97F4A7C15U;
    return sum << 29U | sum >> 35U;
  }

  static void mix(const char* block, Lanes& lanes) {
    Lanes words{};
    std::memcpy(words.data(), block, kBlockBytes);
    for (std::size_t i = 0; i < lanes.size(); ++i) lanes[i] = step(lanes[i], words[i]);
  }

  Lanes lanes_{};
  std::array<char, kBlockBytes> block_{};
  std::uint64_t size_ = 0;
};

}  // namespace gbfrs
