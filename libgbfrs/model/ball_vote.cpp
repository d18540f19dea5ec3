#include "model/ball_vote.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>
#include <utility>

#include "base/pages.h"
#include "kernels/kernels.h"

namespace gbfrs {

/// The balls' votes on a chosen subset, block by block.
class BallVote::Ballot {
 public:
  /// `size` is that of the subset once a candidate has joined it. `columns` are the chosen slots'
  /// for the rows of `blocks`.
  Ballot(const BallVote& vote, const Indices& chosen, Index size,
         const std::vector<const float*>& columns, const std::vector<VotedBlock>& blocks)
      : balls{vote.ball_count(),
              vote.sample_.strata,
              vote.stratum_ends_.data(),
              vote.sample_.target->scored() ? vote.sample_.target->stratum_means.data() : nullptr,
              vote.log_weights_.data(),
              vote.centers_.data(),
              static_cast<float>(
                  vote.sample_.target->sharpness / std::log(2.0) /
                  std::pow(static_cast<double>(size), vote.sample_.constants.size_power))},
        blocks_(blocks),
        terms_(vote.terms_of(chosen, columns)),
        kept_(&blocks == &vote.blocks_ ? &vote.kept_ : nullptr) {
    if (kept_ != nullptr) kept_->follow(chosen);
  }

  /// Calls use(b, votes) for the blocks b from `begin` to `end`.
  template <class Use>
  void cast(Index begin, Index end, const Use& use) const {
    const Index size = (balls.count + 1) * kBlock;
    AlignedVector<float> scratch(2 * size);
    float* const votes = scratch.data();
    for (Index b = begin; b < end; ++b) {
      const bool keeps = kept_ != nullptr && b < size_of(kept_->coordinates);
      float* const distances = keeps ? kept_->values.get() + b * size : votes + size;
      const Index known = keeps ? std::exchange(kept_->coordinates[b], size_of(terms_)) : 0;
      if (known == 0) std::fill_n(distances, size, 0.0F);
      kernels().votes.add_distances(balls, terms_.data() + known, size_of(terms_) - known,
                                    b * kBlock, distances);
      kernels().votes.prepare(balls, blocks_[b], distances, votes);
      use(b, votes);
    }
  }

  /// How many blocks make a task, with so many coordinates among the candidates.
  Index blocks_in_task(Index terms) const {
    constexpr Index kVotesInTask = 8192;  // on a block each: some 20 microseconds
    return std::clamp<Index>(kVotesInTask / (balls.count * (terms + 2)), 1, 64);
  }

  const VotingBalls balls;

 private:
  const std::vector<VotedBlock>& blocks_;
  std::vector<VoteTerm> terms_;
  KeptDistances* kept_;
};

void BallVote::KeptDistances::follow(const Indices& chosen) {
  if (slots.size() > chosen.size() || !std::equal(slots.begin(), slots.end(), chosen.begin()))
    std::fill(coordinates.begin(), coordinates.end(), 0);
  slots = chosen;
}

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
      block.score[lane] = sample.responses.value[i];
      block.home_score[lane] = sample.target->stratum_means(sample.labels[i], 0);
    }
    const double rest = total - weight_of(i);
    if (rest < 1e-4 * total) continue;  // without the row there is no ball
    block.stretch[lane] = static_cast<float>(total / rest);
    // In doubles, since C libraries differ in the last digit of a float's logarithm.
    block.home_log_weight[lane] = static_cast<float>(std::log2(rest));
  }
}

void BallVote::keep_distances(Index rows) const {
  constexpr Index kMostKept = Index{1} << 22U;
  const Index size = (ball_count() + 1) * kBlock;
  const Index blocks = std::min(blocks_for(rows), kMostKept / size);
  kept_ = {{}, Indices(blocks, 0), allocate_items<float>(blocks * size)};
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
  // Four columns at a time cost little more than one. Past the end, the last is taken again.
  workers_.for_chunks(size_of(columns), 4, [&](Index begin, Index end, int /*worker*/) {
    const auto column = [&](Index k) { return columns[std::min(begin + k, end - 1)]; };
    const std::array<const float*, 4> x{column(0), column(1), column(2), column(3)};
    std::vector<Eigen::Array4f> sums(stride, Eigen::Array4f::Zero());
    for (Index i = 0; i < sample_.size(); ++i)
      sums[homes_[i]] += pulls_[i] * Eigen::Array4f(x[0][i], x[1][i], x[2][i], x[3][i]);
    for (Index c = begin; c < end; ++c) {
      for (Index j = 0; j < stride; ++j) centers_[(known + c) * stride + j] = sums[j][c - begin];
    }
  });
}

