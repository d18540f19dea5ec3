#include <R_ext/Utils.h>

#include <csetjmp>

#include "routines.h"

namespace {

enum Slot { kCallback, kContinuation, kJumped, kSlots };

struct Report {
  SEXP callback;
  const char* stage;
  double fraction;
};

int& jumped(SEXP watcher) { return INTEGER(VECTOR_ELT(watcher, kJumped))[0]; }

SEXP deliver(void* data) {
  const auto& report = *static_cast<const Report*>(data);
  R_CheckUserInterrupt();
  if (Rf_isNull(report.callback)) return Rf_ScalarLogical(TRUE);
  SEXP stage = Rf_protect(Rf_mkString(report.stage));
  SEXP fraction = Rf_protect(Rf_ScalarReal(report.fraction));
  SEXP call = Rf_protect(Rf_lang3(report.callback, stage, fraction));
  SEXP go_on = Rf_eval(call, R_BaseEnv);
  Rf_unprotect(3);
  return go_on;
}

// Only R's own C frames lie between here and the setjmp.
void intercept(void* landing, Rboolean jumping) {
  if (jumping) std::longjmp(*static_cast<std::jmp_buf*>(landing), 1);
}

}  // namespace

SEXP gbfrs_r_watcher(SEXP callback) {
  SEXP watcher = Rf_protect(Rf_allocVector(VECSXP, kSlots));
  SET_VECTOR_ELT(watcher, kCallback, callback);
  SET_VECTOR_ELT(watcher, kContinuation, R_MakeUnwindCont());
  SET_VECTOR_ELT(watcher, kJumped, Rf_ScalarInteger(0));
  Rf_unprotect(1);
  return watcher;
}

int gbfrs_r_on_progress(const char* stage, double fraction, void* user_data) {
  if (jumped(static_cast<SEXP>(user_data))) return 1;
  std::jmp_buf landing;
  if (setjmp(landing)) return jumped(static_cast<SEXP>(user_data)) = 1;
  auto* watcher = static_cast<SEXP>(user_data);
  Report report{VECTOR_ELT(watcher, kCallback), stage, fraction};
  SEXP go_on =
      R_UnwindProtect(deliver, &report, intercept, &landing, VECTOR_ELT(watcher, kContinuation));
  return Rf_asLogical(go_on) != TRUE;
}

void gbfrs_r_resume(SEXP watcher) {
  if (!jumped(watcher)) return;
  jumped(watcher) = 0;
  R_ContinueUnwind(VECTOR_ELT(watcher, kContinuation));
}
