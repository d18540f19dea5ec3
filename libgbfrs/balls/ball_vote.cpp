#include "balls/ball_vote.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "base/robust_constants.h"
#include "kernels/kernels.h"

namespace gbfrs {

/// The balls' votes on a chosen subset, block by block. No rows x balls matrix is kept: the
/// distances on the subset cost less to compute again than a few candidates do.
class BallVote::Ballot {
 public:
  /// `size` is that of the subset once a candidate has joined it.
  Ballot(const BallVote& vote, const Indices& chosen, Index size, std::vector<const float*> columns)
      : balls{vote.ball_count(),
              vote.sample_.strata,
              vote.stratum_ends_.data(),
              vote.sample_.target->scored() ? vote.sample_.target->stratum_scores.data() : nullptr,
              vote.log_weights_.data(),
              vote.centers_.data(),
              static_cast<float>(vote.sample_.target->sharpness / std::log(2.0) /
                                 std::pow(static_cast<double>(size), robust::kSizePower))},
        columns_(std::move(columns)),
        centers_(balls.count + 1, size_of(columns_)) {
    Index next = 0;
    for (const Index slot : chosen) {
      const Index width = vote.sample_.layout.width(slot);
      centers_.middleCols(next, width) = Eigen::Map<const FloatColumnMatrix>(
          &vote.centers_[vote.first_center_.at(slot) * centers_.rows()], centers_.rows(), width);
      next += width;
    }
  }

  /// Calls use(b, votes) for the blocks b from `begin` to `end`.
  template <class Use>
  void cast(const std::vector<VotedBlock>& blocks, Index begin, Index end, const Use& use) const {
    AlignedVector<float> panel(columns_.size() * kBlock);
    AlignedVector<float> votes((balls.count + 1) * kBlock);
    for (Index b = begin; b < end; ++b) {
      for (Index c = 0; c < size_of(columns_); ++c) {
        std::copy_n(columns_[c] + b * kBlock, kBlock, &panel[c * kBlock]);
      }
      kernels().floats.squared_distances(centers_.data(), centers_.rows(), panel.data(), 1,
                                         centers_.cols(), votes.data());
      kernels().votes.prepare(balls, blocks[b], votes.data());
      use(b, votes.data());
    }
  }

  /// How many blocks make a task worth a thread.
  Index blocks_in_task(Index terms) const {
    return std::clamp<Index>(8192 / (balls.count * (terms + 1 + centers_.cols() / 4)), 1, 64);
  }

  const VotingBalls balls;

