// The kernels of columns.h. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

/// The vector at cells[i], filled up with NaN past `count`.
HWY_INLINE Vec<double> load_cells(const double* cells, Size i, Size count) {
  const Tag<double> d;
  if (i + kLanes<double> <= count) return hn::LoadU(d, cells + i);
  double rest[kLanes<double>];
  hn::StoreU(hn::NaN(d), d, rest);
  for (Size k = 0; k < kLanes<double> && i + k < count; ++k) rest[k] = cells[i + k];
  return hn::LoadU(d, rest);
}

inline Moments moments_within(const double* cells, Size count, double low, double high, double unit,
                              double origin) {
  const Tag<double> d;
  Vec<double> inside = hn::Zero(d), sum = inside, squares = inside;
  Vec<double> least = hn::Set(d, high), greatest = hn::Set(d, low);
  for (Size i = 0; i < count; i += kLanes<double>) {
    const Vec<double> x = load_cells(cells, i, count);
    const auto within = hn::And(hn::Ge(x, hn::Set(d, low)), hn::Le(x, hn::Set(d, high)));
    const Vec<double> shifted =
        hn::IfThenElseZero(within, hn::MulSub(x, hn::Set(d, unit), hn::Set(d, origin)));
    inside = hn::Add(inside, hn::IfThenElseZero(within, hn::Set(d, 1)));
    sum = hn::Add(sum, shifted);
    squares = add_square(squares, shifted);
    least = hn::Min(least, hn::IfThenElse(within, x, hn::Set(d, high)));
    greatest = hn::Max(greatest, hn::IfThenElse(within, x, hn::Set(d, low)));
  }
  return {hn::GetLane(hn::SumOfLanes(d, inside)), hn::GetLane(hn::SumOfLanes(d, sum)),
          hn::GetLane(hn::SumOfLanes(d, squares)), hn::GetLane(hn::MinOfLanes(d, least)),
          hn::GetLane(hn::MaxOfLanes(d, greatest))};
}

inline void apply_ramps(const double* cells, Size count, const Ramp* ramps, Size ramp_count,
                        double offset, float missing, float* out) {
  const Tag<double> d;
  const hn::Rebind<float, Tag<double>> narrow;
  for (Size i = 0; i < count; i += kLanes<double>) {
    const Vec<double> x = load_cells(cells, i, count);
    Vec<double> sum = hn::Set(d, offset);
    for (const Ramp* ramp = ramps; ramp < ramps + ramp_count; ++ramp) {
      const Vec<double> held = hn::Min(hn::Max(x, hn::Set(d, ramp->low)), hn::Set(d, ramp->high));
      const Vec<double> along =
          hn::MulSub(held, hn::Set(d, ramp->unit), hn::Set(d, ramp->low * ramp->unit));
      sum = hn::MulAdd(along, hn::Set(d, ramp->slope), sum);
    }
    const auto result =
        hn::DemoteTo(narrow, hn::IfThenElse(hn::Eq(x, x), sum, hn::Set(d, missing)));
    if (i + kLanes<double> <= count) {
      hn::StoreU(result, narrow, out + i);
    } else {
      float rest[kLanes<double>];
      hn::StoreU(result, narrow, rest);
      for (Size k = 0; k < kLanes<double> && i + k < count; ++k) out[i + k] = rest[k];
    }
  }
}

