// Making a dataset from a caller's arrays. Each step does all that can fail before it changes one.

#include <cmath>
#include <cstring>
#include <utility>

#include "api_barrier.h"
#include "api_columns.h"
#include "api_handles.h"
#include "api_outputs.h"
#include "base/pages.h"
#include "data/roles/labels.h"
#include "data/roles/row_roles.h"
#include "data/sparse.h"

using namespace gbfrs;
using namespace gbfrs::api;

namespace {

/// C lets an enum hold any int, which C++ may not read as that enum.
template <class Enum>
int enum_number(const Enum& value) {
  static_assert(sizeof(Enum) == sizeof(int));
  int number = 0;
  std::memcpy(&number, &value, sizeof number);
  return number;
}

bool wants_copy(const gbfrs_memory& memory) {
  const int number = enum_number(memory);
  if (number != GBFRS_BORROW && number != GBFRS_COPY) {
    fail(Fault::argument, "argument 'memory' must be GBFRS_BORROW or GBFRS_COPY, not ", number);
  }
  return number == GBFRS_COPY;
}

FeatureType coded_type(const gbfrs_feature_type& type) {
  const int number = enum_number(type);
  if (number != GBFRS_NOMINAL && number != GBFRS_ORDINAL) {
    fail(Fault::argument, "argument 'type' must be GBFRS_NOMINAL or GBFRS_ORDINAL, not ", number);
  }
  return number == GBFRS_NOMINAL ? FeatureType::nominal : FeatureType::ordinal;
}

SparseLayout sparse_layout(const gbfrs_sparse_layout& layout) {
  const int number = enum_number(layout);
  if (number != GBFRS_CSR && number != GBFRS_CSC) {
    fail(Fault::argument, "argument 'layout' must be GBFRS_CSR or GBFRS_CSC, not ", number);
  }
  return number == GBFRS_CSR ? SparseLayout::rows : SparseLayout::columns;
}

/// Runs `change(table)`, which brings in `what` with this many rows.
template <class Change>
void change_rows(gbfrs_dataset* dataset, std::string_view what, Index rows, const Change& change) {
  Table& table = unfinished(dataset).table;
  if (dataset->sized && rows >= 0 && rows != table.rows) {
    fail(Fault::argument, "lengths disagree: ", rows, " rows in ", what, ", but ", table.rows,
         " in the dataset");
  }
  const Index before = std::exchange(table.rows, rows);
  try {
    change(table);
  } catch (...) {
    table.rows = before;
    throw;
  }
  dataset->sized = true;
}

template <class T>
gbfrs_status add_matrix(gbfrs_dataset* dataset, const T* values, MatrixShape shape,
                        const gbfrs_memory& memory) {
  return guarded([&] {
    change_rows(dataset, "the matrix", shape.rows, [&](Table& table) {
      add_columns(table, matrix_columns(values, shape, wants_copy(memory), table.width()));
    });
  });
}

template <class Make>
gbfrs_status add_named_column(gbfrs_dataset* dataset, const char* name, Index rows,
                              const Make& make) {
  return guarded([&] {
    const std::string_view column_name = text_argument(name, "name");
    change_rows(dataset, concat("column '", column_name, "'"), rows, [&](Table& table) {
      std::vector<Column> column = make();
      column.front().name = column_name;
      add_columns(table, std::move(column));
    });
  });
}

template <class T>
gbfrs_status add_numeric_column(gbfrs_dataset* dataset, const char* name, const T* values,
                                Index rows, const gbfrs_memory& memory) {
  return add_named_column(dataset, name, rows, [&] {
    return matrix_columns(values, {rows, 1, 1, 0}, wants_copy(memory), 0);
  });
}

std::vector<Column> category_column(FeatureType type, CodedCells categories) {
  std::vector<Column> columns(1);
  Column& column = columns.front();
  column.type = type;
  column.cells = Cells::owning(std::move(categories.codes));
  column.levels = std::move(categories.levels);
  return columns;
}

template <class Make>
gbfrs_status replace_labels(gbfrs_dataset* dataset, Index rows, const Make& make) {
  return guarded([&] {
    change_rows(dataset, "the labels", rows, [&](Table& table) {
      CodedCells categories = make();
      table.labels = std::move(categories.codes);
      table.classes = std::move(categories.levels);
      table.values = {};
      table.target = TargetKind::classes;
      table.given_events.reset();
    });
  });
}

template <class T>
std::vector<T> copy_of_rows(const T* items, const char* name, Index rows) {
  check_array(items, name, rows, "rows");
  std::vector<T> copy = with_room_for<T>(rows);
  copy.assign(items, items + rows);
  return copy;
}

template <class T>
gbfrs_status add_sparse_matrix(gbfrs_dataset* dataset, const gbfrs_sparse_layout& layout,
                               const int64_t* starts, const int32_t* indices, const T* values,
                               Index cells, Index rows, Index columns, const gbfrs_memory& memory) {
  return guarded([&] {
    change_rows(dataset, "the sparse matrix", rows, [&](Table& table) {
      const SparseLayout order = sparse_layout(layout);
      check_size(rows, "rows", 2 * sizeof *starts);
      check_size(columns, "columns", 2 * sizeof *starts);
      check_array(indices, "indices", cells, "cells");
      check_array(values, "values", cells, "cells");
      Indices lines =
          copy_of_rows(starts, "starts", 1 + (order == SparseLayout::rows ? rows : columns));
      add_sparse(table, wants_copy(memory)
                            ? SparseMatrix::owning(order, rows, columns, std::move(lines),
                                                   copy_of_rows(indices, "indices", cells),
                                                   copy_of_rows(values, "values", cells))
                            : SparseMatrix::over(order, rows, columns, std::move(lines), indices,
                                                 values, cells));
    });
  });
}

/// `codes` is read only for survival.
gbfrs_status replace_target(gbfrs_dataset* dataset, TargetKind kind, const double* values,
                            const Code* codes, Index rows) {
  return guarded([&] {
    change_rows(dataset, "the target", rows, [&](Table& table) {
      std::vector<double> numbers = copy_of_rows(values, "values", rows);
      table.labels = kind == TargetKind::survival ? copy_of_rows(codes, "codes", rows)
                                                  : std::vector<Code>(rows, 0);
      table.values = std::move(numbers);
      table.classes.clear();
      table.target = kind;
      table.given_events.reset();
    });
  });
}

/// Sets a property of the rows from the one column that `make` gives.
template <class Make>
gbfrs_status replace_row_property(gbfrs_dataset* dataset, const char* name, Index rows,
                                  const Make& make) {
  return guarded([&] {
    const RowRole* role = find_row_role(text_argument(name, "name"));
    if (role == nullptr) {
      std::vector<std::string> names;
      for (const RowRole& known : row_roles()) names.emplace_back(known.option);
      fail_choice("name", name, names);
    }
    change_rows(dataset, concat("the ", name), rows, [&](Table& table) {
      const bool events = role == find_row_role("event");
      if (events && table.target == TargetKind::classes) {
        fail(Fault::argument,
             "events need their times: call gbfrs_dataset_set_target_numbers first");
      }
      Column column = std::move(make().front());
      column.name.clear();
      if (events) {
        table.given_events = std::move(column);
      } else {
        role->take(column, Options(), table);
      }
    });
  });
}

}  // namespace

