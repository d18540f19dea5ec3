# Cross-validation of methods beside all features.

gbfrs_evaluate <- function(x, ...) UseMethod("gbfrs_evaluate")

# nolint start: object_name_linter. na.action is R's own name.
gbfrs_evaluate.formula <- function(formula, data, ..., weights = NULL, counts = NULL,
                                   subset = NULL, na.action = NULL) {
  input <- formula_input(formula, if (!missing(data)) data, environment(), parent.frame(),
                         list(...))
  gbfrs_evaluate.default(input, ...)
}

gbfrs_evaluate.default <- function(x, y = NULL, ..., weights = NULL, counts = NULL, subset = NULL,
                                   na.action = NULL, formula = NULL, data = NULL,
                                   progress = FALSE) {
  # nolint end
  settings <- with_seed(as_settings(...))
  if (length(settings[["method"]]) > 1L && is.null(settings[["methods"]])) {
    names(settings)[names(settings) == "method"] <- "methods"
  }
  input <- called_input(environment(), parent.frame(), settings, c("select", "evaluate"))
  evaluation <- with_dataset(input, settings, progress, function(dataset, options) {
    with_handle("evaluation", native("evaluate", dataset, options), function(handle) {
      new_evaluation(handle, dataset_names(dataset, input), read_settings(options))
    })
  })
  raise_warnings(evaluation$warnings)
  evaluation
}

# How well each kind of target is predicted. The first is the one that is plotted.
target_measures <- list(
  class = c("accuracy", "balanced_accuracy", "auc"), number = c("r2", "mae"),
  survival = "concordance", several = c("accuracy", "balanced_accuracy", "auc", "r2", "mae")
)

# What always guessing the commonest class or the mean would give.
baseline_measures <- c("accuracy", "r2", "mae")

evaluation_results <- function(handle, entries, target) {
  own <- target_measures[[target]]
  with_sd <- function(means) c(rbind(means, sprintf("%s_sd", means)))
  measures <- c(
    "label_noise", "attribute_noise", with_sd(c(setdiff(own, "auc"), "features")), "seconds",
    "stability", with_sd(intersect(own, "auc")),
    sprintf("baseline_%s", intersect(own, baseline_measures))
  )
  column <- function(what) nan_as_na(native("evaluation_measure", handle, what))
  methods <- native_texts("evaluation_method", entries, handle)
  list2DF(c(list(method = methods), sapply(measures, column, simplify = FALSE)))
}

new_evaluation <- function(handle, names, settings) {
  entries <- native("evaluation_count", handle, "entries")
  shares <- function(entry) native("evaluation_frequencies", handle, entry - 1)
  frequencies <- lapply(seq_len(entries), shares)
  report <- function(format) native("evaluation_report", handle, format)
  target <- native("evaluation_target", handle)
  evaluation <- c(
    list(
      results = evaluation_results(handle, entries, target),
      target = target,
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

as.data.frame.gbfrs_evaluation <- function(x, ...) {
  warn_of_dots(list(...), data_frame_arguments)
  own_frame(x$results)
}

tidy.gbfrs_evaluation <- function(x, ...) { # nolint: object_name_linter.
  warn_of_dots(list(...))
  as_tidy(x$results)
}

print.gbfrs_evaluation <- function(x, ...) {
  warn_of_dots(list(...), print_arguments)
  cat(x$reports[["text"]])
  print_warnings(x$warnings)
  invisible(x)
}
