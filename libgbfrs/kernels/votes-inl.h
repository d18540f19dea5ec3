// The kernels of votes.h. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

using Floats = Vec<float>;
using Integers = Vec<std::int32_t>;

/// A vote 2^x is held as x + kVoteOfOne. From 512 on a float's low bits are a fixed-point number,
/// and moved up by 9 they are a float on the straight line between the nearest whole powers of 2.
constexpr float kVoteOfOne = 512 + 127;

/// sum + the vote. Below 2^-120 a vote counts as that, which avoids subnormals. Compared with a
/// positive float, others rank as their bits do, and more of a processor's units take integers.
HWY_INLINE Floats add_vote(Floats sum, Floats vote) {
  const Tag<float> d;
  const Tag<std::int32_t> bits;
  const Integers held =
      hn::Max(hn::BitCast(bits, vote), hn::BitCast(bits, hn::Set(d, kVoteOfOne - 120)));
  return hn::Add(sum, hn::BitCast(d, hn::ShiftLeft<9>(hn::BitCast(Tag<std::uint32_t>(), held))));
}

HWY_INLINE auto equal_lanes(Integers codes, Size code) {
  const Integers wanted = hn::Set(Tag<std::int32_t>(), static_cast<std::int32_t>(code));
  return hn::RebindMask(Tag<float>(), hn::Eq(codes, wanted));
}

HWY_INLINE Integers load_codes(const std::int32_t* codes) {
  return hn::LoadU(Tag<std::int32_t>(), codes);
}

HWY_INLINE const float* centers_of(const VotingBalls& balls, const VoteTerm& term) {
  return balls.centers + term.coordinate * (balls.count + 1);
}

inline void add_distances(const VotingBalls& balls, const VoteTerm* terms, Size term_count,
                          Size first, float* distances) {
  const Tag<float> d;
  const Size count = balls.count;
  for (const VoteTerm* term = terms; term < terms + term_count; ++term) {
    const float* const centers = centers_of(balls, *term);
    Floats values[kVectorsInBlock];
    for (Size k = 0; k < kVectorsInBlock; ++k)
      values[k] = hn::LoadU(d, term->column + first + k * kLanes<float>);
    for (Size j = 0; j < count; ++j) {
      const Floats center = hn::Set(d, centers[j]);
      HWY_UNROLL(4)
      for (Size k = 0; k < kVectorsInBlock; ++k) {
        float* const place = distances + j * kBlock + k * kLanes<float>;
        hn::StoreU(add_square(hn::LoadU(d, place), hn::Sub(values[k], center)), d, place);
      }
    }
  }
}

inline void prepare_votes(const VotingBalls& balls, const VotedBlock& block, const float* distances,
                          float* votes) {
  const Tag<float> d;
  // In locals, since a vector's store might otherwise have changed them.
  const Size count = balls.count;
  const float* const log_weights = balls.log_weights;
  const std::int32_t* const ball_keys = balls.keys;
  const Floats sharpness = hn::Set(d, balls.sharpness);
  for (Size lane = 0; lane < kBlock; lane += kLanes<float>) {
    const Integers homes = load_codes(block.home + lane);
    const Integers places = hn::Add(hn::Mul(homes, hn::Set(Tag<std::int32_t>(), kBlock)),
                                    hn::Iota(Tag<std::int32_t>(), 0));
    const Floats stretch = hn::LoadU(d, block.stretch + lane);
    const Floats stretched =
        hn::Mul(hn::Mul(stretch, stretch), hn::GatherIndex(d, distances + lane, places));
    Floats highest =
        hn::NegMulAdd(sharpness, stretched, hn::LoadU(d, block.home_log_weight + lane));
    hn::StoreU(highest, d, votes + count * kBlock + lane);
    const Integers keys = load_codes(block.key + lane);
    for (Size j = 0; j < count; ++j) {
      const Floats distance = hn::LoadU(d, distances + j * kBlock + lane);
      const Floats vote =
          hn::IfThenElse(equal_lanes(keys, ball_keys[j]), hn::Set(d, kNoVote),
                         hn::NegMulAdd(sharpness, distance, hn::Set(d, log_weights[j])));
      hn::StoreU(vote, d, votes + j * kBlock + lane);
      highest = hn::Max(highest, vote);
    }
    // The highest vote becomes 2^80, which leaves a candidate much room to lower it.
    const Floats lift = hn::Sub(hn::Set(d, kVoteOfOne + 80), highest);
    HWY_UNROLL(4)
    for (Size j = 0; j <= count; ++j) {
      float* const place = votes + j * kBlock + lane;
      hn::StoreU(hn::Add(hn::LoadU(d, place), lift), d, place);
    }
  }
}

