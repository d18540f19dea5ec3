// SWIG's table of wrappers is static, so it is registered from the same translation unit.
#include <R_ext/Visibility.h>

#include "generated/wrapper.h"

extern "C" attribute_visible void R_init_gbfrs(DllInfo* library) {
  R_registerRoutines(library, nullptr, CallEntries, nullptr, nullptr);
  R_useDynamicSymbols(library, FALSE);
  R_forceSymbols(library, TRUE);
  gbfrs_r_register(library);
}
