#include "select/robust/subset_size.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "kernels/kernels.h"
#include "stats/correlation.h"

namespace gbfrs {
namespace {

constexpr Index kMostQueries = 2048;
constexpr Index kMostReferences = 4096;
constexpr Index kQueriesInTask = 16;
constexpr float kOutOfReach = 1e30F;

}  // namespace

SubsetSize::SubsetSize(const Evidence& evidence, Run& run) : evidence_(evidence), run_(run) {
  const Sample& sample = evidence.sample;
  const Index bound = run.options.is("max_rows", "all") ? sample.size() : kMostReferences;
  RowDraw draw = draw_rows(sample.labels, sample.classes, bound, Random(run.seed(), ~0ULL));
  rows_ = std::move(draw.positions);
  for (const Index row : rows_) {
    labels_.push_back(sample.labels[row]);
    weights_.push_back(sample.weights[row] * draw.expansion[sample.labels[row]]);
  }
  queries_ = std::min(size_of(rows_), kMostQueries);
  // Many neighbours, fading with their rank: a vote of a few would follow the wrong labels.
  const Index neighbors = std::min(size_of(rows_) / 3, kMostNeighbors - 1);
  for (Index rank = 0; rank < neighbors; ++rank) {
    rank_weights_.push_back(std::exp(-static_cast<double>(rank) / 16));
  }
}

Index SubsetSize::best(const Indices& path, Index least) {
  if (rank_weights_.empty()) return least;
  measure(path);
  // The score is itself noisy, by about the root of the loss over the rows. Where it cannot tell
  // two sizes apart, more features that are surely relevant are the safer choice, and doubtful ones
  // are not.
  const double noise = std::sqrt(*std::min_element(losses_.begin(), losses_.end()));
  const double most_relevance =
      *std::max_element(evidence_.relevance.begin(), evidence_.relevance.end()) + 1e-12;
  Index best_size = least;
  double best_cost = std::numeric_limits<double>::infinity();
  double prior = 0;
  for (Index size = 1; size <= size_of(path); ++size) {
    const auto count = static_cast<double>(size);
    const double null_probability = evidence_.null_probability[path[size - 1]];
    const double worth = evidence_.relevance[path[size - 1]] / most_relevance;
    const double growth = size > 1 ? std::log(count / (count - 1)) : 0;
    prior += 0.22 + 3.5 * null_probability * null_probability -
             noise * (0.4 * worth + 9.5 * (1 - null_probability) * growth);
    const double cost = losses_[size - 1] + prior / static_cast<double>(queries_) + 1e-4 * count;
    if (size >= least && cost < best_cost) {
      best_cost = cost;
      best_size = size;
    }
  }
  while (best_size < size_of(path) && noise > 0.1 && adds_what_is_certain(path, best_size)) {
    ++best_size;
  }
  return best_size;
}

/// A weak feature in a large table is lost on a vote among a few thousand rows. It is kept all the
/// same if its association, over all rows, is far more than its links to the prefix could explain.
bool SubsetSize::adds_what_is_certain(const Indices& path, Index size) const {
  const Indices prefix(path.begin(), path.begin() + size);
  const Correlations links =
      correlate(evidence_.sample, prefix, {path[size]}, evidence_.sample.size(), run_.workers);
  const double whole = std::sqrt(evidence_.relevance[path[size]]);
  double own = whole;
  for (Index i = 0; i < size; ++i) {
    const double link = std::max(0.0, std::sqrt(links.squares(i, 0)) - 2 / std::sqrt(links.rows));
    own -= link * std::sqrt(evidence_.relevance[prefix[i]]);
  }
  return own > 0 && own * evidence_.deviates[path[size]] > 5 * whole;
}

void SubsetSize::measure(const Indices& path) {
  const Index known = size_of(losses_);
  if (known == size_of(path)) return;
  const Index rows = (size_of(rows_) + kNeighborBlock - 1) / kNeighborBlock * kNeighborBlock;
  for (Index step = known; step < size_of(path); ++step) {
    const double span = evidence_.sample.scales[path[step]].span();
    const auto factor = static_cast<float>(span > 0 ? 1 / span : 0);
    for (const float* source : evidence_.sample.columns_of({path[step]})) {
      AlignedVector<float>& column = columns_.emplace_back(rows);
      for (Index i = 0; i < size_of(rows_); ++i) column[i] = factor * source[rows_[i]];
    }
    column_ends_.push_back(size_of(columns_));
  }
  RowMatrix parts =
      RowMatrix::Zero((queries_ + kQueriesInTask - 1) / kQueriesInTask, size_of(path));
  run_.workers.for_chunks(queries_, kQueriesInTask, [&](Index begin, Index end, int worker) {
    AlignedVector<float> distance(rows);
    Indices nearest(rank_weights_.size());
    std::vector<double> votes(evidence_.sample.classes, 0);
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
        parts(begin / kQueriesInTask, step) += weights_[query] * brier(query, nearest, votes);
      }
      if (rows > 2 * kMostReferences) run_.workers.checkpoint(worker);
    }
  });
  const double total = std::accumulate(weights_.begin(), weights_.begin() + queries_, 0.0);
  for (Index step = known; step < size_of(path); ++step) {
    losses_.push_back(std::max(0.0, parts.col(step).sum() / total));
  }
}

/// `votes` comes as zeros and is left so.
double SubsetSize::brier(Index query, const Indices& nearest, std::vector<double>& votes) const {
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

}  // namespace gbfrs
