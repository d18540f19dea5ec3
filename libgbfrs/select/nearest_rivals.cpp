#include "select/nearest_rivals.h"

#include <algorithm>
#include <cmath>

#include "kernels/kernels.h"

namespace gbfrs {
namespace {

constexpr double kNoRival = std::numeric_limits<double>::max();

RowMatrix centers_on(const BallSet& balls, const Indices& coordinates, Index width,
                     Workers& workers) {
  RowMatrix part(balls.centers.rows(), width);
  workers.for_chunks(part.rows(), 1 + 32768 / (width + 1), [&](Index begin, Index end, int) {
    part.middleRows(begin, end - begin).setZero();
    for (Index j = begin; j < end; ++j) {
      for (Index c = 0; c < size_of(coordinates); ++c)
        part(j, c) = balls.centers(j, coordinates[c]);
    }
  });
  return part;
}

/// Leaves of one label each, whose points lie close together.
Partition compact_leaves(const RowMatrix& points, Partition by_label, Workers& workers) {
  workers.for_each(size_of(by_label),
                   [&](Index label, int /*worker*/) { order_by_place(points, by_label[label]); });
  Partition leaves;
  for (const Indices& members : by_label) append_leaves(members, leaves);
  return leaves;
}

}  // namespace

/// One step of the search. Distances only grow as a feature joins, so a rival that is farther on
/// the chosen features than every candidate's best so far changes nothing. Leaves of rivals are met
/// nearest first; whole leaves are ruled out by their boxes, and most of the rest by the sieve.
class NearestRivals::Scan {
 public:
  Scan(const NearestRivals& all, const Indices& coordinates, const Indices& candidates)
      : all_(all),
        points_(centers_on(all.balls_, coordinates, size_of(coordinates), all.workers_)),
        leaves_(compact_leaves(points_, all.by_label_, all.workers_)),
        sieve_(points_, {}, leaves_, all.workers_),
        low_(size_of(leaves_), points_.cols()),
        high_(low_.rows(), low_.cols()) {
    for (Index leaf = 0; leaf < size_of(leaves_); ++leaf) {
      low_.row(leaf) = high_.row(leaf) = points_.row(leaves_[leaf].front());
      for (const Index j : leaves_[leaf]) {
        low_.row(leaf) = low_.row(leaf).cwiseMin(points_.row(j));
        high_.row(leaf) = high_.row(leaf).cwiseMax(points_.row(j));
      }
      labels_.push_back(all.balls_.balls[leaves_[leaf].front()].label);
    }
    for (const Index slot : candidates) {
      const bool group = all.lane_of_slot_[slot] < 0;
      places_.push_back(group ? lanes() + size_of(groups_) : all.lane_of_slot_[slot]);
      if (group) groups_.push_back(slot);
    }
    start_.setZero(lanes() + size_of(groups_));
    for (const Index place : places_) start_[place] = kNoRival;
  }

  std::vector<double> sums() const {
    RowMatrix parts = RowMatrix::Zero(size_of(leaves_), start_.size());
    all_.workers_.for_each(size_of(leaves_), [&](Index leaf, int worker) {
      const RowMatrix squares = minima(leaf, worker);
      for (Index i = 0; i < squares.rows(); ++i) {
        parts.row(leaf) += all_.weights_[leaves_[leaf][i]] * squares.row(i).cwiseSqrt();
      }
    });
    std::vector<double> sums(places_.size(), 0);
    for (Index leaf = 0; leaf < parts.rows(); ++leaf) {
      for (Index i = 0; i < size_of(places_); ++i) sums[i] += parts(leaf, places_[i]);
    }
    return sums;
  }

 private:
  Index lanes() const { return all_.lanes_.cols(); }

  /// The leaves of other labels, with the squared gap between their box and this one's.
  std::vector<std::pair<double, Index>> rivals_by_gap(Index leaf) const {
    std::vector<std::pair<double, Index>> rivals;
    for (Index other = 0; other < size_of(leaves_); ++other) {
      if (labels_[other] == labels_[leaf]) continue;
      const auto above = low_.row(other) - high_.row(leaf);
      const auto below = low_.row(leaf) - high_.row(other);
      rivals.emplace_back(above.cwiseMax(below).cwiseMax(0.0).squaredNorm(), other);
    }
    std::sort(rivals.begin(), rivals.end());
    return rivals;
  }

  /// The squared distance from each ball of the leaf to its nearest rival, for each place.
  RowMatrix minima(Index leaf, int worker) const {
    const Indices& own = leaves_[leaf];
    RowMatrix best = start_.replicate(size_of(own), 1);
    Sieve::Limits highest{};
    std::fill_n(highest.begin(), own.size(), kNoRival);
    Index met = 0;
    for (const auto& rival : rivals_by_gap(leaf)) {
      const Indices& others = leaves_[rival.second];
      if (std::none_of(highest.begin(), highest.end(), [&](double h) { return h > rival.first; })) {
        break;
      }
      sieve_.for_near_pairs(leaf, highest, rival.second, [&](Index i, Index j) {
        const double base = (points_.row(own[i]) - points_.row(others[j])).squaredNorm();
        if (base < highest[i]) highest[i] = meet(own[i], others[j], base, &best(i, 0));
      });
      if (++met % 16 == 0 || best.cols() > 1024) all_.workers_.checkpoint(worker);
    }
    return best;
  }