gbfrs_status gbfrs_dataset_create(gbfrs_dataset** dataset) {
  return guarded_create(dataset, "dataset", [] { return gbfrs_dataset(); });
}

void gbfrs_dataset_free(gbfrs_dataset* dataset) { delete dataset; }

gbfrs_status gbfrs_dataset_add_matrix_f64(gbfrs_dataset* dataset, const double* values,
                                          int64_t rows, int64_t columns, int64_t row_stride,
                                          int64_t column_stride, gbfrs_memory memory) {
  return add_matrix(dataset, values, {rows, columns, row_stride, column_stride}, memory);
}

gbfrs_status gbfrs_dataset_add_matrix_f32(gbfrs_dataset* dataset, const float* values, int64_t rows,
                                          int64_t columns, int64_t row_stride,
                                          int64_t column_stride, gbfrs_memory memory) {
  return add_matrix(dataset, values, {rows, columns, row_stride, column_stride}, memory);
}

gbfrs_status gbfrs_dataset_add_sparse_f64(gbfrs_dataset* dataset, gbfrs_sparse_layout layout,
                                          const int64_t* starts, const int32_t* indices,
                                          const double* values, int64_t cells, int64_t rows,
                                          int64_t columns, gbfrs_memory memory) {
  return add_sparse_matrix(dataset, layout, starts, indices, values, cells, rows, columns, memory);
}

gbfrs_status gbfrs_dataset_add_sparse_f32(gbfrs_dataset* dataset, gbfrs_sparse_layout layout,
                                          const int64_t* starts, const int32_t* indices,
                                          const float* values, int64_t cells, int64_t rows,
                                          int64_t columns, gbfrs_memory memory) {
  return add_sparse_matrix(dataset, layout, starts, indices, values, cells, rows, columns, memory);
}

gbfrs_status gbfrs_dataset_add_column_f64(gbfrs_dataset* dataset, const char* name,
                                          const double* values, int64_t rows, gbfrs_memory memory) {
  return add_numeric_column(dataset, name, values, rows, memory);
}

