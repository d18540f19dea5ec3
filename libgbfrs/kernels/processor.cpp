// Asks the processor itself. __builtin_cpu_supports needs a part of the compiler's runtime that
// MSVC lacks, and so does the cross-compiler of the prebuilt libraries.
#include "kernels/processor.h"

#if defined(__x86_64__) || (defined(_M_X64) && !defined(_M_ARM64EC))

#include <array>

#ifdef _MSC_VER
#include <intrin.h>
#else
#include <cpuid.h>
#endif

namespace gbfrs {
namespace {

struct Registers {
  unsigned eax = 0;
  unsigned ebx = 0;
  unsigned ecx = 0;
  unsigned edx = 0;
};

Registers cpuid(int leaf) {
  Registers found;
#ifdef _MSC_VER
  std::array<int, 4> values{};
  __cpuidex(values.data(), leaf, 0);
  found = {unsigned(values[0]), unsigned(values[1]), unsigned(values[2]), unsigned(values[3])};
#else
  __cpuid_count(leaf, 0, found.eax, found.ebx, found.ecx, found.edx);
#endif
  return found;
}

/// The kinds of register that the operating system keeps when it switches threads (XCR0).
unsigned saved_registers() {
#ifdef _MSC_VER
  return static_cast<unsigned>(_xgetbv(0));
#else
  Registers found;
  __asm__ volatile("xgetbv" : "=a"(found.eax), "=d"(found.edx) : "c"(0));
  return found.eax;
#endif
}

}  // namespace

int x86_64_level() {
  const auto has = [](unsigned bits, unsigned wanted) { return (bits & wanted) == wanted; };
  const unsigned basic = cpuid(1).ecx;
  if (!has(basic, 0x00180200U)) return 1;                      // SSSE3, SSE4.1, SSE4.2
  if (!has(basic, 0x38001000U) || cpuid(0).eax < 7) return 2;  // FMA, OSXSAVE, AVX, F16C
  const unsigned extended = cpuid(7).ebx;
  const unsigned saved = saved_registers();
  if (!has(saved, 0x06U) || !has(extended, 0x128U)) return 2;      // BMI, AVX2, BMI2
  return has(saved, 0xE6U) && has(extended, 0xC0030000U) ? 4 : 3;  // AVX-512 F, DQ, BW, VL
}

}  // namespace gbfrs

#else

int gbfrs::x86_64_level() { return 0; }

#endif
