// The kernel of cells.h. kernels.cpp includes this file once for each instruction set.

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

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
