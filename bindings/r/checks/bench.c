/* The C side of bench.R: prints the seconds that one selection takes, after one to warm up, and the
 * features that it chose. The file holds the table column by column, then the labels, as doubles.
 */
#include <gbfrs.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { kFeatures = 20 };

static void check(gbfrs_status status) {
  if (status == GBFRS_OK) return;
  fprintf(stderr, "%s\n", gbfrs_last_error());
  exit(1);
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static double time_selection(const double* table, int64_t rows, int64_t columns, int64_t* chosen) {
  const double start = now();
  gbfrs_options* options = NULL;
  gbfrs_dataset* dataset = NULL;
  gbfrs_selection* selection = NULL;
  int64_t length = 0;
  check(gbfrs_options_create(&options));
  check(gbfrs_options_set_int(options, "features", kFeatures));
  check(gbfrs_options_set_int(options, "threads", 2));
  check(gbfrs_dataset_create(&dataset));
  check(gbfrs_dataset_add_matrix_f64(dataset, table, rows, columns, 1, rows, GBFRS_BORROW));
  check(gbfrs_dataset_set_labels_f64(dataset, table + rows * columns, rows));
  check(gbfrs_dataset_finish(dataset, options));
  check(gbfrs_select(dataset, options, &selection));
  check(gbfrs_selection_indices(selection, chosen, kFeatures, &length));
  gbfrs_selection_free(selection);
  gbfrs_dataset_free(dataset);
  gbfrs_options_free(options);
  return now() - start;
}

int main(int argc, char** argv) {
  if (argc != 4) return 2;
  const int64_t rows = strtoll(argv[2], NULL, 10);
  const int64_t columns = strtoll(argv[3], NULL, 10);
  const size_t cells = (size_t)(rows * (columns + 1));
  FILE* file = fopen(argv[1], "rb");
  if (!file) return 1;
  double* table = malloc(cells * sizeof(double));
  const int loaded = table && fread(table, sizeof(double), cells, file) == cells;
  fclose(file);
  if (loaded) {
    int64_t chosen[kFeatures];
    time_selection(table, rows, columns, chosen);
    printf("%.6f\n", time_selection(table, rows, columns, chosen));
    for (int i = 0; i < kFeatures; ++i) printf("%lld\n", (long long)chosen[i]);
  }
  free(table);
  return !loaded;
}
