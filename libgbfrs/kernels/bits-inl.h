// The kernels of bits.h. kernels.cpp includes this file once for each instruction set.

HWY_BEFORE_NAMESPACE();
namespace gbfrs::HWY_NAMESPACE {

inline void pack_bits(const float* values, const std::int32_t* rows, Size words, float cut,
                      bool absolute, BitWord* out) {
  const Tag<float> d;
  for (Size word = 0; word < words; ++word, rows += kWordBits) {
    std::uint64_t bits = 0;
    for (Size i = 0; i < kWordBits; i += kLanes<float>) {
      const Vec<float> x = hn::GatherIndex(d, values, hn::LoadU(Tag<std::int32_t>(), rows + i));
      bits |= mask_bits(hn::Gt(absolute ? hn::Abs(x) : x, hn::Set(d, cut))) << i;
    }
    out[word] = static_cast<BitWord>(bits);
  }
}

inline void bit_moments(const BitWord* column, const BitGroups& groups, float* out) {
  // That of a column with one bit in twenty set. Rarer bits meet too seldom for the chi-square
  // distribution to hold, and would crowd out the others by luck.
  constexpr float kLeastVariance = 0.19F;
  float rows = 0;
  float between = 0;
  for (Size g = 0, word = 0; g < groups.count; ++g) {
    std::size_t ones = 0;
    for (; word < groups.word_ends[g]; ++word) ones += hwy::PopCount(column[word]);
    out[g] = groups.rows[g] - 2 * static_cast<float>(ones);
    rows += groups.rows[g];
    between += out[g] * out[g] / groups.rows[g];
  }
  out[groups.count] = 1 / HWY_MAX(1 - between / rows, kLeastVariance);
}

/// Adds, for each of a block's columns, the bits in which it differs from `column`.
HWY_INLINE void count_differences(const BitWord* column, const BitWord* block, Size word, Size end,
                                  Vec<BitWord> (&totals)[kVectorsInBlock]) {
  const Tag<BitWord> d;
#if HWY_TARGET == HWY_SCALAR
  for (; word < end; ++word) {
    for (Size k = 0; k < kVectorsInBlock; ++k) {
      const auto differ = hn::Set(d, column[word] ^ block[word * kBlock + k]);
      totals[k] = hn::Add(totals[k], hn::PopulationCount(differ));
    }
  }
#else
  // Counting is cheapest in bytes, which can hold the bits of this many words.
  constexpr Size kWordsInByte = 31;
  const hn::Repartition<std::uint8_t, Tag<BitWord> > bytes;
  const Vec<BitWord> even_bytes = hn::Set(d, 0x00FF00FF);
  while (word < end) {
    decltype(hn::Zero(bytes)) counts[kVectorsInBlock];
    for (auto& count : counts) count = hn::Zero(bytes);
    for (const Size until = HWY_MIN(end, word + kWordsInByte); word < until; ++word) {
      HWY_UNROLL(4)
      for (Size k = 0; k < kVectorsInBlock; ++k) {
        const Vec<BitWord> other = hn::LoadU(d, block + word * kBlock + k * kLanes<BitWord>);
        const auto differ = hn::BitCast(bytes, hn::Xor(hn::Set(d, column[word]), other));
        counts[k] = hn::Add(counts[k], hn::PopulationCount(differ));
      }
    }
    HWY_UNROLL(4)
    for (Size k = 0; k < kVectorsInBlock; ++k) {
      const Vec<BitWord> fours = hn::BitCast(d, counts[k]);
      const Vec<BitWord> twos =
          hn::Add(hn::And(fours, even_bytes), hn::And(hn::ShiftRight<8>(fours), even_bytes));
      totals[k] = hn::Add(totals[k], hn::ShiftRight<16>(hn::Add(twos, hn::ShiftLeft<16>(twos))));
    }
  }
#endif
}

/// No multiply and add is fused, so that every instruction set gives the same floats.
inline float covariance_contrasts(const BitWord* column, const BitGroups& groups,
                                  const BitWord* panel, const float* moments, Size blocks,
                                  float* out) {
  const Tag<float> d;
  float own[kMostBitGroups + 1];
  float per_row[kMostBitGroups];
  float rows = 0;
  bit_moments(column, groups, own);
  for (Size g = 0; g < groups.count; ++g) {
    per_row[g] = 1 / groups.rows[g];
    own[g] *= per_row[g];
    rows += groups.rows[g];
  }
  const Vec<float> per_all_rows = hn::Set(d, 1 / rows);
  const Size words = groups.word_ends[groups.count - 1];
  Vec<float> largest = hn::Zero(d);
  for (Size b = 0; b < blocks; ++b, panel += words * kBlock, moments += kBlock, out += kBlock) {
    Vec<float> total[kVectorsInBlock], squares[kVectorsInBlock];
    for (Size k = 0; k < kVectorsInBlock; ++k) total[k] = squares[k] = hn::Zero(d);
    for (Size g = 0, word = 0; g < groups.count; word = groups.word_ends[g++], moments += kBlock) {
      Vec<BitWord> counts[kVectorsInBlock];
      for (auto& count : counts) count = hn::Zero(Tag<BitWord>());
      count_differences(column, panel, word, groups.word_ends[g], counts);
      HWY_UNROLL(4)
      for (Size k = 0; k < kVectorsInBlock; ++k) {
        const Vec<float> differ = hn::ConvertTo(d, hn::BitCast(Tag<std::int32_t>(), counts[k]));
        const Vec<float> products = hn::Sub(hn::Set(d, groups.rows[g]), hn::Add(differ, differ));
        const Vec<float> sums = hn::LoadU(d, moments + k * kLanes<float>);
        const Vec<float> centered = hn::Sub(products, hn::Mul(hn::Set(d, own[g]), sums));
        total[k] = hn::Add(total[k], centered);
        squares[k] =
            hn::Add(squares[k], hn::Mul(hn::Mul(centered, centered), hn::Set(d, per_row[g])));
      }
    }
    HWY_UNROLL(4)
    for (Size k = 0; k < kVectorsInBlock; ++k) {
      const Vec<float> between =
          hn::Sub(squares[k], hn::Mul(hn::Mul(total[k], total[k]), per_all_rows));
      const Vec<float> precision = hn::LoadU(d, moments + k * kLanes<float>);
      const Vec<float> chi_square =
          hn::Mul(between, hn::Mul(hn::Set(d, own[groups.count]), precision));
      hn::StoreU(chi_square, d, out + k * kLanes<float>);
      largest = hn::Max(largest, chi_square);
    }
  }
  return hn::GetLane(hn::MaxOfLanes(d, largest));
}

}  // namespace gbfrs::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
