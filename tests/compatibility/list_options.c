/* Prints each option's name with its type, its default and each word that a choice takes. */
#include <gbfrs.h>
#include <stdio.h>
#include <string.h>

enum { kRoom = 1024 };

static int get(int64_t index, const char* field, char* out) {
  int64_t length = 0;
  return gbfrs_option_info(index, field, out, kRoom, &length) == GBFRS_OK;
}

int main(void) {
  char name[kRoom], type[kRoom], value[kRoom], range[kRoom];
  for (int64_t i = 0; i < gbfrs_option_count(); ++i) {
    if (!get(i, "name", name) || !get(i, "type", type) || !get(i, "default", value) ||
        !get(i, "range", range)) {
      fprintf(stderr, "%s\n", gbfrs_last_error());
      return 1;
    }
    printf("option %s: %s, default '%s'\n", name, type, value);
    if (strcmp(type, "choice") != 0) continue;
    for (const char* word = strtok(range, ", "); word; word = strtok(NULL, ", ")) {
      printf("option %s: takes %s\n", name, word);
    }
  }
  return 0;
}
