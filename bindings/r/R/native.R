# The way down to the layer that SWIG generates, and the conditions that come back up.

# What the package keeps between calls.
state <- new.env(parent = emptyenv())

.onLoad <- function(libname, pkgname) {
  namespace <- topenv()
  wrappers <- ls(namespace, pattern = "^R_swig_gbfrs_")
  routines <- mget(wrappers, envir = namespace)
  state$routines <- list2env(stats::setNames(routines, sub("^R_swig_gbfrs_", "", wrappers)))
  state$options <- read_option_table()
  watch_for_mlr3()
}

.onUnload <- function(libpath) stop_watching_for_mlr3()

# Calls gbfrs_<name>. Some wrappers have a further parameter that SWIG adds and never reads.
call_routine <- function(name, ...) {
  routine <- state$routines[[name]]
  has_further <- .subset2(routine, "numParameters") > ...length() # `$` would look for a method
  if (has_further) invoke(routine, ..., NULL) else invoke(routine, ...)
}

invoke <- function(...) .Call(...)

# Calls a function that returns a status, and gives its output or raises its error.
native <- function(name, ...) {
  answer <- call_routine(name, ...)
  status <- answer[[1L]]
  if (status != 0L) {
    kind <- c("argument", "option", "data", "io", "internal", "memory", "cancelled", "internal")
    fail(kind[status], in_r_terms(call_routine("last_error_parts")))
  }
  if (is.list(answer)) answer[[2L]]
}

# The texts of gbfrs_<name> for the indices 0 ... count - 1.
native_texts <- function(name, count, ...) {
  vapply(seq_len(count) - 1, function(index) native(name, ..., index), "")
}

# The counts that a handle of this kind has under these names.
native_counts <- function(kind, handle, names) {
  sapply(names, function(what) native(paste0(kind, "_count"), handle, what), simplify = FALSE)
}

native_warnings <- function(kind, handle) {
  count <- native_counts(kind, handle, "warnings")[[1L]]
  in_r_terms(native_texts(paste0(kind, "_warning_parts"), count, handle))
}

# Calls use(handle), and frees the handle of this kind.
with_handle <- function(kind, handle, use) {
  force(handle)
  on.exit(call_routine(paste0(kind, "_free"), handle))
  use(handle)
}

# The C API's NaN, where it means that there is no value.
nan_as_na <- function(values) replace(values, is.na(values), NA)

feature_types <- c("numeric", "nominal", "ordinal")

# R's indices from the C API's, with NA for its -1.
from_one <- function(indices) {
  indices[indices < 0] <- NA
  if (any(indices >= .Machine$integer.max, na.rm = TRUE)) indices + 1 else as.integer(indices + 1)
}

class_factor <- function(indices, classes) {
  structure(from_one(indices), levels = classes, class = "factor")
}

fail <- function(kind, ...) {
  class <- if (kind == "cancelled") "gbfrs_cancelled" else paste0("gbfrs_error_", kind)
  stop(errorCondition(paste0(...), class = c(class, "gbfrs_error")))
}

raise_warnings <- function(messages) {
  for (message in messages) warning(warningCondition(message, class = "gbfrs_warning"))
}

gbfrs_info <- function() {
  list(
    version = call_routine("version"),
    instruction_set = call_routine("instruction_set"),
    build = native("build_info")
  )
}
