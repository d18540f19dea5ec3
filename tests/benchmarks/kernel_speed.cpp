// The main kernels on one core, as shares of what it can do at most: multiply-adds that wait for
// nothing, or a plain read of memory. Kernel and peak are timed in turn.
#include <cstdio>
#include <functional>

#include "base/random.h"
#include "kernels/kernels.h"
#include "timing.h"

namespace {

using namespace gbfrs;

#if defined(__AVX512F__)
constexpr Index kVectorBytes = 64;
#elif defined(__AVX__)
constexpr Index kVectorBytes = 32;
#else
constexpr Index kVectorBytes = 16;
#endif
using Floats = float __attribute__((vector_size(kVectorBytes)));

volatile float sink = 1;

/// Does some work and returns its amount: instructions for one float each, or bytes.
using Work = std::function<Index()>;

Index multiply_adds() {
  constexpr Index kChains = 12;
  constexpr Index kRounds = 2000;
  Floats sums[kChains] = {};
  for (Floats& sum : sums) sum += sink;
  const Floats factor = sums[0] / 2;
  for (Index round = 0; round < kRounds; ++round) {
    for (Floats& sum : sums) sum = sum * factor + factor;
  }
  for (const Floats& sum : sums) sink = sum[0] / sum[1];
  return kChains * kRounds * kVectorBytes / 4;
}

double rate_of(const Work& work) {
  Index amount = 0;
  double seconds = 0;
  while (seconds < 0.03) seconds += bench::seconds_of([&] { amount += work(); });
  return static_cast<double>(amount) / seconds;
}

void report(const char* name, const Work& kernel, const char* unit, const Work& peak) {
  std::vector<double> own;
  std::vector<double> most;
  for (int round = 0; round < 9; ++round) {
    own.push_back(rate_of(kernel));
    most.push_back(rate_of(peak));
  }
  std::printf("%-40s %3.0f %% of %.1f G%s/s\n", name,
              100 * bench::median(own) / bench::median(most), bench::median(most) / 1e9, unit);
}

void report_arithmetic(const char* name, Index instructions, const std::function<void()>& call) {
  const Work kernel = [&] {
    for (int i = 0; i < 20; ++i) call();
    return 20 * instructions;
  };
  report(name, kernel, " multiply-adds", multiply_adds);
}

void report_votes(const float* values) {
  constexpr Index kBalls = 80;
  constexpr Index kCandidates = 64;
  const Index ends[] = {kBalls / 2, kBalls};
  const std::vector<std::int32_t> keys(kBalls, 1);
  const VotingBalls balls{kBalls, 2, ends, nullptr, values, values, 1, keys.data()};
  const VotedBlock block{};
  AlignedVector<float> votes((kBalls + 1) * kBlock);
  kernels().votes.prepare(balls, block, values, votes.data());
  std::vector<VoteTerm> terms;
  for (Index c = 0; c < kCandidates; ++c) terms.push_back({values + c * kBlock, c, true});
  AlignedVector<float> sums(kCandidates * kBlock);
  AlignedVector<float> scratch(sums.size());
  // Of a vote's five instructions, two are multiply-adds.
  report_arithmetic("robust: ball votes", 2 * kBalls * kCandidates * kBlock, [&] {
    kernels().votes.add_dependencies(balls, block, votes.data(), 0, terms.data(), kCandidates,
                                     {0.3F, 0.4F, 1}, scratch.data(), sums.data());
  });
}

void report_column_pass() {
  const std::vector<double> cells(Index{1} << 26U, 0.5);
  const Ramp ramp{0, 1, 1, 1};
  std::vector<float> out(1024);
  const Work kernel = [&] {
    for (Index i = 0; i < size_of(cells); i += 1024) {
      kernels().columns.apply_ramps(&cells[i], 1024, &ramp, 1, 0, 0, out.data());
    }
    return 8 * size_of(cells);
  };
  report("robust: standardising a column", kernel, "B", [&] {
    Index positive = 0;
    for (const double cell : cells) positive += cell > 0 ? 1 : 0;
    return 8 * positive;
  });
}

}  // namespace

int main() {
  Random random(1);
  AlignedVector<float> values(Index{96} * 272);
  for (float& value : values) value = static_cast<float>(random.uniform());
  std::printf("Kernels in %s, on one core\n", kernels().name);
  report_votes(values.data());

  std::vector<const float*> columns;
  for (Index c = 0; c < 96; ++c) columns.push_back(&values[c * 272]);
  std::vector<float> products(Index{48} * 48);
  report_arithmetic("robust: products of columns", Index{48} * 48 * 256, [&] {
    kernels().columns.cross_products(columns.data(), 48, &columns[48], 48, 0, 256, products.data());
  });

  std::uint64_t masks[kLeaf];
  const LeafView leaf{values.data(), values.data(), kLeaf};
  report_arithmetic("paper: the sieve on 8 coordinates", kLeaf * kLeaf * 8,
                    [&] { kernels().sieve.sift(leaf, first_bits(kLeaf), leaf, 8, masks); });
  report_arithmetic("paper: the sieve on 50 coordinates", kLeaf * kLeaf * 50,
                    [&] { kernels().sieve.sift(leaf, first_bits(kLeaf), leaf, 50, masks); });
  report_column_pass();
}
