# Selecting, and the selection as a plain R value.

gbfrs <- function(x, ...) UseMethod("gbfrs")

# nolint start: object_name_linter. na.action is R's own name.
gbfrs.formula <- function(formula, data, ..., weights = NULL, counts = NULL, subset = NULL,
                          na.action = NULL) {
  input <- formula_input(formula, if (!missing(data)) data, environment(), parent.frame(),
                         list(...))
  with_call(gbfrs.default(input, ...), match.call())
}

gbfrs.default <- function(x, y = NULL, ..., features = NULL, method = NULL, seed = NULL,
                          threads = NULL, weights = NULL, counts = NULL, subset = NULL,
                          na.action = NULL, formula = NULL, data = NULL, progress = FALSE,
                          keep_data = TRUE) {
  # nolint end
  settings <- as_settings(..., features = features, method = method, seed = seed, threads = threads)
  input <- called_input(environment(), parent.frame(), settings, "select")
  settings <- with_seed(settings)
  handle <- if (is_streamed(input, settings)) {
    with_summary_of(input, settings, progress, function(...) native("summary_select", ...))
  } else {
    with_dataset(input, settings, progress, function(...) native("select", ...))
  }
  with_call(finish_selection(handle, input, keep_data), match.call())
}

gbfrs.granular_balls <- function(x, ..., progress = FALSE, keep_data = TRUE) {
  balls <- balls_handle(x)
  input <- kept_input(x, "call granular_balls() again")
  settings <- utils::modifyList(stored_settings(x), as_settings(...))
  warn_of_unused(as_settings(...), "select")
  handle <- with_dataset(input, settings, progress, function(dataset, options) {
    native("select_from_balls", dataset, balls, options)
  })
  with_call(finish_selection(handle, input, keep_data), match.call())
}

gbfrs.gbfrs_summary <- function(x, ..., progress = FALSE) {
  settings <- as_settings(...)
  warn_of_unused(settings, "select")
  fixed <- intersect(c("seed", "max_rows"), names(settings))
  raise_warnings(sprintf("`%s =` is not used here: the summary has its own", fixed))
  settings$adjust <- united(settings[["adjust"]], x$layout$strata)
  handle <- with_options(settings, progress, function(options, ...) {
    with_summary(x, function(summary) native("summary_select", summary, options))
  })
  input <- list(y = x$layout$levels, response = x$layout$response)
  with_call(finish_selection(handle, input, FALSE), match.call())
}

# The default method needs only a summary of the rows, so it takes a file or an Arrow stream in
# batches. The other methods need the whole table.
is_streamed <- function(input, settings) {
  (is.character(input[["file"]]) || !is.null(input[["arrow"]])) &&
    identical(or_else(settings[["method"]], "robust"), "robust")
}

finish_selection <- function(handle, input, keep_data) {
  fit <- new_selection(handle, input)
  if (isTRUE(keep_data)) fit["data"] <- list(to_keep(input, fit$indices))
  raise_warnings(fit$warnings)
  fit
}

# Keeps the call for update(). do.call() puts whole tables and functions into a call; only their
# argument's name is kept, so that the fit stays small.
with_call <- function(fit, call) {
  call[[1L]] <- quote(gbfrs::gbfrs)
  if (!is.null(fit[["formula"]])) names(call)[names(call) == "y"] <- "formula"
  for (name in setdiff(names(call), "")) {
    value <- call[[name]]
    if (inherits(value, "formula")) {
      call[[name]] <- without_environment(value)
    } else if (!is.language(value) && !is.null(value) && !is_small_vector(value)) {
      call[[name]] <- as.name(sprintf("<%s>", name))
    }
  }
  fit$call <- call
  fit
}

is_small_vector <- function(value) is.atomic(value) && length(value) <= 20L

