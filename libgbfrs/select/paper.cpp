#include "select/paper.h"

#include <algorithm>
#include <cmath>

#include "kernels/kernels.h"

namespace gbfrs {
namespace {

constexpr Index kBallsInTile = 32;
constexpr Index kRivalsInTile = 512;
constexpr double kNoRival = std::numeric_limits<double>::max();

}  // namespace

/// What all tiles of one step share. A tile's minima have the lanes first, then the groups.
struct PaperCriterion::Step {
  Indices coordinates;       // of B
  Panel<double> panel;       // the centres on B
  Indices groups;            // candidates of several coordinates
  Eigen::RowVectorXd start;  // 0, which no rival can lower, for a lane that is no candidate
};

PaperCriterion::PaperCriterion(const BallSet& balls, Run& run)
    : balls_(balls), run_(run), order_(first_indices(size_of(balls.balls))) {
  const auto label = [&](Index j) { return balls.balls[j].label; };
  std::stable_sort(order_.begin(), order_.end(),
                   [&](Index a, Index b) { return label(a) < label(b); });
  const Index count = size_of(order_);
  double total = 0;
  for (const Ball& ball : balls.balls) total += ball.weight;
  for (const Index j : order_) weights_.push_back(balls.balls[j].weight / total);

  for (Index begin = 0, end = 0; begin < count; begin = end) {
    while (end < count && label(order_[end]) == label(order_[begin])) ++end;
    for (Index i = begin; i < end && end - begin < count; i += kBallsInTile) {
      tiles_.push_back({i, std::min(end, i + kBallsInTile), begin, end});
    }
  }

  Indices lane_coordinates;
  for (Index slot = 0; slot < balls.layout.slots(); ++slot) {
    const bool narrow = balls.layout.width(slot) == 1;
    lane_of_slot_.push_back(narrow ? size_of(lane_coordinates) : -1);
    if (narrow) lane_coordinates.push_back(balls.layout.first(slot));
  }
  lanes_.resize(count, padded(size_of(lane_coordinates)));
  run.workers.for_chunks(count, 256, [&](Index begin, Index end, int /*worker*/) {
    lanes_.middleRows(begin, end - begin).setZero();
    for (Index j = begin; j < end; ++j) {
      for (Index a = 0; a < size_of(lane_coordinates); ++a) {
        lanes_(j, a) = center(j, lane_coordinates[a]);
      }
    }
  });
}

std::vector<double> PaperCriterion::merits(const Indices& candidates) {
  std::vector<double> sums(balls_.layout.slots(), 0);
  Indices sorted;
  Indices scanned;
  for (const Index slot : candidates) {
    (chosen_.empty() && lane_of_slot_[slot] >= 0 ? sorted : scanned).push_back(slot);
  }
  if (!tiles_.empty()) {
    run_.workers.for_chunks(size_of(sorted), 1 + 2048 / size_of(order_),
                            [&](Index begin, Index end, int /*worker*/) {
                              for (Index i = begin; i < end; ++i) {
                                sums[sorted[i]] = sorted_sum(sorted[i]);
                              }
                            });
    if (!scanned.empty()) add_scanned_sums(scanned, sums);
  }
  const double root = std::sqrt(static_cast<double>(chosen_.size() + 1));
  std::vector<double> dependencies;
  dependencies.reserve(candidates.size());
  for (const Index slot : candidates) dependencies.push_back(sums[slot] / root);
  return dependencies;
}

/// The weighted distance to the nearest rival on one coordinate alone: in sorted order that rival
/// is the last ball before, or the first after, with another label.
double PaperCriterion::sorted_sum(Index slot) const {
  const Index count = size_of(order_);
  std::vector<std::pair<double, Index>> line(count);
  for (Index j = 0; j < count; ++j) line[j] = {lanes_(j, lane_of_slot_[slot]), j};
  std::sort(line.begin(), line.end());
  const auto label = [&](Index i) { return balls_.balls[order_[line[i].second]].label; };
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

void PaperCriterion::add_scanned_sums(const Indices& candidates, std::vector<double>& sums) const {
  Step step;
  step.coordinates = balls_.layout.coordinates_of(chosen_);
  step.panel = Panel<double>(size_of(order_), size_of(step.coordinates));
  for (Index j = 0; j < size_of(order_); ++j) {
    for (Index c = 0; c < size_of(step.coordinates); ++c) {
      step.panel(j, c) = center(j, step.coordinates[c]);
    }
    if (j % 4096 == 4095) run_.progress.poll();
  }
  Indices places;
  for (const Index slot : candidates) {
    const bool group = lane_of_slot_[slot] < 0;
    places.push_back(group ? lanes_.cols() + size_of(step.groups) : lane_of_slot_[slot]);
    if (group) step.groups.push_back(slot);
  }
  step.start.setZero(lanes_.cols() + size_of(step.groups));
  for (const Index place : places) step.start[place] = kNoRival;

  RowMatrix tile_sums(size_of(tiles_), step.start.size());
  run_.workers.for_each(size_of(tiles_), [&](Index t, int worker) {
    const RowMatrix minima = tile_minima(tiles_[t], step, worker);
    tile_sums.row(t).setZero();
    for (Index i = 0; i < minima.rows(); ++i) {
      tile_sums.row(t) += weights_[tiles_[t].begin + i] * minima.row(i).cwiseSqrt();
    }
  });
  for (Index t = 0; t < tile_sums.rows(); ++t) {
    for (Index i = 0; i < size_of(candidates); ++i) sums[candidates[i]] += tile_sums(t, places[i]);
  }
}

/// The squared distance from each ball of the tile to its nearest rival, on B and each candidate.
/// Distances only grow as a feature joins, so most rivals are ruled out by their distance on B.
RowMatrix PaperCriterion::tile_minima(const Tile& tile, const Step& step, int worker) const {
  const Index count = tile.end - tile.begin;
  RowMatrix minima = step.start.replicate(count, 1);
  RowMatrix own(count, step.panel.coordinates());
  for (Index i = 0; i < count; ++i) {
    for (Index c = 0; c < own.cols(); ++c) own(i, c) = step.panel(tile.begin + i, c);
  }
  RowMatrix base(count, padded(std::min(kRivalsInTile, size_of(order_))) + kBlock);
  const auto meet = [&](Index from, Index rivals) {
    const Index blocks = blocks_for(from % kBlock + rivals);
    kernels().doubles.squared_distances(own.data(), count, step.panel.block(from / kBlock), blocks,
                                        own.cols(), base.data());
    for (Index i = 0; i < count; ++i) {
      const double* on_chosen = base.data() + i * blocks * kBlock + from % kBlock;
      kernels().lower_minima(on_chosen, rivals, lanes_.row(from).data(),
                             lanes_.row(tile.begin + i).data(), lanes_.cols(), &minima(i, 0));
      for (Index g = 0; g < size_of(step.groups); ++g) {
        const auto part = [&](Index j) {
          return balls_.centers.row(order_[j]).segment(balls_.layout.first(step.groups[g]),
                                                       balls_.layout.width(step.groups[g]));
        };
        double& best = minima(i, lanes_.cols() + g);
        for (Index j = 0; j < rivals; ++j) {
          if (on_chosen[j] >= best) continue;
          best =
              std::min(best, on_chosen[j] + (part(tile.begin + i) - part(from + j)).squaredNorm());
        }
      }
    }
    run_.workers.checkpoint(worker);
  };
  for (const auto& [begin, end] :
       {std::pair<Index, Index>(0, tile.label_begin), {tile.label_end, size_of(order_)}}) {
    for (Index from = begin; from < end; from += kRivalsInTile) {
      meet(from, std::min(kRivalsInTile, end - from));
    }
  }
  return minima;
}

/// The paper's Theorem 3: both dependencies are taken at the larger subset's distance parameter.
double PaperCriterion::significance(double merit) const {
  const auto size = static_cast<double>(chosen_.size());
  return merit - std::sqrt(size / (size + 1)) * dependency_;
}

const char* PaperCriterion::stop_before(Index /*slot*/, double merit) {
  if (tiles_.empty()) return "no_increase";
  if (run_.options.is("stop", "no-increase")) {
    return merit <= dependency_ + kTie ? "no_increase" : nullptr;
  }
  const double least = run_.options.real("min_significance");
  return dependency_ > least && significance(merit) <= least ? "significance" : nullptr;
}

bool PaperCriterion::redundant(Index slot, double merit) {
  return significance(merit) <= kTie || stop_before(slot, merit) != nullptr;
}

double PaperCriterion::add(Index slot, double merit) {
  chosen_.push_back(slot);
  return dependency_ = merit;
}

void PaperCriterion::reset(const Indices& slots) {
  chosen_ = slots;
  dependency_ = 0;
  if (slots.empty()) return;
  chosen_.pop_back();
  add(slots.back(), merits({slots.back()}).front());
}

}  // namespace gbfrs
