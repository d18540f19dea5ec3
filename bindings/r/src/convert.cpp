#include "convert.h"

#include <algorithm>
#include <climits>
#include <clocale>
#include <cmath>
#include <cstring>

namespace gbfrs_r {
namespace {

void require(SEXP value, SEXPTYPE type) {
  const auto found = static_cast<SEXPTYPE>(TYPEOF(value));
  if (found != type) Rf_error("expected %s, not %s", Rf_type2char(type), Rf_type2char(found));
}

int64_t whole(double value) {
  constexpr double kLargestExact = 9007199254740992.0;  // 2^53
  if (!(std::fabs(value) <= kLargestExact) || value != std::floor(value))
    Rf_error("expected a whole number, not %g", value);
  return static_cast<int64_t>(value);
}

/// The C locale knows no character beyond ASCII, and R would translate each such byte to "<c3>".
bool in_c_locale() {
  const char* locale = std::setlocale(LC_CTYPE, nullptr);
  return locale != nullptr && (std::strcmp(locale, "C") == 0 || std::strcmp(locale, "POSIX") == 0);
}

template <class T>
SEXP numeric_vector(const T* values, int64_t length) {
  SEXP result = Rf_allocVector(REALSXP, length);
  std::transform(values, values + length, REAL(result),
                 [](T value) { return static_cast<double>(value); });
  return result;
}

}  // namespace

int64_t whole_number(SEXP value) { return whole(Rf_asReal(value)); }

const int64_t* whole_numbers(SEXP values) {
  const double* first = doubles(values);
  auto* result = scratch<int64_t>(Rf_xlength(values));
  std::transform(first, first + Rf_xlength(values), result, whole);
  return result;
}

const char* utf8(SEXP element) {
  if (element == NA_STRING) return nullptr;
  const cetype_t encoding = Rf_getCharCE(element);
  const bool as_it_is = encoding == CE_BYTES || (encoding == CE_NATIVE && in_c_locale());
  return as_it_is ? CHAR(element) : Rf_translateCharUTF8(element);
}

const char* text(SEXP value) {
  require(value, STRSXP);
  if (Rf_xlength(value) != 1) Rf_error("expected one string");
  return utf8(STRING_ELT(value, 0));
}

const char* const* texts(SEXP values) {
  require(values, STRSXP);
  const R_xlen_t count = Rf_xlength(values);
  auto* result = scratch<const char*>(count);
  for (R_xlen_t i = 0; i < count; ++i) result[i] = utf8(STRING_ELT(values, i));
  return result;
}

const double* doubles(SEXP values) {
  require(values, REALSXP);
  return REAL_RO(values);
}

const float* floats(SEXP /*values*/) { Rf_error("R has no single-precision numbers"); }

const int32_t* codes(SEXP values) {
  require(values, INTSXP);
  const int* first = INTEGER_RO(values);
  auto* result = scratch<int32_t>(Rf_xlength(values));
  std::transform(first, first + Rf_xlength(values), result,
                 [](int code) { return code > 0 ? code - 1 : -1; });
  return result;
}

const int32_t* integers(SEXP values) {
  require(values, INTSXP);
  return INTEGER_RO(values);
}

const uint8_t* bytes(SEXP values) {
  require(values, RAWSXP);
  return RAW_RO(values);
}

SEXP to_element(const char* text, int64_t length) {
  if (length > INT_MAX) Rf_error("the text is longer than an R string can be");
  return Rf_mkCharLenCE(text, static_cast<int>(length), CE_UTF8);
}

SEXP to_r(const char* text, int64_t length) { return Rf_ScalarString(to_element(text, length)); }
SEXP to_r(const double* values, int64_t length) { return numeric_vector(values, length); }
SEXP to_r(const int64_t* values, int64_t length) { return numeric_vector(values, length); }

SEXP to_r(const uint8_t* values, int64_t length) {
  SEXP result = Rf_allocVector(RAWSXP, length);
  std::copy_n(values, length, RAW(result));
  return result;
}

SEXP empty_handle(const char* kind, R_CFinalizer_t finalizer) {
  SEXP handle = Rf_protect(R_MakeExternalPtr(nullptr, Rf_install(kind), R_NilValue));
  R_RegisterCFinalizerEx(handle, finalizer, TRUE);
  Rf_unprotect(1);
  return handle;
}

void* address(SEXP handle, const char* kind) {
  require(handle, EXTPTRSXP);
  if (R_ExternalPtrTag(handle) != Rf_install(kind)) Rf_error("expected a handle of kind %s", kind);
  return R_ExternalPtrAddr(handle);
}

ArrowArrayStream* arrow_stream(SEXP pointer) {
  require(pointer, EXTPTRSXP);
  if (!Rf_inherits(pointer, "nanoarrow_array_stream")) Rf_error("expected an Arrow stream");
  return static_cast<ArrowArrayStream*>(R_ExternalPtrAddr(pointer));
}

}  // namespace gbfrs_r
