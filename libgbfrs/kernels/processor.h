#pragma once

namespace gbfrs {

/// What the processor and the operating system allow: 2 for SSE4, 3 for AVX2 with FMA, 4 for
/// AVX-512, 1 for less, and 0 on another architecture.
int x86_64_level();

}  // namespace gbfrs
