#pragma once

#include <algorithm>
#include <memory>
#include <vector>

#include "data/table.h"

namespace gbfrs {

/// A growing column of doubles, whose memory may be part of a block that several columns share.
class RawCells {
 public:
  RawCells() = default;
  RawCells(const RawCells& other) : memory_(other.memory_), size_(other.size_) {
    move_to_own(size_);
  }
  RawCells(RawCells&&) = default;
  RawCells& operator=(const RawCells&) = delete;
  RawCells& operator=(RawCells&&) = default;
  ~RawCells() = default;

  /// Gives each column room for `capacity` cells, in blocks large enough for huge pages.
  static void reserve_together(const std::vector<RawCells*>& columns, Index capacity,
                               const ForEach& for_each);

  Index size() const { return size_; }
  double* begin() const { return memory_.get(); }
  double* end() const { return begin() + size_; }
  double& operator[](Index row) const { return begin()[row]; }

  /// New cells have no value yet.
  void resize(Index size) {
    if (size > capacity_) move_to_own(std::max(size, capacity_ + capacity_ / 2));
    size_ = size;
  }

  void fill_up_to(Index size, double cell) {
    const Index before = size_;
    resize(size);
    std::fill(begin() + before, end(), cell);
  }

  void push_back(double cell) { fill_up_to(size_ + 1, cell); }

  Cells release() && {
    if (capacity_ > size_ + size_ / 3) move_to_own(size_);
    const double* first = begin();
    return {first, 1, std::move(memory_)};
  }

 private:
  void move_to(std::shared_ptr<double> memory, Index capacity);
  void move_to_own(Index capacity);

  std::shared_ptr<double> memory_;
  Index size_ = 0;
  Index capacity_ = 0;
};

}  // namespace gbfrs
