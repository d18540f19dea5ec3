#include "kernels/processor.h"

#if defined(_MSC_VER) && defined(_M_X64)
#include <intrin.h>
#endif

namespace gbfrs {

#if defined(_MSC_VER) && defined(_M_X64)

int x86_64_level() {
  const auto has = [](auto bits, unsigned wanted) { return (bits & wanted) == wanted; };
  int basic[4];
  int extended[4];
  __cpuid(basic, 1);
  __cpuidex(extended, 7, 0);
  if (!has(basic[2], 0x00180200U)) return 1;  // SSSE3, SSE4.1, SSE4.2
  if (!has(basic[2], 0x38001000U)) return 2;  // FMA, OSXSAVE, AVX, F16C
  const auto saved_registers = _xgetbv(0);
  if (!has(saved_registers, 0x06U) || !has(extended[1], 0x128U)) return 2;      // BMI, AVX2, BMI2
  return has(saved_registers, 0xE6U) && has(extended[1], 0xC0030000U) ? 4 : 3;  // F, DQ, BW, VL
}

#elif defined(__x86_64__)

int x86_64_level() {
  __builtin_cpu_init();
  if (!__builtin_cpu_supports("sse4.2")) return 1;
  if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma") ||
      !__builtin_cpu_supports("bmi2")) {
    return 2;
  }
  return __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
                 __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw")
             ? 4
             : 3;
}

#else

int x86_64_level() { return 0; }

#endif

}  // namespace gbfrs
