#include "data/sparse_matrix.h"

#include <type_traits>
#include <utility>

#include "base/error.h"

namespace gbfrs {
namespace {

/// Indices have 32 bits.
constexpr Index kLongestSparseSide = Index{1} << 31U;

}  // namespace

template <class T>
SparseMatrix::Shared SparseMatrix::over(SparseLayout layout, Index rows, Index columns,
                                        Indices starts, const std::int32_t* indices,
                                        const T* values, Index cells,
                                        std::shared_ptr<const void> owner) {
  if (std::max(rows, columns) > kLongestSparseSide) {
    fail(Fault::argument, "a sparse matrix has at most ", kLongestSparseSide,
         " rows and as many columns, not ", rows, " x ", columns);
  }
  const auto matrix = std::make_shared<SparseMatrix>();
  matrix->layout_ = layout;
  matrix->rows_ = rows;
  matrix->columns_ = columns;
  matrix->starts_ = std::move(starts);
  matrix->indices_ = indices;
  if constexpr (std::is_same_v<T, double>) {
    matrix->doubles_ = values;
  } else {
    matrix->floats_ = values;
  }
  matrix->owner_ = std::move(owner);
  matrix->check_starts(cells);
  return matrix->check_indices() ? matrix : matrix->sorted();
}

template <class T>
SparseMatrix::Shared SparseMatrix::owning(SparseLayout layout, Index rows, Index columns,
                                          Indices starts, std::vector<std::int32_t> indices,
                                          std::vector<T> values) {
  const auto arrays = std::make_shared<std::pair<std::vector<std::int32_t>, std::vector<T>>>(
      std::move(indices), std::move(values));
  return over(layout, rows, columns, std::move(starts), arrays->first.data(), arrays->second.data(),
              size_of(arrays->second), arrays);
}

template SparseMatrix::Shared SparseMatrix::over(SparseLayout, Index, Index, Indices,
                                                 const std::int32_t*, const double*, Index,
                                                 std::shared_ptr<const void>);
template SparseMatrix::Shared SparseMatrix::over(SparseLayout, Index, Index, Indices,
                                                 const std::int32_t*, const float*, Index,
                                                 std::shared_ptr<const void>);
template SparseMatrix::Shared SparseMatrix::owning(SparseLayout, Index, Index, Indices,
                                                   std::vector<std::int32_t>, std::vector<double>);
template SparseMatrix::Shared SparseMatrix::owning(SparseLayout, Index, Index, Indices,
                                                   std::vector<std::int32_t>, std::vector<float>);

void SparseMatrix::check_starts(Index cells) const {
  if (lines() != (by_row() ? rows_ : columns_) || starts_[0] != 0 || starts_.back() != cells) {
    fail(Fault::argument, "'starts' must have an item for each ", by_row() ? "row" : "column",
         " and one more, begin with 0, and end with the number of cells, ", cells);
  }
  const auto last = std::is_sorted_until(starts_.begin(), starts_.end());
  if (last == starts_.end()) return;
  fail(Fault::argument, "'starts' must not fall, but starts[", last - starts_.begin(), "] is ",
       *last, " after ", last[-1]);
}

bool SparseMatrix::check_indices() const {
  const Index across = by_row() ? columns_ : rows_;
  const char* line_name = by_row() ? "row " : "column ";
  bool ascending = true;
  for (Index line = 0; line < lines(); ++line) {
    Index previous = -1;
    for (Index cell = starts_[line]; cell < starts_[line + 1]; previous = indices_[cell++]) {
      const Index index = indices_[cell];
      if (index < 0 || index >= across) {
        fail(Fault::argument, "'indices' holds ", index, " in ", line_name, line + 1,
             ", but the matrix has ", across, by_row() ? " columns" : " rows",
             " and indices count from 0");
      }
      if (index == previous) {
        fail(Fault::argument, "'indices' holds ", index, " twice in ", line_name, line + 1,
             "; add such cells up first");
      }
      ascending = ascending && index > previous;
    }
  }
  return ascending;
}

SparseMatrix::Shared SparseMatrix::sorted() const {
  std::vector<std::int32_t> indices(cells());
  std::vector<double> values(cells());
  std::vector<std::pair<std::int32_t, Index>> order;
  for (Index line = 0; line < lines(); ++line) {
    order.clear();
    for (Index cell = starts_[line]; cell < starts_[line + 1]; ++cell) {
      order.emplace_back(indices_[cell], cell);
    }
    std::sort(order.begin(), order.end());
    for (Index i = 0; i < size_of(order); ++i) {
      indices[starts_[line] + i] = order[i].first;
      values[starts_[line] + i] = value(order[i].second);
    }
  }
  return owning(layout_, rows_, columns_, starts_, std::move(indices), std::move(values));
}

Indices SparseMatrix::used_columns() const {
  Indices used;
  if (by_row() && columns_ / 64 > cells()) {  // a mark for each column would outweigh the cells
    used.assign(indices_, indices_ + cells());
    std::sort(used.begin(), used.end());
    used.erase(std::unique(used.begin(), used.end()), used.end());
    return used;
  }
  std::vector<bool> marked(by_row() ? columns_ : 0);
  for (Index cell = 0; by_row() && cell < cells(); ++cell) marked[indices_[cell]] = true;
  for (Index column = 0; column < columns_; ++column) {
    if (by_row() ? marked[column] : starts_[column + 1] > starts_[column]) used.push_back(column);
  }
  return used;
}

}  // namespace gbfrs
