#include "balls/sieve.h"

#include <algorithm>

#include "kernels/kernels.h"

namespace gbfrs {
namespace {

void halve_by_place(const RowMatrix& points, Index* members, Index count,
                    const std::function<void()>& poll) {
  while (count > kLeaf) {
    if (count > 4096) poll();
    // The widest coordinate is judged on a few rows.
    Eigen::RowVectorXd low = points.row(members[0]);
    Eigen::RowVectorXd high = low;
    for (Index i = 0; i < count; i += 1 + count / 128) {
      low = low.cwiseMin(points.row(members[i]));
      high = high.cwiseMax(points.row(members[i]));
    }
    Index widest = 0;
    (high - low).maxCoeff(&widest);
    const Index half = (count + kLeaf) / (2 * kLeaf) * kLeaf;
    std::nth_element(members, members + half, members + count, [&](Index a, Index b) {
      return std::make_pair(points(a, widest), a) < std::make_pair(points(b, widest), b);
    });
    halve_by_place(points, members, half, poll);
    members += half;
    count -= half;
  }
}

}  // namespace

void append_leaves(const Indices& members, Partition& leaves) {
  for (Index first = 0; first < size_of(members); first += kLeaf) {
    leaves.emplace_back(members.begin() + first,
                        members.begin() + std::min(first + kLeaf, size_of(members)));
  }
}

void order_by_place(const RowMatrix& points, Indices& members, const std::function<void()>& poll) {
  if (points.cols() > 0) halve_by_place(points, members.data(), size_of(members), poll);
}

/// |p - q|^2 - (r + s)^2 = (|p|^2 - r^2) + (|q|^2 - s^2) - 2 (p . q + r s), so a radius is one more
/// coordinate. The rounding of that dot product grows with the norms, so the points are centred.
Sieve::Sieve(const RowMatrix& points, const std::vector<double>& radii, const Partition& leaves,
             Workers& workers)
    : coordinates_(points.cols() + (radii.empty() ? 0 : 1)),
      values_(size_of(leaves) * coordinates_ * kLeaf),
      offsets_(size_of(leaves) * kLeaf) {
  Eigen::RowVectorXd middle = Eigen::RowVectorXd::Zero(points.cols());
  for (const Indices& leaf : leaves) {
    sizes_.push_back(size_of(leaf));
    middle += points.row(leaf.front()) / static_cast<double>(leaves.size());
  }
  const double rounding = static_cast<double>(coordinates_ + 8) * 0x1p-22;
  workers.for_chunks(size_of(leaves), 32, [&](Index begin, Index end, int /*worker*/) {
    for (Index leaf = begin; leaf < end; ++leaf) {
      Eigen::Map<FloatColumnMatrix> own(values_.data() + leaf * coordinates_ * kLeaf, kLeaf,
                                        coordinates_);
      for (Index i = 0; i < sizes_[leaf]; ++i) {
        const auto centered = points.row(leaves[leaf][i]) - middle;
        const double radius = radii.empty() ? 0 : radii[leaves[leaf][i]];
        own.row(i).head(points.cols()) = centered.cast<float>();
        if (!radii.empty()) own(i, points.cols()) = static_cast<float>(radius);
        const double norm = (1 - rounding) * centered.squaredNorm();
        offsets_[leaf * kLeaf + i] =
            static_cast<float>((norm - (1 + rounding) * radius * radius) / 2);
      }
    }
  });
}

void Sieve::sift(Index leaf, const Limits& limits, Index other, Masks& masks) const {
  constexpr float kUnderflow = 1e-30F;
  using Leaf = Eigen::Array<float, kLeaf, 1>;
  const Leaf widened =
      Eigen::Map<const Eigen::Array<double, kLeaf, 1>>(limits.data()).min(1e30).cast<float>();
  const Leaf lowered =
      Eigen::Map<const Leaf>(&offsets_[leaf * kLeaf]) - (widened * (0.5F + 0x1p-20F) + kUnderflow);
  const auto values = [&](Index at) { return values_.data() + at * coordinates_ * kLeaf; };
  kernels().sieve.sift({values(leaf), lowered.data(), sizes_[leaf]},
                       {values(other), &offsets_[other * kLeaf], sizes_[other]}, coordinates_,
                       masks.data());
}

}  // namespace gbfrs
