// What all kernels share. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Size = std::int64_t;

template <class T>
using Tag = hn::CappedTag<T, kBlock>;
/// Give each a value: empty braces make it 0 on x86, but leave it undefined on Arm.
template <class T>
using Vec = hn::Vec<Tag<T>>;
template <class T>
constexpr Size kLanes = static_cast<Size>(hn::MaxLanes(Tag<T>()));

/// A block of floats or of 32-bit words is so many vectors, which are worked on side by side.
constexpr Size kVectorsInBlock = kBlock / kLanes<float>;

template <class V>
HWY_INLINE V add_square(V sum, V x) {
  return hn::MulAdd(x, x, sum);
}

/// The running products of one vector with three others. Four of these fill the multiply-add units.
struct ThreeProducts {
  HWY_INLINE void add(Vec<float> x, Vec<float> y0, Vec<float> y1, Vec<float> y2) {
    first = hn::MulAdd(x, y0, first);
    second = hn::MulAdd(x, y1, second);
    third = hn::MulAdd(x, y2, third);
  }
  Vec<float> first, second, third;
};

/// Bit k is lane k of the mask.
HWY_INLINE std::uint64_t mask_bits(hn::Mask<Tag<float>> mask) {
  std::uint8_t bytes[8] = {};
  hn::StoreMaskBits(Tag<float>(), mask, bytes);
  return bytes[0] + std::uint64_t{256} * bytes[1];
}

/// The first coordinate of a panel's point; its next ones lie kBlock apart.
template <class T>
HWY_INLINE const T* lanes_of(const T* panel, Size point, Size coordinates) {
  return panel + point / kBlock * kBlock * coordinates + point % kBlock;
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
