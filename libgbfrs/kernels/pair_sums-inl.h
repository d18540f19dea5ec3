// The kernels of pair_sums.h. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE::pairs {

using Block = hn::CappedTag<double, kPairLaneBlock>;
using Doubles = hn::Vec<Block>;

HWY_INLINE Doubles gap(Doubles here, const double* there) {
  const Block d;
  return hn::Min(hn::Abs(hn::Sub(here, hn::LoadU(d, there))), hn::Set(d, 1.0));
}

template <bool kFuzzy>
HWY_INLINE Doubles term(Doubles gaps, Doubles slack, Doubles weight, Doubles slope) {
  const Block d;
  if constexpr (kFuzzy) {
    const Doubles similarity = hn::Sub(hn::Set(d, 1.0), hn::Mul(slope, gaps));
    return hn::Mul(weight, hn::Max(hn::Zero(d), hn::Min(slack, similarity)));
  } else {
    return hn::IfThenElseZero(hn::Le(hn::Mul(gaps, gaps), slack), weight);
  }
}

/// Two vectors of lanes at a time share each pair's loads; the last may be the first again.
template <bool kFuzzy>
HWY_INLINE void add_terms(const PairRows& all, Size row, const PairList& list, double slope,
                          double* sums) {
  const Block d;
  const auto step = static_cast<Size>(hn::Lanes(d));
  const Doubles slopes = hn::Set(d, slope);
  for (Size low = 0; low < all.lanes; low += 2 * step) {
    const Size high = low + step < all.lanes ? low + step : low;
    const Doubles here_low = hn::LoadU(d, all.values + row * all.lanes + low);
    const Doubles here_high = hn::LoadU(d, all.values + row * all.lanes + high);
    Doubles sum_low = hn::LoadU(d, sums + low);
    Doubles sum_high = hn::LoadU(d, sums + high);
    for (Size i = 0; i < list.count; ++i) {
      const double* there = all.values + list.rows[i] * all.lanes;
      const Doubles slack = hn::Set(d, list.slacks[i]);
      const Doubles weight = hn::Set(d, all.weights[list.rows[i]]);
      sum_low = hn::Add(sum_low, term<kFuzzy>(gap(here_low, there + low), slack, weight, slopes));
      sum_high =
          hn::Add(sum_high, term<kFuzzy>(gap(here_high, there + high), slack, weight, slopes));
    }
    hn::StoreU(sum_low, d, sums + low);
    hn::StoreU(sum_high, d, sums + high);
  }
}

inline void add_weight_within(const PairRows& all, Size row, const PairList& list, double* sums) {
  add_terms<false>(all, row, list, 0, sums);
}

inline void add_similarity(const PairRows& all, Size row, const PairList& list, double slope,
                           double* sums) {
  add_terms<true>(all, row, list, slope, sums);
}

inline void largest_gaps(const PairRows& all, Size row, Size count, double* out) {
  const Block d;
  const auto step = static_cast<Size>(hn::Lanes(d));
  const Size lanes = all.lanes;
  const double* here = all.values + row * lanes;
  const double* there = all.values;
  for (Size other = 0; other < count; ++other, there += lanes) {
    auto largest = hn::Zero(d);
    for (Size lane = 0; lane < lanes; lane += step) {
      largest = hn::Max(largest, gap(hn::LoadU(d, here + lane), there + lane));
    }
    out[other] = hn::GetLane(hn::MaxOfLanes(d, largest));
  }
}

constexpr PairKernels kAll = {add_weight_within, add_similarity, largest_gaps};

}  // namespace gbfrs::HWY_NAMESPACE::pairs
HWY_AFTER_NAMESPACE();
