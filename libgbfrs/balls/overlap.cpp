#include "balls/overlap.h"

#include <algorithm>
#include <map>
#include <tuple>

#include "balls/sieve.h"

namespace gbfrs {
namespace {

constexpr double kTouching = 1e-9;  // balls that overlap by no more than this only touch

/// What the balls of one leaf have in common.
struct BallKind {
  bool is_new;
  bool is_point;
  Code label;

  bool operator<(const BallKind& other) const {
    return std::tie(is_new, is_point, label) < std::tie(other.is_new, other.is_point, other.label);
  }
  bool may_overlap(const BallKind& other) const {
    return label != other.label && (is_new || other.is_new) && !(is_point && other.is_point);
  }
};

bool overlap(const GrowingBall& a, const GrowingBall& b) {
  const double reach = a.ball.radius + b.ball.radius - kTouching;
  return reach > 0 && (a.center - b.center).squaredNorm() < reach * reach;
}

Sieve sieve_of_balls(const std::vector<GrowingBall>& balls, const Partition& leaves,
                     Workers& workers) {
  RowMatrix centers(size_of(balls), balls.front().center.size());
  std::vector<double> radii(balls.size());
  workers.for_chunks(size_of(balls), 2048, [&](Index begin, Index end, int /*worker*/) {
    for (Index j = begin; j < end; ++j) {
      centers.row(j) = balls[j].center;
      radii[j] = balls[j].ball.radius;
    }
  });
  return {centers, radii, leaves, workers};
}

}  // namespace

std::vector<std::uint8_t> larger_overlapping(const std::vector<GrowingBall>& balls,
                                             Workers& workers) {
  std::map<BallKind, Indices> by_kind;
  for (Index j = 0; j < size_of(balls); ++j) {
    by_kind[{balls[j].is_new, balls[j].ball.radius == 0, balls[j].ball.label}].push_back(j);
  }
  Partition leaves;
  std::vector<BallKind> kinds;
  for (const auto& [kind, members] : by_kind) {
    append_leaves(members, leaves);
    kinds.resize(leaves.size(), kind);
  }
  const Sieve sieve = sieve_of_balls(balls, leaves, workers);

  std::vector<std::vector<std::uint8_t>> marks(workers.size());
  workers.for_each(size_of(leaves), [&](Index leaf, int worker) {
    std::vector<std::uint8_t>& larger = marks[worker];
    larger.resize(balls.size());
    const Sieve::Limits none{};
    for (Index other = 0; other < leaf; ++other) {
      if (!kinds[leaf].may_overlap(kinds[other])) continue;
      sieve.for_near_pairs(leaf, none, other, [&](Index i, Index j) {
        Index a = leaves[leaf][i];
        Index b = leaves[other][j];
        if (balls[a].ball.radius < balls[b].ball.radius) std::swap(a, b);
        const bool equal = balls[a].ball.radius == balls[b].ball.radius;
        if ((larger[a] != 0 && !equal) || !overlap(balls[a], balls[b])) return;
        larger[a] = 1;
        if (equal) larger[b] = 1;
      });
      if (other % 64 == 63) workers.checkpoint(worker);
    }
  });
  std::vector<std::uint8_t> larger(balls.size(), 0);
  for (const auto& own : marks) {
    for (Index j = 0; j < size_of(own); ++j) larger[j] |= own[j];
  }
  return larger;
}

}  // namespace gbfrs
