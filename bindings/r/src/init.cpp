// SWIG's table of wrappers is static, so it is registered from the same translation unit.
#include <R_ext/Visibility.h>

// The wrapper defines these itself, and from R 4.5 on so does the compiler's command line.
#undef R_NO_REMAP
#undef STRICT_R_HEADERS
#include "generated/wrapper.h"

extern "C" attribute_visible void R_init_gbfrs(DllInfo* library) {
  R_registerRoutines(library, nullptr, CallEntries, nullptr, nullptr);
  R_useDynamicSymbols(library, FALSE);
  R_forceSymbols(library, TRUE);
  gbfrs_r_register(library);
}
