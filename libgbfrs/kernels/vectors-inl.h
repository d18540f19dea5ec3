// What all kernels share. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
using Size = std::int64_t;

template <class T>
using Tag = hn::CappedTag<T, kBlock>;
template <class T>
using Vec = hn::Vec<Tag<T>>;
template <class T>
constexpr Size kLanes = static_cast<Size>(hn::MaxLanes(Tag<T>()));

template <class V>
HWY_INLINE V add_square(V sum, V x) {
  return hn::MulAdd(x, x, sum);
}

/// The first coordinate of a panel's point; its next ones lie kBlock apart.
template <class T>
HWY_INLINE const T* lanes_of(const T* panel, Size point, Size coordinates) {
  return panel + point / kBlock * kBlock * coordinates + point % kBlock;
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
