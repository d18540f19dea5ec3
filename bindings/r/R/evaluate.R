# Cross-validation of methods beside all features.

gbfrs_evaluate <- function(x, ...) UseMethod("gbfrs_evaluate")

gbfrs_evaluate.formula <- function(formula, data, ..., weights = NULL) {
  gbfrs_evaluate.default(formula_input(formula, data, substitute(weights), parent.frame()), ...)
}

gbfrs_evaluate.default <- function(x, y = NULL, ..., weights = NULL, progress = FALSE) {
  settings <- with_session_defaults(as_settings(...))
  if (length(settings[["method"]]) > 1L && is.null(settings[["methods"]])) {
    names(settings)[names(settings) == "method"] <- "methods"
  }
  input <- as_input(x, y, weights, settings)
  evaluation <- with_dataset(input, settings, progress, function(dataset, options) {
    handle <- native("evaluate", dataset, options)
    on.exit(call_routine("evaluation_free", handle))
    new_evaluation(handle, dataset_names(dataset), read_settings(options))
  })
  raise_warnings(evaluation$warnings)
  evaluation
}

evaluation_results <- function(handle, entries) {
  measures <- c(
    "label_noise", "attribute_noise", "accuracy", "accuracy_sd", "balanced_accuracy",
    "balanced_accuracy_sd", "features", "features_sd", "seconds", "stability"
  )
  column <- function(what) {
    values <- native("evaluation_measure", handle, what)
    replace(values, is.na(values), NA)
  }
  methods <- native_texts("evaluation_method", entries, handle)
  list2DF(c(list(method = methods), sapply(measures, column, simplify = FALSE)))
}

new_evaluation <- function(handle, names, settings) {
  entries <- native("evaluation_count", handle, "entries")
  shares <- function(entry) native("evaluation_frequencies", handle, entry - 1)
  frequencies <- lapply(seq_len(entries), shares)
  report <- function(format) native("evaluation_report", handle, format)
  evaluation <- c(
    list(
      results = evaluation_results(handle, entries),
      frequencies = matrix(unlist(frequencies), entries, byrow = TRUE, dimnames = list(NULL, names))
    ),
    native_counts("evaluation", handle, c("rows", "folds", "repeats")),
    list(
      warnings = native_warnings("evaluation", handle),
      options = settings,
      reports = vapply(c("text", "json", "csv", "svg"), report, "")
    )
  )
  structure(evaluation, class = "gbfrs_evaluation")
}

as.data.frame.gbfrs_evaluation <- function(x, ...) x$results

print.gbfrs_evaluation <- function(x, ...) {
  cat(x$reports[["text"]])
  print_warnings(x$warnings)
  invisible(x)
}
