// Distance kernels. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

/// The squared distances from four points to one vector of a panel's points. Four sums at a time
/// hide the latency of the multiply-add and share each load.
template <class D, class T, class V>
HWY_INLINE void four_distances(D d, const T* const* points, const T* lanes, Size coordinates, V& s0,
                               V& s1, V& s2, V& s3) {
  s0 = s1 = s2 = s3 = hn::Zero(d);
  for (Size c = 0; c < coordinates; ++c) {
    const V x = hn::LoadU(d, lanes + c * kBlock);
    s0 = add_square(s0, hn::Sub(x, hn::Set(d, points[0][c])));
    s1 = add_square(s1, hn::Sub(x, hn::Set(d, points[1][c])));
    s2 = add_square(s2, hn::Sub(x, hn::Set(d, points[2][c])));
    s3 = add_square(s3, hn::Sub(x, hn::Set(d, points[3][c])));
  }
}

template <class T>
void squared_distances(const T* points, Size count, const T* panel, Size blocks, Size coordinates,
                       T* out) {
  const Tag<T> d;
  for (Size i = 0; i < count; i += 4) {
    const T* four[4];
    T* outs[4];
    for (Size k = 0; k < 4; ++k) {  // past the end, the last point again
      four[k] = points + HWY_MIN(i + k, count - 1) * coordinates;
      outs[k] = out + HWY_MIN(i + k, count - 1) * blocks * kBlock;
    }
    for (Size j = 0; j < blocks * kBlock; j += kLanes<T>) {
      Vec<T> s0, s1, s2, s3;
      four_distances(d, four, lanes_of(panel, j, coordinates), coordinates, s0, s1, s2, s3);
      hn::StoreU(s0, d, outs[0] + j);
      hn::StoreU(s1, d, outs[1] + j);
      hn::StoreU(s2, d, outs[2] + j);
      hn::StoreU(s3, d, outs[3] + j);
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
      Vec<T> s0, s1, s2, s3;
      four_distances(d, four, lanes_of(panel, j, coordinates), coordinates, s0, s1, s2, s3);
      keep_nearer<T>(s0, i, best, best_index);
      keep_nearer<T>(s1, i + 1, best, best_index);
      keep_nearer<T>(s2, i + 2, best, best_index);
      keep_nearer<T>(s3, i + 3, best, best_index);
    }
    hn::StoreU(best_index, d, nearest + j);
    hn::StoreU(best, d, distance + j);
  }
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