/// A candidate of one coordinate, for a block of rows. Values are times the root of the sharpness.
struct NarrowCandidate {
  HWY_INLINE NarrowCandidate(const VotingBalls& balls, const VoteTerm& term, Size first)
      : centers(centers_of(balls, term)), root(hn::Set(Tag<float>(), std::sqrt(balls.sharpness))) {
    for (Size k = 0; k < kVectorsInBlock; ++k)
      values[k] = hn::Mul(root, hn::LoadU(Tag<float>(), term.column + first + k * kLanes<float>));
  }
  /// Ball j's `vote` on the k-th vector of rows, lowered by the candidate's gaps.
  HWY_INLINE Floats lowered(Floats vote, Size j, Size k) const {
    const Floats gap = hn::NegMulAdd(root, hn::Set(Tag<float>(), centers[j]), values[k]);
    return hn::NegMulAdd(gap, gap, vote);
  }

  const float* centers;
  Floats root;
  Floats values[kVectorsInBlock];
};

/// The same for any number of coordinates.
struct WideCandidate {
  HWY_INLINE Floats lowered(Floats vote, Size j, Size k) const {
    const Tag<float> d;
    Floats sum = hn::Zero(d);
    for (const VoteTerm* term = terms; term < terms + width; ++term) {
      const Floats values = hn::LoadU(d, term->column + first + k * kLanes<float>);
      sum = add_square(sum, hn::Sub(values, hn::Set(d, centers_of(balls, *term)[j])));
    }
    return hn::NegMulAdd(hn::Set(d, balls.sharpness), sum, vote);
  }

  const VotingBalls& balls;
  const VoteTerm* terms;
  Size width;
  Size first;
};

/// The vote of each row's own ball, with a candidate's gaps added.
HWY_INLINE Floats home_votes(const VotingBalls& balls, const VotedBlock& block, const float* votes,
                             const VoteTerm* terms, Size width, Size first, Size lane) {
  const Tag<float> d;
  Floats sum = hn::Zero(d);
  for (const VoteTerm* term = terms; term < terms + width; ++term) {
    const Floats center =
        hn::GatherIndex(d, centers_of(balls, *term), load_codes(block.home + lane));
    const Floats gap = hn::Sub(hn::LoadU(d, term->column + first + lane), center);
    sum = add_square(sum, hn::Mul(hn::LoadU(d, block.stretch + lane), gap));
  }
  const Floats vote = hn::LoadU(d, votes + balls.count * kBlock + lane);
  return add_vote(hn::Zero(d), hn::NegMulAdd(hn::Set(d, balls.sharpness), sum, vote));
}

/// `out` comes with the home votes, and is left with the share of the votes for each row's class,
/// or with the votes' mean score.
template <class Candidate>
HWY_INLINE void count_votes(const VotingBalls& balls, const VotedBlock& block, const float* votes,
                            const Candidate& candidate, float* out) {
  const Tag<float> d;
  const bool scored = balls.stratum_scores != nullptr;
  Floats total[kVectorsInBlock], part[kVectorsInBlock];
  HWY_UNROLL(4)
  for (Size k = 0; k < kVectorsInBlock; ++k) {
    total[k] = part[k] = hn::LoadU(d, out + k * kLanes<float>);
    if (scored) part[k] = hn::Mul(part[k], hn::LoadU(d, block.home_score + k * kLanes<float>));
  }
  for (Size c = 0, j = 0; c < balls.strata; ++c) {
    Floats sums[kVectorsInBlock];
    HWY_UNROLL(4)
    for (Floats& sum : sums) sum = hn::Zero(d);
    HWY_UNROLL(2)
    for (const Size end = balls.stratum_ends[c]; j < end; ++j) {
      HWY_UNROLL(4)
      for (Size k = 0; k < kVectorsInBlock; ++k) {
        const Floats vote = hn::LoadU(d, votes + j * kBlock + k * kLanes<float>);
        sums[k] = add_vote(sums[k], candidate.lowered(vote, j, k));
      }
    }
    HWY_UNROLL(4)
    for (Size k = 0; k < kVectorsInBlock; ++k) {
      total[k] = hn::Add(total[k], sums[k]);
      const auto own = equal_lanes(load_codes(block.label + k * kLanes<float>), c);
      part[k] = scored ? hn::MulAdd(sums[k], hn::Set(d, balls.stratum_scores[c]), part[k])
                       : hn::Add(part[k], hn::IfThenElseZero(own, sums[k]));
    }
  }
  HWY_UNROLL(4)
  for (Size k = 0; k < kVectorsInBlock; ++k)
    hn::StoreU(hn::Div(part[k], total[k]), d, out + k * kLanes<float>);
}

