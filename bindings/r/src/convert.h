// Between R's values and the C API's. Any of these may leave by an R error, so temporary memory is
// R's own, released when the .Call ends, and no object has a destructor.
#pragma once

#ifndef R_NO_REMAP
#define R_NO_REMAP
#endif
#include <Rinternals.h>

#include <cstdint>

struct ArrowArrayStream;

namespace gbfrs_r {

template <class T>
T* scratch(int64_t count) {
  return reinterpret_cast<T*>(R_alloc(static_cast<size_t>(count) + 1, sizeof(T)));
}

int64_t whole_number(SEXP value);
const int64_t* whole_numbers(SEXP values);
/// One element of a character vector as UTF-8, or null for NA. Bytes of no known encoding are
/// passed as they are.
const char* utf8(SEXP element);
const char* text(SEXP value);
const char* const* texts(SEXP values);
/// The vector's own memory.
const double* doubles(SEXP values);
/// Always an error: R has no such type.
const float* floats(SEXP values);
/// A factor's codes, counted from 0; -1 for NA.
const int32_t* codes(SEXP values);
const int32_t* integers(SEXP values);
const uint8_t* bytes(SEXP values);

/// One element of a character vector, marked as UTF-8.
SEXP to_element(const char* text, int64_t length);
SEXP to_r(const char* text, int64_t length);
SEXP to_r(const double* values, int64_t length);
SEXP to_r(const int64_t* values, int64_t length);
SEXP to_r(const uint8_t* values, int64_t length);

SEXP empty_handle(const char* kind, R_CFinalizer_t finalizer);
/// Null for a handle that was freed or came out of readRDS(), which the C API then refuses.
void* address(SEXP handle, const char* kind);
/// What a stream of the package nanoarrow points to.
ArrowArrayStream* arrow_stream(SEXP pointer);

template <class Handle, void (*release)(Handle*)>
void finalize(SEXP handle) {
  release(static_cast<Handle*>(R_ExternalPtrAddr(handle)));
  R_ClearExternalPtr(handle);
}

}  // namespace gbfrs_r
