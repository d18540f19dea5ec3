#include "select/paper/enemy_scan.h"

#include <algorithm>
#include <cmath>

#include "base/pages.h"
#include "kernels/kernels.h"

namespace gbfrs {
namespace {

/// A ball gathers so many enemies before they are measured together. More would make better use of
/// the kernel, but leave its limit too wide for longer.
constexpr Index kEnemyBatch = 16;

double squared(double value) { return value * value; }

/// These balls' centres on some coordinates, filled up with zeros to `width`.
RowMatrix centers_on(const BallSet& balls, const Indices& order, const Indices& coordinates,
                     Index width, Workers& workers) {
  RowMatrix part(size_of(order), width);
  prefer_huge_pages(part.data(), part.size() * sizeof(double));
  workers.for_chunks(part.rows(), 1 + 32768 / (width + 1),
                     [&](Index begin, Index end, int /*worker*/) {
                       for (Index i = begin; i < end; ++i) {
                         const double* center = balls.centers.row(order[i]).data();
                         for (Index c = 0; c < size_of(coordinates); ++c)
                           part(i, c) = center[coordinates[c]];
                         part.row(i).tail(width - size_of(coordinates)).setZero();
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

/// The balls laid out for one step. Here a ball goes by its place in `order`.
struct ScanLayout {
  ScanLayout(const EnemyBalls& all, const Indices& chosen, const Indices& candidates,
             Workers& workers)
      : balls(all.balls),
        order(compact_order(balls, all.by_label, chosen, workers)),
        points(centers_on(balls, order, chosen, size_of(chosen), workers)),
        leaves(leaves_by_label(all.by_label)),
        sieve(Sieve::rows_of(points), leaves, workers),
        low(size_of(leaves), points.cols()),
        high(size_of(leaves), points.cols()),
        target_ends(size_of(leaves), 2) {
    for (const Indices& leaf : leaves) firsts.push_back(leaf.front());
    for (const Index ball : order) targets.push_back(all.decision.place(ball));
    Indices narrow_slots;
    for (const Index slot : candidates) {
      (balls.layout.width(slot) == 1 ? narrow_slots : wide_slots).push_back(slot);
    }
    narrow = centers_on(balls, order, balls.layout.coordinates_of(narrow_slots),
                        (size_of(narrow_slots) + 3) / 4 * 4, workers);
    narrow_low.resize(size_of(leaves), narrow.cols());
    narrow_high.resize(size_of(leaves), narrow.cols());
    constexpr Index kLeavesInTask = 32;
    workers.for_chunks(size_of(leaves), kLeavesInTask,
                       [this](Index begin, Index end, int /*worker*/) {
                         for (Index leaf = begin; leaf < end; ++leaf) find_boxes(leaf);
                       });
    start.setZero(narrow.cols() + size_of(wide_slots));
    Index next_narrow = 0;
    Index next_wide = narrow.cols();
    for (const Index slot : candidates) {
      columns.push_back(balls.layout.width(slot) == 1 ? next_narrow++ : next_wide++);
      start[columns.back()] = std::numeric_limits<double>::max();
    }
  }

  void find_boxes(Index leaf) {
    const auto own = points.middleRows(firsts[leaf], size_of(leaves[leaf]));
    low.row(leaf) = own.colwise().minCoeff();
    high.row(leaf) = own.colwise().maxCoeff();
    const Eigen::Map<const Vector> own_targets(&targets[firsts[leaf]], own.rows());
    target_ends.row(leaf) << own_targets.minCoeff(), own_targets.maxCoeff();
    narrow_low.row(leaf) = narrow_high.row(leaf) = narrow.row(firsts[leaf]);
    for (const Index ball : leaves[leaf]) {
      narrow_low.row(leaf) = narrow_low.row(leaf).cwiseMin(narrow.row(ball));
      narrow_high.row(leaf) = narrow_high.row(leaf).cwiseMax(narrow.row(ball));
    }
  }

  double squared_gap(Index slot, Index ball, Index enemy) const {
    const auto part = [&](Index place) {
      return balls.centers.row(order[place])
          .segment(balls.layout.first(slot), balls.layout.width(slot));
    };
    return (part(ball) - part(enemy)).squaredNorm();
  }

  const BallSet& balls;
  Indices order;
  RowMatrix points;  // the centres on the chosen features
  Partition leaves;
  Indices firsts;  // each leaf's first ball
  Sieve sieve;
  Eigen::ArrayXXd low;  // each leaf's box
  Eigen::ArrayXXd high;
  std::vector<double> targets;  // as DecisionRelation::place has them
  Eigen::ArrayX2d target_ends;  // each leaf's least and greatest
  RowMatrix narrow;             // the centres on the candidates of one coordinate, padded
  RowMatrix narrow_low;         // each leaf's box on those
  RowMatrix narrow_high;
  Indices wide_slots;        // the other candidates
  Indices columns;           // of each candidate among the minima: the narrow, then the wide
  Eigen::RowVectorXd start;  // of the minima; 0, which no enemy can lower, for the padding
};

/// The search of one leaf's balls.
class LeafScan {
 public:
  LeafScan(const ScanLayout& layout, Index leaf, double handicap)
      : layout_(layout),
        leaf_(leaf),
        first_(layout.firsts[leaf]),
        handicap_(handicap),
        search_(layout.sieve, leaf, layout.sieve),
        minima_(size_of(layout.leaves[leaf]), layout.start.size()) {
    minima_.rowwise() = layout.start;
    for (Index i = 0; i < minima_.rows(); ++i) set_limit(i, layout.start.maxCoeff());
  }

  /// For each ball and candidate, the squared distance to the nearest enemy.
  const RowMatrix& minima(const std::function<void()>& poll) {
    double reach = std::numeric_limits<double>::max();  // no less than any ball's limit
    Index met = 0;
    for (const EnemyLeaf& enemies : nearest_first(enemy_leaves())) {
      if (enemies.gap >= reach) continue;
      gather(enemies);
      if (++met % 16 != 2 && minima_.cols() < 1024) continue;
      reach = *std::max_element(limits_.begin(), limits_.end());
      poll();
    }
    for (Index i = 0; i < minima_.rows(); ++i) measure(i);
    return minima_;
  }

 private:
  struct EnemyLeaf {
    double gap;      // between the two boxes, squared, with the least handicap
    double spacing;  // likewise between their middles
    Index leaf;
  };

  struct Batch {
    std::array<Index, kEnemyBatch + kLeaf> enemies;
    Index count = 0;
  };

  std::vector<EnemyLeaf> enemy_leaves() const {
    Eigen::ArrayXd gaps = Eigen::ArrayXd::Zero(size_of(layout_.leaves));
    Eigen::ArrayXd spacings = gaps;
    for (Index c = 0; c < layout_.points.cols(); ++c) {
      const auto above = layout_.low.col(c) - layout_.high(leaf_, c);
      const auto below = layout_.low(leaf_, c) - layout_.high.col(c);
      gaps += above.max(below).max(0.0).square();
      spacings += (above - below).square();
    }
    const Eigen::ArrayX2d& ends = layout_.target_ends;
    std::vector<EnemyLeaf> enemies;
    for (Index other = 0; other < gaps.size(); ++other) {
      const double least_likeness = DecisionRelation::likeness_at(
          std::max(ends(other, 1) - ends(leaf_, 0), ends(leaf_, 1) - ends(other, 0)));
      const double added = squared(handicap_ * least_likeness);
      if (least_likeness < 1)
        enemies.push_back({gaps[other] + added, spacings[other] + added, other});
    }
    return enemies;
  }

  /// Sorts roughly, into groups that triple in size, since sorting fully would cost more than it
  /// saves.
  static std::vector<EnemyLeaf> nearest_first(std::vector<EnemyLeaf> leaves) {
    const auto nearer = [](const EnemyLeaf& a, const EnemyLeaf& b) {
      return a.spacing < b.spacing;
    };
    for (Index count = size_of(leaves); count > 1; count /= 3) {
      std::nth_element(leaves.begin(), leaves.begin() + count / 3, leaves.begin() + count, nearer);
    }
    return leaves;
  }

  /// Whether a leaf's box is too far from a ball on every candidate to lower its minimum. A ball's
  /// limit is set by the candidates on which it is an outlier, and most leaves do not reach that
  /// far.
  bool out_of_reach(Index i, const EnemyLeaf& enemies) const {
    constexpr double kRounding = 1e-12;
    const auto own = layout_.narrow.row(first_ + i).array();
    const auto low = layout_.narrow_low.row(enemies.leaf).array();
    const auto high = layout_.narrow_high.row(enemies.leaf).array();
    const auto least = (1 - kRounding) * (enemies.gap + (own - own.max(low).min(high)).square());
    return layout_.wide_slots.empty() && (minima_.row(i).array() - least).maxCoeff() <= 0;
  }

  void set_limit(Index i, double limit) { search_.set_limit(i, limits_[i] = limit); }

  /// Adds to each ball's batch those enemies of another leaf that pass the sieve.
  void gather(const EnemyLeaf& enemies) {
    const Index other = enemies.leaf;
    const Index first_enemy = layout_.firsts[other];
    search_.for_near(search_.near_box(other), other, [&](Index i, std::uint64_t bits) {
      if (bits == first_bits(kLeaf) && out_of_reach(i, enemies)) return;
      Batch& batch = batches_[i];
      for (; bits != 0; bits &= bits - 1)
        batch.enemies[batch.count++] = first_enemy + lowest_bit(bits);
      if (batch.count >= kEnemyBatch) measure(i);
    });
  }

  /// Lets a ball's batch lower its minima, and empties it.
  void measure(Index i) {
    const Index ball = first_ + i;
    auto& enemies = batches_[i].enemies;
    std::array<double, kEnemyBatch + kLeaf> bases;  // NOLINT(*-member-init): filled as it is used
    const bool classes = layout_.balls.target == TargetKind::classes;
    Index plain = 0;
    for (Index k = 0; k < batches_[i].count; ++k) {
      const Index enemy = enemies[k];
      const double base = (layout_.points.row(ball) - layout_.points.row(enemy)).squaredNorm();
      const double likeness =
          classes ? 0
                  : DecisionRelation::likeness_at(layout_.targets[ball] - layout_.targets[enemy]);
      if (likeness == 0) {
        enemies[plain] = enemy;
        bases[plain++] = base;
      } else if (squared(std::sqrt(base) + handicap_ * likeness) < limits_[i]) {
        measure_with_handicap(i, enemy, base, handicap_ * likeness);
      }
    }
    batches_[i].count = 0;
    const RowMatrix& narrow = layout_.narrow;
    double highest =
        lower_minima_({narrow.data(), narrow.cols(), enemies.data(), bases.data(), plain},
                      narrow.data() + ball * narrow.cols(), &minima_(i, 0));
    Index column = narrow.cols();
    for (const Index slot : layout_.wide_slots) {
      double& least = minima_(i, column++);
      for (Index k = 0; k < plain; ++k) {
        if (bases[k] < least)
          least = std::min(least, bases[k] + layout_.squared_gap(slot, ball, enemies[k]));
      }
      highest = std::max(highest, least);
    }
    set_limit(i, highest);
  }

  void measure_with_handicap(Index i, Index enemy, double base, double handicap) {
    const RowMatrix& narrow = layout_.narrow;
    auto least = minima_.row(i).head(narrow.cols()).array();
    const auto gaps = (narrow.row(first_ + i) - narrow.row(enemy)).array();
    least = least.min(((base + gaps.square()).sqrt() + handicap).square());
    Index column = narrow.cols();
    for (const Index slot : layout_.wide_slots) {
      const double distance = std::sqrt(base + layout_.squared_gap(slot, first_ + i, enemy));
      minima_(i, column) = std::min(minima_(i, column), squared(distance + handicap));
      ++column;
    }
  }

  const ScanLayout& layout_;
  const decltype(SieveKernels::lower_minima) lower_minima_ = kernels().sieve.lower_minima;
  Index leaf_;
  Index first_;  // of its balls
  double handicap_;
  Sieve::Search search_;
  RowMatrix minima_;
  std::array<double, kLeaf> limits_{};  // no less than each ball's highest minimum
  std::vector<Batch> batches_{kLeaf};
};

}  // namespace

EnemyBalls::EnemyBalls(const BallSet& set)
    : balls(set), decision(set), by_label(set.classes.size()) {
  double total = 0;
  for (const Ball& ball : set.balls) total += ball.weight;
  for (Index j = 0; j < size_of(set.balls); ++j) {
    by_label[set.balls[j].label].push_back(j);
    shares.push_back(set.balls[j].weight / total);
  }
  by_label.erase(std::remove(by_label.begin(), by_label.end(), Indices()), by_label.end());
}

std::vector<double> scan_for_enemies(const EnemyBalls& all, const Indices& chosen,
                                     const Indices& candidates, double handicap, Workers& workers) {
  const ScanLayout layout(all, chosen, candidates, workers);
  RowMatrix parts = RowMatrix::Zero(size_of(layout.leaves), layout.start.size());
  workers.for_each(parts.rows(), [&](Index leaf, int worker) {
    LeafScan scan(layout, leaf, handicap);
    const RowMatrix& squares = scan.minima([&] { workers.checkpoint(worker); });
    for (Index i = 0; i < squares.rows(); ++i) {
      parts.row(leaf) +=
          all.shares[layout.order[layout.leaves[leaf][i]]] * squares.row(i).cwiseSqrt();
    }
  });
  std::vector<double> means(candidates.size(), 0);
  for (Index leaf = 0; leaf < parts.rows(); ++leaf) {
    for (Index i = 0; i < size_of(means); ++i) means[i] += parts(leaf, layout.columns[i]);
  }
  return means;
}

}  // namespace gbfrs
