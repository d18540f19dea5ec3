#include "select/paper/nearest_enemies.h"

#include <algorithm>
#include <cmath>

#include "kernels/kernels.h"

namespace gbfrs {
namespace {

constexpr double kNoEnemy = std::numeric_limits<double>::max();

/// These balls' centres on some coordinates, filled up with zeros to `width`.
RowMatrix centers_on(const BallSet& balls, const Indices& order, const Indices& coordinates,
                     Index width, Workers& workers) {
  RowMatrix part(size_of(order), width);
  workers.for_chunks(part.rows(), 1 + 32768 / (width + 1),
                     [&](Index begin, Index end, int /*worker*/) {
                       part.middleRows(begin, end - begin).setZero();
                       for (Index i = begin; i < end; ++i) {
                         const double* center = balls.centers.row(order[i]).data();
                         for (Index c = 0; c < size_of(coordinates); ++c)
                           part(i, c) = center[coordinates[c]];
                       }
                     });
  return part;
}

/// The balls by label, and within a label such that neighbours on these coordinates stay together.
Indices compact_order(const BallSet& balls, Partition by_label, const Indices& coordinates,
                      Workers& workers) {
  const RowMatrix points = centers_on(balls, first_indices(size_of(balls.balls)), coordinates,
                                      size_of(coordinates), workers);
  workers.for_each(size_of(by_label), [&](Index label, int worker) {
    order_by_place(points, by_label[label], [&] { workers.checkpoint(worker); });
  });
  Indices order;
  for (const Indices& members : by_label) order.insert(order.end(), members.begin(), members.end());
  return order;
}

/// Leaves of consecutive places in such an order, each of one label.
Partition leaves_by_label(const Partition& by_label) {
  Partition leaves;
  Index next = 0;
  for (Indices places : by_label) {
    for (Index& place : places) place = next++;
    append_leaves(places, leaves);
  }
  return leaves;
}

}  // namespace

/// One step of the search. Distances only grow as a feature joins, so an enemy that is farther on
/// the chosen features than every candidate's best so far changes nothing. Leaves of enemies are
/// met nearest first; whole leaves are ruled out by their boxes, and most of the rest by the sieve.
/// Here a ball goes by its place in `order_`.
class NearestEnemies::Scan {
 public:
  Scan(const NearestEnemies& all, const Indices& coordinates, const Indices& candidates)
      : all_(all),
        order_(compact_order(all.balls_, all.by_label_, coordinates, all.workers_)),
        points_(centers_on(all.balls_, order_, coordinates, size_of(coordinates), all.workers_)),
        leaves_(leaves_by_label(all.by_label_)),
        sieve_(points_, {}, leaves_, all.workers_),
        low_(size_of(leaves_), points_.cols()),
        high_(low_.rows(), low_.cols()) {
    for (Index leaf = 0; leaf < size_of(leaves_); ++leaf) {
      const auto own = points_.middleRows(leaves_[leaf].front(), size_of(leaves_[leaf]));
      low_.row(leaf) = own.colwise().minCoeff();
      high_.row(leaf) = own.colwise().maxCoeff();
      labels_.push_back(all.balls_.balls[order_[leaves_[leaf].front()]].label);
    }
    const Layout& layout = all.balls_.layout;
    Indices narrow;
    for (const Index slot : candidates)
      (layout.width(slot) == 1 ? narrow : groups_).push_back(slot);
    lanes_ = centers_on(all.balls_, order_, layout.coordinates_of(narrow),
                        (size_of(narrow) + 7) / 8 * 8, all.workers_);
    start_.setZero(lanes_.cols() + size_of(groups_));
    Index lane = 0;
    Index group = lanes_.cols();
    for (const Index slot : candidates) {
      columns_.push_back(layout.width(slot) == 1 ? lane++ : group++);
      start_[columns_.back()] = kNoEnemy;
    }
  }

  std::vector<double> sums() const {
    RowMatrix parts = RowMatrix::Zero(size_of(leaves_), start_.size());
    all_.workers_.for_each(size_of(leaves_), [&](Index leaf, int worker) {
      const RowMatrix squares = minima(leaf, worker);
      for (Index i = 0; i < squares.rows(); ++i) {
        parts.row(leaf) += all_.weights_[order_[leaves_[leaf][i]]] * squares.row(i).cwiseSqrt();
      }
    });
    std::vector<double> sums(columns_.size(), 0);
    for (Index leaf = 0; leaf < parts.rows(); ++leaf) {
      for (Index i = 0; i < size_of(columns_); ++i) sums[i] += parts(leaf, columns_[i]);
    }
    return sums;
  }

 private:
  struct EnemyLeaf {
    double gap;      // between the two boxes, squared
    double spacing;  // between their middles
    Index leaf;
  };

  std::vector<EnemyLeaf> enemies_nearest_first(Index leaf) const {
    std::vector<EnemyLeaf> enemies;
    for (Index other = 0; other < size_of(leaves_); ++other) {
      if (labels_[other] == labels_[leaf]) continue;
      const auto above = low_.row(other) - high_.row(leaf);
      const auto below = low_.row(leaf) - high_.row(other);
      enemies.push_back({above.cwiseMax(below).cwiseMax(0.0).squaredNorm(),
                         (above - below).squaredNorm(), other});
    }
    std::sort(enemies.begin(), enemies.end(),
              [](const EnemyLeaf& a, const EnemyLeaf& b) { return a.spacing < b.spacing; });
    return enemies;
  }

