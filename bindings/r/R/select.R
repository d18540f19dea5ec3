# Selecting, and the selection as a plain R value.

gbfrs <- function(x, ...) UseMethod("gbfrs")

gbfrs.formula <- function(formula, data, ..., weights = NULL) {
  gbfrs.default(formula_input(formula, data, substitute(weights), parent.frame()), ...)
}

gbfrs.default <- function(x, y = NULL, ..., features = NULL, method = NULL, seed = NULL,
                          threads = NULL, weights = NULL, progress = FALSE, keep_data = TRUE) {
  settings <- as_settings(..., features = features, method = method, seed = seed, threads = threads)
  input <- as_input(x, y, weights, settings)
  handle <- with_dataset(input, with_session_defaults(settings), progress, function(...) {
    native("select", ...)
  })
  finish_selection(handle, input, keep_data)
}

gbfrs.granular_balls <- function(x, ..., progress = FALSE, keep_data = TRUE) {
  balls <- balls_handle(x)
  settings <- utils::modifyList(x$options, as_settings(...))
  handle <- with_dataset(x$data, settings, progress, function(dataset, options) {
    native("select_from_balls", dataset, balls, options)
  })
  finish_selection(handle, x$data, keep_data)
}

finish_selection <- function(handle, input, keep_data) {
  fit <- new_selection(handle, if (isTRUE(keep_data)) input)
  raise_warnings(fit$warnings)
  fit
}

selection_settings <- function(handle) {
  options <- native("selection_options", handle)
  on.exit(call_routine("options_free", options))
  read_settings(options)
}

# Takes the handle over.
new_selection <- function(handle, input) {
  names <- call_routine("r_feature_names", handle)
  indices <- from_one(native("selection_indices", handle))
  selected <- names[indices]
  stand_ins <- function(step) names[native("selection_stand_ins", handle, step - 1) + 1]
  type <- function(index) feature_types[native("selection_feature_type", handle, index - 1) + 1]
  settings <- selection_settings(handle)
  counts <- c("rows", "sampled_rows", "unlabeled_rows", "missing_cells", "balls")
  fit <- c(
    list(
      selected = selected,
      indices = indices,
      scores = native("selection_scores", handle),
      types = vapply(indices, type, ""),
      stand_ins = stats::setNames(lapply(seq_along(indices), stand_ins), selected),
      relevance = stats::setNames(native("selection_relevance", handle), names),
      method = settings[["method"]],
      stop_reason = native("selection_stop_reason", handle),
      label = native("selection_label_name", handle)
    ),
    native_counts("selection", handle, counts),
    list(
      warnings = native_warnings("selection", handle),
      options = settings,
      json = call_routine("r_deferred_json", handle),
      data = input
    )
  )
  structure(fit, class = "gbfrs")
}

# Calls use(selection) with a handle to what `fit` holds.
with_selection <- function(fit, use) {
  check_class(fit, "gbfrs", "fit", "gbfrs() or gbfrs_load()")
  selection <- native("selection_load_bytes", charToRaw(fit$json))
  on.exit(call_routine("selection_free", selection))
  use(selection)
}

# The table that `fit` was made from. `remedy` says what to do without it.
kept_input <- function(fit, remedy) {
  if (is.null(fit$data)) fail("argument", "this selection does not hold its data: ", remedy)
  fit$data
}

# The settings of `fit` that hold for any table, for further work with it.
method_settings <- function(fit) {
  settings <- fit$options[!is_table_setting(fit$options)]
  settings$threads <- NULL
  with_session_defaults(settings)
}

gbfrs_save <- function(fit, file) {
  with_selection(fit, function(selection) native("selection_save", selection, as_path(file)))
  invisible(fit)
}

gbfrs_load <- function(file) {
  handle <- if (is.raw(file)) {
    native("selection_load_bytes", file)
  } else {
    native("selection_load", as_path(file))
  }
  new_selection(handle, NULL)
}

gbfrs_apply <- function(fit, input, output, ..., progress = FALSE) {
  paths <- c(as_path(input, "input"), as_path(output, "output"))
  with_options(as_settings(...), progress, function(options, ...) {
    with_selection(fit, function(selection) {
      native("selection_apply", selection, paths[1L], paths[2L], options)
    })
  })
  invisible(output)
}
