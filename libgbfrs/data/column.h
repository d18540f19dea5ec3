#pragma once

#include <algorithm>
#include <limits>
#include <memory>
#include <string>
#include <variant>
#include <vector>

#include "base/index.h"
#include "base/pages.h"
#include "data/row_list.h"
#include "data/sparse_matrix.h"

namespace gbfrs {

enum class FeatureType { numeric, nominal, ordinal };

constexpr double kMissing = std::numeric_limits<double>::quiet_NaN();

/// A column's cells: a strided view of memory that is the caller's, or that `owner` keeps alive, or
/// a column of a sparse matrix.
class Cells {
 public:
  Cells() = default;

  /// T is double, float or Code.
  template <class T>
  Cells(const T* first, Index stride, std::shared_ptr<const void> owner = nullptr)
      : first_(first), stride_(stride), owner_(std::move(owner)) {}

  /// A cell that is not stored is `absent`: 0, or the code of a level. Negative is missing.
  Cells(SparseMatrix::Shared matrix, Index column, Code absent = 0)
      : stride_(column), owner_(std::move(matrix)), absent_(absent), sparse_(true) {}

  template <class T>
  static Cells owning(std::vector<T> values) {
    const auto owner = std::make_shared<const std::vector<T>>(std::move(values));
    return Cells(owner->data(), 1, owner);
  }

  static double to_number(double value) { return value; }
  static double to_number(float value) { return value; }
  static double to_number(Code code) { return code < 0 ? kMissing : code; }

  /// Calls `use(first, stride)` with the typed pointer, so that a loop over rows dispatches once.
  /// Not for sparse cells.
  template <class Use>
  decltype(auto) visit(Use&& use) const {
    return std::visit([&](const auto* first) { return use(first, stride_); }, first_);
  }

  /// A number, or the index of a level; NaN where the cell is missing.
  double at(Index row) const {
    if (sparse_) return matrix()->at(row, matrix_column(), absent());
    return visit([row](const auto* first, Index stride) { return to_number(first[row * stride]); });
  }

  /// out[i] = at(rows[i]).
  void gather(const Index* rows, Index count, double* out) const {
    for (Index i = 0; sparse_ && i < count; ++i) out[i] = at(rows[i]);
    if (sparse_) return;
    visit([&](const auto* first, Index stride) {
      for (Index i = 0; i < count; ++i) out[i] = to_number(first[rows[i] * stride]);
    });
  }

  /// The cells of the `count` rows from position `begin` on: in place if they lie side by side as
  /// doubles, and otherwise in `buffer`.
  const double* view(const RowList& rows, Index begin, Index count, double* buffer) const {
    for (Index i = 0; sparse_ && i < count; ++i) buffer[i] = at(rows[begin + i]);
    if (sparse_) return buffer;
    const auto* doubles = std::get_if<const double*>(&first_);
    if (doubles != nullptr && stride_ == 1 && rows.adjacent(begin, count)) {
      return *doubles + rows[begin];
    }
    visit([&](const auto* first, Index stride) {
      for (Index i = 0; i < count; ++i) buffer[i] = to_number(first[rows[begin + i] * stride]);
    });
    return buffer;
  }

  /// Only advice: that these rows will soon be read.
  void prefetch(Index begin, Index end) const {
    if (sparse_ || stride_ != 1) return;
    visit([&](const auto* first, Index /*stride*/) {
      gbfrs::prefetch(first + begin, (end - begin) * sizeof *first);
    });
  }
  /// The same for the start of a column of so many rows. The processor foresees the rest.
  void prefetch_start(Index rows) const { prefetch(0, std::min<Index>(rows, 256)); }

  Index stride() const { return stride_; }

  /// Whether the cells are sparse. Reading one then takes a search; SparseScan reads many faster.
  bool sparse() const { return sparse_; }
  const SparseMatrix* matrix() const { return static_cast<const SparseMatrix*>(owner_.get()); }
  Index matrix_column() const { return stride_; }
  double absent() const { return to_number(absent_); }

 private:
  std::variant<const double*, const float*, const Code*> first_;
  Index stride_ = 1;                   // or the column of the sparse matrix
  std::shared_ptr<const void> owner_;  // or the sparse matrix
  Code absent_ = 0;
  bool sparse_ = false;
};

struct Column {
  std::string name;
  FeatureType type = FeatureType::numeric;
  Cells cells;
  /// The names of a nominal column's levels, in order of first appearance once the table is
  /// finished, or of an ordinal one's, in their own order.
  std::vector<std::string> levels;
  std::string left_out;    ///< why it is no candidate; empty if it is one
  Index file_column = -1;  ///< its place in the file, the label counted; -1 without a file
  Index missing = 0;       ///< missing cells in labelled rows, once the table is finished
  Index index = -1;        ///< among the caller's columns; -1 if that is its place in the table
  bool dated = false;      ///< its numbers are dates or times, and so no row numbers
  /// How its file was read, for reading new rows alike: see io/read/typing/notation.h.
  std::string notation = {};
};

}  // namespace gbfrs
