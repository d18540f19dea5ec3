# Suspect labels.

# The suspects' handle as a data frame. `y` are the caller's labels, or NULL.
suspects_frame <- function(handle, y) {
  target <- native("suspects_target", handle)
  lines <- native("suspects_lines", handle)
  columns <- c(
    list(row = from_one(native("suspects_rows", handle))),
    if (length(lines) > 0L) list(line = lines),
    if (target == "class") suspect_classes(handle, y) else suspect_values(handle, target),
    list(score = nan_as_na(native("suspects_scores", handle)))
  )
  warnings <- native_warnings("suspects", handle)
  raise_warnings(warnings)
  structure(
    list2DF(columns),
    warnings = if (length(warnings) > 0L) warnings,
    wrong_labels = nan_as_na(native("suspects_wrong_labels", handle)),
    class = c("gbfrs_suspects", "data.frame")
  )
}

suspect_classes <- function(handle, y) {
  count <- native("suspects_count", handle, "classes")
  classes <- native_texts("suspects_class_name", count, handle)
  list(
    label = label_factor(native("suspects_labels", handle), classes, y),
    suggested = label_factor(native("suspects_suggested", handle), classes, y)
  )
}

suspect_values <- function(handle, target) {
  c(
    list(label = nan_as_na(native("suspects_values", handle))),
    if (target == "survival") list(event = as_events(native("suspects_labels", handle))),
    list(suggested = nan_as_na(native("suspects_suggested_values", handle)))
  )
}

# Of a file, the worst rows are found in batches, without holding the others.
find_suspects <- function(fit, input, settings, worst, progress) {
  find <- function(routine, source, ...) {
    with_selection(fit, function(selection) {
      with_handle("suspects", native(routine, source, selection, ...), function(handle) {
        suspects_frame(handle, input[["y"]])
      })
    })
  }
  if (!is.null(worst) && is.character(input[["file"]]) && is_streamed(input, settings)) {
    with_summary_of(input, settings, progress, function(summary, options) {
      find("summary_suspects", summary, min(worst, 2^53), options)
    })
  } else {
    with_dataset(input, settings, progress, function(...) find("suspects_find", ...))
  }
}

worst_rows <- function(suspects, worst) {
  suspects[utils::head(order(-suspects$score, suspects$row, na.last = NA), worst), ]
}

gbfrs_suspects <- function(fit, x = NULL, y = NULL, ..., worst = NULL, weights = NULL,
                           counts = NULL, progress = FALSE) {
  fit <- as_current(fit)
  if (!is.null(worst)) check_count(worst, "worst")
  settings <- as_settings(...)
  input <- input_for(fit, environment(), parent.frame(), settings)
  settings <- utils::modifyList(method_settings(fit), settings)
  suspects <- find_suspects(fit, input, settings, worst, progress)
  suspects$row <- original_rows(input, suspects$row)
  if (!is.null(input[["x"]])) suspects <- as_callers_rows(suspects, input)
  if (is.null(worst)) return(suspects)
  suspects <- worst_rows(suspects, worst)
  if (is.null(input[["row_names"]])) rownames(suspects) <- NULL
  suspects
}
