#include "evaluate/nearest_neighbors.h"

#include <algorithm>
#include <optional>

#include "evaluate/measures.h"
#include "evaluate/sparse_distances.h"
#include "evaluate/streams.h"
#include "kernels/kernels.h"
#include "screen/scaling.h"

namespace gbfrs {
namespace {

/// A tile of this many training rows stays in the cache while a batch of test rows is compared
/// with it.
constexpr Index kNeighborTile = 8 * kBlock;
constexpr Index kTestBatch = 32;
/// Up to this many sparse features are made dense, which is then the quicker way.
constexpr Index kFewSparseFeatures = 64;

/// The nearest training rows so far, nearest first; the one offered earlier wins a tie.
class NearestRows {
 public:
  explicit NearestRows(Index most) : most_(most) {}

  void offer(const double* distances, Index first, Index count) {
    for (Index i = 0; i < count; ++i) {
      if (size_of(rows_) == most_) {
        if (!(distances[i] < rows_.back().first)) continue;
        rows_.pop_back();
      }
      const std::pair<double, Index> row(distances[i], first + i);
      rows_.insert(std::upper_bound(rows_.begin(), rows_.end(), row), row);
    }
  }

  /// Their positions in the training row set, which was offered in this order.
  Indices positions(const Indices& order) const {
    Indices found;
    for (const auto& row : rows_) found.push_back(order[row.second]);
    return found;
  }

 private:
  Index most_;
  std::vector<std::pair<double, Index>> rows_;
};

Code heaviest_class(const RowSet& training, const Indices& nearest) {
  std::vector<double> weights(training.classes());
  for (const Index i : nearest) weights[training.labels[i]] += training.weight(i);
  Code best = training.labels[nearest.front()];
  for (const Index i : nearest) {
    if (weights[training.labels[i]] > weights[best]) best = training.labels[i];
  }
  return best;
}

double prediction_of(const RowSet& training, const Indices& nearest) {
  if (training.table->target == TargetKind::classes) return heaviest_class(training, nearest);
  Spread values;
  Spread events;
  for (const Index i : nearest) {
    const std::vector<double>& entries = training.table->entries;
    values.add(training.values[i] - (entries.empty() ? 0 : entries[training.rows[i]]),
               training.weight(i));
    events.add(training.labels[i], training.weight(i));
  }
  if (training.table->target == TargetKind::number) return values.mean();
  // Half an event more, so that among neighbours without any a longer time still means less risk.
  return (events.mean() + 0.5 / static_cast<double>(nearest.size())) / values.mean();
}

Panel<double> panel_in_order(const RowMatrix& points, const Indices& order, Run& run) {
  Panel<double> panel(points.rows(), points.cols());
  run.workers.for_chunks(points.rows(), kNeighborTile, [&](Index begin, Index end, int /*worker*/) {
    for (Index i = begin; i < end; ++i) panel.set(i, points.data() + order[i] * points.cols());
  });
  return panel;
}

/// Offers every training row, in this order, to each test row. The distance is that on the training
/// row set's features, plus the sparse one if there is any.
void offer_rows(const RowSet& training, const Indices& order, const RowSet& test,
                const std::optional<SparseDistances>& sparse, std::vector<NearestRows>& nearest,
                Run& run) {
  check_dense_copies_fit(training, 1, "finding nearest neighbours");
  const Scaling scaling(training, run.for_each());
  const Panel<double> panel =
      panel_in_order(scaling.apply(*training.table, training.rows, run.for_each()), order, run);
  const RowMatrix tests = scaling.apply(*test.table, test.rows, run.for_each());
  const Index width = tests.cols();
  run.workers.for_chunks(test.size(), kTestBatch, [&](Index begin, Index end, int worker) {
    AlignedVector<double> distances((end - begin) * kNeighborTile);
    std::vector<std::vector<double>> sparse_parts;
    for (Index i = begin; i < end && sparse; ++i) sparse_parts.push_back(sparse->from(i));
    for (Index first = 0; first < training.size(); first += kNeighborTile) {
      run.workers.checkpoint(worker);
      const Index count = std::min(kNeighborTile, training.size() - first);
      kernels().doubles.squared_distances(tests.data() + begin * width, end - begin,
                                          panel.block(first / kBlock), blocks_for(count), width,
                                          distances.data());
      for (Index i = begin; i < end; ++i) {
        double* own = distances.data() + (i - begin) * padded(count);
        for (Index j = 0; j < count && sparse; ++j)
          own[j] += sparse_parts[i - begin][order[first + j]];
        nearest[i].offer(own, first, count);
      }
    }
  });
}

}  // namespace

Fold bounded_for_prediction(const Fold& fold, const Run& run) {
  const Index rows = fold.training.size() + fold.test.size();
  if (rows <= kMostPredictingRows || run.options.max_rows.is(Word::all)) return fold;
  const Index tested = std::max<Index>(1, fold.test.size() * kMostPredictingRows / rows);
  return {thinned(fold.training, kMostPredictingRows, random_for(Draw::neighbors, run.seed())),
          thinned(fold.test, tested, random_for(Draw::test_rows, run.seed()))};
}

std::vector<double> predict_by_neighbors(const Fold& fold, Indices features, Run& run) {
  RowSet training = fold.training;
  std::sort(features.begin(), features.end());
  training.features.clear();
  Indices sparse_features;
  for (const Index feature : features) {
    const bool is_sparse = SparseDistances::takes(training.table->columns[feature]);
    (is_sparse ? sparse_features : training.features).push_back(feature);
  }
  std::optional<SparseDistances> sparse;
  if (size_of(sparse_features) > kFewSparseFeatures) {
    sparse.emplace(training, fold.test, sparse_features);
  } else {
    training.features = std::move(features);
  }
  Indices order = first_indices(training.size());
  random_for(Draw::neighbors, run.seed(), 1).shuffle(order);
  std::vector<NearestRows> nearest(fold.test.size(), NearestRows(run.options.neighbors));
  offer_rows(training, order, fold.test, sparse, nearest, run);
  std::vector<double> predicted;
  predicted.reserve(nearest.size());
  for (const NearestRows& rows : nearest) {
    predicted.push_back(prediction_of(training, rows.positions(order)));
  }
  return predicted;
}

}  // namespace gbfrs