inline BinnedSums sum_by_bin(const float* values, const std::int32_t* rows, const float* weights,
                             Size count) {
  const Tag<float> d;
  const Tag<std::int32_t> whole;
  const Tag<double> wide;
  const hn::Rebind<float, Tag<double>> narrow;
  Vec<float> bins[kNumberBins + 1];
  for (Vec<float>& bin : bins) bin = hn::Zero(d);
  Vec<double> sum = hn::Zero(wide), squares = sum;
  constexpr Size kRowsAtOnce = 8 * kBlock;
  float present[kRowsAtOnce];
  for (Size first = 0; first < count; first += kRowsAtOnce) {
    const Size size = HWY_MIN(kRowsAtOnce, count - first);
    for (Size i = 0; i < size; i += kLanes<float>) {
      const Vec<float> x = hn::GatherIndex(d, values, hn::LoadU(whole, rows + first + i));
      const Vec<float> w = hn::LoadU(d, weights + first + i);
      const auto missing = hn::Eq(x, hn::Set(d, kGap));
      const auto place = hn::MulAdd(x, hn::Set(d, 2), hn::Set(d, kNumberBins / 2.0F));
      const auto held = hn::Min(hn::Max(place, hn::Zero(d)), hn::Set(d, kNumberBins - 1));
      const auto bin = hn::ConvertTo(whole, hn::IfThenElse(missing, hn::Set(d, kNumberBins), held));
      HWY_UNROLL(9)
      for (std::int32_t b = 0; b <= kNumberBins; ++b) {
        const auto inside = hn::RebindMask(d, hn::Eq(bin, hn::Set(whole, b)));
        bins[b] = hn::Add(bins[b], hn::IfThenElseZero(inside, w));
      }
      hn::StoreU(hn::IfThenZeroElse(missing, x), d, present + i);
    }
    for (Size i = 0; i < size; i += kLanes<double>) {
      const Vec<double> x = hn::PromoteTo(wide, hn::LoadU(narrow, present + i));
      const Vec<double> weighted =
          hn::Mul(x, hn::PromoteTo(wide, hn::LoadU(narrow, weights + first + i)));
      sum = hn::Add(sum, weighted);
      squares = hn::MulAdd(weighted, x, squares);
    }
  }
  BinnedSums sums{
      {}, hn::GetLane(hn::SumOfLanes(wide, sum)), hn::GetLane(hn::SumOfLanes(wide, squares))};
  HWY_UNROLL(9)
  for (Size b = 0; b <= kNumberBins; ++b) sums.weights[b] = hn::GetLane(hn::SumOfLanes(d, bins[b]));
  return sums;
}

inline NonzeroSums sum_nonzero(const double* cells, const double* weights, const double* targets,
                               Size count, double unit, double origin) {
  const Tag<double> d;
  const Vec<double> zero = hn::Zero(d);
  Vec<double> weight = zero, sum = zero, squares = zero, cross = zero, target = zero,
              target_squares = zero, present = zero;
  Vec<double> low = hn::Set(d, HUGE_VAL), high = hn::Set(d, -HUGE_VAL);
  for (Size i = 0; i < count; i += kLanes<double>) {
    const Vec<double> x = load_cells(cells, i, count);
    const auto listed = hn::Gt(hn::Abs(x), zero);
    const Vec<double> w = hn::IfThenElseZero(listed, load_cells(weights, i, count));
    const Vec<double> deviation =
        hn::IfThenElseZero(listed, hn::MulSub(x, hn::Set(d, unit), hn::Set(d, origin)));
    const Vec<double> weighted = hn::Mul(w, deviation);
    present = hn::Add(present, hn::IfThenElseZero(hn::Eq(x, x), hn::Set(d, 1)));
    weight = hn::Add(weight, w);
    sum = hn::Add(sum, weighted);
    squares = hn::MulAdd(weighted, deviation, squares);
    low = hn::Min(low, hn::IfThenElse(listed, x, hn::Set(d, HUGE_VAL)));
    high = hn::Max(high, hn::IfThenElse(listed, x, hn::Set(d, -HUGE_VAL)));
    if (targets == nullptr) continue;
    const Vec<double> t = hn::IfThenElseZero(listed, load_cells(targets, i, count));
    cross = hn::MulAdd(weighted, t, cross);
    target = hn::MulAdd(w, t, target);
    target_squares = hn::MulAdd(hn::Mul(w, t), t, target_squares);
  }
  return {hn::GetLane(hn::SumOfLanes(d, weight)),
          hn::GetLane(hn::SumOfLanes(d, sum)),
          hn::GetLane(hn::SumOfLanes(d, squares)),
          hn::GetLane(hn::SumOfLanes(d, cross)),
          hn::GetLane(hn::SumOfLanes(d, target)),
          hn::GetLane(hn::SumOfLanes(d, target_squares)),
          hn::GetLane(hn::MinOfLanes(d, low)),
          hn::GetLane(hn::MaxOfLanes(d, high)),
          hn::GetLane(hn::SumOfLanes(d, present)) < static_cast<double>(count)};
}

