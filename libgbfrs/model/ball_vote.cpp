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
  /// `size` is that of the subset once a candidate has joined it.
  Ballot(const BallVote& vote, const Indices& chosen, Index size)
      : balls{vote.ball_count(),
              vote.sample_.strata,
              vote.stratum_ends_.data(),
              vote.sample_.target->scored() ? vote.sample_.target->stratum_means.data() : nullptr,
              vote.log_weights_.data(),
              vote.centers_.data(),
              static_cast<float>(
                  vote.sample_.target->sharpness / std::log(2.0) /
                  std::pow(static_cast<double>(size), vote.sample_.constants.size_power)),
              vote.keys_.data(),
              vote.scores_.empty() ? 1 : vote.sample_.target->stratum_means.cols()},
        blocks_(vote.blocks_),
        terms_(vote.terms_of(chosen, vote.sample_.columns_of(chosen))),
        kept_(&vote.kept_) {
    kept_->follow(chosen);
  }

  /// Calls use(b, votes) for the blocks b from `begin` to `end`.
  template <class Use>
  void cast(Index begin, Index end, const Use& use) const {
    const Index size = (balls.count + 1) * kBlock;
    AlignedVector<float> scratch(2 * size);
    float* const votes = scratch.data();
    for (Index b = begin; b < end; ++b) {
      const bool keeps = b < size_of(kept_->coordinates);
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
      blocks_(blocks_for(sample.size())),
      zeros_(padded(sample.size())),
      centers_(balls.size() + 1) {
  for (VotedBlock& block : blocks_) {
    std::fill_n(block.home, kBlock, static_cast<Code>(ball_count()));
    std::fill_n(block.key, kBlock, -1);
    std::fill_n(block.home_log_weight, kBlock, kNoVote);
  }
  const bool by_folds = !sample.units.are_rows();
  const auto weight_of = [&](Index i) { return sample.weights[i] * trust.rows[i]; };
  std::vector<double> totals(balls.size(), 0);
  for (Index j = 0; j < size_of(balls); ++j) {
    ++stratum_ends_[sample.labels[balls[j].front()]];
    for (const Index i : balls[j]) {
      totals[j] += weight_of(i);
      homes_[i] = static_cast<Code>(j);
    }
    log_weights_[j] = static_cast<float>(std::log2(totals[j]));
    keys_.push_back(static_cast<Code>(by_folds ? sample.fold_of(balls[j].front()) : j));
  }
  std::partial_sum(stratum_ends_.begin(), stratum_ends_.end(), stratum_ends_.begin());

  for (Index i = 0; i < sample.size(); ++i) {
    VotedBlock& block = blocks_[i / kBlock];
    const Index lane = i % kBlock;
    const double total = totals[homes_[i]];
    pulls_[i] = static_cast<float>(weight_of(i) / total);
    block.label[lane] = sample.labels[i];
    block.key[lane] = keys_[homes_[i]];
    block.weight[lane] = static_cast<float>(sample.weights[i] * loss_.gain);
    if (by_folds) continue;
    block.home[lane] = homes_[i];
    const double rest = total - weight_of(i);
    if (rest < 1e-4 * total) continue;  // without the row there is no ball
    block.stretch[lane] = static_cast<float>(total / rest);
    // In doubles, since C libraries differ in the last digit of a float's logarithm.
    block.home_log_weight[lane] = static_cast<float>(std::log2(rest));
  }
  if (sample.target->scored()) set_scores();
}

void BallVote::set_scores() {
  const Target& target = *sample_.target;
  const Points<float> scores = target.model_responses(sample_.size());
  const Index width = scores.cols();
  scores_.resize(width > 1 ? padded(sample_.size()) * width : 0);
  for (Index i = 0; i < sample_.size(); ++i) {
    VotedBlock& block = blocks_[i / kBlock];
    if (width == 1) {
      block.score[i % kBlock] = scores(i, 0);
      block.home_score[i % kBlock] = target.stratum_means(sample_.labels[i], 0);
      continue;
    }
    float* const own = &scores_[i / kBlock * kBlock * width];
    block.scores = own;
    for (Index r = 0; r < width; ++r) own[r * kBlock + i % kBlock] = scores(i, r);
  }
}

void BallVote::keep_distances(Index rows) const {
  constexpr Index kMostKept = Index{1} << 22U;
  const Index size = (ball_count() + 1) * kBlock;
  const Index blocks = std::min(blocks_for(rows), kMostKept / size);
  kept_ = {{}, Indices(blocks, 0), allocate_items<float>(blocks * size)};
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
    if (addition.empty()) terms.push_back({zeros_.data(), 0, true});
  }
  const Ballot ballot(*this, chosen,
                      size_of(chosen) + std::max<Index>(1, size_of(additions.front())));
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
    const Points<float> scores = sample_.target->model_responses(count);
    for (Index i = 0; i < count; ++i) {
      const double squares =
          Eigen::Map<const Eigen::VectorXf>(&scores(i, 0), scores.cols()).squaredNorm();
      sum += sample_.weights[i] * dependency(1 / (1 + squares / (loss_.width * loss_.width)));
    }
  } else {
    for (const double share : shares) sum += share * dependency(share / total);
  }
  return loss_.gain * sum / total;
}

double BallVote::highest_dependency() const {
  return loss_.gain * std::log(loss_.floor + loss_.slope);
}

template <class Use>
void BallVote::count_votes(const Indices& chosen, Index rows, const Use& use) const {
  find_centers(chosen);
  const Ballot ballot(*this, chosen, std::max<Index>(1, size_of(chosen)));
  workers_.for_chunks(blocks_for(rows), ballot.blocks_in_task(1),
                      [&](Index from, Index to, int /*worker*/) {
                        std::vector<float> lanes(kBlock * sample_.strata);
                        ballot.cast(from, to, [&](Index b, const float* votes) {
                          kernels().votes.shares(ballot.balls, blocks_[b], votes, lanes.data());
                          for (Index lane = 0; lane < std::min(kBlock, rows - b * kBlock); ++lane)
                            use(b * kBlock + lane, &lanes[lane]);
                        });
                      });
}

VoteShares BallVote::shares(const Indices& chosen, Index rows) const {
  VoteShares result(rows, sample_.strata);
  count_votes(chosen, rows, [&](Index row, const float* shares) {
    for (Index c = 0; c < sample_.strata; ++c) result(row, c) = shares[c * kBlock];
  });
  return result;
}

VoteOutcome BallVote::outcome(const Indices& chosen, Index rows) const {
  const Target& target = *sample_.target;
  VoteOutcome result{Points<float>(rows, target.stratum_means.cols()), std::vector<float>(rows)};
  count_votes(chosen, rows, [&](Index row, const float* shares) {
    target.set_outcome(result, row, shares, kBlock);
  });
  return result;
}

}  // namespace gbfrs