std::vector<VoteTerm> BallVote::terms_of(const Indices& slots,
                                         const std::vector<const float*>& columns) const {
  std::vector<VoteTerm> terms;
  for (const Index slot : slots) {
    for (Index c = 0; c < sample_.layout.width(slot); ++c)
      terms.push_back({columns[terms.size()], first_center_.at(slot) + c, false});
  }
  if (!terms.empty()) terms.back().last = true;
  return terms;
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
    for (const VoteTerm& term : terms_of(addition, sample_.columns_of(addition)))
      terms.push_back(term);
  }
  const Ballot ballot(*this, chosen, size_of(chosen) + size_of(additions.front()),
                      sample_.columns_of(chosen), blocks_);
  const RowLoss loss{static_cast<float>(loss_.floor), static_cast<float>(loss_.slope),
                     static_cast<float>(loss_.width)};
  const Index first = begin / kBlock;
  const Index blocks = blocks_for(end) - first;
  const Index chunk = std::max(ballot.blocks_in_task(size_of(terms)), blocks / 4096);
  const Index count = size_of(additions);
  std::vector<Numbers> parts((blocks + chunk - 1) / chunk, Numbers(count));
  workers_.for_chunks(blocks, chunk, [&](Index from, Index to, int worker) {
    AlignedVector<float> lanes(2 * kBlock * count);  // the second half is scratch memory
    ballot.cast(first + from, first + to, [&](Index b, const float* votes) {
      kernels().votes.add_dependencies(ballot.balls, blocks_[b], votes, b * kBlock, terms.data(),
                                       size_of(terms), loss, &lanes[kBlock * count], lanes.data());
      if (chunk > 64) workers_.checkpoint(worker);
    });
    for (Index k = 0; k < count; ++k)
      parts[from / chunk][k] = std::accumulate(&lanes[k * kBlock], &lanes[(k + 1) * kBlock], 0.0);
  });

  Numbers sums(count);
  for (const Numbers& part : parts) sums = plus(std::move(sums), 1, part);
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
      sum += sample_.weights[i] *
             dependency(1 / (1 + std::pow(sample_.responses.value[i] / loss_.width, 2)));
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
  return shares_of(chosen, sample_.columns_of(chosen), blocks_, rows);
}

VoteShares BallVote::shares_of_others(const Indices& chosen,
                                      const std::vector<const float*>& columns, Index rows) const {
  return shares_of(chosen, columns, std::vector(blocks_for(rows), homeless_block()), rows);
}

template <class Use>
void BallVote::count_votes(const Indices& chosen, const std::vector<const float*>& columns,
                           const std::vector<VotedBlock>& blocks, Index rows,
                           const Use& use) const {
  find_centers(chosen);
  const Ballot ballot(*this, chosen, std::max<Index>(1, size_of(chosen)), columns, blocks);
  workers_.for_chunks(blocks_for(rows), ballot.blocks_in_task(1),
                      [&](Index from, Index to, int /*worker*/) {
                        std::vector<float> lanes(kBlock * sample_.strata);
                        ballot.cast(from, to, [&](Index b, const float* votes) {
                          kernels().votes.shares(ballot.balls, blocks[b], votes, lanes.data());
                          for (Index lane = 0; lane < std::min(kBlock, rows - b * kBlock); ++lane)
                            use(b * kBlock + lane, &lanes[lane]);
                        });
                      });
}

VoteShares BallVote::shares_of(const Indices& chosen, const std::vector<const float*>& columns,
                               const std::vector<VotedBlock>& blocks, Index rows) const {
  VoteShares result(rows, sample_.strata);
  count_votes(chosen, columns, blocks, rows, [&](Index row, const float* shares) {
    for (Index c = 0; c < sample_.strata; ++c) result(row, c) = shares[c * kBlock];
  });
  return result;
}

VoteOutcome BallVote::outcome(const Indices& chosen, Index rows) const {
  const Target& target = *sample_.target;
  VoteOutcome result{Points<float>(rows, target.stratum_means.cols()), std::vector<float>(rows)};
  count_votes(
      chosen, sample_.columns_of(chosen), blocks_, rows,
      [&](Index row, const float* shares) { target.set_outcome(result, row, shares, kBlock); });
  return result;
}

}  // namespace gbfrs
