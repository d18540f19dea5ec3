// The kernels of votes.h. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

using Floats = Vec<float>;
using Integers = Vec<std::int32_t>;

/// A vote 2^x is held as x + kVoteOfOne. From 512 on a float's low bits are a fixed-point number,
/// and moved up by 9 they are a float on the straight line between the nearest whole powers of 2.
constexpr float kVoteOfOne = 512 + 127;

/// sum + the vote. Below 2^-120 a vote counts as that, which avoids subnormals.
HWY_INLINE Floats add_vote(Floats sum, Floats vote) {
  const Tag<float> d;
  const Floats held = hn::Max(vote, hn::Set(d, kVoteOfOne - 120));
  return hn::Add(sum, hn::BitCast(d, hn::ShiftLeft<9>(hn::BitCast(Tag<std::uint32_t>(), held))));
}

HWY_INLINE auto has_label(const VotedBlock& block, Size lane, Size label) {
  const Tag<std::int32_t> d;
  const Integers wanted = hn::Set(d, static_cast<std::int32_t>(label));
  return hn::RebindMask(Tag<float>(), hn::Eq(hn::LoadU(d, block.label + lane), wanted));
}

inline void prepare_votes(const VotingBalls& balls, const VotedBlock& block, float* votes) {
  const Tag<float> d;
  float* const home_votes = votes + balls.count * kBlock;
  for (Size lane = 0; lane < kBlock; ++lane) {
    float& distance = votes[block.home[lane] * kBlock + lane];
    const float stretched = block.stretch[lane] * block.stretch[lane] * distance;
    distance = -kNoVote;
    home_votes[lane] = block.home_log_weight[lane] - balls.sharpness * stretched;
  }
  // In locals, since a vector's store might otherwise have changed them.
  const Floats sharpness = hn::Set(d, balls.sharpness);
  const Size count = balls.count;
  const float* const log_weights = balls.log_weights;
  for (Size lane = 0; lane < kBlock; lane += kLanes<float>) {
    Floats highest = hn::LoadU(d, home_votes + lane);
    for (Size j = 0; j < count; ++j) {
      float* const place = votes + j * kBlock + lane;
      const Floats vote = hn::NegMulAdd(sharpness, hn::LoadU(d, place), hn::Set(d, log_weights[j]));
      hn::StoreU(vote, d, place);
      highest = hn::Max(highest, vote);
    }
    // The highest vote becomes 2^80, which leaves a candidate much room to lower it.
    for (Size j = 0; j <= count; ++j) {
      float* const place = votes + j * kBlock + lane;
      const Floats below = hn::Sub(hn::LoadU(d, place), highest);
      hn::StoreU(hn::Add(below, hn::Set(d, kVoteOfOne + 80)), d, place);
    }
  }
}

/// The squared gaps on a candidate's coordinates from one vector of rows to the balls.
struct CandidateGaps {
  HWY_INLINE const float* centers(Size term) const {
    return balls.centers + terms[term].coordinate * (balls.count + 1);
  }
  HWY_INLINE Floats values(Size term) const {
    return hn::LoadU(Tag<float>(), terms[term].column + row);
  }
  HWY_INLINE Floats to_ball(Size j) const {
    Floats sum = hn::Zero(Tag<float>());
    for (Size t = 0; t < width; ++t) {
      sum = add_square(sum, hn::Sub(values(t), hn::Set(Tag<float>(), centers(t)[j])));
    }
    return sum;
  }
  HWY_INLINE Floats to_homes(Integers homes, Floats stretch) const {
    Floats sum = hn::Zero(Tag<float>());
    for (Size t = 0; t < width; ++t) {
      const Floats center = hn::GatherIndex(Tag<float>(), centers(t), homes);
      sum = add_square(sum, hn::Mul(stretch, hn::Sub(values(t), center)));
    }
    return sum;
  }

  const VotingBalls& balls;
  const VoteTerm* terms;
  Size width;
  Size row;
};

