// Reduction by a fuzzy discernibility matrix (Chen and Zhao, 2010). A row's lower approximation is
// its Chebyshev distance, on all features, to the nearest row of another class. A feature covers
// the pair of that row and one of another class if their gap on it is at least as large. The search
// takes the core, which is the features that alone cover some pair, then whichever covers most of
// the pairs left, and at last drops what has become redundant.
//
// The matrix is never stored: a row's neighbours here are its uncovered pairs. Where a feature
// covers few of them, it is quicker to take those off the counts than to count the rest again.
#include <mutex>

#include "select/baselines/neighbor_criterion.h"
#include "select/methods.h"

namespace gbfrs {
namespace {

class Discernibility final : public NeighborCriterion {
 public:
  Discernibility(RowGaps row_gaps, Run& run)
      : NeighborCriterion(std::move(row_gaps), run, Closeness::box),
        bounds_(gaps().rows()),
        core_(gaps().slots()) {
    std::mutex core_mutex;
    for_each_chebyshev([&](Index row, const auto& distances) {
      bounds_[row] = lower_approximation(row, distances) - kGapTolerance;
      const Indices sole = sole_covers(row);
      const std::lock_guard<std::mutex> lock(core_mutex);
      for (const Index slot : sole) core_[slot] = true;
    });
    std::vector<double> class_weights(gaps().classes());
    for (Index row = 0; row < gaps().rows(); ++row) {
      class_weights[gaps().label(row)] += gaps().weight(row);
    }
    for (const double weight : class_weights) pairs_ += weight * (gaps().total_weight() - weight);
  }

  /// The share of the pairs left that each candidate covers, plus a bonus that puts the core first.
  std::vector<double> merits(const Indices& candidates) override {
    // The backward pass asks this of every chosen feature, and can never drop one of the core.
    if (candidates.size() == 1 && core_[candidates.front()]) return {kCoreBonus};
    count_if_needed();
    std::vector<double> all;
    for (const Index slot : candidates) all.push_back(covered_share(slot) + bonus(slot));
    return all;
  }

  /// The score is the share of all pairs that are covered.
  double add(Index slot, double merit) override {
    count_if_needed();
    const double covered = (covered_share(slot) + bonus(slot)) - bonus(slot);  // as in its merit
    const double score = pairs_ > 0 ? 1 - uncovered() * (1 - covered) / pairs_ : 1;
    if (left_with_[slot] > last_full_count_ / 2) {
      covering_ = slot;
      const SlotValues newly_covered = count_pairs();
      covering_ = -1;
      for (Index other = 0; other < size_of(left_with_); ++other)
        left_with_[other] -= newly_covered[other];
    } else {
      left_with_.clear();
    }
    NeighborCriterion::add(slot, merit);
    return score;
  }

  void reset(const Indices& slots) override {
    left_with_.clear();
    NeighborCriterion::reset(slots);
  }

  double dependency(double score) const override { return std::clamp(score, 0.0, 1.0); }

  const char* stop_before(Index /*slot*/, double merit) override {
    if (merit > 0) return nullptr;
    return uncovered() > 0 ? "no_increase" : "covered";
  }

  bool always_prunes() const override { return true; }

 private:
  static constexpr double kCoreBonus = 2;

  double bonus(Index slot) const { return core_[slot] ? kCoreBonus : 0; }
  double uncovered() const { return left_with_.back(); }

  /// Subtracting weights leaves a trace of rounding, far below the lightest pair that matters.
  double covered_share(Index slot) const {
    constexpr double kRounding = 1e-13;
    const double share = uncovered() > 0 ? 1 - left_with_[slot] / uncovered() : 0;
    return share > kRounding ? share : 0;
  }

  /// For each slot, the weight of the pairs that it would leave uncovered; last, that of them all.
  SlotValues count_pairs() { return NeighborCriterion::merits(first_indices(gaps().slots() + 1)); }

  void count_if_needed() {
    if (!left_with_.empty()) return;
    left_with_ = count_pairs();
    last_full_count_ = uncovered();
  }

  Neighbors covered_by(Index slot, Index row, const Neighbors& neighbors) const {
    Neighbors covered;
    gaps().visit(slot, row, [&](auto gap_to) {
      for (Index i = 0; i < neighbors.count; ++i) {
        const double gap = gap_to(neighbors.rows[i]);
        if (gap * gap > neighbors.slacks[i]) covered.rows.push_back(neighbors.rows[i]);
      }
    });
    covered.count = size_of(covered.rows);
    covered.slacks.assign(covered.count, slack_of(bounds_[row]));
    return covered;
  }

  double lower_approximation(Index row, const std::vector<double>& distances) const {
    double nearest = 1;
    for (Index other = 0; other < gaps().rows(); ++other) {
      if (gaps().label(other) != gaps().label(row)) nearest = std::min(nearest, distances[other]);
    }
    return nearest;
  }

  /// The slots that alone cover one of the row's pairs. Pairs covered twice drop out as they go.
  Indices sole_covers(Index row) const {
    std::vector<std::pair<Index, Index>> open;  // the other row, and the slot that covers it or -1
    for (Index other = 0; other < gaps().rows(); ++other) {
      if (gaps().label(other) != gaps().label(row)) open.emplace_back(other, -1);
    }
    for (Index slot = 0; slot < gaps().slots() && !open.empty(); ++slot) {
      gaps().visit(slot, row, [&](auto gap_to) {
        Index kept = 0;
        for (const auto& pair : open) {
          const auto [other, cover] = pair;
          const bool covers = gap_to(other) >= bounds_[row];
          open[kept] = {other, covers ? slot : cover};
          kept += static_cast<Index>(!covers || cover < 0);
        }
        open.resize(kept);
      });
    }
    Indices slots;
    for (const auto& pair : open) {
      if (pair.second >= 0) slots.push_back(pair.second);
    }
    return slots;
  }

  void start(Index row, Neighbors& out) const override {
    out.append(0, gaps().class_begin(gaps().label(row)), slack_of(bounds_[row]));
    out.append(gaps().class_end(gaps().label(row)), gaps().rows(), slack_of(bounds_[row]));
  }

  void count(Index row, const Neighbors& neighbors, SlotSums& totals) override {
    if (covering_ < 0) {
      weigh(row, neighbors, 0, gaps().rows(), totals.others);
    } else {
      weigh(row, covered_by(covering_, row, neighbors), 0, gaps().rows(), totals.others);
    }
    for (Index slot = 0; slot < gaps().padded_slots(); ++slot) {
      totals.part[slot] += gaps().weight(row) * totals.others[slot];
    }
  }

  /// The weight of the pairs left uncovered, which `merits` turns into a merit.
  double merit_of(double part, double /*whole*/) const override { return part; }

  std::vector<double> bounds_;  // for each row, the least gap that covers one of its pairs
  std::vector<bool> core_;
  double pairs_ = 0;
  SlotValues left_with_;  // count_pairs() for B; empty if that has to be done anew
  double last_full_count_ = 0;
  Index covering_ = -1;  // if it is a slot, `count` counts only the pairs that this one covers
};

}  // namespace

std::unique_ptr<Criterion> make_frdmar(const ScaledRows& scaled, const BallSet& /*balls*/,
                                       Run& run) {
  return std::make_unique<Discernibility>(RowGaps(scaled, run.for_each()), run);
}

}  // namespace gbfrs
