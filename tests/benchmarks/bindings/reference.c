/* The C side of the bindings' benchmarks:
 *
 *   reference FILE ROWS COLUMNS by-row|by-column [OPTION VALUE]...
 *
 * FILE holds the cells and then the labels, as doubles. For each empty line on standard input
 * this makes a dataset of them, selects, and prints a line: the seconds that took, and the chosen
 * columns. For any other line it prints the seconds of a plain copy of the cells. */
#define _POSIX_C_SOURCE 199309L /* NOLINT: the name that asks for clock_gettime */

#include <gbfrs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

typedef struct Table {
  double* values;
  int64_t rows;
  int64_t columns;
  int by_row;
} Table;

static void require(int condition, const char* problem) {
  if (condition) return;
  fprintf(stderr, "reference: %s\n", problem);
  exit(1);
}

static void check(gbfrs_status status) { require(status == GBFRS_OK, gbfrs_last_error()); }

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void time_selection(const Table* table, const gbfrs_options* options, int64_t* chosen) {
  const int64_t rows = table->rows;
  const int64_t columns = table->columns;
  const double start = now();
  gbfrs_dataset* dataset = NULL;
  gbfrs_selection* selection = NULL;
  int64_t count = 0;
  check(gbfrs_dataset_create(&dataset));
  check(gbfrs_dataset_add_matrix_f64(dataset, table->values, rows, columns,
                                     table->by_row ? columns : 1, table->by_row ? 1 : rows,
                                     GBFRS_BORROW));
  check(gbfrs_dataset_set_labels_f64(dataset, table->values + rows * columns, rows));
  check(gbfrs_dataset_finish(dataset, options));
  check(gbfrs_select(dataset, options, &selection));
  check(gbfrs_selection_indices(selection, chosen, columns, &count));
  gbfrs_selection_free(selection);
  gbfrs_dataset_free(dataset);
  printf("%.6f", now() - start);
  for (int64_t i = 0; i < count; ++i) printf(" %lld", (long long)chosen[i]);
  printf("\n");
  fflush(stdout);
}

/* Into memory that is new to the process, as a dataset's is. */
static void time_plain_copy(const Table* table) {
  /* The compiler would drop a memcpy whose result nothing reads. */
  void* (*volatile copy_bytes)(void*, const void*, size_t) = memcpy;
  const size_t count = (size_t)(table->rows * table->columns);
  const double start = now();
  double* copy = malloc(count * sizeof(double));
  require(copy != NULL, "has no room for a copy");
  copy_bytes(copy, table->values, count * sizeof(double));
  free(copy);
  printf("%.6f\n", now() - start);
  fflush(stdout);
}

int main(int argc, char** argv) {
  require(argc >= 5 && argc % 2 == 1, "takes FILE ROWS COLUMNS by-row|by-column [OPTION VALUE]...");
  Table table = {NULL, strtoll(argv[2], NULL, 10), strtoll(argv[3], NULL, 10),
                 strcmp(argv[4], "by-row") == 0};
  const size_t count = (size_t)(table.rows * (table.columns + 1));
  table.values = malloc(count * sizeof(double));
  int64_t* chosen = malloc((size_t)table.columns * sizeof(int64_t));
  FILE* file = fopen(argv[1], "rb");
  require(table.values && chosen && file, "cannot open the table, or has no room for it");
  require(fread(table.values, sizeof(double), count, file) == count, "the table is too short");
  fclose(file);

  gbfrs_options* options = NULL;
  check(gbfrs_options_create(&options));
  for (int i = 5; i < argc; i += 2) check(gbfrs_options_set(options, argv[i], argv[i + 1]));
  for (char line[16]; fgets(line, sizeof line, stdin);) {
    line[0] == '\n' ? time_selection(&table, options, chosen) : time_plain_copy(&table);
  }
  gbfrs_options_free(options);
  free(chosen);
  free(table.values);
  return 0;
}
