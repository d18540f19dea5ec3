// The kernels of columns.h. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

/// Loads whole vectors of cells.
struct WholeVector {
  HWY_INLINE Vec<double> operator()(const double* cells) const {
    return hn::LoadU(Tag<double>(), cells + first);
  }
  Size first;
};

/// Loads the last `count` cells, filled up with NaN.
struct PartVector {
  HWY_INLINE Vec<double> operator()(const double* cells) const {
    double rest[kLanes<double>];
    hn::StoreU(hn::NaN(Tag<double>()), Tag<double>(), rest);
    for (Size k = 0; k < kLanes<double> && k < count; ++k) rest[k] = cells[first + k];
    return hn::LoadU(Tag<double>(), rest);
  }
  Size first;
  Size count;
};

/// Calls sums.add(load) for each vector of so many cells.
template <class Sums>
HWY_INLINE void add_vectors(Sums& sums, Size count) {
  Size i = 0;
  for (; i + kLanes<double> <= count; i += kLanes<double>) sums.add(WholeVector{i});
  if (i < count) sums.add(PartVector{i, count - i});
}

HWY_INLINE Vec<double> all_lanes(double value) { return hn::Set(Tag<double>(), value); }
HWY_INLINE double lane_sum(Vec<double> x) { return hn::GetLane(hn::SumOfLanes(Tag<double>(), x)); }
HWY_INLINE double lane_min(Vec<double> x) { return hn::GetLane(hn::MinOfLanes(Tag<double>(), x)); }
HWY_INLINE double lane_max(Vec<double> x) { return hn::GetLane(hn::MaxOfLanes(Tag<double>(), x)); }

struct MomentLanes {
  template <class Load>
  HWY_INLINE void add(const Load& load) {
    const Vec<double> x = load(cells);
    const auto within = hn::And(hn::Ge(x, low), hn::Le(x, high));
    const Vec<double> shifted = hn::IfThenElseZero(within, hn::MulSub(x, unit, origin));
    inside = hn::Add(inside, hn::IfThenElseZero(within, all_lanes(1)));
    sum = hn::Add(sum, shifted);
    squares = add_square(squares, shifted);
    least = hn::Min(least, hn::IfThenElse(within, x, high));
    greatest = hn::Max(greatest, hn::IfThenElse(within, x, low));
  }

  const double* cells;
  Vec<double> low, high, unit, origin, least, greatest, inside, sum, squares;
};

inline Moments moments_within(const double* cells, Size count, double low, double high, double unit,
                              double origin) {
  const Vec<double> zero = all_lanes(0), from = all_lanes(low), to = all_lanes(high);
  MomentLanes lanes{cells, from, to,  all_lanes(unit), all_lanes(origin), to, from,
                    zero,  zero, zero};
  add_vectors(lanes, count);
  return {lane_sum(lanes.inside), lane_sum(lanes.sum), lane_sum(lanes.squares),
          lane_min(lanes.least), lane_max(lanes.greatest)};
}

HWY_INLINE Vec<double> add_ramp(Vec<double> sum, Vec<double> x, const Ramp& ramp) {
  const Vec<double> held = hn::Min(hn::Max(x, all_lanes(ramp.low)), all_lanes(ramp.high));
  const Vec<double> along = hn::MulSub(held, all_lanes(ramp.unit), all_lanes(ramp.low * ramp.unit));
  return hn::MulAdd(along, all_lanes(ramp.slope), sum);
}

/// Most columns have one ramp, which a copy keeps in registers.
struct RampedCells {
  template <class Load>
  HWY_INLINE void write(const Load& load, float* to) const {
    const hn::Rebind<float, Tag<double>> narrow;
    const Vec<double> x = load(cells);
    Vec<double> sum = add_ramp(all_lanes(offset), x, first);
    for (const Ramp* ramp = others; ramp < end; ++ramp) sum = add_ramp(sum, x, *ramp);
    hn::StoreU(hn::DemoteTo(narrow, hn::IfThenElse(hn::Eq(x, x), sum, all_lanes(missing))), narrow,
               to);
  }

  const double* cells;
  Ramp first;
  const Ramp* others;
  const Ramp* end;
  double offset, missing;
};

inline void apply_ramps(const double* cells, Size count, const Ramp* ramps, Size ramp_count,
                        double offset, float missing, float* out) {
  const RampedCells ramped{cells, *ramps, ramps + 1, ramps + ramp_count, offset, missing};
  Size i = 0;
  for (; i + kLanes<double> <= count; i += kLanes<double>) ramped.write(WholeVector{i}, out + i);
  if (i == count) return;
  float rest[kLanes<double>];
  ramped.write(PartVector{i, count - i}, rest);
  for (Size k = 0; k < kLanes<double> && i + k < count; ++k) out[i + k] = rest[k];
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
      const Vec<float> x = rows == nullptr
                               ? hn::LoadU(d, values + first + i)
                               : hn::GatherIndex(d, values, hn::LoadU(whole, rows + first + i));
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
  BinnedSums sums{{}, lane_sum(sum), lane_sum(squares)};
  HWY_UNROLL(9)
  for (Size b = 0; b <= kNumberBins; ++b) sums.weights[b] = hn::GetLane(hn::SumOfLanes(d, bins[b]));
  return sums;
}

template <bool kHasTargets>
struct NonzeroLanes {
  template <class Load>
  HWY_INLINE void add(const Load& load) {
    const Vec<double> x = load(cells);
    const auto listed = hn::Gt(hn::Abs(x), all_lanes(0));
    const Vec<double> w = hn::IfThenElseZero(listed, load(weights));
    const Vec<double> deviation = hn::IfThenElseZero(listed, hn::MulSub(x, unit, origin));
    const Vec<double> weighted = hn::Mul(w, deviation);
    present = hn::Add(present, hn::IfThenElseZero(hn::Eq(x, x), all_lanes(1)));
    weight = hn::Add(weight, w);
    sum = hn::Add(sum, weighted);
    squares = hn::MulAdd(weighted, deviation, squares);
    low = hn::Min(low, hn::IfThenElse(listed, x, low));
    high = hn::Max(high, hn::IfThenElse(listed, x, high));
    if constexpr (kHasTargets) {
      const Vec<double> t = hn::IfThenElseZero(listed, load(targets));
      cross = hn::MulAdd(weighted, t, cross);
      target = hn::MulAdd(w, t, target);
      target_squares = hn::MulAdd(hn::Mul(w, t), t, target_squares);
    }
  }

  HWY_INLINE NonzeroSums over(Size count) {
    add_vectors(*this, count);
    return {lane_sum(weight), lane_sum(sum),    lane_sum(squares),
            lane_sum(cross),  lane_sum(target), lane_sum(target_squares),
            lane_min(low),    lane_max(high),   lane_sum(present) < static_cast<double>(count)};
  }

  const double *cells, *weights, *targets;
  Vec<double> unit, origin;
  Vec<double> weight = all_lanes(0), sum = weight, squares = weight, cross = weight;
  Vec<double> target = weight, target_squares = weight, present = weight;
  Vec<double> low = all_lanes(HUGE_VAL), high = all_lanes(-HUGE_VAL);
};

inline NonzeroSums sum_nonzero(const double* cells, const double* weights, const double* targets,
                               Size count, double unit, double origin) {
  const Vec<double> units = all_lanes(unit), origins = all_lanes(origin);
  return targets == nullptr
             ? NonzeroLanes<false>{cells, weights, targets, units, origins}.over(count)
             : NonzeroLanes<true>{cells, weights, targets, units, origins}.over(count);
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
