#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <vector>

#include "balls/k_means.h"
#include "kernels/panel.h"
#include "kernels/sieve.h"

namespace gbfrs {

/// Cuts `members` into leaves of at most kLeaf, in their order, and appends those.
void append_leaves(const Indices& members, Partition& leaves);

/// Orders these rows of `points` as a k-d tree does, so that each leaf of them lies in a small box.
void order_by_place(const RowMatrix& points, Indices& members, const std::function<void()>& poll);

/// Rules out, in floats and at one multiply-add for a coordinate, most pairs of points that are not
/// near each other. It allows for its own rounding: no near pair is lost, and a few others pass.
class Sieve {
 public:
  using Limits = std::array<double, kLeaf>;
  using Masks = std::array<std::uint64_t, kLeaf>;

  /// `radii` has a value for each row of `points`, or is empty where all are 0.
  Sieve(const RowMatrix& points, const std::vector<double>& radii, const Partition& leaves,
        Workers& workers);

  /// Calls use(i, j) for at least those places in the two leaves whose squared distance is less
  /// than limits[i] + the square of the sum of their radii.
  template <class Use>
  void for_near_pairs(Index leaf, const Limits& limits, Index other, const Use& use) const {
    Masks masks;
    sift(leaf, limits, other, masks);
    for (Index i = 0; i < sizes_[leaf]; ++i) {
      for (std::uint64_t bits = masks[i]; bits != 0; bits &= bits - 1) use(i, lowest_bit(bits));
    }
  }

 private:
  void sift(Index leaf, const Limits& limits, Index other, Masks& masks) const;

  Index coordinates_;
  Indices sizes_;
  AlignedVector<float> values_;
  AlignedVector<float> offsets_;
};

}  // namespace gbfrs
