// Compiles the kernels for each instruction set, and picks among them. Highway is used as headers
// alone, so the choice is made here and not by its library. This file includes itself.
#include "kernels/kernels.h"

#include <cmath>

#include "kernels/instruction_set.h"

#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLE_PCLMUL_AES
// Sets whose width is unknown at compile time are left out. So are AVX2 and AVX-512 under MinGW,
// which spills wide vectors to a stack that it does not align for them (GCC bug 54412).
#if defined(__MINGW32__) && !defined(__clang__) && !defined(GBFRS_UNALIGNED_VECTOR_MOVES)
#define GBFRS_UNSAFE_TARGETS (HWY_AVX2 | HWY_AVX3)
#else
#define GBFRS_UNSAFE_TARGETS 0
#endif
#define HWY_DISABLED_TARGETS                                                           \
  (GBFRS_UNSAFE_TARGETS | HWY_SSSE3 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | \
   HWY_SVE2_128 | HWY_RVV)
#if !defined(__x86_64__) && !defined(_M_X64)
#define HWY_COMPILE_ONLY_STATIC
#endif
#endif

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "kernels/kernels.cpp"
// clang-format off
#include <hwy/foreach_target.h>
#include <hwy/highway.h>
#include <hwy/contrib/math/math-inl.h>

#include "kernels/vectors-inl.h"
#include "kernels/pair_sums-inl.h"
#include "kernels/columns-inl.h"
#include "kernels/distances-inl.h"
#include "kernels/votes-inl.h"
#include "kernels/cells-inl.h"
#include "kernels/sieve-inl.h"
#include "kernels/bits-inl.h"
// clang-format on

namespace gbfrs::HWY_NAMESPACE {

constexpr Kernels kKernels = {
    HWY_TARGET == HWY_AVX3                          ? "AVX-512"
    : HWY_TARGET == HWY_AVX2                        ? "AVX2"
    : HWY_TARGET == HWY_SSE4                        ? "SSE4"
    : (HWY_TARGET & (HWY_SCALAR | HWY_EMU128)) != 0 ? "scalar"
    : HWY_ARCH_ARM                                  ? "NEON"
                                                    : "baseline",
    pairs::kAll,
    {moments_within, apply_ramps, sum_by_bin, cross_products, sum_nonzero},
    {add_distances, prepare_votes, add_dependencies, vote_shares},
    {add_records, add_to_parents, agreements, laplace_bumps, add_combination},
    kSieve,
    {pack_bits, bit_moments, covariance_contrasts},
    {squared_distances<double>, nearest_points<double>},
    {squared_distances<float>, nearest_points<float>},
};

}  // namespace gbfrs::HWY_NAMESPACE

#if HWY_ONCE

#include <array>

#include "kernels/processor.h"

namespace gbfrs {
namespace {

/// Widest first, and null after the last. No heap memory, so there is none to lose at dlclose.
std::array<const Kernels*, 4> runnable_kernels() {
  std::array<const Kernels*, 4> found{};
  std::size_t count = 0;
  [[maybe_unused]] const int level = x86_64_level();
#if (HWY_TARGETS & HWY_AVX3) && HWY_STATIC_TARGET != HWY_AVX3
  if (level >= 4) found[count++] = &N_AVX3::kKernels;
#endif
#if (HWY_TARGETS & HWY_AVX2) && HWY_STATIC_TARGET != HWY_AVX2
  if (level >= 3) found[count++] = &N_AVX2::kKernels;
#endif
#if (HWY_TARGETS & HWY_SSE4) && HWY_STATIC_TARGET != HWY_SSE4
  if (level >= 2) found[count++] = &N_SSE4::kKernels;
#endif
  found[count] = &HWY_STATIC_DISPATCH(kKernels);
  return found;
}

}  // namespace

const Kernels& kernels() {
  static const Kernels* const widest = runnable_kernels().front();
  return *widest;
}

std::vector<const Kernels*> available_kernels() {
  std::vector<const Kernels*> all;
  for (const Kernels* set : runnable_kernels()) {
    if (set != nullptr) all.push_back(set);
  }
  return all;
}

const char* instruction_set() { return kernels().name; }

std::vector<std::string> instruction_sets() {
  std::vector<std::string> names;
  for (const Kernels* set : available_kernels()) names.emplace_back(set->name);
  return names;
}

}  // namespace gbfrs

#endif  // HWY_ONCE
