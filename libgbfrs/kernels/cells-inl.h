// The kernels of cells.h. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

HWY_INLINE void add_quad(const float* from, float* to) {
  const hn::CappedTag<float, kQuad> d;
  for (Size k = 0; k < kQuad; k += static_cast<Size>(hn::MaxLanes(d)))
    hn::StoreU(hn::Add(hn::LoadU(d, to + k), hn::LoadU(d, from + k)), d, to + k);
}

/// `kQuads` is 0 for a number that is not known until the call.
template <Size kQuads>
HWY_INLINE void add_records_of(const float* records, const std::uint8_t* granules,
                               const std::uint16_t* codes, Size rows, CellRecords cells) {
  const Size quads = kQuads > 0 ? kQuads : cells.quads;
  HWY_UNROLL(4)
  for (Size i = 0; i < rows; ++i) {
    float* const cell = cells.sums + (codes[i] * quads * cells.lanes + granules[i]) * kQuad;
    for (Size q = 0; q < quads; ++q)
      add_quad(records + (i * quads + q) * kQuad, cell + q * cells.lanes * kQuad);
  }
}

inline void add_records(const float* records, const std::uint8_t* granules,
                        const std::uint16_t* codes, Size rows, const CellRecords& cells) {
  if (cells.quads == 1) return add_records_of<1>(records, granules, codes, rows, cells);
  if (cells.quads == 2) return add_records_of<2>(records, granules, codes, rows, cells);
  add_records_of<0>(records, granules, codes, rows, cells);
}

inline void add_to_parents(const std::uint8_t* parents, Size count, const CellRecords& cells) {
  // In the order of their parents, so that a parent's sum stays in a register.
  Size children[kMostGranules];
  Size ends[kMostGranules];
  const Size first = count == 0 ? kMostGranules : parents[0];
  Size last = first;
  for (Size listed = 0; listed < count; ends[last++] = listed) {
    for (Size g = 0; g < count; ++g) {
      if (parents[g] == last) children[listed++] = g * kQuad;
    }
  }
  const hn::CappedTag<float, kQuad> d;
  for (Size line = 0; line < cells.bins * cells.quads; ++line) {
    for (Size k = 0; k < kQuad; k += static_cast<Size>(hn::MaxLanes(d))) {
      float* const sums = cells.sums + line * cells.lanes * kQuad + k;
      for (Size parent = first, child = 0; parent < last; ++parent) {
        auto sum = hn::Zero(d);
        for (; child < ends[parent]; ++child)
          sum = hn::Add(sum, hn::LoadU(d, sums + children[child]));
        hn::StoreU(sum, d, sums + parent * kQuad);
      }
    }
  }
}

/// The agreements of as many granules as a vector of at most `kMost` lanes holds.
template <Size kMost>
class GranuleLanes {
 public:
  using D = hn::CappedTag<float, kMost>;
  using V = hn::Vec<D>;
  static constexpr auto kCount = static_cast<Size>(hn::MaxLanes(D()));

  /// Sorts the records of the granules from `first` on by field, and finds their means.
  HWY_INLINE GranuleLanes(const CellRecords& cells, const CellShapes& shapes, Size first)
      : cells_(cells), shapes_(shapes), sums_(cells.sums + first * kQuad) {
    for (Size line = 0; line < cells.bins * cells.quads; ++line) {
      float* const quads = sums_ + line * cells.lanes * kQuad;
      V a = hn::Zero(D()), b = a, c = a, d = a;
      hn::LoadInterleaved4(D(), quads, a, b, c, d);
      hn::StoreU(a, D(), quads);
      hn::StoreU(b, D(), quads + kCount);
      hn::StoreU(c, D(), quads + 2 * kCount);
      hn::StoreU(d, D(), quads + 3 * kCount);
    }
    const V weight = sum(kCellWeight, 0, cells_.bins);
    hn::StoreU(weight, D(), weights_);
    for (Size k = 0; k < shapes_.responses; ++k)
      hn::StoreU(over(sum(kFirstResponse + k, 0, cells_.bins), weight), D(), means_[k]);
  }

