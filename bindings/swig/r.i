/* R's typemaps. A wrapper returns the status, or list(status, output) where the function has an
 * output; R/native.R turns a failure into a condition. The conversions are in r/src/convert.h. */

%{
#include "convert.h"
#include "routines.h"

namespace r = gbfrs_r;
using size64 = int64_t;
%}

/* SWIG takes int64_t for long long, and would cast pointers to that even where it is long. Under a
 * name that it does not know, the type stays the compiler's. */
#define int64_t size64

/* SWIG's own typemaps for these copy every array, and free the copy afterwards. */
%clear char*, const char*, double*, float*, int*, long*, long long*, unsigned char*, char**;

%ignore gbfrs_status;
%ignore gbfrs_feature_type;
%ignore gbfrs_memory;
%ignore gbfrs_sparse_layout;
%ignore gbfrs_progress_callback;
%rename("$ignore", %$isenumitem) "";

/* ---- Numbers and text. R has no 64-bit integer, so sizes travel as doubles. ---- */

%typemap(in) int64_t, gbfrs_feature_type, gbfrs_memory, gbfrs_sparse_layout
  "$1 = static_cast<$1_ltype>(r::whole_number($input));"
%typemap(in) const char* "$1 = const_cast<char*>(r::text($input));"
%typemap(in) SEXP "$1 = $input;"
%typemap(out) SEXP "$result = $1;"
%typemap(out) gbfrs_status "$result = Rf_ScalarInteger($1);"
%typemap(out) int64_t "$result = Rf_ScalarReal(static_cast<double>($1));"
%typemap(out) const char* "$result = r::to_r($1, static_cast<int64_t>(strlen($1)));"

%typemap(in, numinputs=0) int64_t* value ($*1_ltype cell = 0), double* value ($*1_ltype cell = 0),
                          gbfrs_feature_type* type ($*1_ltype cell = GBFRS_NUMERIC) "$1 = &cell;"
%typemap(argout) int64_t* value, double* value, gbfrs_feature_type* type
  "SET_VECTOR_ELT($result, 1, Rf_ScalarReal(static_cast<double>(*$1)));"

/* ---- Arrays in. Each length is the R vector's own, and doubles are never copied. ---- */

%define %r_array(ITEMS, LENGTH, CONVERT)
%typemap(in) (ITEMS, int64_t LENGTH) {
  $1 = const_cast<$1_ltype>(r::CONVERT($input));
  $2 = Rf_xlength($input);
}
%enddef

%r_array(const double* values, rows, doubles)
%r_array(const float* values, rows, floats)
%r_array(const int32_t* codes, rows, codes)
%r_array(const int64_t* features, count, whole_numbers)
%r_array(const char* const* texts, count, texts)
%r_array(const uint8_t* bytes, size, bytes)

%define %r_matrix(ITEM, CONVERT)
%typemap(in) (const ITEM* values, int64_t rows, int64_t columns, int64_t row_stride,
              int64_t column_stride) {
  $1 = const_cast<ITEM*>(r::CONVERT($input));
  $2 = Rf_nrows($input);
  $3 = Rf_ncols($input);
  $4 = 1;
  $5 = $2;
}
%enddef

%r_matrix(double, doubles)
%r_matrix(float, floats)

/* Survival: list(the times, a code for each row). */
%typemap(in) (const double* values, const int32_t* codes, int64_t rows) {
  $1 = const_cast<double*>(r::doubles(VECTOR_ELT($input, 0)));
  $2 = const_cast<int32_t*>(r::codes(VECTOR_ELT($input, 1)));
  $3 = Rf_xlength(VECTOR_ELT($input, 0));
  if (Rf_xlength(VECTOR_ELT($input, 1)) != $3) Rf_error("expected a code for each row");
}

/* A sparse matrix: list(the starts as doubles, the indices from 0, the values). Matrix has checked
 * that there is a start for each row or column. */
