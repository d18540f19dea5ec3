#include <algorithm>
#include <cstring>
#include <thread>

#include "routines.h"

namespace {

/// Fletcher's checksum on 64-bit words. The second sum makes it depend on their order.
class Checksum {
 public:
  void add(uint64_t word) {
    sum_ += word ^ (word >> 32U);  // a round number has bits only in the upper half
    sum_of_sums_ += sum_;
  }

  /// Folded into the 52 bits that R's numbers hold exactly.
  double value() const {
    const uint64_t both = sum_ + 3 * sum_of_sums_;
    return static_cast<double>((both ^ (both >> 52U)) & ((uint64_t{1} << 52U) - 1));
  }

 private:
  uint64_t sum_ = 0;
  uint64_t sum_of_sums_ = 0;
};

/// A vector which R holds in a compact form is read through a buffer, so that it is not expanded.
template <class T>
void add_cells(Checksum& checksum, SEXP values,
               R_xlen_t (*get_region)(SEXP, R_xlen_t, R_xlen_t, T*)) {
  constexpr R_xlen_t kBufferCells = 512;
  T buffer[kBufferCells];
  const auto* const whole = static_cast<const T*>(DATAPTR_OR_NULL(values));
  for (R_xlen_t first = 0; first < Rf_xlength(values); first += kBufferCells) {
    const R_xlen_t count = std::min(kBufferCells, Rf_xlength(values) - first);
    if (whole == nullptr) get_region(values, first, count, buffer);
    const T* const cells = whole != nullptr ? whole + first : buffer;
    for (R_xlen_t i = 0; i < count; ++i) {
      const double cell = cells[i];
      uint64_t word = 0;
      std::memcpy(&word, &cell, sizeof word);
      checksum.add(word);
    }
  }
}

void add_texts(Checksum& checksum, SEXP values) {
  const void* mark = vmaxget();
  for (R_xlen_t i = 0; i < Rf_xlength(values); ++i) {
    const char* text = gbfrs_r::utf8(STRING_ELT(values, i));
    for (; text != nullptr && *text != 0; ++text) checksum.add(static_cast<unsigned char>(*text));
    checksum.add(0);
    vmaxset(mark);
  }
}

}  // namespace

SEXP gbfrs_r_copy(SEXP value) { return Rf_duplicate(value); }

double gbfrs_r_checksum(SEXP values) {
  Checksum checksum;
  if (TYPEOF(values) == REALSXP) add_cells(checksum, values, REAL_GET_REGION);
  if (TYPEOF(values) == INTSXP) add_cells(checksum, values, INTEGER_GET_REGION);
  if (TYPEOF(values) == LGLSXP) add_cells(checksum, values, LOGICAL_GET_REGION);
  if (TYPEOF(values) == STRSXP) add_texts(checksum, values);
  return checksum.value();
}

int64_t gbfrs_r_processors() { return std::max(1U, std::thread::hardware_concurrency()); }
