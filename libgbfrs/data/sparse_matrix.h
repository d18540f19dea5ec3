#pragma once

#include <algorithm>
#include <cstdint>
#include <memory>
#include <vector>

#include "base/index.h"

namespace gbfrs {

/// Whether a sparse matrix is stored row by row (CSR) or column by column (CSC).
enum class SparseLayout { rows, columns };

/// A compressed sparse matrix. A line is a row or a column, as the layout says; line i has the
/// cells starts[i] ... starts[i + 1] - 1, and their indices are their places across it, ascending.
class SparseMatrix {
 public:
  using Shared = std::shared_ptr<const SparseMatrix>;

  /// A view of `cells` cells that are the caller's, or that `owner` keeps alive. T is double or
  /// float. It checks the arrays, and makes a sorted copy if some line's indices are not in order.
  template <class T>
  static Shared over(SparseLayout layout, Index rows, Index columns, Indices starts,
                     const std::int32_t* indices, const T* values, Index cells,
                     std::shared_ptr<const void> owner = nullptr);
  template <class T>
  static Shared owning(SparseLayout layout, Index rows, Index columns, Indices starts,
                       std::vector<std::int32_t> indices, std::vector<T> values);

  bool by_row() const { return layout_ == SparseLayout::rows; }
  Index rows() const { return rows_; }
  Index columns() const { return columns_; }
  Index cells() const { return starts_.back(); }
  Index lines() const { return size_of(starts_) - 1; }
  Index start(Index line) const { return starts_[line]; }
  const std::int32_t* indices() const { return indices_; }
  double value(Index cell) const { return doubles_ != nullptr ? doubles_[cell] : floats_[cell]; }
  /// The values; one of the two is null.
  const double* doubles() const { return doubles_; }
  const float* floats() const { return floats_; }

  /// A cell's value, or `absent` if it is not stored.
  double at(Index row, Index column, double absent) const {
    const Index line = by_row() ? row : column;
    const Index across = by_row() ? column : row;
    const std::int32_t* end = indices_ + starts_[line + 1];
    const std::int32_t* found = std::lower_bound(indices_ + starts_[line], end, across);
    return found != end && *found == across ? value(found - indices_) : absent;
  }

  /// Calls use(row, column, value) for each cell of a line.
  template <class Use>
  void for_line(Index line, const Use& use) const {
    for (Index cell = starts_[line]; cell < starts_[line + 1]; ++cell) {
      const Index across = indices_[cell];
      use(by_row() ? line : across, by_row() ? across : line, value(cell));
    }
  }

  /// The columns that have a cell, ascending.
  Indices used_columns() const;

 private:
  void check_starts(Index cells) const;
  /// Returns whether every line's indices ascend.
  bool check_indices() const;
  Shared sorted() const;

  SparseLayout layout_ = SparseLayout::rows;
  Index rows_ = 0;
  Index columns_ = 0;
  Indices starts_;
  const std::int32_t* indices_ = nullptr;
  const double* doubles_ = nullptr;
  const float* floats_ = nullptr;
  std::shared_ptr<const void> owner_;
};

/// Makes a matrix stored by column of the cells that `visit(use)` gives as use(row, column, value),
/// each column's rows ascending. It is called twice: to count the cells, and to place them.
template <class Visit>
SparseMatrix::Shared collect_by_column(Index rows, Index columns, const Visit& visit) {
  Indices starts(columns + 1);
  visit([&](Index /*row*/, Index column, double /*value*/) { ++starts[column + 1]; });
  for (Index column = 0; column < columns; ++column) starts[column + 1] += starts[column];
  std::vector<std::int32_t> indices(starts.back());
  std::vector<double> values(starts.back());
  Indices next = starts;
  visit([&](Index row, Index column, double value) {
    indices[next[column]] = static_cast<std::int32_t>(row);
    values[next[column]++] = value;
  });
  return SparseMatrix::owning(SparseLayout::columns, rows, columns, std::move(starts),
                              std::move(indices), std::move(values));
}

}  // namespace gbfrs