  /// The squared distance from each ball of the leaf to its nearest enemy, for each column.
  RowMatrix minima(Index leaf, int worker) const {
    const Index own = leaves_[leaf].front();
    RowMatrix best = start_.replicate(size_of(leaves_[leaf]), 1);
    Sieve::Limits highest{};
    std::fill_n(highest.begin(), best.rows(), kNoEnemy);
    double reach = kNoEnemy;  // no less than any of those
    Index met = 0;
    for (const EnemyLeaf& enemy : enemies_nearest_first(leaf)) {
      if (enemy.gap >= reach) continue;
      const Index others = leaves_[enemy.leaf].front();
      sieve_.for_near_pairs(leaf, highest, enemy.leaf, [&](Index i, Index j) {
        const double base = (points_.row(own + i) - points_.row(others + j)).squaredNorm();
        if (base < highest[i]) highest[i] = meet(own + i, others + j, base, &best(i, 0));
      });
      if (++met % 8 != 1 && best.cols() < 1024) continue;
      reach = *std::max_element(highest.begin(), highest.end());
      all_.workers_.checkpoint(worker);
    }
    return best;
  }

  /// Lets an enemy lower the ball's minima, and returns the highest of them.
  double meet(Index ball, Index enemy, double base, double* best) const {
    double highest =
        lower_minima_(base, lanes_.row(enemy).data(), lanes_.row(ball).data(), lanes_.cols(), best);
    const BallSet& balls = all_.balls_;
    double* least = best + lanes_.cols();
    for (const Index slot : groups_) {
      const auto part = [&](Index place) {
        return balls.centers.row(order_[place])
            .segment(balls.layout.first(slot), balls.layout.width(slot));
      };
      if (base < *least) *least = std::min(*least, base + (part(ball) - part(enemy)).squaredNorm());
      highest = std::max(highest, *least++);
    }
    return highest;
  }

  const NearestEnemies& all_;
  const decltype(SieveKernels::lower_minima) lower_minima_ = kernels().sieve.lower_minima;
  Indices order_;
  RowMatrix points_;  // the centres on the chosen features
  Partition leaves_;
  Sieve sieve_;
  RowMatrix low_;  // each leaf's box
  RowMatrix high_;
  std::vector<Code> labels_;
  RowMatrix lanes_;           // the centres on the candidates of one coordinate, padded
  Indices groups_;            // the other candidates
  Indices columns_;           // of each candidate among the minima: the lanes, then the groups
  Eigen::RowVectorXd start_;  // 0, which no enemy can lower, for the padding
};

NearestEnemies::NearestEnemies(const BallSet& balls, Workers& workers)
    : balls_(balls), workers_(workers), by_label_(balls.classes.size()) {
  double total = 0;
  for (const Ball& ball : balls.balls) total += ball.weight;
  for (Index j = 0; j < size_of(balls.balls); ++j) {
    by_label_[balls.balls[j].label].push_back(j);
    weights_.push_back(balls.balls[j].weight / total);
  }
  by_label_.erase(std::remove(by_label_.begin(), by_label_.end(), Indices()), by_label_.end());
}

std::vector<double> NearestEnemies::sums(const Indices& chosen, const Indices& candidates) const {
  std::vector<double> sums(candidates.size(), 0);
  if (!exist()) return sums;
  Indices sorted;  // places in `candidates`
  Indices scanned;
  Indices scanned_slots;
  for (Index i = 0; i < size_of(candidates); ++i) {
    const bool on_line = chosen.empty() && balls_.layout.width(candidates[i]) == 1;
    (on_line ? sorted : scanned).push_back(i);
    if (!on_line) scanned_slots.push_back(candidates[i]);
  }
  workers_.for_chunks(size_of(sorted), 1 + 2048 / size_of(weights_),
                      [&](Index begin, Index end, int /*worker*/) {
                        for (Index i = begin; i < end; ++i)
                          sums[sorted[i]] = sum_on_line(candidates[sorted[i]]);
                      });
  if (scanned.empty()) return sums;
  const std::vector<double> found =
      Scan(*this, balls_.layout.coordinates_of(chosen), scanned_slots).sums();
  for (Index i = 0; i < size_of(scanned); ++i) sums[scanned[i]] = found[i];
  return sums;
}

/// On one coordinate alone, in sorted order, the nearest enemy is the last ball before, or the
/// first after, with another label.
double NearestEnemies::sum_on_line(Index slot) const {
  const Index count = size_of(weights_);
  std::vector<std::pair<double, Index>> line(count);
  for (Index j = 0; j < count; ++j) line[j] = {balls_.centers(j, balls_.layout.first(slot)), j};
  std::sort(line.begin(), line.end());
  const auto label = [&](Index i) { return balls_.balls[line[i].second].label; };
  double sum = 0;
  for (Index begin = 0, end = 0; begin < count; begin = end) {
    while (end < count && label(end) == label(begin)) ++end;
    for (Index i = begin; i < end; ++i) {
      const double below = begin > 0 ? line[i].first - line[begin - 1].first : kNoEnemy;
      const double above = end < count ? line[end].first - line[i].first : kNoEnemy;
      sum += weights_[line[i].second] * std::min(below, above);
    }
  }
  return sum;
}

}  // namespace gbfrs
