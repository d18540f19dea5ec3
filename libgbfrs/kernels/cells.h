// The kernel that sums rows by cell. It is reached through kernels().cells.
#pragma once

#include <cstdint>

namespace gbfrs {

/// A record's width is a multiple of this.
constexpr std::int64_t kRecordLanes = 4;

struct CellKernels {
  /// Adds each row's record of `width` floats to that of its cell in `sums`. Row i is in the cell
  /// balls[i] * bins + codes[i].
  void (*add_records)(const float* records, std::int64_t width, const std::uint8_t* balls,
                      std::int64_t bins, const std::uint16_t* codes, std::int64_t rows,
                      float* sums);
};

}  // namespace gbfrs
