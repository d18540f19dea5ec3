#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <memory>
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
  /// The points of one leaf, each in search of those whose squared distance from it is less than
  /// its limit plus the square of the sum of their radii.
  class Search {
   public:
    /// It searches the leaves of `others`: the same sieve, or one made beside it. Every limit is 0
    /// at first.
    Search(const Sieve& sieve, Index leaf, const Sieve& others);

    void set_limit(Index i, double limit);

    /// The bits of at least those points that are within their limit of another leaf's box. It is
    /// for points without radii.
    std::uint64_t near_box(Index other) const;

    /// Calls use(i, bits) for those of the `wanted` points that may be near any of another leaf,
    /// with the bits of at least all that are.
    template <class Use>
    void for_near(std::uint64_t wanted, Index other, const Use& use) {
      for (std::uint64_t found = sift(wanted, other); found != 0; found &= found - 1) {
        use(lowest_bit(found), masks_[lowest_bit(found)]);
      }
    }

   private:
    std::uint64_t sift(std::uint64_t wanted, Index other);

    const Sieve& others_;
    const SieveKernels& kernels_;
    LeafView own_;
    std::array<float, kLeaf> offsets_{};  // lowered by half the limits
    std::array<float, kLeaf> box_limits_{};
    std::array<std::uint64_t, kLeaf> masks_{};
  };

  /// Points, each read in place by its number. `radius` is empty where all radii are 0.
  struct Source {
    Index coordinates;
    std::function<const double*(Index)> point;
    std::function<double(Index)> radius = {};
  };

  static Source rows_of(const RowMatrix& points) {
    return {points.cols(), [&points](Index row) { return points.data() + row * points.cols(); }};
  }

  /// A sieve that is made `beside` another can be searched from it.
  Sieve(const Source& source, const Partition& leaves, Workers& workers,
        const Sieve* beside = nullptr);

 private:
  LeafView view(Index leaf) const;

  Index coordinates_;
  Eigen::RowVectorXd middle_;
  Indices sizes_;
  std::shared_ptr<float> values_;
  AlignedVector<float> offsets_;
  Points<float> low_;  // each leaf's box
  Points<float> high_;
  double box_rounding_ = 0;  // the most that floats add to a squared distance from a box
};

}  // namespace gbfrs
