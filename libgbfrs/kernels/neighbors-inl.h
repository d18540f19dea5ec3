// The kernels of neighbors.h. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

inline void add_squared_gaps(const float* column, float value, Size rows, float* distance) {
  const Tag<float> d;
  for (Size i = 0; i < rows; i += kLanes<float>) {
    const Vec<float> gap = hn::Sub(hn::LoadU(d, column + i), hn::Set(d, value));
    hn::StoreU(add_square(hn::LoadU(d, distance + i), gap), d, distance + i);
  }
}

/// A short list that is put in order by counting, for each item, those that come before it. That
/// takes no branch, and a sort of so few items spends most of its time on mispredicted ones.
struct Shortlist {
  static constexpr Size kRoom = 2 * kNeighborBlock;

  /// Writes the positions of the items in ascending order; of equal ones the earlier comes first.
  HWY_INLINE void order(std::int32_t* sorted) {
    const Tag<std::int32_t> d;
    const auto key = [&](Size i)
                         HWY_ATTR { return hn::BitCast(d, hn::LoadU(Tag<float>(), values + i)); };
    for (Size i = count; i % kBlock != 0; ++i) values[i] = 0;
    std::int32_t ranks[kRoom];
    for (Size i = 0; i < count; i += kLanes<float>) {
      const Vec<std::int32_t> own = key(i);
      const Vec<std::int32_t> above = hn::Add(own, hn::Set(d, 1));
      const auto other = [&](Size j)
                             HWY_ATTR { return hn::BitCast(d, hn::Set(Tag<float>(), values[j])); };
      const Size end = HWY_MIN(count, i + kLanes<float>);
      Vec<std::int32_t> rank = hn::Zero(d);
      const auto count_if_below = [&](Size j, Vec<std::int32_t> limit) HWY_ATTR {
        rank = hn::Sub(rank, hn::VecFromMask(d, hn::Lt(other(j), limit)));
      };
      for (Size j = 0; j < i; ++j) count_if_below(j, above);
      for (Size j = i; j < end; ++j) {
        count_if_below(j, hn::IfThenElse(hn::FirstN(d, j - i + 1), own, above));
      }
      for (Size j = end; j < count; ++j) count_if_below(j, own);
      hn::StoreU(rank, d, ranks + i);
    }
    for (Size i = 0; i < count; ++i) sorted[ranks[i]] = static_cast<std::int32_t>(i);
  }

  /// Keeps the k least, in order.
  HWY_INLINE void keep(Size k) {
    std::int32_t sorted[kRoom];
    order(sorted);
    float least[kMostNeighbors];
    Size where[kMostNeighbors];
    count = HWY_MIN(count, k);
    for (Size i = 0; i < count; ++i) {
      least[i] = values[sorted[i]];
      where[i] = places[sorted[i]];
    }
    for (Size i = 0; i < count; ++i) {
      values[i] = least[i];
      places[i] = where[i];
    }
  }

  float values[kRoom];
  Size places[kRoom];
  Size count;
};

/// At least k distances are no greater than the k-th least of 64 groups' minima, and few more are.
HWY_INLINE float neighbor_bound(const float* distance, Size rows, Size k, Shortlist& list) {
  const Tag<float> d;
  for (Size lane = 0; lane < kNeighborBlock; lane += 4 * kLanes<float>) {
    const auto at = [&](Size i, Size part) HWY_ATTR {
      return hn::LoadU(d, distance + i + lane + part * kLanes<float>);
    };
    Vec<float> m0 = at(0, 0), m1 = at(0, 1), m2 = at(0, 2), m3 = at(0, 3);
    for (Size i = kNeighborBlock; i < rows; i += kNeighborBlock) {
      m0 = hn::Min(m0, at(i, 0));
      m1 = hn::Min(m1, at(i, 1));
      m2 = hn::Min(m2, at(i, 2));
      m3 = hn::Min(m3, at(i, 3));
    }
    hn::StoreU(m0, d, list.values + lane);
    hn::StoreU(m1, d, list.values + lane + kLanes<float>);
    hn::StoreU(m2, d, list.values + lane + 2 * kLanes<float>);
    hn::StoreU(m3, d, list.values + lane + 3 * kLanes<float>);
  }
  list.count = kNeighborBlock;
  std::int32_t sorted[kNeighborBlock];
  list.order(sorted);
  return list.values[sorted[k - 1]];
}

inline void nearest_few(const float* distance, Size rows, Size start, Size k, Size* nearest) {
  const Tag<float> d;
  Shortlist list;
  float bound = std::nextafter(neighbor_bound(distance, rows, k, list), HUGE_VALF);
  list.count = 0;
  for (Size step = 0; step < rows; step += kNeighborBlock) {
    const auto place = [&](Size offset) {
      const Size i = start + step + offset;
      return i < rows ? i : i - rows;
    };
    std::uint64_t bits = 0;
    for (Size lane = 0; lane < kNeighborBlock; lane += kLanes<float>) {
      bits |= mask_bits(hn::Lt(hn::LoadU(d, distance + place(lane)), hn::Set(d, bound))) << lane;
    }
    for (; bits != 0; bits &= bits - 1) {
      const Size i = place(lowest_bit(bits));
      list.values[list.count] = distance[i];
      list.places[list.count++] = i;
    }
    if (list.count > Shortlist::kRoom - kNeighborBlock) {  // many distances are equal
      list.keep(k);
      bound = list.values[k - 1];
    }
  }
  list.keep(k);
  for (Size i = 0; i < k; ++i) nearest[i] = list.places[i];
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
