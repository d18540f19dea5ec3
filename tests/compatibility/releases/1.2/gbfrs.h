/* gbfrs: feature selection by granular-ball fuzzy rough sets. MIT licence.
 *
 * Rules that hold for every function:
 *
 * Errors     A fallible call returns a gbfrs_status. After a failure gbfrs_last_error() names the
 *            cause and the place, a handle output is NULL, and every input is as it was.
 * Ownership  A handle that comes out of a call is the caller's, to be given to its _free function,
 *            which accepts NULL. A result stays valid after its inputs are freed.
 * Threads    Options, a summary, and a dataset until it is finished, may be changed by one thread
 *            at a time. All other handles are immutable and can be read from many threads.
 * Arrays out (out, capacity, length): `out` has room for `capacity` items and `*length` receives
 *            the number there are. A NULL `out` with capacity 0 asks for the length alone; any
 *            other buffer that is too short gives GBFRS_ERROR_BUFFER, with `*length` set.
 * Text out   The same, in bytes. `*length` leaves out the closing NUL, which needs room as well.
 * Indices    count from 0. A feature's index is its place among the dataset's columns, the label
 *            not counted. Columns that are left out and rows without a label keep their places.
 * Text       is UTF-8, paths included.
 * Options    may be NULL wherever a `const gbfrs_options*` sets how a call works: the defaults.
 */
#ifndef GBFRS_H
#define GBFRS_H

#include <stdint.h>

#if defined(SWIG) || defined(GBFRS_STATIC)
#define GBFRS_API
#elif defined(_WIN32) && defined(GBFRS_BUILDING)
#define GBFRS_API __declspec(dllexport)
#elif defined(_WIN32)
#define GBFRS_API __declspec(dllimport)
#else
#define GBFRS_API __attribute__((visibility("default")))
#endif

