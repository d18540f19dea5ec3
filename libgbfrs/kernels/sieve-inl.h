// The kernels of sieve.h. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

/// Bit k tells whether lane k of the sums, taken in a row, is above its limit.
HWY_INLINE std::uint64_t lanes_above(const ThreeProducts& products, float limit) {
  const Vec<float> limits = hn::Set(Tag<float>(), limit);
  return mask_bits(hn::Gt(products.first, limits)) |
         mask_bits(hn::Gt(products.second, limits)) << kLanes<float> |
         mask_bits(hn::Gt(products.third, limits)) << (2 * kLanes<float>);
}

inline std::uint64_t sift(const LeafView& left, std::uint64_t wanted, const LeafView& right,
                          Size coordinates, std::uint64_t* masks) {
  const Tag<float> d;
  constexpr Size kStep = kLanes<float>;
  std::uint64_t found = 0;
  while (wanted != 0) {
    const auto take = [&wanted](Size otherwise) {
      const Size point = wanted != 0 ? lowest_bit(wanted) : otherwise;
      wanted &= wanted - 1;
      return point;
    };
    const Size first = take(0);
    const Size four[4] = {first, take(first), take(first), take(first)};
    std::uint64_t bits[4] = {};
    for (Size j = 0; j < right.count; j += 3 * kStep) {
      ThreeProducts p0{hn::Neg(hn::LoadU(d, right.offsets + j)),
                       hn::Neg(hn::LoadU(d, right.offsets + j + kStep)),
                       hn::Neg(hn::LoadU(d, right.offsets + j + 2 * kStep))};
      ThreeProducts p1 = p0, p2 = p0, p3 = p0;
      const float* x = left.values;
      const float* y = right.values + j;
      for (Size c = 0; c < coordinates; ++c, x += kLeaf, y += kLeaf) {
        const Vec<float> y0 = hn::LoadU(d, y);
        const Vec<float> y1 = hn::LoadU(d, y + kStep);
        const Vec<float> y2 = hn::LoadU(d, y + 2 * kStep);
        p0.add(hn::Set(d, x[four[0]]), y0, y1, y2);
        p1.add(hn::Set(d, x[four[1]]), y0, y1, y2);
        p2.add(hn::Set(d, x[four[2]]), y0, y1, y2);
        p3.add(hn::Set(d, x[four[3]]), y0, y1, y2);
      }
      bits[0] |= lanes_above(p0, left.offsets[four[0]]) << j;
      bits[1] |= lanes_above(p1, left.offsets[four[1]]) << j;
      bits[2] |= lanes_above(p2, left.offsets[four[2]]) << j;
      bits[3] |= lanes_above(p3, left.offsets[four[3]]) << j;
    }
    for (Size k = 0; k < 4; ++k) {
      masks[four[k]] = bits[k] & first_bits(right.count);
      found |= static_cast<std::uint64_t>(masks[four[k]] != 0) << four[k];
    }
  }
  return found;
}

/// How far x lies outside the interval.
HWY_INLINE Vec<float> outside(Vec<float> x, Vec<float> from, Vec<float> to) {
  return hn::Sub(x, hn::Min(hn::Max(x, from), to));
}

inline std::uint64_t near_box(const float* values, const float* limits, const float* low,
                              const float* high, Size coordinates) {
  const Tag<float> d;
  constexpr Size kStep = kLanes<float>;
  std::uint64_t bits = 0;
  for (Size i = 0; i < kLeaf; i += 3 * kStep) {
    Vec<float> s0 = hn::Zero(d), s1 = s0, s2 = s0;
    for (Size c = 0; c < coordinates; ++c) {
      const float* x = values + c * kLeaf + i;
      const Vec<float> from = hn::Set(d, low[c]);
      const Vec<float> to = hn::Set(d, high[c]);
      s0 = add_square(s0, outside(hn::LoadU(d, x), from, to));
      s1 = add_square(s1, outside(hn::LoadU(d, x + kStep), from, to));
      s2 = add_square(s2, outside(hn::LoadU(d, x + 2 * kStep), from, to));
    }
    bits |= mask_bits(hn::Lt(s0, hn::LoadU(d, limits + i))) << i |
            mask_bits(hn::Lt(s1, hn::LoadU(d, limits + i + kStep))) << (i + kStep) |
            mask_bits(hn::Lt(s2, hn::LoadU(d, limits + i + 2 * kStep))) << (i + 2 * kStep);
  }
  return bits;
}

using CandidateTag = hn::CappedTag<double, 4>;
using CandidateVec = hn::Vec<CandidateTag>;

HWY_INLINE CandidateVec lowered(CandidateVec least, CandidateVec base, CandidateVec own,
                                const double* enemy) {
  return hn::Min(least, add_square(base, hn::Sub(own, hn::LoadU(CandidateTag(), enemy))));
}

/// Four vectors of minima stay in registers while the enemies pass. Past the end of the row, the
/// last vector is taken again.
inline double lower_minima(const EnemyList& enemies, const double* point, double* best) {
  const CandidateTag d;
  const auto step = static_cast<Size>(hn::Lanes(d));
  CandidateVec highest = hn::Zero(d);
  for (Size a0 = 0; a0 < enemies.width; a0 += 4 * step) {
    const Size a1 = HWY_MIN(a0 + step, enemies.width - step);
    const Size a2 = HWY_MIN(a1 + step, enemies.width - step);
    const Size a3 = HWY_MIN(a2 + step, enemies.width - step);
    const CandidateVec x0 = hn::LoadU(d, point + a0), x1 = hn::LoadU(d, point + a1);
    const CandidateVec x2 = hn::LoadU(d, point + a2), x3 = hn::LoadU(d, point + a3);
    CandidateVec m0 = hn::LoadU(d, best + a0), m1 = hn::LoadU(d, best + a1);
    CandidateVec m2 = hn::LoadU(d, best + a2), m3 = hn::LoadU(d, best + a3);
    for (Size k = 0; k < enemies.count; ++k) {
      const double* enemy = enemies.candidates + enemies.rows[k] * enemies.width;
      const CandidateVec base = hn::Set(d, enemies.bases[k]);
      m0 = lowered(m0, base, x0, enemy + a0);
      m1 = lowered(m1, base, x1, enemy + a1);
      m2 = lowered(m2, base, x2, enemy + a2);
      m3 = lowered(m3, base, x3, enemy + a3);
    }
    hn::StoreU(m0, d, best + a0);
    hn::StoreU(m1, d, best + a1);
    hn::StoreU(m2, d, best + a2);
    hn::StoreU(m3, d, best + a3);
    highest = hn::Max(highest, hn::Max(hn::Max(m0, m1), hn::Max(m2, m3)));
  }
  return hn::GetLane(hn::MaxOfLanes(d, highest));
}

constexpr SieveKernels kSieve = {sift, near_box, lower_minima};

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
