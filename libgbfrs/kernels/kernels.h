// The hot loops, compiled once for each instruction set and chosen at run time.
#pragma once

#include <cstdint>
#include <type_traits>
#include <vector>

#include "kernels/bits.h"
#include "kernels/cells.h"
#include "kernels/columns.h"
#include "kernels/pair_sums.h"
#include "kernels/panel.h"
#include "kernels/sieve.h"
#include "kernels/votes.h"

namespace gbfrs {

/// In both, `points` is count x coordinates, point by point, and `panel` is `blocks` blocks of a
/// Panel with as many coordinates.
template <class T>
struct DistanceKernels {
  /// out[i * blocks * kBlock + j] = the squared distance from point i to the panel's point j.
  void (*squared_distances)(const T* points, std::int64_t count, const T* panel,
                            std::int64_t blocks, std::int64_t coordinates, T* out);

  /// For each of the panel's points, the first nearest of `points` and its squared distance.
  void (*nearest_points)(const T* points, std::int64_t count, const T* panel, std::int64_t blocks,
                         std::int64_t coordinates, T* nearest, T* distance);
};

struct Kernels {
  const char* name;
  PairKernels pairs;
  ColumnKernels columns;
  VoteKernels votes;
  CellKernels cells;
  SieveKernels sieve;
  BitKernels bits;
  DistanceKernels<double> doubles;
  DistanceKernels<float> floats;

  template <class T>
  const DistanceKernels<T>& distances() const {
    if constexpr (std::is_same_v<T, float>) {
      return floats;
    } else {
      return doubles;
    }
  }
};

/// The kernels of the widest instruction set that both this build and this processor have.
const Kernels& kernels();

/// Those of every such instruction set, widest first.
std::vector<const Kernels*> available_kernels();

}  // namespace gbfrs
