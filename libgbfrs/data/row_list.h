#pragma once

#include <algorithm>
#include <utility>

#include "base/index.h"

namespace gbfrs {

/// Ascending rows of a table; one that stands for several is there several times. The list of all
/// its rows takes no memory.
class RowList {
 public:
  RowList() = default;
  explicit RowList(Indices rows)
      : listed_(std::move(rows)),
        size_(size_of(listed_)),
        repeats_(std::adjacent_find(listed_.begin(), listed_.end()) != listed_.end()) {}

  static RowList all(Index count) {
    RowList list;
    list.size_ = count;
    return list;
  }

  Index size() const { return size_; }
  Index operator[](Index position) const { return listed_.empty() ? position : listed_[position]; }
  Indices indices() const { return listed_.empty() ? first_indices(size_) : listed_; }

  /// Whether the `count` rows from position `begin` on follow each other in the table.
  bool adjacent(Index begin, Index count) const {
    return count > 0 && !repeats_ && (*this)[begin + count - 1] - (*this)[begin] == count - 1;
  }

  /// Whether it has each of a table's rows once.
  bool is_all(Index rows) const { return size_ == rows && adjacent(0, size_); }
  /// The first position of a row, or -1.
  Index find(Index row) const {
    const Index position =
        listed_.empty() ? row
                        : std::lower_bound(listed_.begin(), listed_.end(), row) - listed_.begin();
    return position >= 0 && position < size_ && (*this)[position] == row ? position : -1;
  }

 private:
  Indices listed_;
  Index size_ = 0;
  bool repeats_ = false;
};

}  // namespace gbfrs
