/* A hundred rounds of dlopen, select and dlclose leave no library and no memory behind. */
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier) */

#include <dlfcn.h>
#include <gbfrs.h>
#include <malloc.h>
#include <pthread.h>
#include <stdio.h>

enum { kRows = 600, kColumns = 8, kSignal = 5, kRounds = 100, kWarmRounds = 10 };

static double values[kRows][kColumns];
static int32_t codes[kRows];
static const char* library_path;
static const char* fault;

/* Selects, and fails once so that the thread-local message is used too. */
static void use(void* library) {
  __typeof__(&gbfrs_select_matrix) select_matrix = NULL;
  *(void**)&select_matrix = dlsym(library, "gbfrs_select_matrix");
  int64_t chosen[kColumns] = {0};
  int64_t length = 0;
  if (select_matrix(values[0], kRows, kColumns, codes, NULL, chosen, kColumns, &length) !=
          GBFRS_OK ||
      chosen[0] != kSignal) {
    fault = "the planted column was not chosen";
  }
  if (select_matrix(NULL, kRows, kColumns, codes, NULL, chosen, kColumns, &length) == GBFRS_OK) {
    fault = "NULL was accepted";
  }
}

static void* one_round(void* unused) {
  void* library = dlopen(library_path, RTLD_NOW | RTLD_LOCAL);
  if (library == NULL) {
    fault = "the library does not load";
    return unused;
  }
  use(library);
  dlclose(library);
  if (dlopen(library_path, RTLD_NOW | RTLD_NOLOAD) != NULL) fault = "the library stays loaded";
  return unused;
}

int main(int argc, char** argv) {
  if (argc != 2) return 2;
  library_path = argv[1];
  uint32_t bits = 1;
  for (int row = 0; row < kRows; ++row) {
    codes[row] = row % 2;
    for (int j = 0; j < kColumns; ++j) {
      bits = bits * 1664525U + 1013904223U;
      values[row][j] = bits / 4294967296.0 + (j == kSignal ? 3 * codes[row] : 0);
    }
  }
  size_t warm_bytes = 0;
  for (int round = 0; round < kRounds && fault == NULL; ++round) {
    /* On a thread that ends after dlclose, which a destructor left behind would not survive. */
    pthread_t thread;
    if (pthread_create(&thread, NULL, one_round, NULL) != 0) return 2;
    pthread_join(thread, NULL);
    if (round == kWarmRounds) warm_bytes = mallinfo2().uordblks;
  }
  /* Less than the smallest block for each round. */
  if (fault == NULL &&
      mallinfo2().uordblks >= warm_bytes + (size_t)32 * (kRounds - kWarmRounds - 1)) {
    fault = "memory grows with each round";
  }
  if (fault != NULL) fprintf(stderr, "%s\n", fault);
  return fault != NULL;
}
