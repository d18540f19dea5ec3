#include "select/robust/neighbor_loss.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/robust_constants.h"
#include "kernels/kernels.h"

namespace gbfrs {
namespace {

// The time grows with the product of these two.
constexpr Index kMostQueries = 2048;
constexpr Index kMostReferences = 4096;
constexpr Index kQueriesInTask = 16;
constexpr float kOutOfReach = 1e30F;

}  // namespace

NeighborLoss::NeighborLoss(const Sample& sample, const Trust& trust, Run& run)
    : sample_(sample), workers_(run.workers) {
  const Index bound = run.options.is("max_rows", "all") ? sample.size() : kMostReferences;
  RowDraw draw = draw_rows(sample.labels, sample.strata, bound, Random(run.seed(), ~0ULL));
  rows_ = std::move(draw.positions);
  for (const Index row : rows_) {
    labels_.push_back(sample.labels[row]);
    weights_.push_back(sample.weights[row] * draw.expansion[sample.labels[row]] *
                       (sample.target->scored() ? trust.rows[row] : 1));
  }
  queries_ = std::min(size_of(rows_), kMostQueries);
  const Index neighbors = std::min(size_of(rows_) / 3, kMostNeighbors - 1);
  for (Index rank = 0; rank < neighbors; ++rank) {
    rank_weights_.push_back(std::exp(-static_cast<double>(rank) / robust::kNeighborFade));
  }
}

Index NeighborLoss::padded_rows() const {
  return (size_of(rows_) + kNeighborBlock - 1) / kNeighborBlock * kNeighborBlock;
}

void NeighborLoss::add_columns(Index slot) {
  const double span = sample_.span(slot);
  const auto factor = static_cast<float>(span > 0 ? 1 / span : 0);
  for (const float* source : sample_.columns_of({slot})) {
    AlignedVector<float>& column = columns_.emplace_back(padded_rows());
    for (Index i = 0; i < size_of(rows_); ++i) column[i] = factor * source[rows_[i]];
  }
  column_ends_.push_back(size_of(columns_));
}

const std::vector<double>& NeighborLoss::of_prefixes(const Indices& path) {
  if (rank_weights_.empty()) losses_.resize(path.size(), 0);
  const Index known = size_of(losses_);
  if (known == size_of(path)) return losses_;
  const Index rows = padded_rows();
  for (Index step = known; step < size_of(path); ++step) add_columns(path[step]);
  RowMatrix parts =
      RowMatrix::Zero((queries_ + kQueriesInTask - 1) / kQueriesInTask, size_of(path));
  workers_.for_chunks(queries_, kQueriesInTask, [&](Index begin, Index end, int worker) {
    AlignedVector<float> distance(rows);
    Indices nearest(rank_weights_.size());
    std::vector<double> votes(sample_.strata, 0);
    for (Index query = begin; query < end; ++query) {
      std::fill(distance.begin(), distance.begin() + size_of(rows_), 0.0F);
      std::fill(distance.begin() + size_of(rows_), distance.end(), kOutOfReach);
      distance[query] = kOutOfReach;
      for (Index step = 0, c = 0; step < size_of(path); ++step) {
        for (; c < column_ends_[step]; ++c) {
          kernels().neighbors.add_squared_gaps(columns_[c].data(), columns_[c][query], rows,
                                               distance.data());
        }
        if (step < known) continue;
        // Each query settles ties from its own start.
        kernels().neighbors.nearest_few(distance.data(), rows, query * kBlock % rows,
                                        size_of(nearest), nearest.data());
        parts(begin / kQueriesInTask, step) +=
            weights_[query] * (sample_.target->scored() ? squared_error(query, nearest) / 2
                                                        : brier_score(query, nearest, votes));
      }
      if (rows > 2 * kMostReferences) workers_.checkpoint(worker);
    }
  });
  const double total = std::accumulate(weights_.begin(), weights_.begin() + queries_, 0.0);
  for (Index step = known; step < size_of(path); ++step) {
    losses_.push_back(std::max(0.0, parts.col(step).sum() / total));
  }
  return losses_;
}

/// `votes` comes as zeros and is left so.
double NeighborLoss::brier_score(Index query, const Indices& nearest,
                                 std::vector<double>& votes) const {
  double total = 0;
  for (Index rank = 0; rank < size_of(nearest); ++rank) {
    const double vote = rank_weights_[rank] * weights_[nearest[rank]];
    votes[labels_[nearest[rank]]] += vote;
    total += vote;
  }
  const double own = votes[labels_[query]];
  double squares = 0;
  for (double& vote : votes) {
    squares += vote * vote;
    vote = 0;
  }
  return squares / (total * total) - 2 * own / total + 1;
}

double NeighborLoss::squared_error(Index query, const Indices& nearest) const {
  double total = 0;
  double sum = 0;
  for (Index rank = 0; rank < size_of(nearest); ++rank) {
    const double vote = rank_weights_[rank] * weights_[nearest[rank]];
    sum += vote * sample_.responses.value[rows_[nearest[rank]]];
    total += vote;
  }
  return std::pow(sum / total - sample_.responses.value[rows_[query]], 2);
}

}  // namespace gbfrs
