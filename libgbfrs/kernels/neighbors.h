// The kernels of a nearest-neighbour vote. They are reached through kernels().neighbors.
#pragma once

#include <cstdint>

namespace gbfrs {

constexpr std::int64_t kMostNeighbors = 32;
/// The rows of these kernels come in multiples of this.
constexpr std::int64_t kNeighborBlock = 64;

struct NeighborKernels {
  /// distance[i] += (column[i] - value)^2.
  void (*add_squared_gaps)(const float* column, float value, std::int64_t rows, float* distance);

  /// The places of the k <= kMostNeighbors least distances, least first. Of equal ones, that met
  /// first going round from `start`, a multiple of kBlock, wins. No distance is negative or NaN.
  void (*nearest_few)(const float* distance, std::int64_t rows, std::int64_t start, std::int64_t k,
                      std::int64_t* nearest);
};

}  // namespace gbfrs
