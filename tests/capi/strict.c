/* Compiled as C99 without extensions, pedantic, and with warnings as errors. */
#include <gbfrs.h>

#if !defined(_MSC_VER) && (__STDC_VERSION__ != 199901L || !defined(__STRICT_ANSI__))
#error "This file proves nothing unless it is compiled as strict C99."
#endif

int select_in_strict_c(int64_t* first) {
  const double values[] = {0.5, 0.1, 0.4, 0.9, 0.4, 0.2, 0.5, 0.8};
  const int32_t codes[] = {0, 1, 0, 1};
  int64_t chosen[2] = {-1, -1};
  int64_t length = 0;
  const gbfrs_status status = gbfrs_select_matrix(values, 4, 2, codes, 0, chosen, 2, &length);
  *first = chosen[0];
  return status;
}

/* Only C can pass a value that an enum does not name. */
int add_with_enums(gbfrs_dataset* dataset, int memory, int type) {
  const double values[] = {1, 2};
  const int32_t codes[] = {0, 0};
  const char* const levels[] = {"only"};
  const gbfrs_status status =
      gbfrs_dataset_add_column_f64(dataset, "a", values, 2, (gbfrs_memory)memory);
  if (status != GBFRS_OK) return status;
  return gbfrs_dataset_add_column_coded(dataset, "b", (gbfrs_feature_type)type, codes, 2, levels,
                                        1);
}
