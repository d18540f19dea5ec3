# Suspect labels batch by batch. A scorer is a plain value around the library's bytes.

new_scorer <- function(bytes, layout) {
  structure(list(layout = layout, bytes = bytes), class = "gbfrs_scorer")
}

gbfrs_scorer <- function(summary, fit, threads = NULL, progress = FALSE) {
  settings <- c(method_settings(as_current(fit)), as_settings(threads = threads))
  scorer <- with_options(settings, progress, function(options, ...) {
    with_summary(summary, function(handle) {
      with_selection(fit, function(selection) native("scorer_create", handle, selection, options))
    })
  })
  with_handle("scorer", scorer, function(handle) {
    layout <- summary$layout
    if (!is.null(layout)) layout$vectors <- setdiff(layout$vectors, "group")
    new_scorer(native("scorer_to_bytes", handle), layout)
  })
}

scorer_score <- function(scorer, x, y = NULL, first_row = NULL, weights = NULL, counts = NULL,
                         threads = NULL, progress = FALSE) {
  bytes <- scorer_to_bytes(scorer)
  if (!is.null(first_row)) check_count(first_row, "first_row", least = 1)
  roles <- as_settings(y = y, weights = weights, counts = counts)
  input <- batch_input(scorer$layout, x, roles, parent.frame())
  settings <- input_settings(input, as_settings(threads = threads))
  handle <- with_options(settings, progress, function(options, ...) {
    with_handle("scorer", native("scorer_from_bytes", bytes), function(scorer) {
      with_batch(input, options, function(dataset) {
        native("scorer_score", scorer, dataset, or_else(first_row, 0) - 1, options)
      })
    })
  })
  suspects <- with_handle("suspects", handle, function(handle) suspects_frame(handle, input[["y"]]))
  as_callers_rows(suspects, input)
}

scorer_to_bytes <- function(scorer) {
  check_class(scorer, "gbfrs_scorer", "scorer", "gbfrs_scorer()")
  scorer$bytes
}

scorer_from_bytes <- function(bytes) {
  with_handle("scorer", native("scorer_from_bytes", as_bytes(bytes)), function(handle) {
    new_scorer(bytes, NULL)
  })
}

print.gbfrs_scorer <- function(x, ...) {
  warn_of_dots(list(...), print_arguments)
  writeLines(sprintf("A scorer of suspect labels, in %s bytes", with_commas(length(x$bytes))))
  invisible(x)
}