# Takes the handle over. `input` is what it was made from, or NULL.
new_selection <- function(handle, input) {
  names <- with_given_names(call_routine("r_feature_names", handle), given_names(input[["x"]]))
  settings <- with_handle("options", native("selection_options", handle), read_settings)
  counts <- c("rows", "sampled_rows", "unlabeled_rows", "missing_cells", "balls")
  label <- with_given_names(native("selection_label_name", handle), input[["label"]])
  frequencies <- native("selection_frequencies", handle)
  count <- native("selection_count", handle, "outcomes")
  outcomes <- native_texts("selection_outcome_name", count, handle)
  fit <- c(
    selection_steps(handle, names, outcomes, input[["y"]]),
    list(
      relevance = stats::setNames(native("selection_relevance", handle), names),
      frequencies = if (length(frequencies) > 0L) stats::setNames(frequencies, names),
      method = settings[["method"]],
      stop_reason = native("selection_stop_reason", handle),
      label = label,
      target = native("selection_target", handle)
    ),
    native_counts("selection", handle, counts),
    list(
      warnings = native_warnings("selection", handle),
      options = settings,
      json = call_routine("r_deferred_json", handle),
      formula = input[["formula"]],
      response = response_of(input, label, outcomes, settings),
      na.action = input[["na.action"]],
      call = NULL,
      data = NULL,
      outcomes = outcomes,
      tests = feature_tests(handle, names)
    )
  )
  structure(fit, class = "gbfrs")
}

# With `fdr`, a data frame of every feature's p-values; otherwise NULL.
feature_tests <- function(handle, names) {
  measure <- function(what) nan_as_na(native("selection_feature_measure", handle, what))
  p_values <- measure("p_value")
  if (length(p_values) == 0L) return(NULL)
  list2DF(list(feature = names, p_value = p_values, adjusted_p_value = measure("adjusted_p_value")))
}

# Of two classes, a direction speaks of the second in R's order.
in_r_directions <- function(directions, high_classes, classes) {
  named <- which(!is.na(high_classes) & length(classes) == 2L)
  replace(as.integer(directions), named, 2L * (high_classes[named] == classes[2L]) - 1L)
}

# What there is to say of each chosen feature.
selection_steps <- function(handle, names, outcomes, y) {
  indices <- from_one(native("selection_indices", handle))
  stand_ins <- function(step) names[native("selection_stand_ins", handle, step - 1) + 1]
  type <- function(index) feature_types[native("selection_feature_type", handle, index - 1) + 1]
  measure <- function(what) nan_as_na(native("selection_measure", handle, what))
  count <- native("selection_count", handle, "classes")
  classes <- native_texts("selection_class_name", count, handle)
  order <- in_r_order(classes, y)
  text <- function(what) {
    texts <- native_texts("selection_step_text", length(indices), handle, what)
    replace(texts, !nzchar(texts), NA)
  }
  serves <- function(step) outcomes[native("selection_served_outcomes", handle, step - 1) + 1]
  by_feature <- function(of_step) {
    stats::setNames(lapply(seq_along(indices), of_step), names[indices])
  }
  list(
    selected = names[indices],
    indices = indices,
    scores = native("selection_scores", handle),
    dependency = measure("dependency"),
    p_values = measure("p_value"),
    directions = in_r_directions(measure("direction"), text("high_class"), classes[order]),
    classes = classes[order],
    types = vapply(indices, type, ""),
    stand_ins = by_feature(stand_ins),
    high_classes = text("high_class"),
    high_levels = text("high_level"),
    serves = by_feature(serves)
  )
}

# A fit that an earlier version saved lacks the later fields. They are filled in from its JSON.
as_current <- function(fit) {
  check_class(fit, "gbfrs", "fit", "gbfrs() or gbfrs_load()")
  if (!is.null(fit[["serves"]])) return(fit)
  current <- gbfrs_load(charToRaw(fit$json))
  current[names(fit)] <- fit
  current
}

# Calls use(selection) with a handle to what `fit` holds.
with_selection <- function(fit, use) {
  check_class(fit, "gbfrs", "fit", "gbfrs() or gbfrs_load()")
  with_handle("selection", native("selection_load_bytes", charToRaw(fit$json)), use)
}

# The settings of `fit` that hold for any table, for further work with it.
method_settings <- function(fit) {
  settings <- stored_settings(fit)
  settings[!is_table_setting(settings)]
}
