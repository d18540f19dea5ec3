#pragma once

#include <cstddef>
#include <cstdint>
#include <new>
#include <vector>

namespace gbfrs {

/// Kernels work on blocks of this many values, whatever the vector width.
constexpr std::int64_t kBlock = 16;

constexpr std::int64_t blocks_for(std::int64_t count) { return (count + kBlock - 1) / kBlock; }
constexpr std::int64_t padded(std::int64_t count) { return blocks_for(count) * kBlock; }

/// Aligns memory for the widest vector.
template <class T>
struct BlockAllocator {
  using value_type = T;
  static constexpr std::align_val_t kAlignment{kBlock * sizeof(float)};

  BlockAllocator() = default;
  template <class Other>
  explicit BlockAllocator(const BlockAllocator<Other>& /*other*/) {}

  T* allocate(std::size_t count) {
    return static_cast<T*>(::operator new(count * sizeof(T), kAlignment));
  }
  void deallocate(T* memory, std::size_t /*count*/) { ::operator delete(memory, kAlignment); }
  bool operator==(const BlockAllocator& /*other*/) const { return true; }
  bool operator!=(const BlockAllocator& /*other*/) const { return false; }
};

template <class T>
using AlignedVector = std::vector<T, BlockAllocator<T>>;

/// Points laid out for the vector lanes: block by block, and in a block coordinate by coordinate.
/// The last block is filled up with zeros.
template <class T>
class Panel {
 public:
  Panel() = default;
  Panel(std::int64_t points, std::int64_t coordinates)
      : points_(points), coordinates_(coordinates), values_(padded(points) * coordinates) {}

  std::int64_t points() const { return points_; }
  std::int64_t coordinates() const { return coordinates_; }
  std::int64_t blocks() const { return blocks_for(points_); }
  const T* block(std::int64_t b) const { return values_.data() + b * coordinates_ * kBlock; }

  T& operator()(std::int64_t point, std::int64_t c) { return values_[place(point, c)]; }
  T operator()(std::int64_t point, std::int64_t c) const { return values_[place(point, c)]; }

  void set(std::int64_t point, const T* values) {
    for (std::int64_t c = 0; c < coordinates_; ++c) (*this)(point, c) = values[c];
  }

 private:
  std::int64_t place(std::int64_t point, std::int64_t c) const {
    return (point / kBlock * coordinates_ + c) * kBlock + point % kBlock;
  }

  std::int64_t points_ = 0;
  std::int64_t coordinates_ = 0;
  AlignedVector<T> values_;
};

}  // namespace gbfrs