gbfrs_status gbfrs_dataset_add_column_f32(gbfrs_dataset* dataset, const char* name,
                                          const float* values, int64_t rows, gbfrs_memory memory) {
  return add_numeric_column(dataset, name, values, rows, memory);
}

gbfrs_status gbfrs_dataset_add_column_dates(gbfrs_dataset* dataset, const char* name,
                                            const double* values, int64_t rows,
                                            gbfrs_memory memory) {
  return add_named_column(dataset, name, rows, [&] {
    std::vector<Column> column = matrix_columns(values, {rows, 1, 1, 0}, wants_copy(memory), 0);
    column.front().dated = true;
    return column;
  });
}

gbfrs_status gbfrs_dataset_add_column_coded(gbfrs_dataset* dataset, const char* name,
                                            gbfrs_feature_type type, const int32_t* codes,
                                            int64_t rows, const char* const* texts, int64_t count) {
  return add_named_column(dataset, name, rows, [&] {
    return category_column(coded_type(type), categories_from_codes(codes, rows, texts, count));
  });
}

gbfrs_status gbfrs_dataset_add_column_text(gbfrs_dataset* dataset, const char* name,
                                           const char* const* texts, int64_t count) {
  return add_named_column(dataset, name, count, [&] {
    return category_column(FeatureType::nominal, categories_from_texts(texts, count));
  });
}

gbfrs_status gbfrs_dataset_set_feature_names(gbfrs_dataset* dataset, const char* const* texts,
                                             int64_t count) {
  return guarded([&] {
    Table& table = unfinished(dataset).table;
    if (count != table.width()) {
      fail(Fault::argument, "lengths disagree: ", count, " names, but ", table.width(),
           " columns in the dataset");
    }
    std::vector<std::string> names = texts_argument(texts, count);
    list_columns(table, first_indices(count));
    for (Index j = 0; j < count; ++j) table.columns[j].name = std::move(names[j]);
  });
}

gbfrs_status gbfrs_dataset_set_labels_f64(gbfrs_dataset* dataset, const double* values,
                                          int64_t rows) {
  return replace_labels(dataset, rows,
                        [&] { return categories_from_numbers(values, "values", rows); });
}

gbfrs_status gbfrs_dataset_set_labels_coded(gbfrs_dataset* dataset, const int32_t* codes,
                                            int64_t rows, const char* const* texts, int64_t count) {
  return replace_labels(dataset, rows,
                        [&] { return categories_from_codes(codes, rows, texts, count); });
}

gbfrs_status gbfrs_dataset_set_labels_text(gbfrs_dataset* dataset, const char* const* texts,
                                           int64_t count) {
  return replace_labels(dataset, count, [&] { return categories_from_texts(texts, count); });
}

gbfrs_status gbfrs_dataset_set_label_name(gbfrs_dataset* dataset, const char* name) {
  return guarded([&] { unfinished(dataset).table.label_name = text_argument(name, "name"); });
}

gbfrs_status gbfrs_dataset_set_row_property(gbfrs_dataset* dataset, const char* name,
                                            const double* values, int64_t rows) {
  return replace_row_property(dataset, name, rows, [&] {
    check_array(values, "values", rows, "rows");
    return matrix_columns(values, {rows, 1, 1, 0}, true, 0);
  });
}

gbfrs_status gbfrs_dataset_set_row_property_text(gbfrs_dataset* dataset, const char* name,
                                                 const char* const* texts, int64_t count) {
  return replace_row_property(dataset, name, count, [&] {
    return category_column(FeatureType::nominal, categories_from_texts(texts, count));
  });
}

gbfrs_status gbfrs_dataset_set_weights(gbfrs_dataset* dataset, const double* values, int64_t rows) {
  return gbfrs_dataset_set_row_property(dataset, "weights", values, rows);
}

gbfrs_status gbfrs_dataset_set_counts(gbfrs_dataset* dataset, const double* values, int64_t rows) {
  return gbfrs_dataset_set_row_property(dataset, "counts", values, rows);
}

gbfrs_status gbfrs_dataset_set_target_numbers(gbfrs_dataset* dataset, const double* values,
                                              int64_t rows) {
  return replace_target(dataset, TargetKind::number, values, nullptr, rows);
}

gbfrs_status gbfrs_dataset_set_target_survival(gbfrs_dataset* dataset, const double* values,
                                               const int32_t* codes, int64_t rows) {
  return replace_target(dataset, TargetKind::survival, values, codes, rows);
}

gbfrs_status gbfrs_guess_target(const double* values, int64_t rows, char* out, int64_t capacity,
                                int64_t* length) {
  return guarded([&] {
    check_array(values, "values", rows, "rows");
    OutBuffer(out, capacity, length)
        .give(
            target_name(looks_continuous(values, rows) ? TargetKind::number : TargetKind::classes));
  });
}
