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
    return label != other.label && (is_new || other.is_new);
  }
};

bool overlap(const GrowingBall& a, const GrowingBall& b) {
  const double reach = a.ball.radius + b.ball.radius - kTouching;
  return reach > 0 && (a.center - b.center).squaredNorm() < reach * reach;
}

/// Leaves of one kind each, in which balls have about the same radius, the largest first.
struct BallLeaves {
  explicit BallLeaves(const std::vector<GrowingBall>& balls) {
    std::map<BallKind, std::vector<std::pair<double, Index>>> by_kind;
    for (Index j = 0; j < size_of(balls); ++j) {
      const Ball& ball = balls[j].ball;
      by_kind[{balls[j].is_new, ball.radius == 0, ball.label}].emplace_back(-ball.radius, j);
    }
    for (auto& [kind, by_radius] : by_kind) {
      std::sort(by_radius.begin(), by_radius.end());
      Indices sorted;
      for (const auto& member : by_radius) sorted.push_back(member.second);
      append_leaves(sorted, members);
      kinds.resize(members.size(), kind);
    }
    for (const Indices& leaf : members) least_radii.push_back(balls[leaf.back()].ball.radius);
    largest_first = first_indices(size_of(members));
    std::stable_sort(largest_first.begin(), largest_first.end(),
                     [&](Index a, Index b) { return least_radii[a] > least_radii[b]; });
  }

  Partition members;
  std::vector<BallKind> kinds;
  std::vector<double> least_radii;
  Indices largest_first;  // the leaves, by falling least radius
};

}  // namespace

/// One overlap settles a ball, and the larger the other ball, the likelier it is. So each ball goes
/// through those no larger than itself by falling radius, and most stop early.
std::vector<std::uint8_t> larger_overlapping(const std::vector<GrowingBall>& balls,
                                             Workers& workers) {
  const BallLeaves leaves(balls);
  const Sieve sieve({balls.front().center.size(), [&](Index j) { return balls[j].center.data(); },
                     [&](Index j) { return balls[j].ball.radius; }},
                    leaves.members, workers);
  std::vector<std::uint8_t> larger(balls.size(), 0);
  workers.for_each(size_of(leaves.members), [&](Index leaf, int worker) {
    if (leaves.kinds[leaf].is_point) return;
    const Indices& own = leaves.members[leaf];
    Sieve::Search search(sieve, leaf, sieve);
    std::uint64_t unsettled = first_bits(size_of(own));
    Index met = 0;
    for (const Index other : leaves.largest_first) {
      if (leaves.least_radii[other] > balls[own.front()].ball.radius) continue;
      if (!leaves.kinds[leaf].may_overlap(leaves.kinds[other])) continue;
      search.for_near(unsettled, other, [&](Index i, std::uint64_t bits) {
        const GrowingBall& a = balls[own[i]];
        for (; bits != 0 && larger[own[i]] == 0; bits &= bits - 1) {
          const GrowingBall& b = balls[leaves.members[other][lowest_bit(bits)]];
          if (b.ball.radius > a.ball.radius || !overlap(a, b)) continue;
          larger[own[i]] = 1;
          unsettled &= ~(std::uint64_t{1} << i);
        }
      });
      if (unsettled == 0) return;
      if (++met % 64 == 0) workers.checkpoint(worker);
    }
  });
  return larger;
}

}  // namespace gbfrs