%define %r_sparse(ITEM, CONVERT)
%typemap(in) (const int64_t* starts, const int32_t* indices, const ITEM* values, int64_t cells) {
  $1 = const_cast<$1_ltype>(r::whole_numbers(VECTOR_ELT($input, 0)));
  $2 = const_cast<int32_t*>(r::integers(VECTOR_ELT($input, 1)));
  $3 = const_cast<ITEM*>(r::CONVERT(VECTOR_ELT($input, 2)));
  $4 = Rf_xlength(VECTOR_ELT($input, 2));
  if (Rf_xlength(VECTOR_ELT($input, 1)) != $4) Rf_error("expected an index for each value");
}
%enddef

%r_sparse(double, doubles)
%r_sparse(float, floats)

%typemap(in) struct ArrowArrayStream* "$1 = r::arrow_stream($input);"

/* gbfrs_select_matrix reads row by row: list(the transposed matrix, a code for each row). */
%typemap(in) (const double* values, int64_t rows, int64_t columns, const int32_t* codes) {
  SEXP transposed = VECTOR_ELT($input, 0);
  $1 = const_cast<double*>(r::doubles(transposed));
  $2 = Rf_ncols(transposed);
  $3 = Rf_nrows(transposed);
  if (Rf_xlength(VECTOR_ELT($input, 1)) != $2) Rf_error("expected a code for each row");
  $4 = const_cast<int32_t*>(r::codes(VECTOR_ELT($input, 1)));
}

/* ---- Arrays out: one try with a small buffer, and a second with the length that it gave. ---- */

%exception {
  again: SWIGUNUSED;
  $action
}

%define %r_output(ITEM)
%typemap(in, numinputs=0) (ITEM* out, int64_t capacity, int64_t* length)
                          (ITEM first_try[256], int64_t needed = 0) {
  $1 = first_try;
  $2 = 256;
  $3 = &needed;
}
%typemap(argout) (ITEM* out, int64_t capacity, int64_t* length) {
  if (result == GBFRS_ERROR_BUFFER && $2 <= *$3) {
    $2 = *$3 + 1;
    $1 = r::scratch<ITEM>($2);
    goto again;
  }
  if (result == GBFRS_OK) SET_VECTOR_ELT($result, 1, r::to_r($1, *$3));
}
%enddef

%r_output(char)
%r_output(double)
%r_output(int64_t)
%r_output(uint8_t)

/* ---- Handles: tagged external pointers, freed by the collector unless freed sooner. The R object
 * is made before the call, so that R running out of memory cannot lose a handle. ---- */

%define %r_handle(NAME)
%typemap(in) gbfrs_##NAME*, const gbfrs_##NAME*
  { $1 = static_cast<gbfrs_##NAME*>(r::address($input, #NAME)); }
%typemap(in, numinputs=0) gbfrs_##NAME** (gbfrs_##NAME* made = nullptr, SEXP owner) {
  owner = Rf_protect(r::empty_handle(#NAME, r::finalize<gbfrs_##NAME, gbfrs_##NAME##_free>));
  r_nprotect++;
  $1 = &made;
}
%typemap(argout) gbfrs_##NAME** {
  R_SetExternalPtrAddr(owner$argnum, *$1);
  SET_VECTOR_ELT($result, 1, owner$argnum);
}
%exception gbfrs_##NAME##_free {
  $action
  R_ClearExternalPtr(NAME);
}
%enddef

%r_handle(options)
%r_handle(dataset)
%r_handle(balls)
%r_handle(selection)
%r_handle(suspects)
%r_handle(evaluation)
%r_handle(summary)
%r_handle(scorer)
%r_handle(model)

%typemap(in) (gbfrs_progress_callback callback, void* user_data) {
  $1 = gbfrs_r_on_progress;
  $2 = $input;
}

/* ---- What R alone needs. ---- */

%ignore gbfrs_r_on_progress;
%ignore gbfrs_r_register;
%include "routines.h"
