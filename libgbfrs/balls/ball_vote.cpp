#include "balls/ball_vote.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "kernels/kernels.h"

namespace gbfrs {

/// The balls' votes on a chosen subset, block by block. No rows x balls matrix is kept: the
/// distances on the subset cost less to compute again than a few candidates do.
class BallVote::Ballot {
 public:
  /// `size` is that of the subset once a candidate has joined it.
  Ballot(const BallVote& vote, const Indices& chosen, Index size, std::vector<const float*> columns)
      : balls{size_of(vote.log_weights_),
              size_of(vote.class_ends_),
              vote.class_ends_.data(),
              vote.log_weights_.data(),
              vote.centers_.data(),
              static_cast<float>(kSharpness / std::log(2.0) /
                                 std::pow(static_cast<double>(size), 0.75))},
        columns_(std::move(columns)),
        centers_(balls.count + 1, size_of(columns_)) {
    Index next = 0;
    for (const Index slot : chosen) {
      for (Index c = 0; c < vote.sample_.layout.width(slot); ++c) {
        centers_.col(next++) = vote.centers_.col(vote.first_center_[slot] + c);
      }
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
    return std::clamp<Index>(32768 / (balls.count * (terms + 1 + centers_.cols() / 4)), 1, 64);
  }

  const VotingBalls balls;

 private:
  std::vector<const float*> columns_;
  Points<float> centers_;
};

BallVote::BallVote(const Sample& sample, const Partition& balls, const Indices& slots,
                   const std::vector<double>& trust, Workers& workers)
    : sample_(sample),
      workers_(workers),
      slots_(slots),
      class_ends_(sample.classes, 0),
      log_weights_(balls.size()),
      first_center_(sample.layout.slots(), -1),
      blocks_(homeless_blocks(sample.labels)) {
  std::vector<float> pull(sample.size());  // a row's share of its ball
  std::vector<Code> home(sample.size(), static_cast<Code>(balls.size()));
  for (Index j = 0; j < size_of(balls); ++j) {
    ++class_ends_[sample.labels[balls[j].front()]];
    double total = 0;
    for (const Index i : balls[j]) total += sample.weights[i] * trust[i];
    log_weights_[j] = static_cast<float>(std::log2(total));
    for (const Index i : balls[j]) {
      VotedBlock& block = blocks_[i / kBlock];
      const double rest = total - sample.weights[i] * trust[i];
      pull[i] = static_cast<float>(sample.weights[i] * trust[i] / total);
      home[i] = block.home[i % kBlock] = static_cast<Code>(j);
      block.weight[i % kBlock] = static_cast<float>(sample.weights[i]);
      if (rest < 1e-4 * total) continue;  // without the row there is no ball
      block.stretch[i % kBlock] = static_cast<float>(total / rest);
      block.home_log_weight[i % kBlock] = std::log2(static_cast<float>(rest));
    }
  }
  std::partial_sum(class_ends_.begin(), class_ends_.end(), class_ends_.begin());

  Index coordinates = 0;
  for (const Index slot : slots) {
    first_center_[slot] = coordinates;
    coordinates += sample.layout.width(slot);
  }
  const std::vector<const float*> columns = sample.columns_of(slots);
  centers_.setZero(size_of(balls) + 1, coordinates);
  workers.for_chunks(coordinates, 1 + 32768 / sample.size(),
                     [&](Index begin, Index end, int /*worker*/) {
                       for (Index c = begin; c < end; ++c) {
                         float* const center = &centers_(0, c);
                         for (Index i = 0; i < sample.size(); ++i) {
                           center[home[i]] += pull[i] * columns[c][i];
                         }
                       }
                     });
}

std::vector<VotedBlock> BallVote::homeless_blocks(const std::vector<Code>& labels) const {
  VotedBlock blank{};
  std::fill_n(blank.home, kBlock, static_cast<Code>(log_weights_.size()));
  std::fill_n(blank.home_log_weight, kBlock, kNoVote);
  std::vector<VotedBlock> blocks(blocks_for(size_of(labels)), blank);
  for (Index i = 0; i < size_of(labels); ++i) blocks[i / kBlock].label[i % kBlock] = labels[i];
  return blocks;
}

std::vector<double> BallVote::dependency_sums(const Indices& chosen,
                                              const std::vector<Indices>& additions, Index begin,
                                              Index end) const {
  std::vector<VoteTerm> terms;
  for (const Indices& addition : additions) {
    for (const Index slot : addition) {
      for (Index c = 0; c < sample_.layout.width(slot); ++c) {
        terms.push_back(
            {sample_.columns[sample_.layout.first(slot) + c], first_center_[slot] + c, false});
      }
    }
    terms.back().last = true;
  }
  const Ballot ballot(*this, chosen, size_of(chosen) + size_of(additions.front()),
                      sample_.columns_of(chosen));
  const auto floor = static_cast<float>(kFloor / static_cast<double>(sample_.classes));
  const Index first = begin / kBlock;
  const Index blocks = blocks_for(end) - first;
  const Index chunk = std::max(ballot.blocks_in_task(size_of(terms)), blocks / 4096);
  ColumnMatrix parts(size_of(additions), (blocks + chunk - 1) / chunk);
  workers_.for_chunks(blocks, chunk, [&](Index from, Index to, int worker) {
    FloatColumnMatrix lanes = FloatColumnMatrix::Zero(kBlock, parts.rows());
    ballot.cast(blocks_, first + from, first + to, [&](Index b, const float* votes) {
      kernels().votes.add_dependencies(ballot.balls, blocks_[b], votes, b * kBlock, terms.data(),
                                       size_of(terms), floor, 1 - static_cast<float>(kFloor),
                                       lanes.data());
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

Memberships BallVote::memberships(const Indices& chosen) const {
  return count_votes(chosen, sample_.columns_of(chosen), blocks_, sample_.size());
}

Memberships BallVote::memberships(const Indices& chosen, const std::vector<const float*>& columns,
                                  const std::vector<Code>& labels) const {
  return count_votes(chosen, columns, homeless_blocks(labels), size_of(labels));
}

Memberships BallVote::count_votes(const Indices& chosen, const std::vector<const float*>& columns,
                                  const std::vector<VotedBlock>& blocks, Index rows) const {
  const Ballot ballot(*this, chosen, std::max<Index>(1, size_of(chosen)), columns);
  Memberships result{std::vector<float>(padded(rows)), std::vector<Code>(padded(rows))};
  workers_.for_chunks(
      size_of(blocks), ballot.blocks_in_task(1), [&](Index from, Index to, int /*worker*/) {
        ballot.cast(blocks, from, to, [&](Index b, const float* votes) {
          kernels().votes.memberships(ballot.balls, blocks[b], votes, &result.own[b * kBlock],
                                      &result.winner[b * kBlock]);
        });
      });
  result.own.resize(rows);
  result.winner.resize(rows);
  return result;
}

std::vector<double> label_trust(const std::vector<float>& memberships, Index classes) {
  const Eigen::ArrayXd own =
      Eigen::Map<const Eigen::ArrayXf>(memberships.data(), size_of(memberships)).cast<double>();
  const auto others = static_cast<double>(std::max<Index>(1, classes - 1));
  const auto right = [&](double noise, Index rows) -> Eigen::ArrayXd {
    const auto share = own.head(std::min(rows, own.size()));
    return (1 - noise) * share / ((1 - noise) * share + noise / others * (1 - share));
  };
  double noise = 0.2;
  for (int round = 0; round < 30; ++round) {
    noise = std::clamp(1 - right(noise, 4096).mean(), 1e-3, 0.45);
  }
  const Eigen::ArrayXd trust = right(noise, own.size()).max(0.02);
  return {trust.data(), trust.data() + trust.size()};
}

}  // namespace gbfrs
