/* The C side of AgainstC.java. It loads a table, then for each line on standard input makes a
 * dataset of it, selects, and prints the seconds that took and the chosen columns. */
#define _POSIX_C_SOURCE 199309L /* NOLINT: the name that asks for clock_gettime */

#include <gbfrs.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { kRows = 100000, kColumns = 100 };

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static int select_once(const double* cells, const double* labels) {
  const double start = now();
  gbfrs_dataset* dataset = NULL;
  gbfrs_selection* selection = NULL;
  int64_t chosen[kColumns];
  int64_t count = 0;
  const int failed =
      gbfrs_dataset_create(&dataset) ||
      gbfrs_dataset_add_matrix_f64(dataset, cells, kRows, kColumns, kColumns, 1, GBFRS_BORROW) ||
      gbfrs_dataset_set_labels_f64(dataset, labels, kRows) || gbfrs_dataset_finish(dataset, NULL) ||
      gbfrs_select(dataset, NULL, &selection) ||
      gbfrs_selection_indices(selection, chosen, kColumns, &count);
  gbfrs_selection_free(selection);
  gbfrs_dataset_free(dataset);
  if (failed) {
    fprintf(stderr, "%s\n", gbfrs_last_error());
    return 0;
  }
  printf("%.6f", now() - start);
  for (int64_t i = 0; i < count; ++i) printf(" %d", (int)chosen[i]);
  printf("\n");
  return fflush(stdout) == 0;
}

int main(int argc, char** argv) {
  FILE* file = argc == 2 ? fopen(argv[1], "rb") : NULL;
  if (file == NULL) return 1;
  const size_t cells = (size_t)kRows * kColumns;
  double* table = malloc((cells + kRows) * sizeof(double));
  int ok = table != NULL && fread(table, sizeof(double), cells + kRows, file) == cells + kRows;
  fclose(file);
  while (ok && getchar() == '\n') ok = select_once(table, table + cells);
  free(table);
  return !ok;
}
