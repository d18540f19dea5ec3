#include <algorithm>

#include "routines.h"

namespace {

bool is_bare_number(SEXP column) {
  return (TYPEOF(column) == REALSXP || TYPEOF(column) == INTSXP) && !Rf_isObject(column) &&
         !Rf_isArray(column);
}

gbfrs_status add_column(gbfrs_dataset* dataset, const char* name, SEXP column) {
  const R_xlen_t rows = Rf_xlength(column);
  if (TYPEOF(column) == REALSXP)
    return gbfrs_dataset_add_column_f64(dataset, name, REAL_RO(column), rows, GBFRS_BORROW);
  const int* first = INTEGER_RO(column);
  auto* values = gbfrs_r::scratch<double>(rows);
  std::transform(first, first + rows, values,
                 [](int value) { return value == NA_INTEGER ? NA_REAL : value; });
  return gbfrs_dataset_add_column_f64(dataset, name, values, rows, GBFRS_COPY);
}

}  // namespace

gbfrs_status gbfrs_r_add_numeric_columns(gbfrs_dataset* dataset, SEXP columns, int64_t first,
                                         int64_t* value) {
  SEXP names = Rf_getAttrib(columns, R_NamesSymbol);
  const void* mark = vmaxget();
  const R_xlen_t count = Rf_xlength(columns);
  constexpr R_xlen_t kAhead = 8;  // columns lie far apart, and each would be a wait for memory
  for (*value = first; *value < count; ++*value) {
    const R_xlen_t later = std::min<R_xlen_t>(*value + kAhead, count - 1);
    __builtin_prefetch(VECTOR_ELT(columns, later));
    __builtin_prefetch(STRING_ELT(names, later));
    SEXP column = VECTOR_ELT(columns, *value);
    if (!is_bare_number(column)) break;
    const char* name = gbfrs_r::utf8(STRING_ELT(names, *value));
    const gbfrs_status status = add_column(dataset, name, column);
    if (status != GBFRS_OK) return status;
    vmaxset(mark);
  }
  return GBFRS_OK;
}