 private:
  std::vector<const float*> columns_;
  Points<float> centers_;
};

BallVote::BallVote(const Sample& sample, const Partition& balls, const Trust& trust,
                   Workers& workers)
    : sample_(sample),
      workers_(workers),
      loss_(sample.target->loss(trust)),
      stratum_ends_(sample.strata, 0),
      log_weights_(balls.size()),
      homes_(sample.size()),
      pulls_(sample.size()),
      blocks_(blocks_for(sample.size()), homeless_block()) {
  const auto weight_of = [&](Index i) { return sample.weights[i] * trust.rows[i]; };
  std::vector<double> totals(balls.size(), 0);
  for (Index j = 0; j < size_of(balls); ++j) {
    ++stratum_ends_[sample.labels[balls[j].front()]];
    for (const Index i : balls[j]) {
      totals[j] += weight_of(i);
      homes_[i] = static_cast<Code>(j);
    }
    log_weights_[j] = static_cast<float>(std::log2(totals[j]));
  }
  std::partial_sum(stratum_ends_.begin(), stratum_ends_.end(), stratum_ends_.begin());

  for (Index i = 0; i < sample.size(); ++i) {
    VotedBlock& block = blocks_[i / kBlock];
    const Index lane = i % kBlock;
    const double total = totals[homes_[i]];
    pulls_[i] = static_cast<float>(weight_of(i) / total);
    block.label[lane] = sample.labels[i];
    block.home[lane] = homes_[i];
    block.weight[lane] = static_cast<float>(sample.weights[i] * loss_.gain);
    if (sample.target->scored()) {
      block.score[lane] = sample.scores[i];
      block.home_score[lane] = sample.target->stratum_scores[sample.labels[i]];
    }
    const double rest = total - weight_of(i);
    if (rest < 1e-4 * total) continue;  // without the row there is no ball
    block.stretch[lane] = static_cast<float>(total / rest);
    block.home_log_weight[lane] = std::log2(static_cast<float>(rest));
  }
}

VotedBlock BallVote::homeless_block() const {
  VotedBlock blank{};
  std::fill_n(blank.home, kBlock, static_cast<Code>(ball_count()));
  std::fill_n(blank.home_log_weight, kBlock, kNoVote);
  return blank;
}

void BallVote::find_centers(const Indices& slots) const {
  const Index stride = ball_count() + 1;
  const Index known = size_of(centers_) / stride;
  std::vector<const float*> columns;
  for (const Index slot : slots) {
    if (!first_center_.try_emplace(slot, known + size_of(columns)).second) continue;
    for (const float* column : sample_.columns_of({slot})) columns.push_back(column);
  }
  if (columns.empty()) return;
  centers_.resize((known + size_of(columns)) * stride, 0);
  workers_.for_chunks(size_of(columns), 1 + 32768 / sample_.size(),
                      [&](Index begin, Index end, int /*worker*/) {
                        for (Index c = begin; c < end; ++c) {
                          float* const center = &centers_[(known + c) * stride];
                          for (Index i = 0; i < sample_.size(); ++i)
                            center[homes_[i]] += pulls_[i] * columns[c][i];
                        }
                      });
}

std::vector<double> BallVote::dependency_sums(const Indices& chosen,
                                              const std::vector<Indices>& additions, Index begin,
                                              Index end) const {
  Indices slots = chosen;
  for (const Indices& addition : additions)
    slots.insert(slots.end(), addition.begin(), addition.end());
  find_centers(slots);
  std::vector<VoteTerm> terms;
  for (const Indices& addition : additions) {
    for (const Index slot : addition) {
      Index center = first_center_.at(slot);
      for (const float* column : sample_.columns_of({slot}))
        terms.push_back({column, center++, false});
    }
    terms.back().last = true;
  }
  const Ballot ballot(*this, chosen, size_of(chosen) + size_of(additions.front()),
                      sample_.columns_of(chosen));
  const Index first = begin / kBlock;
  const Index blocks = blocks_for(end) - first;
  const Index chunk = std::max(ballot.blocks_in_task(size_of(terms)), blocks / 4096);
  ColumnMatrix parts(size_of(additions), (blocks + chunk - 1) / chunk);
  workers_.for_chunks(blocks, chunk, [&](Index from, Index to, int worker) {
    FloatColumnMatrix lanes = FloatColumnMatrix::Zero(kBlock, parts.rows());
    ballot.cast(blocks_, first + from, first + to, [&](Index b, const float* votes) {
      kernels().votes.add_dependencies(ballot.balls, blocks_[b], votes, b * kBlock, terms.data(),
                                       size_of(terms), static_cast<float>(loss_.floor),
                                       static_cast<float>(loss_.slope),
                                       static_cast<float>(loss_.width), lanes.data());
      if (chunk > 64) workers_.checkpoint(worker);
    });
    parts.col(from / chunk) = lanes.cast<double>().colwise().sum();
  });
  std::vector<double> sums(additions.size(), 0);
  for (Index task = 0; task < parts.cols(); ++task) {
    Eigen::Map<Vector>(sums.data(), parts.rows()) += parts.col(task);
  }
  return sums;
}

/// Without features each stratum gets its share of the weight, and the mean score is 0.
double BallVote::dependency_of_nothing(Index rows) const {
  const Index count = std::min(rows, sample_.size());
  std::vector<double> shares(sample_.strata, 0);
  for (Index i = 0; i < count; ++i) shares[sample_.labels[i]] += sample_.weights[i];
  const double total = std::accumulate(shares.begin(), shares.end(), 0.0);
  const auto dependency = [this](double own) { return std::log(loss_.floor + loss_.slope * own); };
  double sum = 0;
  if (sample_.target->scored()) {
    for (Index i = 0; i < count; ++i) {
      sum +=
          sample_.weights[i] * dependency(1 / (1 + std::pow(sample_.scores[i] / loss_.width, 2)));
    }
  } else {
    for (const double share : shares) sum += share * dependency(share / total);
  }
  return loss_.gain * sum / total;
}

double BallVote::highest_dependency() const {
  return loss_.gain * std::log(loss_.floor + loss_.slope);
}

VoteShares BallVote::shares(const Indices& chosen, Index rows) const {
  return count_votes(chosen, sample_.columns_of(chosen), blocks_, rows);
}

VoteShares BallVote::shares_of_others(const Indices& chosen,
                                      const std::vector<const float*>& columns, Index rows) const {
  return count_votes(chosen, columns, std::vector(blocks_for(rows), homeless_block()), rows);
}

VoteShares BallVote::count_votes(const Indices& chosen, const std::vector<const float*>& columns,
                                 const std::vector<VotedBlock>& blocks, Index rows) const {
  find_centers(chosen);
  const Ballot ballot(*this, chosen, std::max<Index>(1, size_of(chosen)), columns);
  VoteShares result(rows, sample_.strata);
  workers_.for_chunks(blocks_for(rows), ballot.blocks_in_task(1),
                      [&](Index from, Index to, int /*worker*/) {
                        FloatColumnMatrix lanes(kBlock, sample_.strata);
                        ballot.cast(blocks, from, to, [&](Index b, const float* votes) {
                          kernels().votes.shares(ballot.balls, blocks[b], votes, lanes.data());
                          const Index count = std::min(kBlock, rows - b * kBlock);
                          result.middleRows(b * kBlock, count) = lanes.topRows(count);
                        });
                      });
  return result;
}

}  // namespace gbfrs
