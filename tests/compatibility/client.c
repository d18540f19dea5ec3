/* A program as a user of release 1.0 wrote it. It must keep working, so it is never edited.
 * Its argument is the wine table. */
#include <gbfrs.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define EXPECT(condition) expect(condition, #condition)
#define OK(call) EXPECT((call) == GBFRS_OK)

enum { kRows = 178, kFeatures = 13, kRoom = 65536 };

static void expect(int holds, const char* condition) {
  if (holds) return;
  fprintf(stderr, "failed: %s\nlast error: %s\n", condition, gbfrs_last_error());
  exit(1);
}

static int cancel(const char* stage, double fraction, void* user_data) {
  *(int*)user_data = stage != NULL && fraction >= 0 && fraction <= 1;
  return 1;
}

/* The classic fuzzy rough set is fixed by its definition, so its answer can never move. */
static void select_save_and_load(const gbfrs_dataset* wine, gbfrs_options* options) {
  static const int64_t expected[] = {12, 9, 6, 0, 4, 10, 1, 7, 11, 3};
  static char saved[kRoom];
  gbfrs_selection* selection = NULL;
  int64_t chosen[kFeatures];
  double scores[kFeatures];
  int64_t length = 0;
  OK(gbfrs_options_set(options, "method", "frs"));
  OK(gbfrs_select(wine, options, &selection));
  OK(gbfrs_selection_report(selection, "json", saved, kRoom, &length));
  gbfrs_selection_free(selection);

  OK(gbfrs_selection_load_bytes((const uint8_t*)saved, length, &selection));
  EXPECT(gbfrs_selection_indices(selection, chosen, 1, &length) == GBFRS_ERROR_BUFFER);
  OK(gbfrs_selection_indices(selection, chosen, kFeatures, &length));
  EXPECT(length == 10 && memcmp(chosen, expected, sizeof expected) == 0);
  OK(gbfrs_selection_scores(selection, scores, kFeatures, &length));
  EXPECT(scores[9] > 0.182012 && scores[9] < 0.182014);
  gbfrs_selection_free(selection);
}

static void generate_balls(const gbfrs_dataset* wine, gbfrs_options* options) {
  gbfrs_balls* balls = NULL;
  int64_t sizes[kRows];
  int64_t count = 0;
  int64_t rows = 0;
  OK(gbfrs_options_set(options, "method", "paper"));
  OK(gbfrs_options_set_double(options, "purity", 0.9));
  OK(gbfrs_options_set_int(options, "seed", 1));
  OK(gbfrs_balls_generate(wine, options, &balls));
  OK(gbfrs_balls_sizes(balls, sizes, kRows, &count));
  for (int64_t i = 0; i < count; ++i) rows += sizes[i];
  EXPECT(rows == kRows);
  gbfrs_balls_free(balls);
}

static void fail_and_cancel(const gbfrs_dataset* wine, gbfrs_options* options) {
  gbfrs_selection* selection = NULL;
  int called = 0;
  EXPECT(gbfrs_options_set(options, "no such option", "1") == GBFRS_ERROR_OPTION);
  EXPECT(gbfrs_select(NULL, options, &selection) == GBFRS_ERROR_ARGUMENT);
  OK(gbfrs_options_set_progress(options, cancel, &called));
  EXPECT(gbfrs_select(wine, options, &selection) == GBFRS_CANCELLED);
  EXPECT(called && selection == NULL);
}

int main(int argc, char** argv) {
  gbfrs_options* options = NULL;
  gbfrs_dataset* wine = NULL;
  EXPECT(argc == 2);
  OK(gbfrs_options_create(&options));
  OK(gbfrs_dataset_read(argv[1], options, &wine));
  select_save_and_load(wine, options);
  generate_balls(wine, options);
  fail_and_cancel(wine, options);
  gbfrs_dataset_free(wine);
  gbfrs_options_free(options);
  return 0;
}
