#pragma once
#include <cstdlib>
#define KNOB(n, v)                                             \
  ([] {                                                        \
    static const double x = getenv(#n) ? atof(getenv(#n)) : v; \
    return x;                                                  \
  }())
