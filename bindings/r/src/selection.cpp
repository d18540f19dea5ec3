#include "routines.h"

// After Rinternals.h, whose types it uses.
#include <R_ext/Altrep.h>

namespace {

// A string that holds a selection's handle as its first datum, and its text, once written, as the
// second. It has no serialised state of its own, so saveRDS() stores an ordinary string.
R_altrep_class_t deferred_json;

const gbfrs_selection* selection_of(SEXP handle) {
  return static_cast<const gbfrs_selection*>(gbfrs_r::address(handle, "selection"));
}

void check(gbfrs_status status) {
  if (status != GBFRS_OK) Rf_error("%s", gbfrs_last_error());
}

/// The text that `write(out, capacity, length)` gives, as an element of a character vector.
template <class Write>
SEXP element_from(Write write) {
  char first_try[256];
  int64_t length = 0;
  const gbfrs_status status = write(first_try, sizeof first_try, &length);
  if (status != GBFRS_ERROR_BUFFER) {
    check(status);
    return gbfrs_r::to_element(first_try, length);
  }
  const void* mark = vmaxget();
  char* text = gbfrs_r::scratch<char>(length + 1);
  check(write(text, length + 1, &length));
  SEXP element = gbfrs_r::to_element(text, length);
  vmaxset(mark);
  return element;
}

template <class Handle, class Count, class Name>
SEXP feature_names(const Handle* source, Count count_of, Name name_of) {
  int64_t count = 0;
  check(count_of(source, "features", &count));
  SEXP names = Rf_protect(Rf_allocVector(STRSXP, count));
  for (int64_t feature = 0; feature < count; ++feature) {
    SET_STRING_ELT(names, feature, element_from([=](char* out, int64_t capacity, int64_t* length) {
                     return name_of(source, feature, out, capacity, length);
                   }));
  }
  Rf_unprotect(1);
  return names;
}

SEXP written(SEXP json) {
  if (Rf_isNull(R_altrep_data2(json))) {
    Rf_protect(json);
    SEXP handle = R_altrep_data1(json);
    SEXP element = element_from([handle](char* out, int64_t capacity, int64_t* length) {
      return gbfrs_selection_report(selection_of(handle), "json", out, capacity, length);
    });
    R_set_altrep_data2(json, Rf_ScalarString(element));
    gbfrs_r::finalize<gbfrs_selection, gbfrs_selection_free>(handle);
    Rf_unprotect(1);
  }
  return R_altrep_data2(json);
}

}  // namespace

SEXP gbfrs_r_feature_names(SEXP selection) {
  return feature_names(selection_of(selection), gbfrs_selection_count,
                       gbfrs_selection_feature_name);
}

SEXP gbfrs_r_column_names(SEXP dataset) {
  return feature_names(static_cast<const gbfrs_dataset*>(gbfrs_r::address(dataset, "dataset")),
                       gbfrs_dataset_count, gbfrs_dataset_feature_name);
}

SEXP gbfrs_r_deferred_json(SEXP selection) {
  return R_new_altrep(deferred_json, selection, R_NilValue);
}

void gbfrs_r_register(DllInfo* library) {
  deferred_json = R_make_altstring_class("deferred_json", "gbfrs", library);
  R_set_altrep_Length_method(deferred_json, [](SEXP) -> R_xlen_t { return 1; });
  R_set_altvec_Dataptr_method(deferred_json, [](SEXP json, Rboolean) -> void* {
    return const_cast<SEXP*>(STRING_PTR_RO(written(json)));
  });
  R_set_altstring_Elt_method(deferred_json,
                             [](SEXP json, R_xlen_t i) { return STRING_ELT(written(json), i); });
  R_set_altstring_Set_elt_method(deferred_json, [](SEXP json, R_xlen_t i, SEXP element) {
    Rf_protect(element);
    SET_STRING_ELT(written(json), i, element);
    Rf_unprotect(1);
  });
}
