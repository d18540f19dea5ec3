// The kernels of cells.h. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

/// `kWidth` is 0 for a width that is not known until the call.
template <Size kMostLanes, Size kWidth>
HWY_INLINE void add_records_of(const float* records, Size any_width, const std::uint8_t* balls,
                               Size bins, const std::uint16_t* codes, Size rows, float* sums) {
  const hn::CappedTag<float, kMostLanes> d;
  const Size width = kWidth > 0 ? kWidth : any_width;
  HWY_UNROLL(4)
  for (Size i = 0; i < rows; ++i) {
    float* const cell = sums + (balls[i] * bins + codes[i]) * width;
    for (Size k = 0; k < width; k += static_cast<Size>(hn::MaxLanes(d))) {
      hn::StoreU(hn::Add(hn::LoadU(d, cell + k), hn::LoadU(d, records + i * width + k)), d,
                 cell + k);
    }
  }
}

inline void add_records(const float* records, Size width, const std::uint8_t* balls, Size bins,
                        const std::uint16_t* codes, Size rows, float* sums) {
  if (width == 4) return add_records_of<4, 4>(records, width, balls, bins, codes, rows, sums);
  if (width == 8) return add_records_of<8, 8>(records, width, balls, bins, codes, rows, sums);
  add_records_of<kRecordLanes, 0>(records, width, balls, bins, codes, rows, sums);
}

inline void laplace_bumps(float* distances, Size count, float decay) {
  const Tag<float> d;
  const Vec<float> farthest = hn::Set(d, 30);  // keeps products clear of subnormals, which are slow
  for (Size i = 0; i < count; i += kLanes<float>) {
    const Vec<float> far = hn::Sqrt(hn::Mul(hn::LoadU(d, distances + i), hn::Set(d, decay)));
    hn::StoreU(hn::Exp(d, hn::Neg(hn::Min(far, farthest))), d, distances + i);
  }
}

inline void add_combination(const float* columns, const float* factors, Size count, Size rows,
                            float* out) {
  const Tag<float> d;
  Size j = 0;
  for (; j + 4 <= count; j += 4) {
    const float* const x = columns + j * rows;
    const Vec<float> f0 = hn::Set(d, factors[j]), f1 = hn::Set(d, factors[j + 1]),
                     f2 = hn::Set(d, factors[j + 2]), f3 = hn::Set(d, factors[j + 3]);
    for (Size i = 0; i < rows; i += kLanes<float>) {
      Vec<float> sum = hn::MulAdd(f0, hn::LoadU(d, x + i), hn::LoadU(d, out + i));
      sum = hn::MulAdd(f1, hn::LoadU(d, x + rows + i), sum);
      sum = hn::MulAdd(f2, hn::LoadU(d, x + 2 * rows + i), sum);
      hn::StoreU(hn::MulAdd(f3, hn::LoadU(d, x + 3 * rows + i), sum), d, out + i);
    }
  }
  for (; j < count; ++j) {
    const Vec<float> factor = hn::Set(d, factors[j]);
    for (Size i = 0; i < rows; i += kLanes<float>)
      hn::StoreU(hn::MulAdd(factor, hn::LoadU(d, columns + j * rows + i), hn::LoadU(d, out + i)), d,
                 out + i);
  }
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