/// The same where rows have several scores. It leaves their distance from the votes' means.
inline void count_votes_on_several(const VotingBalls& balls, const VotedBlock& block,
                                   const float* votes, const WideCandidate& candidate, float* out) {
  const Tag<float> d;
  for (Size k = 0; k < kVectorsInBlock; ++k) {
    const Size lane = k * kLanes<float>;
    Floats total = hn::Zero(d);
    Floats parts[kMostVotedScores];
    for (Size r = 0; r < balls.scores; ++r) parts[r] = total;
    for (Size c = 0, j = 0; c < balls.strata; ++c) {
      Floats sum = hn::IfThenElseZero(equal_lanes(load_codes(block.label + lane), c),
                                      hn::LoadU(d, out + lane));
      for (; j < balls.stratum_ends[c]; ++j)
        sum = add_vote(sum, candidate.lowered(hn::LoadU(d, votes + j * kBlock + lane), j, k));
      total = hn::Add(total, sum);
      for (Size r = 0; r < balls.scores; ++r)
        parts[r] =
            hn::MulAdd(sum, hn::Set(d, balls.stratum_scores[c * balls.scores + r]), parts[r]);
    }
    const Floats share = hn::Div(hn::Set(d, 1), total);
    Floats squares = hn::Zero(d);
    for (Size r = 0; r < balls.scores; ++r)
      squares = add_square(
          squares, hn::NegMulAdd(parts[r], share, hn::LoadU(d, block.scores + r * kBlock + lane)));
    hn::StoreU(hn::Sqrt(squares), d, out + lane);
  }
}

/// Each stage is a loop of its own, in which one candidate need not wait for the one before.
inline void add_dependencies(const VotingBalls& balls, const VotedBlock& block, const float* votes,
                             Size first, const VoteTerm* terms, Size term_count,
                             const RowLoss& loss, float* scratch, float* sums) {
  const Tag<float> d;
  float* end = scratch;
  for (Size t = 0, width = 0; t < term_count; t += width, end += kBlock) {
    for (width = 1; !terms[t + width - 1].last;) ++width;
    for (Size lane = 0; lane < kBlock; lane += kLanes<float>)
      hn::StoreU(home_votes(balls, block, votes, terms + t, width, first, lane), d, end + lane);
  }
  float* out = scratch;
  for (Size t = 0, width = 0; t < term_count; t += width, out += kBlock) {
    for (width = 1; !terms[t + width - 1].last;) ++width;
    if (balls.scores > 1) {
      count_votes_on_several(balls, block, votes, WideCandidate{balls, terms + t, width, first},
                             out);
    } else if (width == 1) {
      count_votes(balls, block, votes, NarrowCandidate(balls, terms[t], first), out);
    } else {
      count_votes(balls, block, votes, WideCandidate{balls, terms + t, width, first}, out);
    }
  }
  const Floats squared_width = hn::Set(d, loss.width * loss.width);
  for (Size i = 0; i < end - scratch; i += kLanes<float>) {
    Floats membership = hn::LoadU(d, scratch + i);
    if (balls.stratum_scores != nullptr) {
      const Floats error = hn::Sub(membership, hn::LoadU(d, block.score + i % kBlock));
      membership = hn::Div(squared_width, add_square(squared_width, error));
    }
    const Floats score =
        hn::Log(d, hn::MulAdd(membership, hn::Set(d, loss.slope), hn::Set(d, loss.floor)));
    const Floats weight = hn::LoadU(d, block.weight + i % kBlock);
    hn::StoreU(hn::MulAdd(weight, score, hn::LoadU(d, sums + i)), d, sums + i);
  }
}

inline void vote_shares(const VotingBalls& balls, const VotedBlock& block, const float* votes,
                        float* out) {
  const Tag<float> d;
  for (Size lane = 0; lane < kBlock; lane += kLanes<float>) {
    const Floats home = add_vote(hn::Zero(d), hn::LoadU(d, votes + balls.count * kBlock + lane));
    Floats total = hn::Zero(d);
    for (Size c = 0, j = 0; c < balls.strata; ++c) {
      Floats sum = hn::IfThenElseZero(equal_lanes(load_codes(block.label + lane), c), home);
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
