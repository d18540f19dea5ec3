#include "balls/overlap.h"

#include <algorithm>

#include "kernels/kernels.h"

namespace gbfrs {
namespace {

constexpr double kTouching = 1e-9;  // balls that overlap by no more than this only touch
constexpr Index kNewBallsInTask = 64;
constexpr Index kOverlapTile = 256;

/// The balls in an order in which each pair to check comes up once: all old ones by label, then all
/// new ones by label. A new ball meets the earlier balls of other labels.
class OverlapScan {
 public:
  explicit OverlapScan(const std::vector<GrowingBall>& balls)
      : balls_(balls),
        order_(first_indices(size_of(balls))),
        panel_(size_of(balls), balls.front().center.size()) {
    std::stable_sort(order_.begin(), order_.end(), [&](Index a, Index b) {
      return std::make_pair(balls[a].is_new, balls[a].ball.label) <
             std::make_pair(balls[b].is_new, balls[b].ball.label);
    });
    for (Index i = 0; i < size_of(order_); ++i) {
      panel_.set(i, at(i).center.data());
      radii_.push_back(at(i).ball.radius);
      if (i == 0 || at(i).is_new != at(i - 1).is_new || label(i) != label(i - 1)) {
        groups_.emplace_back(i, i);
      }
      ++groups_.back().second;
    }
  }

  std::vector<std::uint8_t> run(Workers& workers) const {
    std::vector<Range> tasks;
    for (const auto& [begin, end] : groups_) {
      for (Index i = begin; i < end && at(begin).is_new; i += kNewBallsInTask) {
        tasks.emplace_back(i, std::min(end, i + kNewBallsInTask));
      }
    }
    std::vector<std::vector<std::uint8_t>> marks(workers.size());
    workers.for_each(size_of(tasks), [&](Index task, int worker) {
      marks[worker].resize(order_.size());
      check(tasks[task], marks[worker], [&] { workers.checkpoint(worker); });
    });
    std::vector<std::uint8_t> larger(order_.size(), 0);
    for (const auto& own : marks) {
      for (Index i = 0; i < size_of(own); ++i) larger[order_[i]] |= own[i];
    }
    return larger;
  }

 private:
  using Range = std::pair<Index, Index>;

  const GrowingBall& at(Index i) const { return balls_[order_[i]]; }
  Code label(Index i) const { return at(i).ball.label; }

  template <class Checkpoint>
  void check(Range fresh, std::vector<std::uint8_t>& marks, const Checkpoint& checkpoint) const {
    const Index count = fresh.second - fresh.first;
    RowMatrix centers(count, panel_.coordinates());
    for (Index i = 0; i < count; ++i) centers.row(i) = at(fresh.first + i).center;
    AlignedVector<double> distances(count * (kOverlapTile + kBlock));
    for (const auto& [begin, end] : groups_) {
      if (begin >= fresh.first) break;
      if (label(begin) == label(fresh.first)) continue;
      for (Index from = begin; from < end; from += kOverlapTile) {
        const Index rivals = std::min(kOverlapTile, end - from);
        const Index blocks = blocks_for(from % kBlock + rivals);
        kernels().doubles.squared_distances(centers.data(), count, panel_.block(from / kBlock),
                                            blocks, centers.cols(), distances.data());
        for (Index i = 0; i < count; ++i) {
          if (kernels().mark_overlaps(&distances[i * blocks * kBlock + from % kBlock],
                                      &radii_[from], rivals, radii_[fresh.first + i], kTouching,
                                      &marks[from])) {
            marks[fresh.first + i] = 1;
          }
        }
        checkpoint();
      }
    }
  }

  const std::vector<GrowingBall>& balls_;
  Indices order_;
  Panel<double> panel_;
  std::vector<double> radii_;
  std::vector<Range> groups_;  // runs of one age and one label
};

}  // namespace

std::vector<std::uint8_t> larger_overlapping(const std::vector<GrowingBall>& balls,
                                             Workers& workers) {
  return OverlapScan(balls).run(workers);
}

}  // namespace gbfrs