  HWY_INLINE void steps(const std::uint16_t* runs, float* out) const {
    const V whole = hn::LoadU(D(), weights_);
    const V per_weight = over(hn::Set(D(), 1), whole);
    for (Size begin = 0, end = 0; begin < cells_.bins; begin = end) {
      while (end < cells_.bins && runs[end] == runs[begin]) ++end;
      const V weight = sum(kCellWeight, begin, end);
      V cross = hn::Zero(D());
      for (Size k = 0; k < shapes_.responses; ++k) {
        cross = add_square(cross, hn::NegMulAdd(weight, hn::LoadU(D(), means_[k]),
                                                sum(kFirstResponse + k, begin, end)));
      }
      add_cell(cross, sum(kOwnSquares, begin, end), weight,
               hn::Mul(hn::Sub(whole, weight), per_weight), out);
    }
  }

  HWY_INLINE void line(float* out) const {
    const V middle = over(moment<1>(kCellWeight, hn::Zero(D())), hn::LoadU(D(), weights_));
    V cross = hn::Zero(D());
    for (Size k = 0; k < shapes_.responses; ++k)
      cross = add_square(cross, moment<1>(kFirstResponse + k, middle));
    add_cell(cross, moment<2>(kOwnSquares, middle), moment<2>(kCellWeight, middle), hn::Set(D(), 1),
             out);
  }

 private:
  /// An empty granule has sums of 0.
  static HWY_INLINE V over(V total, V weight) {
    return hn::Div(total, hn::Max(weight, hn::Set(D(), 1e-30F)));
  }
  HWY_INLINE V at(Size field, Size bin) const {
    return hn::LoadU(D(), sums_ + (bin * cells_.quads + field / kQuad) * cells_.lanes * kQuad +
                              field % kQuad * kCount);
  }
  HWY_INLINE V sum(Size field, Size begin, Size end) const {
    V total = at(field, begin);
    for (Size bin = begin + 1; bin < end; ++bin) total = hn::Add(total, at(field, bin));
    return total;
  }
  template <int kPower>
  HWY_INLINE V moment(Size field, V middle) const {
    V total = hn::Zero(D());
    for (Size bin = 0; bin < cells_.bins; ++bin) {
      const V value = hn::Sub(hn::Set(D(), shapes_.values[bin]), middle);
      total = hn::MulAdd(at(field, bin), kPower == 1 ? value : hn::Mul(value, value), total);
    }
    return total;
  }
  /// `free` is the share of the cell's variance that taking off the granule's mean leaves.
  HWY_INLINE void add_cell(V cross, V squares, V weight, V free, float* out) const {
    const V share = hn::Div(hn::Set(D(), 1), hn::Add(weight, hn::Set(D(), shapes_.shrinkage)));
    const V own = hn::Mul(squares, hn::Set(D(), shapes_.design_effect));
    const V by_chance = hn::Mul(own, free);
    add_product(hn::Sub(cross, by_chance), share, out + kAgreed * cells_.lanes);
    add_product(by_chance, share, out + kExpected * cells_.lanes);
    add_product(hn::Mul(by_chance, share), hn::Mul(own, share), out + kChance * cells_.lanes);
  }
  static HWY_INLINE void add_product(V x, V y, float* to) {
    hn::StoreU(hn::MulAdd(x, y, hn::LoadU(D(), to)), D(), to);
  }

  const CellRecords cells_;
  const CellShapes shapes_;
  float* const sums_;
  float weights_[kCount];
  float means_[kMostQuads * kQuad][kCount];
};

template <Size kMost>
void agreements_of(const CellRecords& cells, const CellShapes& shapes, float* out) {
  const Size kind = kAgreementParts * cells.lanes;
  for (Size first = 0; first < cells.lanes; first += GranuleLanes<kMost>::kCount) {
    const GranuleLanes<kMost> granules(cells, shapes, first);
    for (Size r = first + GranuleLanes<kMost>::kCount <= shapes.coarse_lanes ? 1 : 0;
         r < shapes.resolutions; ++r)
      granules.steps(shapes.runs[r], out + r * kind + first);
    if (shapes.values != nullptr) granules.line(out + shapes.resolutions * kind + first);
  }
}

inline void agreements(const CellRecords& cells, const CellShapes& shapes, float* out) {
  if (cells.lanes == 1) return agreements_of<1>(cells, shapes, out);
  if (cells.lanes == 8) return agreements_of<8>(cells, shapes, out);
  agreements_of<kBlock>(cells, shapes, out);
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
