#include "kernels/pair_sums.h"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/pair_sums.cpp"
#include <hwy/foreach_target.h>  // must precede highway.h
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE::pairs {

namespace hn = hwy::HWY_NAMESPACE;
using Tag = hn::CappedTag<double, kPairLaneBlock>;
using Doubles = hn::Vec<Tag>;

HWY_INLINE Doubles gap(Doubles here, const double* there) {
  const Tag d;
  return hn::Min(hn::Abs(hn::Sub(here, hn::LoadU(d, there))), hn::Set(d, 1.0));
}

template <bool kFuzzy>
HWY_INLINE Doubles term(Doubles gaps, Doubles slack, Doubles weight, Doubles slope) {
  const Tag d;
  if constexpr (kFuzzy) {
    const Doubles similarity = hn::Sub(hn::Set(d, 1.0), hn::Mul(slope, gaps));
    return hn::Mul(weight, hn::Max(hn::Zero(d), hn::Min(slack, similarity)));
  } else {
    return hn::IfThenElseZero(hn::Le(hn::Mul(gaps, gaps), slack), weight);
  }
}

/// Two vectors of lanes at a time share each pair's loads; the last may be the first again.
template <bool kFuzzy>
HWY_INLINE void add_terms(const PairRows& all, std::int64_t row, const PairList& list, double slope,
                          double* sums) {
  const Tag d;
  const auto step = static_cast<std::int64_t>(hn::Lanes(d));
  const Doubles slopes = hn::Set(d, slope);
  for (std::int64_t low = 0; low < all.lanes; low += 2 * step) {
    const std::int64_t high = low + step < all.lanes ? low + step : low;
    const Doubles here_low = hn::LoadU(d, all.values + row * all.lanes + low);
    const Doubles here_high = hn::LoadU(d, all.values + row * all.lanes + high);
    Doubles sum_low = hn::LoadU(d, sums + low);
    Doubles sum_high = hn::LoadU(d, sums + high);
    for (std::int64_t i = 0; i < list.count; ++i) {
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

}  // namespace gbfrs::HWY_NAMESPACE::pairs

namespace gbfrs::HWY_NAMESPACE {

void add_weight_within_lanes(const PairRows& all, std::int64_t row, const PairList& list,
                             double* sums) {
  pairs::add_terms<false>(all, row, list, 0, sums);
}

void add_similarity_lanes(const PairRows& all, std::int64_t row, const PairList& list, double slope,
                          double* sums) {
  pairs::add_terms<true>(all, row, list, slope, sums);
}

void largest_gaps_lanes(const PairRows& all, std::int64_t row, std::int64_t count, double* out) {
  namespace hn = hwy::HWY_NAMESPACE;
  const pairs::Tag d;
  const auto step = static_cast<std::int64_t>(hn::Lanes(d));
  const std::int64_t lanes = all.lanes;
  const double* here = all.values + row * lanes;
  const double* there = all.values;
  for (std::int64_t other = 0; other < count; ++other, there += lanes) {
    auto largest = hn::Zero(d);
    for (std::int64_t lane = 0; lane < lanes; lane += step) {
      largest = hn::Max(largest, pairs::gap(hn::LoadU(d, here + lane), there + lane));
    }
    out[other] = hn::GetLane(hn::MaxOfLanes(d, largest));
  }
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace gbfrs {

HWY_EXPORT(add_weight_within_lanes);
HWY_EXPORT(add_similarity_lanes);
HWY_EXPORT(largest_gaps_lanes);

void add_weight_within(const PairRows& all, std::int64_t row, const PairList& list, double* sums) {
  HWY_DYNAMIC_DISPATCH(add_weight_within_lanes)(all, row, list, sums);
}

void add_similarity(const PairRows& all, std::int64_t row, const PairList& list, double slope,
                    double* sums) {
  HWY_DYNAMIC_DISPATCH(add_similarity_lanes)(all, row, list, slope, sums);
}

void largest_gaps(const PairRows& all, std::int64_t row, std::int64_t count, double* out) {
  HWY_DYNAMIC_DISPATCH(largest_gaps_lanes)(all, row, count, out);
}

}  // namespace gbfrs
#endif