  /// Lets a rival lower the ball's minima, and returns the highest of them.
  double meet(Index ball, Index rival, double base, double* best) const {
    double highest = lower_minima_(base, all_.lanes_.row(rival).data(),
                                   all_.lanes_.row(ball).data(), lanes(), best);
    const BallSet& balls = all_.balls_;
    double* least = best + lanes();
    for (const Index slot : groups_) {
      const auto part = [&](Index j) {
        return balls.centers.row(j).segment(balls.layout.first(slot), balls.layout.width(slot));
      };
      if (base < *least) *least = std::min(*least, base + (part(ball) - part(rival)).squaredNorm());
      highest = std::max(highest, *least++);
    }
    return highest;
  }

  const NearestRivals& all_;
  const decltype(SieveKernels::lower_minima) lower_minima_ = kernels().sieve.lower_minima;
  RowMatrix points_;  // the centres on the chosen features
  Partition leaves_;
  Sieve sieve_;
  RowMatrix low_;  // each leaf's box
  RowMatrix high_;
  std::vector<Code> labels_;
  Indices groups_;            // the candidates of several coordinates
  Indices places_;            // of each candidate among the minima: the lanes, then the groups
  Eigen::RowVectorXd start_;  // 0, which no rival can lower, for a lane that is no candidate
};

NearestRivals::NearestRivals(const BallSet& balls, Workers& workers)
    : balls_(balls), workers_(workers), by_label_(balls.classes.size()) {
  double total = 0;
  for (const Ball& ball : balls.balls) total += ball.weight;
  for (Index j = 0; j < size_of(balls.balls); ++j) {
    by_label_[balls.balls[j].label].push_back(j);
    weights_.push_back(balls.balls[j].weight / total);
  }
  by_label_.erase(std::remove(by_label_.begin(), by_label_.end(), Indices()), by_label_.end());

  Indices coordinates;
  for (Index slot = 0; slot < balls.layout.slots(); ++slot) {
    const bool narrow = balls.layout.width(slot) == 1;
    lane_of_slot_.push_back(narrow ? size_of(coordinates) : -1);
    if (narrow) coordinates.push_back(balls.layout.first(slot));
  }
  lanes_ = centers_on(balls, coordinates, (size_of(coordinates) + 7) / 8 * 8, workers);
}

std::vector<double> NearestRivals::sums(const Indices& chosen, const Indices& candidates) const {
  std::vector<double> sums(candidates.size(), 0);
  if (!exist()) return sums;
  Indices sorted;  // places in `candidates`
  Indices scanned;
  Indices scanned_slots;
  for (Index i = 0; i < size_of(candidates); ++i) {
    const bool on_line = chosen.empty() && lane_of_slot_[candidates[i]] >= 0;
    (on_line ? sorted : scanned).push_back(i);
    if (!on_line) scanned_slots.push_back(candidates[i]);
  }
  workers_.for_chunks(size_of(sorted), 1 + 2048 / lanes_.rows(), [&](Index begin, Index end, int) {
    for (Index i = begin; i < end; ++i) sums[sorted[i]] = sum_on_line(candidates[sorted[i]]);
  });
  if (scanned.empty()) return sums;
  const std::vector<double> found =
      Scan(*this, balls_.layout.coordinates_of(chosen), scanned_slots).sums();
  for (Index i = 0; i < size_of(scanned); ++i) sums[scanned[i]] = found[i];
  return sums;
}

/// On one coordinate alone, in sorted order, the nearest rival is the last ball before, or the
/// first after, with another label.
double NearestRivals::sum_on_line(Index slot) const {
  const Index count = lanes_.rows();
  std::vector<std::pair<double, Index>> line(count);
  for (Index j = 0; j < count; ++j) line[j] = {lanes_(j, lane_of_slot_[slot]), j};
  std::sort(line.begin(), line.end());
  const auto label = [&](Index i) { return balls_.balls[line[i].second].label; };
  double sum = 0;
  for (Index begin = 0, end = 0; begin < count; begin = end) {
    while (end < count && label(end) == label(begin)) ++end;
    for (Index i = begin; i < end; ++i) {
      const double below = begin > 0 ? line[i].first - line[begin - 1].first : kNoRival;
      const double above = end < count ? line[end].first - line[i].first : kNoRival;
      sum += weights_[line[i].second] * std::min(below, above);
    }
  }
  return sum;
}

}  // namespace gbfrs