#ifdef __cplusplus
extern "C" {
#endif

typedef struct gbfrs_options gbfrs_options;
typedef struct gbfrs_dataset gbfrs_dataset;
typedef struct gbfrs_balls gbfrs_balls;
typedef struct gbfrs_selection gbfrs_selection;
typedef struct gbfrs_suspects gbfrs_suspects;
typedef struct gbfrs_evaluation gbfrs_evaluation;
typedef struct gbfrs_summary gbfrs_summary;
typedef struct gbfrs_scorer gbfrs_scorer;
typedef struct gbfrs_model gbfrs_model;
#ifndef SWIG
struct ArrowArrayStream; /* of Apache Arrow's C stream interface; its producer defines it */
#endif

typedef enum gbfrs_status {
  GBFRS_OK = 0,
  GBFRS_ERROR_ARGUMENT = 1, /* a NULL pointer, an index out of range, lengths that disagree */
  GBFRS_ERROR_OPTION = 2,   /* an unknown option, or a value that it does not take */
  GBFRS_ERROR_DATA = 3,     /* a table or a file's content that cannot be used */
  GBFRS_ERROR_IO = 4,       /* a file that cannot be opened, read or written */
  GBFRS_ERROR_BUFFER = 5,   /* an output buffer that is too short */
  GBFRS_ERROR_MEMORY = 6,   /* out of memory */
  GBFRS_CANCELLED = 7,      /* the progress callback asked to stop */
  GBFRS_ERROR_INTERNAL = 8  /* a fault in gbfrs */
} gbfrs_status;

typedef enum gbfrs_feature_type {
  GBFRS_NUMERIC = 0,
  GBFRS_NOMINAL = 1, /* categories without order, booleans among them */
  GBFRS_ORDINAL = 2  /* categories in order, equally spaced */
} gbfrs_feature_type;

typedef enum gbfrs_memory {
  GBFRS_BORROW = 0, /* no copy: the values stay alive and unchanged until the dataset is freed */
  GBFRS_COPY = 1
} gbfrs_memory;

/* @since 1.1 */
typedef enum gbfrs_sparse_layout {
  GBFRS_CSR = 0, /* row by row */
  GBFRS_CSC = 1  /* column by column */
} gbfrs_sparse_layout;

/* Called on the calling thread alone, as each stage begins and about every 20 ms within it.
 * `fraction` rises from 0 to 1 over the whole call. Return 0 to go on, anything else to cancel. */
typedef int (*gbfrs_progress_callback)(const char* stage, double fraction, void* user_data);

/* ---- The library ---------------------------------------------------------------------------- */

/** "major.minor.patch". @since 1.0 */
GBFRS_API const char* gbfrs_version(void);
/** The vector instructions in use, such as "AVX2". @since 1.0 */
GBFRS_API const char* gbfrs_instruction_set(void);
/** The version, the compiler and the instruction sets, as one line. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_build_info(char* out, int64_t capacity, int64_t* length);
/** Why this thread's latest failed call failed. Never NULL; valid until its next one. @since 1.0 */
GBFRS_API const char* gbfrs_last_error(void);
/** The same in parts, for a caller who spells options in a way of its own. The byte 0x1F stands
 *  between them. First comes text. Each option that is named then adds four parts: a kind, the
 *  option's name, a value, and the text that follows. The kind is "name" if the option is spoken
 *  of, "set" for advice to set it (to the value, a word or a number, unless that is empty), and
 *  "text" for advice to set it to the value, which is the user's own text; for a list, its
 *  items as gbfrs_options_set takes them. @since 1.2 */
GBFRS_API const char* gbfrs_last_error_parts(void);

/* ---- Options -------------------------------------------------------------------------------- */

/** How many options there are. @since 1.0 */
GBFRS_API int64_t gbfrs_option_count(void);
/** One `field` of an option: "name", "type" (integer, real, flag, choice, text or list), "range",
 *  "default", "help" or "group" (read, table, select, evaluate or run). @since 1.0 */
GBFRS_API gbfrs_status gbfrs_option_info(int64_t index, const char* field, char* out,
                                         int64_t capacity, int64_t* length);

/** Options at their defaults. One set serves reading, selecting and evaluating. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_options_create(gbfrs_options** options);
/** @since 1.0 */
GBFRS_API void gbfrs_options_free(gbfrs_options* options);
/** Sets any option from text. Commas part a list's items; `\,` is a comma in one. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_options_set(gbfrs_options* options, const char* name,
                                         const char* value);
/** Sets an integer, a real or a flag (0 or 1). @since 1.0 */
GBFRS_API gbfrs_status gbfrs_options_set_int(gbfrs_options* options, const char* name,
                                             int64_t value);
/** Sets a real, or an integer if `value` is whole. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_options_set_double(gbfrs_options* options, const char* name,
                                                double value);
/** Sets a list to `count` items, each taken as it is. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_options_set_list(gbfrs_options* options, const char* name,
                                              const char* const* texts, int64_t count);
/** An option's value, as gbfrs_options_set takes it. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_options_get(const gbfrs_options* options, const char* name, char* out,
                                         int64_t capacity, int64_t* length);
/** Sets the progress callback, or removes it when `callback` is NULL. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_options_set_progress(gbfrs_options* options,
                                                  gbfrs_progress_callback callback,
                                                  void* user_data);

/* ---- Making a dataset: read one, or create, add columns, set labels and finish --------------- */

/** Reads a CSV, TSV, ARFF or LIBSVM file ("-": standard input), finished. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_read(const char* path, const gbfrs_options* options,
                                          gbfrs_dataset** dataset);
/** The same, from the `size` bytes of such a file. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_read_bytes(const uint8_t* bytes, int64_t size,
                                                const gbfrs_options* options,
                                                gbfrs_dataset** dataset);
/** Copies an Arrow stream of record batches, finished. Its columns get their parts as a file's
 *  do. It takes the stream over and releases it, even on failure, and calls it on this
 *  thread alone. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_dataset_from_arrow(struct ArrowArrayStream* stream,
                                                const gbfrs_options* options,
                                                gbfrs_dataset** dataset);
/** An empty dataset. Everything added to it has the same number of rows. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_create(gbfrs_dataset** dataset);
/** @since 1.0 */
GBFRS_API void gbfrs_dataset_free(gbfrs_dataset* dataset);
/** Adds numeric columns, named x1, x2, ... by their places. Cell (i, j) is
 *  values[i * row_stride + j * column_stride]; NaN is a missing cell. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_add_matrix_f64(gbfrs_dataset* dataset, const double* values,
                                                    int64_t rows, int64_t columns,
                                                    int64_t row_stride, int64_t column_stride,
                                                    gbfrs_memory memory);
/** The same for float. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_add_matrix_f32(gbfrs_dataset* dataset, const float* values,
                                                    int64_t rows, int64_t columns,
                                                    int64_t row_stride, int64_t column_stride,
                                                    gbfrs_memory memory);
/** Adds the numeric columns of a sparse matrix, named like a dense one's; an absent cell is 0. Row
 * i (CSR) or column i (CSC) has the cells starts[i] to starts[i + 1] - 1 of `indices` and `values`,
 *  which hold `cells` items. `starts` is always copied, and so is the rest if the indices of some
 *  row or column are not ascending. An index that repeats there is refused. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_dataset_add_sparse_f64(gbfrs_dataset* dataset,
                                                    gbfrs_sparse_layout layout,
                                                    const int64_t* starts, const int32_t* indices,
                                                    const double* values, int64_t cells,
                                                    int64_t rows, int64_t columns,
                                                    gbfrs_memory memory);
/** The same for float. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_dataset_add_sparse_f32(gbfrs_dataset* dataset,
                                                    gbfrs_sparse_layout layout,
                                                    const int64_t* starts, const int32_t* indices,
                                                    const float* values, int64_t cells,
                                                    int64_t rows, int64_t columns,
                                                    gbfrs_memory memory);
/** Adds one numeric column of `rows` values. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_add_column_f64(gbfrs_dataset* dataset, const char* name,
                                                    const double* values, int64_t rows,
                                                    gbfrs_memory memory);
/** The same for float. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_add_column_f32(gbfrs_dataset* dataset, const char* name,
                                                    const float* values, int64_t rows,
                                                    gbfrs_memory memory);
/** The same for dates or times, as days since 1970. Unlike plain numbers that rise by 1, they are
 *  never left out as row numbers. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_dataset_add_column_dates(gbfrs_dataset* dataset, const char* name,
                                                      const double* values, int64_t rows,
                                                      gbfrs_memory memory);
/** Adds a nominal or ordinal column, copied: `rows` indices into the `count` level names in
 *  `texts`. A negative code is a missing cell. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_add_column_coded(gbfrs_dataset* dataset, const char* name,
                                                      gbfrs_feature_type type, const int32_t* codes,
                                                      int64_t rows, const char* const* texts,
                                                      int64_t count);
/** Adds a nominal column from one text for each row, copied. NULL is a missing cell. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_add_column_text(gbfrs_dataset* dataset, const char* name,
                                                     const char* const* texts, int64_t count);
/** Renames all the columns added so far. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_set_feature_names(gbfrs_dataset* dataset,
                                                       const char* const* texts, int64_t count);
/** Sets the labels, copied, from `rows` numbers. NaN: the row has no label. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_set_labels_f64(gbfrs_dataset* dataset, const double* values,
                                                    int64_t rows);
/** The same from codes into `count` class names. Negative: no label. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_set_labels_coded(gbfrs_dataset* dataset, const int32_t* codes,
                                                      int64_t rows, const char* const* texts,
                                                      int64_t count);
/** The same from one text for each row. NULL or "": no label. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_set_labels_text(gbfrs_dataset* dataset,
                                                     const char* const* texts, int64_t count);
/** Names the label, which is "class" otherwise. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_set_label_name(gbfrs_dataset* dataset, const char* name);
/** Sets a finite weight of 0 or more for each row, copied. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_set_weights(gbfrs_dataset* dataset, const double* values,
                                                 int64_t rows);
/** Sets how many rows each row stands for, copied: whole numbers of 0 or more. Results are those of
 *  the table with each row repeated so often. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_dataset_set_counts(gbfrs_dataset* dataset, const double* values,
                                                int64_t rows);
/** Sets a property of the rows by its name, copied. NaN: the row's is unknown. @since 1.2
 *  - "weights" or "counts": as above.
 *  - "event": makes survival times of the numbers that gbfrs_dataset_set_target_numbers has set. 1
 *    is the event and 0 is censored; or 2 and 1, as in R; or as the option event_value says. They
 *    are read when the dataset is finished or added to a summary.
 *  - "entry": the time from which each row was at risk.
 *  - "group": rows with equal values are one unit, such as a patient. */
GBFRS_API gbfrs_status gbfrs_dataset_set_row_property(gbfrs_dataset* dataset, const char* name,
                                                      const double* values, int64_t rows);
/** The same from one text for each row, such as "dead" and "alive" for the event. NULL is a
 *  missing cell. The groups "7", "7.0" and the number 7 are one. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_dataset_set_row_property_text(gbfrs_dataset* dataset, const char* name,
                                                           const char* const* texts, int64_t count);
/** Sets a number to predict in place of labels, copied. NaN: the row has none. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_dataset_set_target_numbers(gbfrs_dataset* dataset,
                                                        const double* values, int64_t rows);
/** Sets survival times of 0 or more in place of labels, copied. A code of 1 says that the time
 *  ended in the event, and 0 that it was censored. NaN or a negative code: none. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_dataset_set_target_survival(gbfrs_dataset* dataset,
                                                         const double* values, const int32_t* codes,
                                                         int64_t rows);
/** "class" or "number": what the option target's "auto" takes these labels for in a file. Labels
 *  that a program sets stay classes, unless that option is "number". @since 1.1 */
GBFRS_API gbfrs_status gbfrs_guess_target(const double* values, int64_t rows, char* out,
                                          int64_t capacity, int64_t* length);
/** Checks the cells, applies the options of the group "table", leaves identifiers out, and makes
 *  the dataset immutable. The options missing, event, event_value, entry, group, weights and counts
 *  work as for a file, and so do label and outcomes if no labels were set. Every function below
 * needs a finished dataset. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_finish(gbfrs_dataset* dataset, const gbfrs_options* options);

/* ---- Looking at a dataset ------------------------------------------------------------------- */

/** One count: "rows" (all of them), "unlabeled_rows", "missing_cells", "features", "classes",
 *  "outcomes" (0 unless there are several) or "warnings". @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_count(const gbfrs_dataset* dataset, const char* what,
                                           int64_t* value);
/** How many cells its sparse matrices store, or -1 if it has none. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_dataset_sparse_cells(const gbfrs_dataset* dataset, int64_t* value);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_feature_name(const gbfrs_dataset* dataset, int64_t feature,
                                                  char* out, int64_t capacity, int64_t* length);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_feature_type(const gbfrs_dataset* dataset, int64_t feature,
                                                  gbfrs_feature_type* type);
/** 1 if a column's numbers are dates or times, as days since 1970; else 0. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_dataset_holds_dates(const gbfrs_dataset* dataset, int64_t feature,
                                                 int64_t* value);
/** Why a column is left out ("ignored", "identifier", "text", ...); "" if it is not. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_left_out(const gbfrs_dataset* dataset, int64_t feature,
                                              char* out, int64_t capacity, int64_t* length);
/** A column's cells: numbers, or indices of its levels; NaN where missing. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_values(const gbfrs_dataset* dataset, int64_t feature,
                                            double* out, int64_t capacity, int64_t* length);
/** How many levels a column has; 0 if it is numeric. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_level_count(const gbfrs_dataset* dataset, int64_t feature,
                                                 int64_t* value);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_level_name(const gbfrs_dataset* dataset, int64_t feature,
                                                int64_t level, char* out, int64_t capacity,
                                                int64_t* length);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_label_name(const gbfrs_dataset* dataset, char* out,
                                                int64_t capacity, int64_t* length);
/** What is predicted: "class", "number", "survival" or "several" outcomes. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_dataset_target(const gbfrs_dataset* dataset, char* out,
                                            int64_t capacity, int64_t* length);
/** Each row's number or time, or NaN; length 0 for classes. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_dataset_target_values(const gbfrs_dataset* dataset, double* out,
                                                   int64_t capacity, int64_t* length);
/** Each row's class, or -1. Classes are numbered in order of first appearance. A number is 0, and a
 *  survival time 1 if it ended in the event and 0 if not. With several outcomes, a row that has
 *  one is 0. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_labels(const gbfrs_dataset* dataset, int64_t* out,
                                            int64_t capacity, int64_t* length);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_class_name(const gbfrs_dataset* dataset, int64_t index,
                                                char* out, int64_t capacity, int64_t* length);
/** The name of one of several outcomes. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_dataset_outcome_name(const gbfrs_dataset* dataset, int64_t index,
                                                  char* out, int64_t capacity, int64_t* length);
/** Its cells: numbers, or indices of its classes; NaN where missing. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_dataset_outcome_values(const gbfrs_dataset* dataset, int64_t outcome,
                                                    double* out, int64_t capacity, int64_t* length);
/** How many classes it has; 0 if it is a number. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_dataset_outcome_class_count(const gbfrs_dataset* dataset,
                                                         int64_t outcome, int64_t* value);
/** @since 1.2 */
GBFRS_API gbfrs_status gbfrs_dataset_outcome_class_name(const gbfrs_dataset* dataset,
                                                        int64_t outcome, int64_t index, char* out,
                                                        int64_t capacity, int64_t* length);
/** Each row's group, numbered by first appearance, or -1; length 0 without groups. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_dataset_groups(const gbfrs_dataset* dataset, int64_t* out,
                                            int64_t capacity, int64_t* length);
/** Each row's time of entry; length 0 if none were set. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_dataset_entries(const gbfrs_dataset* dataset, double* out,
                                             int64_t capacity, int64_t* length);
/** Each row's weight; length 0 if none were set. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_weights(const gbfrs_dataset* dataset, double* out,
                                             int64_t capacity, int64_t* length);
/** Each row's count; length 0 if none were set. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_dataset_counts(const gbfrs_dataset* dataset, double* out,
                                            int64_t capacity, int64_t* length);
/** Each row's line in its file, from 1; length 0 if it came from no file. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_lines(const gbfrs_dataset* dataset, int64_t* out,
                                           int64_t capacity, int64_t* length);
/** Results made from the dataset repeat its warnings. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_dataset_warning(const gbfrs_dataset* dataset, int64_t index, char* out,
                                             int64_t capacity, int64_t* length);
/** The same in parts; see gbfrs_last_error_parts. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_dataset_warning_parts(const gbfrs_dataset* dataset, int64_t index,
                                                   char* out, int64_t capacity, int64_t* length);

/* ---- Selecting ------------------------------------------------------------------------------ */

/** Selects features. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_select(const gbfrs_dataset* dataset, const gbfrs_options* options,
                                    gbfrs_selection** selection);
/** Selects by method robust or paper on balls that were made from this dataset. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_select_from_balls(const gbfrs_dataset* dataset,
                                               const gbfrs_balls* balls,
                                               const gbfrs_options* options,
                                               gbfrs_selection** selection);
/** The one-call path: `values` is rows x columns, row by row; `codes` has a class for each row
 *  (negative: none). `out` receives the chosen columns; room for `columns` suffices. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_select_matrix(const double* values, int64_t rows, int64_t columns,
                                           const int32_t* codes, const gbfrs_options* options,
                                           int64_t* out, int64_t capacity, int64_t* length);
/** @since 1.0 */
GBFRS_API void gbfrs_selection_free(gbfrs_selection* selection);
/** One count: "selected", "features" (chosen or not), "rows" (those used), "sampled_rows" (those
 *  that the search was bounded to, or 0), "unlabeled_rows", "missing_cells", "balls", "warnings"
 *  or, from 1.1 on, "classes" and from 1.2 on "outcomes" (0 for a single label). @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_count(const gbfrs_selection* selection, const char* what,
                                             int64_t* value);
/** The chosen features, in order of choice. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_indices(const gbfrs_selection* selection, int64_t* out,
                                               int64_t capacity, int64_t* length);
/** The method's criterion once each chosen feature is in. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_scores(const gbfrs_selection* selection, double* out,
                                              int64_t capacity, int64_t* length);
/** One measure for each chosen feature, NaN where it has none: "relevance", "dependency" (the score
 *  on a scale from 0 to 1), "p_value" (with the option fdr) or "direction". That is 1 if its higher
 *  values go with a higher number or hazard, and -1 if its lower ones do. Of two classes it speaks
 *  of the greater number, true or yes, and else of the second. From 1.2 on also "score" and
 *  "adjusted_p_value". @since 1.1 */
GBFRS_API gbfrs_status gbfrs_selection_measure(const gbfrs_selection* selection, const char* what,
                                               double* out, int64_t capacity, int64_t* length);
/** One text of the feature chosen at `step`, or "": "high_class", the class that its high values go
 *  with, or "high_level", the one of its two levels that counts as high. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_selection_step_text(const gbfrs_selection* selection, const char* what,
                                                 int64_t step, char* out, int64_t capacity,
                                                 int64_t* length);
/** Those of several outcomes that the feature chosen at `step` goes with. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_selection_served_outcomes(const gbfrs_selection* selection,
                                                       int64_t step, int64_t* out, int64_t capacity,
                                                       int64_t* length);
/** @since 1.2 */
GBFRS_API gbfrs_status gbfrs_selection_outcome_name(const gbfrs_selection* selection, int64_t index,
                                                    char* out, int64_t capacity, int64_t* length);
/** "p_value" or "adjusted_p_value" of every feature, NaN where it was not tested; length 0 without
 *  the option fdr. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_selection_feature_measure(const gbfrs_selection* selection,
                                                       const char* what, double* out,
                                                       int64_t capacity, int64_t* length);
/** For every feature, the share of resamples that chose it; length 0 without the option resamples.
 *  @since 1.1 */
GBFRS_API gbfrs_status gbfrs_selection_frequencies(const gbfrs_selection* selection, double* out,
                                                   int64_t capacity, int64_t* length);
/** Every feature's own relevance, from 0 to 1, chosen or not. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_relevance(const gbfrs_selection* selection, double* out,
                                                 int64_t capacity, int64_t* length);
/** The near-duplicates that could stand in for the feature chosen at `step`, closest first.
 *  @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_stand_ins(const gbfrs_selection* selection, int64_t step,
                                                 int64_t* out, int64_t capacity, int64_t* length);
/** The name of any feature, by its index in the dataset. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_feature_name(const gbfrs_selection* selection,
                                                    int64_t feature, char* out, int64_t capacity,
                                                    int64_t* length);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_feature_type(const gbfrs_selection* selection,
                                                    int64_t feature, gbfrs_feature_type* type);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_label_name(const gbfrs_selection* selection, char* out,
                                                  int64_t capacity, int64_t* length);
/** "class", "number" or "survival". @since 1.1 */
GBFRS_API gbfrs_status gbfrs_selection_target(const gbfrs_selection* selection, char* out,
                                              int64_t capacity, int64_t* length);
/** The name of one of the label's classes. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_selection_class_name(const gbfrs_selection* selection, int64_t index,
                                                  char* out, int64_t capacity, int64_t* length);
/** Why the search ended: "features", "max_features", "exhausted", "significance", "no_increase",
 *  "best_size", "covered" or "fdr". Later versions may add to these. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_stop_reason(const gbfrs_selection* selection, char* out,
                                                   int64_t capacity, int64_t* length);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_warning(const gbfrs_selection* selection, int64_t index,
                                               char* out, int64_t capacity, int64_t* length);
/** The same in parts; see gbfrs_last_error_parts. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_selection_warning_parts(const gbfrs_selection* selection,
                                                     int64_t index, char* out, int64_t capacity,
                                                     int64_t* length);
/** A copy of the options in force, "method" among them, with tuned values filled in. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_options(const gbfrs_selection* selection,
                                               gbfrs_options** options);
/** The selection as "text", "json", "csv" or "svg". The JSON is the saved form. From 1.2 on also
 *  "features": CSV with a row for every feature, chosen or not. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_report(const gbfrs_selection* selection, const char* format,
                                              char* out, int64_t capacity, int64_t* length);
/** Saves as JSON. A failure leaves an existing file whole. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_save(const gbfrs_selection* selection, const char* path);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_load(const char* path, gbfrs_selection** selection);
/** Loads from the `size` bytes of a saved selection. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_load_bytes(const uint8_t* bytes, int64_t size,
                                                  gbfrs_selection** selection);
/** Copies a table file with only the chosen columns, and the label if it is there, matched by
 *  name. "-" is standard input or output. A failure leaves an existing file whole. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_selection_apply(const gbfrs_selection* selection,
                                             const char* input_path, const char* output_path,
                                             const gbfrs_options* options);

/* ---- Suspect labels ------------------------------------------------------------------------- */

/** Scores each row's label against the selected and other features, matched by name. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_suspects_find(const gbfrs_dataset* dataset,
                                           const gbfrs_selection* selection,
                                           const gbfrs_options* options, gbfrs_suspects** suspects);
/** @since 1.0 */
GBFRS_API void gbfrs_suspects_free(gbfrs_suspects* suspects);
/** For each row, from 0 (the features agree with its label) to 1; NaN without a label. @since 1.0
 */
GBFRS_API gbfrs_status gbfrs_suspects_scores(const gbfrs_suspects* suspects, double* out,
                                             int64_t capacity, int64_t* length);
/** For each row, the dataset's class that the features suggest; -1 without a label. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_suspects_suggested(const gbfrs_suspects* suspects, int64_t* out,
                                                int64_t capacity, int64_t* length);
/** One count: "items" (the length of each array), "classes" or, from 1.2 on, "warnings". @since 1.1
 */
GBFRS_API gbfrs_status gbfrs_suspects_count(const gbfrs_suspects* suspects, const char* what,
                                            int64_t* value);
/** Each row's label as it was given, coded as by gbfrs_dataset_labels. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_suspects_labels(const gbfrs_suspects* suspects, int64_t* out,
                                             int64_t capacity, int64_t* length);
/** Each row's number or time as it was given; length 0 for classes. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_suspects_values(const gbfrs_suspects* suspects, double* out,
                                             int64_t capacity, int64_t* length);
/** Each row's line in its file, from 1; length 0 if it came from no file. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_suspects_lines(const gbfrs_suspects* suspects, int64_t* out,
                                            int64_t capacity, int64_t* length);
/** For each row, the number or time that the features suggest; length 0 for classes. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_suspects_suggested_values(const gbfrs_suspects* suspects, double* out,
                                                       int64_t capacity, int64_t* length);
/** For each item of the arrays above, its row in the whole table. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_suspects_rows(const gbfrs_suspects* suspects, int64_t* out,
                                           int64_t capacity, int64_t* length);
/** An estimate of how many rows have a wrong target. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_suspects_wrong_labels(const gbfrs_suspects* suspects, double* value);
/** "class", "number" or "survival". @since 1.1 */
GBFRS_API gbfrs_status gbfrs_suspects_target(const gbfrs_suspects* suspects, char* out,
                                             int64_t capacity, int64_t* length);
/** The name of a class that is suggested. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_suspects_class_name(const gbfrs_suspects* suspects, int64_t index,
                                                 char* out, int64_t capacity, int64_t* length);
/** Such as that the classes overlap too much to tell. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_suspects_warning(const gbfrs_suspects* suspects, int64_t index,
                                              char* out, int64_t capacity, int64_t* length);
/** The same in parts; see gbfrs_last_error_parts. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_suspects_warning_parts(const gbfrs_suspects* suspects, int64_t index,
                                                    char* out, int64_t capacity, int64_t* length);
/** The `worst` rows, most suspect first, as "text", "json" or "csv". @since 1.0 */
GBFRS_API gbfrs_status gbfrs_suspects_report(const gbfrs_suspects* suspects, int64_t worst,
                                             const char* format, char* out, int64_t capacity,
                                             int64_t* length);

/* ---- Summaries: tables that come in batches, or are larger than memory -----------------------
 * A summary holds a bounded sample of the rows and each column's totals over all of them. It gives
 * the selection of the whole table, however that was cut and in whatever order the parts merge.
 * A batch or a summary that is refused changes nothing. But after adding or merging has ended in
 * GBFRS_CANCELLED or GBFRS_ERROR_MEMORY, a summary may be incomplete, and then refuses all use. */

/** An empty summary. It keeps seed, max_rows and the options of the groups "read" and "table".
 *  @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_create(const gbfrs_options* options, gbfrs_summary** summary);
/** @since 1.1 */
GBFRS_API void gbfrs_summary_free(gbfrs_summary* summary);
/** Optional: the whole table has at least so many rows with a target and a weight. The summary of a
 *  part then keeps only its share of the sample, and the result is the same. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_expect_rows(gbfrs_summary* summary, int64_t rows);
/** Adds a dataset, finished or not, and keeps nothing that it borrows. `first_row` is the number of
 *  rows before it in the whole table; with counts, the sum of their counts. All batches have the
 *  same columns in the same order, though a sparse one may end early. Levels and classes are
 * matched by name. The options give threads and progress, and those of the group "read" that are
 *  set apply to an unfinished batch. Events coded 2 and 1 are read so in all batches, or refused.
 * @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_add(gbfrs_summary* summary, const gbfrs_dataset* batch,
                                         int64_t first_row, const gbfrs_options* options);
/** The summary of an Arrow stream, which it takes as gbfrs_dataset_from_arrow does. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_from_arrow(struct ArrowArrayStream* stream,
                                                const gbfrs_options* options,
                                                gbfrs_summary** summary);
/** Adds the summary of other rows of the same table, made with the same options. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_merge(gbfrs_summary* summary, const gbfrs_summary* other);
/** Bytes with a version and a checksum, which may be stored and read on any platform. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_to_bytes(const gbfrs_summary* summary, uint8_t* out,
                                              int64_t capacity, int64_t* length);
/** @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_from_bytes(const uint8_t* bytes, int64_t size,
                                                gbfrs_summary** summary);
/** Streams a file, or standard input for "-", under the options of the groups "read" and "table".
 *  A large file stays open, and a pipe's temporary copy stays, until the summary is freed.
 *  @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_read(const char* path, const gbfrs_options* options,
                                          gbfrs_summary** summary);
/** One count: "rows" (with a target and a weight), "sampled_rows" or "features". @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_count(const gbfrs_summary* summary, const char* what,
                                           int64_t* value);
/** Selects by method robust. The options that the summary keeps replace those given. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_select(const gbfrs_summary* summary,
                                            const gbfrs_options* options,
                                            gbfrs_selection** selection);
/** For a summary from gbfrs_summary_read to which nothing was added: streams its file again, and
 *  keeps the `worst` most suspect rows, the worst first. See gbfrs_suspects_rows. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_summary_suspects(const gbfrs_summary* summary,
                                              const gbfrs_selection* selection, int64_t worst,
                                              const gbfrs_options* options,
                                              gbfrs_suspects** suspects);

/** Makes what scores labels batch by batch, on a selection's features. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_scorer_create(const gbfrs_summary* summary,
                                           const gbfrs_selection* selection,
                                           const gbfrs_options* options, gbfrs_scorer** scorer);
/** @since 1.1 */
GBFRS_API void gbfrs_scorer_free(gbfrs_scorer* scorer);
/** Bytes like a summary's. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_scorer_to_bytes(const gbfrs_scorer* scorer, uint8_t* out,
                                             int64_t capacity, int64_t* length);
/** @since 1.1 */
GBFRS_API gbfrs_status gbfrs_scorer_from_bytes(const uint8_t* bytes, int64_t size,
                                               gbfrs_scorer** scorer);
/** Scores a dataset, finished or not, whose columns, levels and classes are matched by name.
 *  A row's score follows from its cells and its label. `first_row` only numbers the rows, and -1 is
 *  as 0. The result has the summary's classes, and then any others. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_scorer_score(const gbfrs_scorer* scorer, const gbfrs_dataset* batch,
                                          int64_t first_row, const gbfrs_options* options,
                                          gbfrs_suspects** suspects);

/* ---- The model: predicting from a selection's features ---------------------------------------
 * A model holds no rows. It predicts one outcome, the label, unless the table had several. */

/** Fits a model on the selection's features and covariates, which are matched by name. The options
 *  give seed, max_rows and class_weight. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_fit(const gbfrs_dataset* dataset,
                                       const gbfrs_selection* selection,
                                       const gbfrs_options* options, gbfrs_model** model);
/** The same from a summary. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_summary_fit_model(const gbfrs_summary* summary,
                                               const gbfrs_selection* selection,
                                               const gbfrs_options* options, gbfrs_model** model);
/** @since 1.2 */
GBFRS_API void gbfrs_model_free(gbfrs_model* model);
/** One count: "features" (the columns that it reads), "outcomes" or "outputs". @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_count(const gbfrs_model* model, const char* what,
                                         int64_t* value);
/** `index` is among the model's own features. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_feature_name(const gbfrs_model* model, int64_t index, char* out,
                                                int64_t capacity, int64_t* length);
/** @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_feature_type(const gbfrs_model* model, int64_t index,
                                                gbfrs_feature_type* type);
/** @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_outcome_name(const gbfrs_model* model, int64_t outcome,
                                                char* out, int64_t capacity, int64_t* length);
/** "class", "number" or "survival". @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_target(const gbfrs_model* model, int64_t outcome, char* out,
                                          int64_t capacity, int64_t* length);
/** How many classes an outcome has; 0 for a number or a time. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_class_count(const gbfrs_model* model, int64_t outcome,
                                               int64_t* value);
/** @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_class_name(const gbfrs_model* model, int64_t outcome,
                                              int64_t index, char* out, int64_t capacity,
                                              int64_t* length);
/** Gives rows x outputs, row by row. Each outcome in turn has a probability for each class, of
 *  which the first largest is the prediction; or its number; or a risk, which is higher for an
 *  earlier event. The dataset need not be finished, nor have labels. Its columns and levels are
 *  matched by name, and an unseen level is a missing cell. Asking for the length costs nothing.
 *  @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_predict(const gbfrs_model* model, const gbfrs_dataset* dataset,
                                           const gbfrs_options* options, double* out,
                                           int64_t capacity, int64_t* length);
/** Reads the model's columns from a file, for gbfrs_model_predict; the dataset is not finished. The
 *  file needs no label, and its cells are read as those of the training were. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_read(const gbfrs_model* model, const char* path,
                                        const gbfrs_options* options, gbfrs_dataset** dataset);
/** The same for an Arrow stream, which it takes as gbfrs_dataset_from_arrow does. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_read_arrow(const gbfrs_model* model,
                                              struct ArrowArrayStream* stream,
                                              const gbfrs_options* options,
                                              gbfrs_dataset** dataset);
/** Streams such a file into CSV with a line for each row: "prediction" and, for classes,
 *  "p_<class>"; with several outcomes, "prediction_<outcome>" and "p_<outcome>_<class>". The paths
 *  are as for gbfrs_selection_apply. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_predict_file(const gbfrs_model* model, const char* input_path,
                                                const char* output_path,
                                                const gbfrs_options* options);
/** Bytes with a version and a checksum, which may be stored and read on any platform. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_to_bytes(const gbfrs_model* model, uint8_t* out,
                                            int64_t capacity, int64_t* length);
/** @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_from_bytes(const uint8_t* bytes, int64_t size,
                                              gbfrs_model** model);
/** Saves those bytes. A failure leaves an existing file whole. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_save(const gbfrs_model* model, const char* path);
/** @since 1.2 */
GBFRS_API gbfrs_status gbfrs_model_load(const char* path, gbfrs_model** model);

/* ---- Balls ---------------------------------------------------------------------------------- */

/** The balls that gbfrs_select uses with these options. Their centres and radii are in the space
 *  where each feature is scaled to [0, 1]. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_generate(const gbfrs_dataset* dataset,
                                            const gbfrs_options* options, gbfrs_balls** balls);
/** @since 1.0 */
GBFRS_API void gbfrs_balls_free(gbfrs_balls* balls);
/** One count: "balls", "coordinates", "classes" or "warnings". @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_count(const gbfrs_balls* balls, const char* what,
                                         int64_t* value);
/** Each ball's class, as the dataset numbers them. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_labels(const gbfrs_balls* balls, int64_t* out, int64_t capacity,
                                          int64_t* length);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_class_name(const gbfrs_balls* balls, int64_t index, char* out,
                                              int64_t capacity, int64_t* length);
/** "class", "number" or "survival". For the last two, the balls' classes are named ranges of the
 *  target. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_balls_target(const gbfrs_balls* balls, char* out, int64_t capacity,
                                          int64_t* length);
/** Each ball's mean number or time; NaN for classes. @since 1.1 */
GBFRS_API gbfrs_status gbfrs_balls_values(const gbfrs_balls* balls, double* out, int64_t capacity,
                                          int64_t* length);
/** Each ball's number of rows. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_sizes(const gbfrs_balls* balls, int64_t* out, int64_t capacity,
                                         int64_t* length);
/** Each ball's share of rows that carry its label. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_purities(const gbfrs_balls* balls, double* out, int64_t capacity,
                                            int64_t* length);
/** Each ball's mean distance from its centre to its rows. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_radii(const gbfrs_balls* balls, double* out, int64_t capacity,
                                         int64_t* length);
/** The centres: balls x coordinates, ball by ball. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_centers(const gbfrs_balls* balls, double* out, int64_t capacity,
                                           int64_t* length);
/** The feature that each coordinate belongs to; a nominal one may have several. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_coordinate_features(const gbfrs_balls* balls, int64_t* out,
                                                       int64_t capacity, int64_t* length);
/** The feature's name, or "name=level" for a nominal one. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_coordinate_name(const gbfrs_balls* balls, int64_t index,
                                                   char* out, int64_t capacity, int64_t* length);
/** The rows of one ball, ascending. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_rows(const gbfrs_balls* balls, int64_t ball, int64_t* out,
                                        int64_t capacity, int64_t* length);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_warning(const gbfrs_balls* balls, int64_t index, char* out,
                                           int64_t capacity, int64_t* length);
/** The same in parts; see gbfrs_last_error_parts. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_balls_warning_parts(const gbfrs_balls* balls, int64_t index, char* out,
                                                 int64_t capacity, int64_t* length);
/** The balls as "text", "json" or "csv". @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_report(const gbfrs_balls* balls, const char* format, char* out,
                                          int64_t capacity, int64_t* length);
/** An SVG of the balls and their dataset's rows on two features; -1 picks one. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_plot(const gbfrs_balls* balls, const gbfrs_dataset* dataset,
                                        int64_t x_feature, int64_t y_feature, char* out,
                                        int64_t capacity, int64_t* length);

/* ---- The paper's measures, on the subset of `count` distinct `features` ----------------------
 * Distances are divided by the square root of `distance_parameter`, the paper's C; 0 takes the
 * subset's size. Arrays have one value for each ball. */

/** The fuzzy similarity of `ball` to each ball. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_similarity(const gbfrs_balls* balls, const int64_t* features,
                                              int64_t count, double distance_parameter,
                                              int64_t ball, double* out, int64_t capacity,
                                              int64_t* length);
/** The lower approximation of the class `label`. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_lower_approximation(const gbfrs_balls* balls,
                                                       const int64_t* features, int64_t count,
                                                       double distance_parameter, int64_t label,
                                                       double* out, int64_t capacity,
                                                       int64_t* length);
/** The upper approximation of the class `label`. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_upper_approximation(const gbfrs_balls* balls,
                                                       const int64_t* features, int64_t count,
                                                       double distance_parameter, int64_t label,
                                                       double* out, int64_t capacity,
                                                       int64_t* length);
/** The positive region: each ball's lower approximation of its own class. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_positive_region(const gbfrs_balls* balls,
                                                   const int64_t* features, int64_t count,
                                                   double distance_parameter, double* out,
                                                   int64_t capacity, int64_t* length);
/** The positive region's mean, weighted by ball size. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_dependency(const gbfrs_balls* balls, const int64_t* features,
                                              int64_t count, double distance_parameter,
                                              double* value);
/** What `feature` adds to the subset's dependency, both taken at C = count + 1. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_balls_significance(const gbfrs_balls* balls, const int64_t* features,
                                                int64_t count, int64_t feature, double* value);

/* ---- Evaluating ----------------------------------------------------------------------------- */

/** Cross-validates methods beside all features: one entry for each method and noise. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_evaluate(const gbfrs_dataset* dataset, const gbfrs_options* options,
                                      gbfrs_evaluation** evaluation);
/** @since 1.0 */
GBFRS_API void gbfrs_evaluation_free(gbfrs_evaluation* evaluation);
/** One count: "entries", "rows", "features", "folds", "repeats" or "warnings". @since 1.0 */
GBFRS_API gbfrs_status gbfrs_evaluation_count(const gbfrs_evaluation* evaluation, const char* what,
                                              int64_t* value);
/** "class", "number" or "survival". @since 1.1 */
GBFRS_API gbfrs_status gbfrs_evaluation_target(const gbfrs_evaluation* evaluation, char* out,
                                               int64_t capacity, int64_t* length);
/** An entry's method, or "all" for all features. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_evaluation_method(const gbfrs_evaluation* evaluation, int64_t entry,
                                               char* out, int64_t capacity, int64_t* length);
/** One measure for each entry: "label_noise", "attribute_noise", "accuracy", "accuracy_sd",
 *  "balanced_accuracy", "balanced_accuracy_sd", "features", "features_sd", "seconds" (for one
 *  selection) or "stability" (Nogueira's index; NaN where it has no value). From 1.1 on also "r2",
 *  "mae" and "concordance", each with its "_sd". From 1.2 on also "auc" and "auc_sd", and
 *  "baseline_accuracy", "baseline_r2" and "baseline_mae" of always guessing the commonest class or
 *  the mean. Those of another kind of target are NaN.
 *  @since 1.0 */
GBFRS_API gbfrs_status gbfrs_evaluation_measure(const gbfrs_evaluation* evaluation,
                                                const char* what, double* out, int64_t capacity,
                                                int64_t* length);
/** For each feature, the share of an entry's folds that chose it. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_evaluation_frequencies(const gbfrs_evaluation* evaluation,
                                                    int64_t entry, double* out, int64_t capacity,
                                                    int64_t* length);
/** @since 1.0 */
GBFRS_API gbfrs_status gbfrs_evaluation_warning(const gbfrs_evaluation* evaluation, int64_t index,
                                                char* out, int64_t capacity, int64_t* length);
/** The same in parts; see gbfrs_last_error_parts. @since 1.2 */
GBFRS_API gbfrs_status gbfrs_evaluation_warning_parts(const gbfrs_evaluation* evaluation,
                                                      int64_t index, char* out, int64_t capacity,
                                                      int64_t* length);
/** The evaluation as "text", "json", "csv" or "svg". @since 1.0 */
GBFRS_API gbfrs_status gbfrs_evaluation_report(const gbfrs_evaluation* evaluation,
                                               const char* format, char* out, int64_t capacity,
                                               int64_t* length);

/** Writes a report of `size` bytes to a file. A failure leaves an existing one whole. @since 1.0 */
GBFRS_API gbfrs_status gbfrs_report_save(const uint8_t* bytes, int64_t size, const char* path);

#ifdef __cplusplus
}
#endif

#endif /* GBFRS_H */
