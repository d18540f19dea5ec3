#pragma once

#include <algorithm>
#include <utility>

#include "base/index.h"

namespace gbfrs {

/// Ascending rows of a table. The list of all its rows takes no memory.
class RowList {
 public:
  RowList() = default;
  explicit RowList(Indices rows) : listed_(std::move(rows)), size_(size_of(listed_)) {}

  static RowList all(Index count) {
    RowList list;
    list.size_ = count;
    return list;
  }

  Index size() const { return size_; }
  Index operator[](Index position) const { return listed_.empty() ? position : listed_[position]; }
  Indices indices() const { return listed_.empty() ? first_indices(size_) : listed_; }

  /// The position of a row, or -1.
  Index find(Index row) const {
    const Index position =
        listed_.empty() ? row
                        : std::lower_bound(listed_.begin(), listed_.end(), row) - listed_.begin();
    return position >= 0 && position < size_ && (*this)[position] == row ? position : -1;
  }

 private:
  Indices listed_;
  Index size_ = 0;
};

}  // namespace gbfrs
