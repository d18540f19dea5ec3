// The kernels of the model's layers. They are reached through kernels().cells.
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

  /// Replaces each squared distance d by exp(-sqrt(decay * d)). `count` is a multiple of kBlock.
  void (*laplace_bumps)(float* distances, std::int64_t count, float decay);

  /// out[i] += the sum of factors[j] * columns[j * rows + i]. `rows` is a multiple of kBlock.
  void (*add_combination)(const float* columns, const float* factors, std::int64_t count,
                          std::int64_t rows, float* out);
};

}  // namespace gbfrs
