/* Loads gbfrs at run time, selects the features of a table and prints them.
 *
 *   cc -std=c99 -I../../capi/include select.c -ldl -o select
 *   ./select ../../build/lib/libgbfrs.so ../data/wine.csv
 */
#include <dlfcn.h>
#include <gbfrs.h> /* for the types alone: nothing links to the library */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct api {
  const char* (*last_error)(void);
  gbfrs_status (*read)(const char*, const gbfrs_options*, gbfrs_dataset**);
  gbfrs_status (*select)(const gbfrs_dataset*, const gbfrs_options*, gbfrs_selection**);
  gbfrs_status (*report)(const gbfrs_selection*, const char*, char*, int64_t, int64_t*);
  void (*free_selection)(gbfrs_selection*);
  void (*free_dataset)(gbfrs_dataset*);
};

/* ISO C has no cast from dlsym's result to a function pointer, so its bytes are copied. */
static int find(void* library, const char* name, void* function_pointer) {
  void* address = dlsym(library, name);
  memcpy(function_pointer, &address, sizeof address);
  return address != NULL;
}

static int find_all(void* library, struct api* gbfrs) {
  return find(library, "gbfrs_last_error", &gbfrs->last_error) &&
         find(library, "gbfrs_dataset_read", &gbfrs->read) &&
         find(library, "gbfrs_select", &gbfrs->select) &&
         find(library, "gbfrs_selection_report", &gbfrs->report) &&
         find(library, "gbfrs_selection_free", &gbfrs->free_selection) &&
         find(library, "gbfrs_dataset_free", &gbfrs->free_dataset);
}

static int select_and_print(const struct api* gbfrs, const char* path) {
  gbfrs_dataset* dataset = NULL;
  gbfrs_selection* selection = NULL;
  char* text = NULL;
  int64_t length = 0;

  gbfrs_status status = gbfrs->read(path, NULL, &dataset);
  if (status == GBFRS_OK) status = gbfrs->select(dataset, NULL, &selection);
  /* Text comes in two calls: one for its length, and one into a buffer with room for the NUL. */
  if (status == GBFRS_OK) status = gbfrs->report(selection, "text", NULL, 0, &length);
  if (status == GBFRS_OK) {
    text = malloc((size_t)length + 1);
    status = gbfrs->report(selection, "text", text, length + 1, &length);
  }
  if (status == GBFRS_OK) {
    printf("%s", text);
  } else {
    fprintf(stderr, "%s\n", gbfrs->last_error());
  }

  free(text);
  gbfrs->free_selection(selection);
  gbfrs->free_dataset(dataset);
  return status == GBFRS_OK;
}

int main(int argc, char** argv) {
  if (argc != 3) {
    fprintf(stderr, "usage: select LIBRARY TABLE\n");
    return 2;
  }
  struct api gbfrs;
  void* library = dlopen(argv[1], RTLD_NOW | RTLD_LOCAL);
  if (library == NULL || !find_all(library, &gbfrs)) {
    fprintf(stderr, "%s\n", dlerror());
    return 1;
  }
  const int printed = select_and_print(&gbfrs, argv[2]);
  dlclose(library);
  return printed ? 0 : 1;
}
