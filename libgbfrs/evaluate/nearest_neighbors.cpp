#include "evaluate/nearest_neighbors.h"

#include <algorithm>

#include "evaluate/streams.h"
#include "kernels/kernels.h"
#include "stats/scaling.h"

namespace gbfrs {
namespace {

/// A tile of this many voters stays in the cache while a batch of test rows is compared with it.
constexpr Index kVoterTile = 8 * kBlock;
constexpr Index kTestBatch = 32;

/// The nearest voters so far, nearest first; the earlier voter wins a tie.
class NearestVoters {
 public:
  explicit NearestVoters(Index most) : most_(most) {}

  void offer(const double* distances, Index first, Index count) {
    for (Index i = 0; i < count; ++i) {
      if (size_of(voters_) == most_) {
        if (!(distances[i] < voters_.back().first)) continue;
        voters_.pop_back();
      }
      const std::pair<double, Index> voter(distances[i], first + i);
      voters_.insert(std::upper_bound(voters_.begin(), voters_.end(), voter), voter);
    }
  }

  /// `positions` gives each voter's place in the training row set.
  Code winner(const RowSet& training, const Indices& positions) const {
    std::vector<double> votes(training.classes());
    for (const auto& voter : voters_) {
      votes[training.labels[positions[voter.second]]] += training.weight(positions[voter.second]);
    }
    Code best = training.labels[positions[voters_.front().second]];
    for (const auto& voter : voters_) {
      const Code label = training.labels[positions[voter.second]];
      if (votes[label] > votes[best]) best = label;
    }
    return best;
  }

 private:
  Index most_;
  std::vector<std::pair<double, Index>> voters_;
};

Panel<double> voter_panel(const RowMatrix& points, const Indices& positions, Run& run) {
  Panel<double> panel(points.rows(), points.cols());
  run.workers.for_chunks(points.rows(), kVoterTile, [&](Index begin, Index end, int /*worker*/) {
    for (Index voter = begin; voter < end; ++voter) {
      panel.set(voter, points.data() + positions[voter] * points.cols());
    }
  });
  return panel;
}

}  // namespace

Fold bounded_for_voting(const Fold& fold, const Run& run) {
  const Index rows = fold.training.size() + fold.test.size();
  if (rows <= kMostVoters || run.options.is("max_rows", "all")) return fold;
  const Index tested = std::max<Index>(1, fold.test.size() * kMostVoters / rows);
  return {thinned(fold.training, kMostVoters, random_for(Draw::voters, run.seed())),
          thinned(fold.test, tested, random_for(Draw::test_rows, run.seed()))};
}

std::vector<Code> predict_by_neighbors(const Fold& fold, Indices features, Run& run) {
  RowSet training = fold.training;
  std::sort(features.begin(), features.end());
  training.features = std::move(features);
  const ScaledRows scaled(training, run);
  const RowMatrix tests = scaled.scaling.apply(*fold.test.table, fold.test.rows, run.for_each());
  Indices positions = first_indices(training.size());
  random_for(Draw::voters, run.seed(), 1).shuffle(positions);
  const Panel<double> voters = voter_panel(scaled.points, positions, run);

  const NearestVoters none(run.options.integer("neighbors"));
  const Index width = tests.cols();
  std::vector<Code> predicted(fold.test.size());
  run.workers.for_chunks(fold.test.size(), kTestBatch, [&](Index begin, Index end, int worker) {
    std::vector<NearestVoters> nearest(end - begin, none);
    AlignedVector<double> distances((end - begin) * kVoterTile);
    for (Index first = 0; first < training.size(); first += kVoterTile) {
      run.workers.checkpoint(worker);
      const Index count = std::min(kVoterTile, training.size() - first);
      kernels().doubles.squared_distances(tests.data() + begin * width, end - begin,
                                          voters.block(first / kBlock), blocks_for(count), width,
                                          distances.data());
      for (Index i = 0; i < end - begin; ++i) {
        nearest[i].offer(distances.data() + i * padded(count), first, count);
      }
    }
    for (Index row = begin; row < end; ++row) {
      predicted[row] = nearest[row - begin].winner(training, positions);
    }
  });
  return predicted;
}

}  // namespace gbfrs
