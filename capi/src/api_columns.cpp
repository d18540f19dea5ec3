#include "api_columns.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <limits>
#include <unordered_map>

#include "api_arguments.h"
#include "base/dictionary.h"
#include "base/pages.h"

namespace gbfrs::api {
namespace {

/// Every cell has an address, and so would every cell of a copy.
void check_matrix_shape(const MatrixShape& shape, std::size_t cell_bytes) {
  check_size(shape.rows, "rows", cell_bytes);
  check_size(shape.columns, "columns", cell_bytes);
  if (shape.rows == 0 || shape.columns == 0) return;
  Index room = std::numeric_limits<std::ptrdiff_t>::max() / static_cast<Index>(cell_bytes);
  if (shape.rows > room / shape.columns) {
    fail(Fault::argument, "the size of the matrix overflows: ", shape.rows, " rows x ",
         shape.columns, " columns");
  }
  const auto take = [&room](Index count, Index stride, const char* name) {
    if (count == 1) return;
    const Index widest = room / (count - 1);
    if (stride > widest || stride < -widest) {
      fail(Fault::argument, "argument '", name, "' is too large: ", stride, " x ", count,
           " overflows");
    }
    room -= std::abs(stride) * (count - 1);
  };
  take(shape.rows, shape.row_stride, "row_stride");
  take(shape.columns, shape.column_stride, "column_stride");
}

/// The cells column by column. Blocks of rows keep a row-major source in the cache.
template <class T>
std::shared_ptr<const T> copy_by_column(const T* values, const MatrixShape& shape) {
  const std::shared_ptr<T> cells = allocate_items<T>(shape.rows * shape.columns);
  const Index block = shape.row_stride == 1 ? shape.rows : 64;
  for (Index first = 0; first < shape.rows; first += block) {
    const Index end = std::min(first + block, shape.rows);
    for (Index j = 0; j < shape.columns; ++j) {
      const T* from = values + j * shape.column_stride;
      T* to = cells.get() + j * shape.rows;
      for (Index i = first; i < end; ++i) to[i] = from[i * shape.row_stride];
    }
  }
  return cells;
}

std::vector<Code> missing_codes(Index rows) {
  std::vector<Code> codes = with_room_for<Code>(rows);
  codes.resize(rows, -1);
  return codes;
}

}  // namespace

template <class T>
std::vector<Column> matrix_columns(const T* values, MatrixShape shape, bool copy, Index before) {
  check_matrix_shape(shape, sizeof(T));
  std::shared_ptr<const T> owner;
  if (shape.rows == 0 || shape.columns == 0) {
    shape.column_stride = 0;
  } else if (values == nullptr) {
    fail_null("values");
  } else if (copy) {
    owner = copy_by_column(values, shape);
    values = owner.get();
    shape.row_stride = 1;
    shape.column_stride = shape.rows;
  }
  std::vector<Column> columns(shape.columns);
  for (Index j = 0; j < shape.columns; ++j) {
    columns[j].name = concat("x", before + j + 1);
    columns[j].cells = Cells(values + j * shape.column_stride, shape.row_stride, owner);
  }
  return columns;
}

template std::vector<Column> matrix_columns(const double*, MatrixShape, bool, Index);
template std::vector<Column> matrix_columns(const float*, MatrixShape, bool, Index);

CodedCells categories_from_codes(const Code* codes, Index rows, const char* const* texts,
                                 Index count) {
  check_array(codes, "codes", rows, "rows");
  CodedCells categories{missing_codes(rows), texts_argument(texts, count)};
  for (Index row = 0; row < rows; ++row) {
    if (codes[row] >= count) {
      fail(Fault::argument, "argument 'codes' holds ", codes[row], " in row ", row + 1,
           ", but 'texts' has only ", count, " names");
    }
    categories.codes[row] = std::max<Code>(codes[row], -1);
  }
  return categories;
}

CodedCells categories_from_texts(const char* const* texts, Index count) {
  check_array(texts, "texts", count, "count");
  CodedCells categories{missing_codes(count), {}};
  Dictionary levels;
  for (Index row = 0; row < count; ++row) {
    if (texts[row] != nullptr) categories.codes[row] = levels.add(text_item(texts, row));
  }
  categories.levels = std::move(levels).release();
  return categories;
}

template <class T>
CodedCells categories_from_numbers(const T* values, const char* name, Index rows) {
  check_array(values, name, rows, "rows");
  CodedCells categories{missing_codes(rows), {}};
  std::unordered_map<double, Code> known;
  std::array<Code, 256> code_of_small;  // most labels are small whole numbers, which need no hash
  code_of_small.fill(-1);
  for (Index row = 0; row < rows; ++row) {
    const double value = Cells::to_number(values[row]);
    const bool small =
        value >= 0 && value < code_of_small.size() && value == static_cast<int>(value);
    Code code = small ? code_of_small[static_cast<int>(value)] : -1;
    if (code < 0 && !std::isnan(value)) {
      if (std::isinf(value)) fail(Fault::data, "the label in row ", row + 1, " is infinite");
      const auto [entry, is_new] = known.try_emplace(value, static_cast<Code>(known.size()));
      if (is_new) categories.levels.push_back(format_number(value));
      code = entry->second;
      if (small) code_of_small[static_cast<int>(value)] = code;
    }
    categories.codes[row] = code;
  }
  return categories;
}

template CodedCells categories_from_numbers(const double*, const char*, Index);
template CodedCells categories_from_numbers(const Code*, const char*, Index);

}  // namespace gbfrs::api
