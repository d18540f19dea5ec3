#include "balls/sieve.h"

#include <algorithm>

#include "base/pages.h"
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
Sieve::Sieve(const Source& source, const Partition& leaves, Workers& workers, const Sieve* beside)
    : coordinates_(source.coordinates + (source.radius ? 1 : 0)),
      values_(allocate_items<float>(size_of(leaves) * coordinates_ * kLeaf)),
      offsets_(size_of(leaves) * kLeaf),
      low_(size_of(leaves), coordinates_),
      high_(size_of(leaves), coordinates_) {
  const auto point = [&source](Index number) {
    return Eigen::Map<const Eigen::RowVectorXd>(source.point(number), source.coordinates);
  };
  middle_.setZero(source.coordinates);
  for (const Indices& leaf : leaves) {
    sizes_.push_back(size_of(leaf));
    middle_ += point(leaf.front()) / static_cast<double>(leaves.size());
  }
  if (beside != nullptr) middle_ = beside->middle_;
  const double rounding = static_cast<double>(coordinates_ + 8) * 0x1p-22;
  workers.for_chunks(size_of(leaves), 32, [&](Index begin, Index end, int /*worker*/) {
    for (Index leaf = begin; leaf < end; ++leaf) {
      Eigen::Map<FloatColumnMatrix> own(values_.get() + leaf * coordinates_ * kLeaf, kLeaf,
                                        coordinates_);
      if (sizes_[leaf] < kLeaf) own.setZero();
      for (Index i = 0; i < sizes_[leaf]; ++i) {
        const auto centered = point(leaves[leaf][i]) - middle_;
        const double radius = source.radius ? source.radius(leaves[leaf][i]) : 0;
        own.row(i).head(source.coordinates) = centered.cast<float>();
        if (source.radius) own(i, source.coordinates) = static_cast<float>(radius);
        const double norm = (1 - rounding) * centered.squaredNorm();
        offsets_[leaf * kLeaf + i] =
            static_cast<float>((norm - (1 + rounding) * radius * radius) / 2);
      }
      low_.row(leaf) = own.topRows(sizes_[leaf]).colwise().minCoeff();
      high_.row(leaf) = own.topRows(sizes_[leaf]).colwise().maxCoeff();
    }
  });
  box_rounding_ =
      rounding * low_.cwiseAbs().cwiseMax(high_.cwiseAbs()).rowwise().squaredNorm().maxCoeff();
  if (beside != nullptr) box_rounding_ = std::max(box_rounding_, beside->box_rounding_);
}

LeafView Sieve::view(Index leaf) const {
  return {values_.get() + leaf * coordinates_ * kLeaf, &offsets_[leaf * kLeaf], sizes_[leaf]};
}

Sieve::Search::Search(const Sieve& sieve, Index leaf, const Sieve& others)
    : others_(others), kernels_(kernels().sieve), own_(sieve.view(leaf)) {
  for (Index i = 0; i < own_.count; ++i) set_limit(i, 0);
}

void Sieve::Search::set_limit(Index i, double limit) {
  constexpr double kLargest = 1e30;
  constexpr double kUnderflow = 1e-30;
  const double widened = std::min(limit, kLargest) * (1 + 0x1p-19) + kUnderflow;
  offsets_[i] = own_.offsets[i] - static_cast<float>(widened / 2);
  box_limits_[i] = static_cast<float>(widened + others_.box_rounding_);
}

std::uint64_t Sieve::Search::near_box(Index other) const {
  const Index first = other * others_.coordinates_;
  return kernels_.near_box(own_.values, box_limits_.data(), others_.low_.data() + first,
                           others_.high_.data() + first, others_.coordinates_);
}

std::uint64_t Sieve::Search::sift(std::uint64_t wanted, Index other) {
  return kernels_.sift({own_.values, offsets_.data(), own_.count}, wanted, others_.view(other),
                       others_.coordinates_, masks_.data());
}

}  // namespace gbfrs