/// The votes of the balls from `begin` to `end`, with the candidate's gaps added.
HWY_INLINE Floats stratum_votes(const CandidateGaps& gaps, const float* votes, Size begin,
                                Size end) {
  const Tag<float> d;
  Floats sum = hn::Zero(d);
  if (gaps.width != 1) {
    const Floats sharpness = hn::Set(d, gaps.balls.sharpness);
    for (Size j = begin; j < end; ++j) {
      const Floats vote = hn::LoadU(d, votes + j * kBlock);
      sum = add_vote(sum, hn::NegMulAdd(sharpness, gaps.to_ball(j), vote));
    }
    return sum;
  }
  const Floats root = hn::Set(d, std::sqrt(gaps.balls.sharpness));
  const Floats scaled = hn::Mul(root, gaps.values(0));
  const float* const centers = gaps.centers(0);
  Floats other = hn::Zero(d);  // a second sum hides the latency of the first
  Size j = begin;
  for (; j + 1 < end; j += 2) {
    const Floats gap = hn::NegMulAdd(root, hn::Set(d, centers[j]), scaled);
    const Floats next = hn::NegMulAdd(root, hn::Set(d, centers[j + 1]), scaled);
    sum = add_vote(sum, hn::NegMulAdd(gap, gap, hn::LoadU(d, votes + j * kBlock)));
    other = add_vote(other, hn::NegMulAdd(next, next, hn::LoadU(d, votes + (j + 1) * kBlock)));
  }
  if (j < end) {
    const Floats gap = hn::NegMulAdd(root, hn::Set(d, centers[j]), scaled);
    sum = add_vote(sum, hn::NegMulAdd(gap, gap, hn::LoadU(d, votes + j * kBlock)));
  }
  return hn::Add(sum, other);
}

HWY_INLINE Floats membership(const CandidateGaps& gaps, const VotedBlock& block, const float* votes,
                             Size lane, float width) {
  const Tag<float> d;
  const VotingBalls& balls = gaps.balls;
  const Floats home_gaps = gaps.to_homes(hn::LoadU(Tag<std::int32_t>(), block.home + lane),
                                         hn::LoadU(d, block.stretch + lane));
  const Floats home_vote = hn::LoadU(d, votes + balls.count * kBlock + lane);
  const bool scored = balls.stratum_scores != nullptr;
  Floats total =
      add_vote(hn::Zero(d), hn::NegMulAdd(hn::Set(d, balls.sharpness), home_gaps, home_vote));
  // The votes for the row's class, or the votes times their scores.
  Floats part = scored ? hn::Mul(total, hn::LoadU(d, block.home_score + lane)) : total;
  for (Size c = 0, begin = 0; c < balls.strata; begin = balls.stratum_ends[c++]) {
    const Floats sum = stratum_votes(gaps, votes + lane, begin, balls.stratum_ends[c]);
    total = hn::Add(total, sum);
    part = scored ? hn::MulAdd(sum, hn::Set(d, balls.stratum_scores[c]), part)
                  : hn::Add(part, hn::IfThenElseZero(has_label(block, lane, c), sum));
  }
  if (!scored) return hn::Div(part, total);
  const Floats error = hn::Sub(hn::Div(part, total), hn::LoadU(d, block.score + lane));
  const Floats squared_width = hn::Set(d, width * width);
  return hn::Div(squared_width, add_square(squared_width, error));
}

inline void add_dependencies(const VotingBalls& balls, const VotedBlock& block, const float* votes,
                             Size first, const VoteTerm* terms, Size term_count, float floor,
                             float slope, float width, float* sums) {
  const Tag<float> d;
  for (Size t = 0, count = 0; t < term_count; t += count, sums += kBlock) {
    for (count = 1; !terms[t + count - 1].last;) ++count;
    for (Size lane = 0; lane < kBlock; lane += kLanes<float>) {
      const Floats own =
          membership({balls, terms + t, count, first + lane}, block, votes, lane, width);
      const Floats score = hn::Log(d, hn::MulAdd(own, hn::Set(d, slope), hn::Set(d, floor)));
      const Floats weight = hn::LoadU(d, block.weight + lane);
      hn::StoreU(hn::MulAdd(weight, score, hn::LoadU(d, sums + lane)), d, sums + lane);
    }
  }
}

inline void vote_shares(const VotingBalls& balls, const VotedBlock& block, const float* votes,
                        float* out) {
  const Tag<float> d;
  for (Size lane = 0; lane < kBlock; lane += kLanes<float>) {
    const Floats home = add_vote(hn::Zero(d), hn::LoadU(d, votes + balls.count * kBlock + lane));
    Floats total = hn::Zero(d);
    for (Size c = 0, j = 0; c < balls.strata; ++c) {
      Floats sum = hn::IfThenElseZero(has_label(block, lane, c), home);
      for (; j < balls.stratum_ends[c]; ++j)
        sum = add_vote(sum, hn::LoadU(d, votes + j * kBlock + lane));
      total = hn::Add(total, sum);
      hn::StoreU(sum, d, out + c * kBlock + lane);
    }
    for (float* place = out + lane; place < out + balls.strata * kBlock; place += kBlock) {
      hn::StoreU(hn::Div(hn::LoadU(d, place), total), d, place);
    }
  }
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
