// Distance kernels. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

/// The squared distances from four points to one vector of a panel's points. Four sums at a time
/// hide the latency of the multiply-add and share each load.
template <class T>
struct FourDistances {
  HWY_INLINE void add(const T* const* points, const T* lanes, Size c) {
    const Tag<T> d;
    const Vec<T> x = hn::LoadU(d, lanes + c * kBlock);
    s0 = add_square(s0, hn::Sub(x, hn::Set(d, points[0][c])));
    s1 = add_square(s1, hn::Sub(x, hn::Set(d, points[1][c])));
    s2 = add_square(s2, hn::Sub(x, hn::Set(d, points[2][c])));
    s3 = add_square(s3, hn::Sub(x, hn::Set(d, points[3][c])));
  }
  HWY_INLINE void store(T* const* outs, Size j) const {
    hn::StoreU(s0, Tag<T>(), outs[0] + j);
    hn::StoreU(s1, Tag<T>(), outs[1] + j);
    hn::StoreU(s2, Tag<T>(), outs[2] + j);
    hn::StoreU(s3, Tag<T>(), outs[3] + j);
  }
  Vec<T> s0, s1, s2, s3;
};

template <class T>
HWY_INLINE FourDistances<T> no_distances() {
  const Vec<T> zero = hn::Zero(Tag<T>());
  return {zero, zero, zero, zero};
}

template <class T>
void squared_distances(const T* points, Size count, const T* panel, Size blocks, Size coordinates,
                       T* out) {
  constexpr bool kPaired = kLanes<T> < kBlock;  // two vectors of a block share the points' loads
  for (Size i = 0; i < count; i += 4) {
    const T* four[4];
    T* outs[4];
    for (Size k = 0; k < 4; ++k) {  // past the end, the last point again
      four[k] = points + HWY_MIN(i + k, count - 1) * coordinates;
      outs[k] = out + HWY_MIN(i + k, count - 1) * blocks * kBlock;
    }
    for (Size j = 0; j < blocks * kBlock; j += (kPaired ? 2 : 1) * kLanes<T>) {
      const T* const lanes = lanes_of(panel, j, coordinates);
      FourDistances<T> sums = no_distances<T>(), next = sums;
      for (Size c = 0; c < coordinates; ++c) {
        sums.add(four, lanes, c);
        if constexpr (kPaired) next.add(four, lanes + kLanes<T>, c);
      }
      sums.store(outs, j);
      if constexpr (kPaired) next.store(outs, j + kLanes<T>);
    }
  }
}

template <class T>
HWY_INLINE void keep_nearer(Vec<T> distance, Size index, Vec<T>& best, Vec<T>& best_index) {
  const Vec<T> named = hn::Set(Tag<T>(), static_cast<T>(index));
  best_index = hn::IfThenElse(hn::Lt(distance, best), named, best_index);
  best = hn::Min(best, distance);
}

template <class T>
void nearest_points(const T* points, Size count, const T* panel, Size blocks, Size coordinates,
                    T* nearest, T* distance) {
  const Tag<T> d;
  for (Size j = 0; j < blocks * kBlock; j += kLanes<T>) {
    Vec<T> best = hn::Set(d, hwy::HighestValue<T>());
    Vec<T> best_index = hn::Zero(d);
    for (Size i = 0; i < count; i += 4) {
      const T* four[4];
      for (Size k = 0; k < 4; ++k) four[k] = points + HWY_MIN(i + k, count - 1) * coordinates;
      const T* const lanes = lanes_of(panel, j, coordinates);
      FourDistances<T> sums = no_distances<T>();
      for (Size c = 0; c < coordinates; ++c) sums.add(four, lanes, c);
      keep_nearer<T>(sums.s0, i, best, best_index);
      keep_nearer<T>(sums.s1, i + 1, best, best_index);
      keep_nearer<T>(sums.s2, i + 2, best, best_index);
      keep_nearer<T>(sums.s3, i + 3, best, best_index);
    }
    hn::StoreU(best_index, d, nearest + j);
    hn::StoreU(best, d, distance + j);
  }
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
