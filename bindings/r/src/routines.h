// What R needs beside the C API: progress that respects R's long jumps, and the loops that would be
// too slow in R on a wide table. SWIG wraps these as it wraps gbfrs.h.
#pragma once

#include <R_ext/Rdynload.h>
#include <gbfrs.h>

#include "convert.h"

/// The user data of gbfrs_r_on_progress. `callback` is NULL, or a function of the stage and the
/// fraction that returns TRUE to go on.
SEXP gbfrs_r_watcher(SEXP callback);
/// Checks for Ctrl-C and calls the watcher's function. An error, an interrupt or any other jump out
/// of them is held in the watcher, and cancels the run.
int gbfrs_r_on_progress(const char* stage, double fraction, void* user_data);
/// Carries on with the jump that the watcher holds, if any. For when the C API has returned.
void gbfrs_r_resume(SEXP watcher);

/// Adds the list's columns from `first` on for as long as they are bare doubles, which are
/// borrowed, or integers. `*value` is the place of the first that it left.
gbfrs_status gbfrs_r_add_numeric_columns(gbfrs_dataset* dataset, SEXP columns, int64_t first,
                                         int64_t* value);

/// A copy of `value` that shares no vector with it.
SEXP gbfrs_r_copy(SEXP value);
/// A number that changes when a cell of the vector does, or their order. It is the same in every
/// session.
double gbfrs_r_checksum(SEXP values);
/// How many threads the machine can run at once.
int64_t gbfrs_r_processors();

/// The names of all features of a selection's handle, and of a dataset's.
SEXP gbfrs_r_feature_names(SEXP selection);
SEXP gbfrs_r_column_names(SEXP dataset);
/// The selection's JSON as an ordinary string, but written only when it is first read or
/// serialised. It takes the handle over.
SEXP gbfrs_r_deferred_json(SEXP selection);
/// Makes the class of those strings known to R.
void gbfrs_r_register(DllInfo* library);
