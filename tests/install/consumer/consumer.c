/* Selects from a table in which column 1 alone tells the classes apart. Prints the version. */
#include <gbfrs.h>
#include <stdio.h>

enum { kRows = 60, kColumns = 3 };

int main(void) {
  double values[kRows][kColumns];
  int32_t labels[kRows];
  int64_t chosen[kColumns];
  int64_t count = 0;
  for (int row = 0; row < kRows; ++row) {
    const int pair = row / 2;
    labels[row] = row % 2;
    values[row][0] = pair % 7;
    values[row][1] = 10 * labels[row] + pair % 3;
    values[row][2] = pair % 5;
  }
  if (gbfrs_select_matrix(values[0], kRows, kColumns, labels, NULL, chosen, kColumns, &count) !=
      GBFRS_OK) {
    fprintf(stderr, "%s\n", gbfrs_last_error());
    return 1;
  }
  if (count < 1 || chosen[0] != 1) {
    fprintf(stderr, "column 1 was not chosen first\n");
    return 1;
  }
  printf("%s", gbfrs_version());
  return 0;
}
