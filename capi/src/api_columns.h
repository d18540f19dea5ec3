// Turns a caller's arrays into columns and labels.
#pragma once

#include <string>
#include <vector>

#include "data/column.h"

namespace gbfrs::api {

/// Cell (i, j) of a matrix lies at i * row_stride + j * column_stride.
struct MatrixShape {
  Index rows;
  Index columns;
  Index row_stride;
  Index column_stride;
};

/// Numeric columns over `values`, or over a copy, named for their places after `before` others.
/// T is double or float.
template <class T>
std::vector<Column> matrix_columns(const T* values, MatrixShape shape, bool copy, Index before);

/// A nominal column or a label: an index into `levels` for each row, or -1.
struct CodedCells {
  std::vector<Code> codes;
  std::vector<std::string> levels;
};

CodedCells categories_from_codes(const Code* codes, Index rows, const char* const* texts,
                                 Index count);
/// NULL is missing.
CodedCells categories_from_texts(const char* const* texts, Index count);
/// NaN, or a negative Code, is missing. T is double or Code.
template <class T>
CodedCells categories_from_numbers(const T* values, const char* name, Index rows);

}  // namespace gbfrs::api
