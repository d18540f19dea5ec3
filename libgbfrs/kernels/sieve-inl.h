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

inline void sift(const LeafView& left, const LeafView& right, Size coordinates,
                 std::uint64_t* masks) {
  const Tag<float> d;
  constexpr Size kStep = kLanes<float>;
  const std::uint64_t present = (std::uint64_t{1} << right.count) - 1;
  for (Size i = 0; i < left.count; i += 4) {
    std::uint64_t bits[4] = {};
    for (Size j = 0; j < right.count; j += 3 * kStep) {
      ThreeProducts p0{hn::Neg(hn::LoadU(d, right.offsets + j)),
                       hn::Neg(hn::LoadU(d, right.offsets + j + kStep)),
                       hn::Neg(hn::LoadU(d, right.offsets + j + 2 * kStep))};
      ThreeProducts p1 = p0, p2 = p0, p3 = p0;
      const float* x = left.values + i;
      const float* y = right.values + j;
      for (Size c = 0; c < coordinates; ++c, x += kLeaf, y += kLeaf) {
        const Vec<float> y0 = hn::LoadU(d, y);
        const Vec<float> y1 = hn::LoadU(d, y + kStep);
        const Vec<float> y2 = hn::LoadU(d, y + 2 * kStep);
        p0.add(hn::Set(d, x[0]), y0, y1, y2);
        p1.add(hn::Set(d, x[1]), y0, y1, y2);
        p2.add(hn::Set(d, x[2]), y0, y1, y2);
        p3.add(hn::Set(d, x[3]), y0, y1, y2);
      }
      bits[0] |= lanes_above(p0, left.offsets[i]) << j;
      bits[1] |= lanes_above(p1, left.offsets[i + 1]) << j;
      bits[2] |= lanes_above(p2, left.offsets[i + 2]) << j;
      bits[3] |= lanes_above(p3, left.offsets[i + 3]) << j;
    }
    for (Size k = 0; k < 4; ++k) masks[i + k] = bits[k] & present;
  }
}

inline double lower_minima(double base, const double* enemy, const double* point, Size width,
                           double* best) {
  const Tag<double> d;
  Vec<double> highest = hn::Zero(d);
  for (Size a = 0; a < width; a += kLanes<double>) {
    const Vec<double> gap = hn::Sub(hn::LoadU(d, point + a), hn::LoadU(d, enemy + a));
    const Vec<double> least = hn::Min(hn::LoadU(d, best + a), add_square(hn::Set(d, base), gap));
    hn::StoreU(least, d, best + a);
    highest = hn::Max(highest, least);
  }
  return hn::GetLane(hn::MaxOfLanes(d, highest));
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