/// Writes the first `count` of the three totals.
HWY_INLINE void store_totals(const ThreeProducts& products, Size count, float* out) {
  out[0] = hn::GetLane(hn::SumOfLanes(Tag<float>(), products.first));
  if (count > 1) out[1] = hn::GetLane(hn::SumOfLanes(Tag<float>(), products.second));
  if (count > 2) out[2] = hn::GetLane(hn::SumOfLanes(Tag<float>(), products.third));
}

/// A lone column leaves room for six others at a time.
inline void products_with_one(const float* x, const float* const* right, Size right_count,
                              Size first, Size rows, float* out) {
  const Tag<float> d;
  for (Size b = 0; b < right_count; b += 6) {
    const float* y[6];
    for (Size k = 0; k < 6; ++k) y[k] = right[HWY_MIN(b + k, right_count - 1)];
    ThreeProducts p0{hn::Zero(d), hn::Zero(d), hn::Zero(d)}, p1 = p0;
    for (Size i = first; i < first + rows; i += kLanes<float>) {
      const Vec<float> own = hn::LoadU(d, x + i);
      p0.add(own, hn::LoadU(d, y[0] + i), hn::LoadU(d, y[1] + i), hn::LoadU(d, y[2] + i));
      p1.add(own, hn::LoadU(d, y[3] + i), hn::LoadU(d, y[4] + i), hn::LoadU(d, y[5] + i));
    }
    store_totals(p0, right_count - b, out + b);
    if (b + 3 < right_count) store_totals(p1, right_count - b - 3, out + b + 3);
  }
}

inline void cross_products(const float* const* left, Size left_count, const float* const* right,
                           Size right_count, Size first, Size rows, float* out) {
  if (left_count == 1) return products_with_one(left[0], right, right_count, first, rows, out);
  const Tag<float> d;
  for (Size b = 0; b < right_count; b += 3) {
    const float* y[3];
    for (Size k = 0; k < 3; ++k) y[k] = right[HWY_MIN(b + k, right_count - 1)] + first;
    for (Size a = 0; a < left_count; a += 4) {
      const float* x[4];
      for (Size k = 0; k < 4; ++k) x[k] = left[HWY_MIN(a + k, left_count - 1)] + first;
      ThreeProducts p0{hn::Zero(d), hn::Zero(d), hn::Zero(d)}, p1 = p0, p2 = p0, p3 = p0;
      for (Size i = 0; i < rows; i += kLanes<float>) {
        const Vec<float> y0 = hn::LoadU(d, y[0] + i);
        const Vec<float> y1 = hn::LoadU(d, y[1] + i);
        const Vec<float> y2 = hn::LoadU(d, y[2] + i);
        p0.add(hn::LoadU(d, x[0] + i), y0, y1, y2);
        p1.add(hn::LoadU(d, x[1] + i), y0, y1, y2);
        p2.add(hn::LoadU(d, x[2] + i), y0, y1, y2);
        p3.add(hn::LoadU(d, x[3] + i), y0, y1, y2);
      }
      store_totals(p0, right_count - b, out + a * right_count + b);
      if (a + 1 < left_count) store_totals(p1, right_count - b, out + (a + 1) * right_count + b);
      if (a + 2 < left_count) store_totals(p2, right_count - b, out + (a + 2) * right_count + b);
      if (a + 3 < left_count) store_totals(p3, right_count - b, out + (a + 3) * right_count + b);
    }
  }
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
