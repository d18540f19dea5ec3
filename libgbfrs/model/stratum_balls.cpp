#include "model/stratum_balls.h"

#include <algorithm>
#include <cmath>

namespace gbfrs {
namespace {

constexpr Index kMostCoordinates = 128;
constexpr int kStratumRounds = 6;
/// A stratum gets at most the larger of kBallsInStratum and its share of kBalls, but no more than
/// its share of kMostBalls, and at least one. More follow finer shapes, and time grows with them.
constexpr Index kBalls = 48;
constexpr Index kBallsInStratum = 12;
constexpr Index kMostBalls = 256;
/// The centres are fitted to this many rows for each ball. More hardly move them.
constexpr Index kRowsToPlaceBall = 64;

/// The sample on the leading slots, stretched by the root of their relevance. A feature with less
/// than a thousandth of the best one's would not move a row to another ball.
Points<float> weighted_space(const Sample& sample, const Indices& slots,
                             const std::vector<double>& relevance, Workers& workers) {
  std::vector<const float*> columns;
  std::vector<float> factors;
  for (const Index slot : slots) {
    if (size_of(columns) >= kMostCoordinates) break;
    if (relevance[slot] < relevance[slots.front()] / 1000) break;
    for (const float* column : sample.columns_of({slot})) {
      columns.push_back(column);
      factors.push_back(static_cast<float>(std::sqrt(relevance[slot]) + 1e-3));
    }
  }
  Points<float> points(sample.size(), size_of(columns));
  workers.for_chunks(sample.size(), 256, [&](Index begin, Index end, int /*worker*/) {
    for (Index c = 0; c < points.cols(); ++c) {
      for (Index i = begin; i < end; ++i) points(i, c) = factors[c] * columns[c][i];
    }
  });
  return points;
}

}  // namespace

Partition stratum_balls(const Evidence& evidence, Run& run) {
  const Sample& sample = evidence.sample;
  const Points<float> points =
      weighted_space(sample, evidence.ranking, evidence.relevance, run.workers);
  // Where rows come in units, a ball holds those of one fold, so that it can be hidden from them.
  const Index folds = sample.units.are_rows() ? 1 : SampleRows::kFolds;
  Partition members(sample.strata * folds);
  for (Index i = 0; i < sample.size(); ++i)
    members[sample.labels[i] * folds + (folds > 1 ? sample.fold_of(i) : 0)].push_back(i);
  const Index most = std::clamp<Index>(kMostBalls / sample.strata, 1,
                                       std::max(kBallsInStratum, kBalls / sample.strata));
  std::vector<Partition> by_stratum(members.size());
  run.workers.for_each(size_of(members), [&](Index c, int worker) {
    if (members[c].empty()) return;
    const auto root = static_cast<Index>(std::sqrt(static_cast<double>(members[c].size())));
    Random random(run.seed(), members[c].front() + 1);  // whatever the strata's order
    Workers serial(1, [&] { run.workers.checkpoint(worker); });
    const Index balls = std::min(root, (most + folds - 1) / folds);
    by_stratum[c] = k_means(points, members[c], balls, kStratumRounds, random, serial,
                            balls * kRowsToPlaceBall);
  });
  Partition balls;
  for (Partition& own : by_stratum) std::move(own.begin(), own.end(), std::back_inserter(balls));
  return balls;
}

}  // namespace gbfrs
