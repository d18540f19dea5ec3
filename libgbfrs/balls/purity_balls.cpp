#include "balls/purity_balls.h"

#include <algorithm>
#include <cmath>

#include "balls/overlap.h"
#include "base/text.h"

namespace gbfrs {
namespace {

constexpr int kLloydRounds = 20;
constexpr double kPuritySlack = 1e-9;

class Refinement {
 public:
  Refinement(const ScaledRows& scaled, Run& run) : scaled_(scaled), run_(run) {
    const Index rows = scaled.row_set.size();
    Random random(run.seed());
    for (Indices& cluster : k_means(scaled.points, first_indices(rows),
                                    static_cast<Index>(std::sqrt(static_cast<double>(rows))),
                                    kLloydRounds, random, run.workers)) {
      balls_.push_back(measured(weigh_ball(scaled, std::move(cluster))));
      run.progress.poll();
    }
  }

  void purify(double purity) {
    purity_ = purity;
    std::vector<std::uint8_t> impure;
    for (const GrowingBall& grown : balls_) impure.push_back(pure(grown.ball) ? 0 : 1);
    split(impure);
  }

  void remove_overlap() {
    for (double left = 0.8;; left *= 0.8) {
      run_.progress.advance(1 - left);
      const std::vector<std::uint8_t> larger = larger_overlapping(balls_, run_.workers);
      for (GrowingBall& grown : balls_) grown.is_new = false;
      if (!split(larger)) return;
    }
  }

  bool has_two_labels() const {
    return std::any_of(balls_.begin(), balls_.end(), [&](const GrowingBall& grown) {
      return grown.ball.label != balls_.front().ball.label;
    });
  }

  Partition take() {
    Partition partition;
    for (GrowingBall& grown : balls_) partition.push_back(std::move(grown.ball.rows));
    std::sort(partition.begin(), partition.end());
    return partition;
  }

 private:
  bool pure(const Ball& ball) const { return ball.purity >= purity_ - kPuritySlack; }

  GrowingBall measured(Ball ball) const {
    GrowingBall grown{std::move(ball), Vector(scaled_.points.cols())};
    measure_ball(scaled_, grown.ball, grown.center.data());
    return grown;
  }

  /// Halves the rows by 2-means, and the halves again until they are pure or cannot be split.
  std::vector<GrowingBall> pure_parts(const Indices& rows, Workers& serial) const {
    std::vector<GrowingBall> parts;
    Partition pending{rows};
    while (!pending.empty()) {
      const Indices whole = std::move(pending.back());
      pending.pop_back();
      // Seeded by the ball itself, so that the order of the work does not matter.
      Random random(run_.seed(), Random::mix(whole.front()) + whole.size());
      Partition halves = k_means(scaled_.points, whole, 2, kLloydRounds, random, serial);
      for (Indices& half : halves) {
        Ball ball = weigh_ball(scaled_, std::move(half));
        if (halves.size() == 1 || pure(ball)) {
          parts.push_back(measured(std::move(ball)));
        } else {
          pending.push_back(std::move(ball.rows));
        }
      }
    }
    return parts;
  }

  /// Splits the marked balls, and returns whether any could be split.
  bool split(const std::vector<std::uint8_t>& marked) {
    const Index before = size_of(balls_);
    std::vector<std::vector<GrowingBall>> parts(before);
    const Index chunk = std::max<Index>(1, 256 * before / scaled_.row_set.size());
    run_.workers.for_chunks(before, chunk, [&](Index begin, Index end, int worker) {
      Workers serial(1, [&] { run_.workers.checkpoint(worker); });
      for (Index j = begin; j < end; ++j) {
        if (marked[j] != 0) parts[j] = pure_parts(balls_[j].ball.rows, serial);
      }
    });
    for (Index j = 0; j < before; ++j) {
      if (parts[j].size() < 2) continue;
      balls_[j] = std::move(parts[j].front());
      std::move(parts[j].begin() + 1, parts[j].end(), std::back_inserter(balls_));
    }
    return size_of(balls_) > before;
  }

  const ScaledRows& scaled_;
  Run& run_;
  std::vector<GrowingBall> balls_;
  double purity_ = 0;
};

}  // namespace

Partition purity_balls(const ScaledRows& scaled, Run& run) {
  const double asked = run.options.purity.number();
  Refinement refinement(scaled, run);
  double purity = asked;
  while (true) {
    refinement.purify(purity);
    if (run.options.overlap == Overlap::split) refinement.remove_overlap();
    if (refinement.has_two_labels() || purity >= 1) break;
    purity = std::min(1.0, (std::floor(purity * 20 + kPuritySlack) + 1) / 20);
  }
  if (!refinement.has_two_labels()) {
    run.warnings.emplace_back(
        "every ball has the same label, because the rows of the other classes equal rows of that "
        "one; the dependency is 0 for every subset");
  } else if (purity != asked) {
    run.warnings.push_back(concat("at purity ", asked, " every ball had the same label, so it was ",
                                  "raised to ", purity));
  }
  return refinement.take();
}

Partition single_row_balls(const ScaledRows& scaled, Run& /*run*/) {
  Partition singles;
  for (Index row = 0; row < scaled.row_set.size(); ++row) singles.push_back({row});
  return singles;
}

}  // namespace gbfrs
