# Tables that come in batches. A summary holds what the default method needs of the rows. It
# is a plain value around the library's bytes.

# Calls use(summary, options) with the summary of a file or an Arrow table.
with_summary_of <- function(input, settings, progress, use, loading = 0.6) {
  with_options(input_settings(input, settings), progress, function(options, span) {
    span(0, loading)
    summary <- if (is.null(input[["arrow"]])) {
      native("summary_read", input$file, options)
    } else {
      native("summary_from_arrow", arrow_stream(input$arrow), options)
    }
    span(loading, 1)
    with_handle("summary", summary, function(summary) use(summary, options))
  })
}

with_summary <- function(summary, use) {
  check_class(summary, "gbfrs_summary", "summary", "gbfrs_summary()")
  with_handle("summary", native("summary_from_bytes", summary$bytes), use)
}

# `layout` is from batch_layout(), and NULL for a summary that came as bytes.
new_summary <- function(handle, layout, next_row) {
  counts <- native_counts("summary", handle, c("rows", "sampled_rows", "features"))
  fields <- list(next_row = next_row, layout = layout, bytes = native("summary_to_bytes", handle))
  structure(c(counts, fields), class = "gbfrs_summary")
}

# How the first batch was taken in, so that the others are taken alike. It holds no row.
batch_layout <- function(input) {
  y <- input[["y"]]
  settings <- input$settings
  if (!is.null(y) && !is_several(y)) settings$target <- target_kind(input)
  roles <- c(y = "label", sapply(c("outcomes", row_roles), identity))
  columns <- utils::modifyList(compact(lapply(roles, function(option) settings[[option]])),
                               as.list(input[["columns"]]))
  in_formula <- !is.null(input[["formula"]]) &&
    any(vapply(special_terms(input$formula[[3L]]), is_group_term, NA))
  vectors <- intersect(c("weights", "counts", if (!in_formula) "group"), names(input))
  list(
    formula = input[["formula"]],
    response = input[["response"]],
    strata = input[["strata"]],
    columns = columns,
    vectors = setdiff(vectors, names(columns)),
    settings = settings[!names(settings) %in% roles],
    levels = label_levels(y),
    in_days = TRUE
  )
}

# The input for a further batch. `roles` are its `y`, `weights`, `counts` and `group`, where they
# were given.
batch_input <- function(layout, x, roles, caller) {
  for (role in setdiff(layout$vectors, names(roles))) {
    fail("argument", "the first batch had `", role, "`, so each needs them")
  }
  formula <- if (is.null(roles$y)) layout$formula else if (inherits(roles$y, "formula")) roles$y
  roles <- utils::modifyList(as.list(layout$columns), roles)
  options <- c("event", "entry", "group", if (is.null(formula) && is.null(roles$y)) "outcomes")
  named <- roles[intersect(options, names(roles))]
  settings <- c(layout$settings, named)
  input <- if (is.null(formula)) {
    direct_input(x, roles$y, roles$weights, roles$counts, named)
  } else {
    frame <- list2env(list(weights = roles$weights, counts = roles$counts, subset = NULL))
    formula_input(stats::as.formula(formula, caller), x, frame, caller, named)
  }
  unfit <- option_field(names(settings), "group") == "read" &
    !names(settings) %in% reading_options(input, settings)
  input <- with_table_settings(input, settings[!unfit])
  # Version 1.1 took each batch in its own units, and its summaries go on so.
  if (is.null(layout) || isTRUE(layout$in_days)) with_days(input) else input
}

# All batches have their times and durations in one unit, that of files and Arrow.
with_days <- function(input) {
  input$x <- columns_in_days(input[["x"]])
  y <- input[["y"]]
  input$y <- if (is_several(y)) list2DF(columns_in_days(y)) else in_days(y)
  input$entry <- in_days(input[["entry"]])
  input
}

# Adds the input's rows to the summary's handle, and gives the number of the row after them.
add_batch <- function(summary, input, options, first_row) {
  check_count(first_row, "first_row", least = 1)
  with_batch(input, options, function(dataset) {
    native("summary_add", summary, dataset, first_row - 1, options)
    first_row + rows_stood_for(input, dataset)
  })
}

rows_stood_for <- function(input, dataset) {
  in_memory <- !is.null(input[["x"]])
  counts <- if (in_memory) input[["counts"]] else native("dataset_counts", dataset)
  if (length(counts) > 0L) return(sum(counts, na.rm = TRUE))
  if (in_memory) table_rows(input$x) else native("dataset_count", dataset, "rows")
}

gbfrs_summary <- function(x, ...) UseMethod("gbfrs_summary")

gbfrs_summary.formula <- function(formula, data, ..., weights = NULL, counts = NULL) {
  input <- formula_input(formula, if (!missing(data)) data, environment(), parent.frame(),
                         list(...))
  gbfrs_summary.default(input, ...)
}

gbfrs_summary.default <- function(x, y = NULL, ..., first_row = 1, seed = 0, weights = NULL,
                                  counts = NULL, formula = NULL, data = NULL, progress = FALSE) {
  settings <- as_settings(..., seed = seed)
  input <- called_input(environment(), parent.frame(), settings[names(settings) != "max_rows"])
  input <- with_days(input)
  layout <- batch_layout(input)
  guessed <- is.null(input$settings[["target"]]) && identical(layout$settings[["target"]], "class")
  input$settings[names(layout$settings)] <- layout$settings
  if (is_streamed(input, list()) && isTRUE(first_row == 1)) {
    keep <- function(handle, ...) new_summary(handle, layout, NULL)
    return(with_summary_of(input, settings, progress, keep, loading = 1))
  }
  with_options(input_settings(input, settings), progress, function(options, ...) {
    if (guessed) set_option(options, "target", "auto") # the library judges by all the rows
    with_handle("summary", native("summary_create", options), function(handle) {
      next_row <- add_batch(handle, input, options, first_row)
      new_summary(handle, layout, next_row)
    })
  })
}

summary_add <- function(summary, x, y = NULL, first_row = summary$next_row, weights = NULL,
                        counts = NULL, threads = NULL, progress = FALSE, group = NULL) {
  check_class(summary, "gbfrs_summary", "summary", "gbfrs_summary()")
  if (is.null(first_row)) fail("argument", "give `first_row`, the batch's place in the whole table")
  roles <- as_settings(y = y, weights = weights, counts = counts, group = group)
  input <- batch_input(summary$layout, x, roles, parent.frame())
  settings <- input_settings(input, as_settings(threads = threads))
  with_options(settings, progress, function(options, ...) {
    with_summary(summary, function(handle) {
      next_row <- add_batch(handle, input, options, first_row)
      new_summary(handle, summary$layout, max(next_row, summary$next_row))
    })
  })
}

summary_merge <- function(...) {
  parts <- list(...)
  if (length(parts) == 1L && !inherits(parts[[1L]], "gbfrs_summary")) parts <- parts[[1L]]
  if (!is.list(parts) || length(parts) == 0L) fail("argument", "give the summaries to merge")
  with_summary(parts[[1L]], function(whole) {
    lapply(parts[-1L], with_summary, function(part) native("summary_merge", whole, part))
    ends <- unlist(lapply(parts, `[[`, "next_row"))
    new_summary(whole, parts[[1L]]$layout, if (length(ends) == length(parts)) max(ends))
  })
}

as_bytes <- function(bytes) {
  if (!is.raw(bytes)) fail("argument", "`bytes` must be a raw vector")
  bytes
}

summary_to_bytes <- function(summary) {
  check_class(summary, "gbfrs_summary", "summary", "gbfrs_summary()")
  summary$bytes
}

summary_from_bytes <- function(bytes) {
  with_handle("summary", native("summary_from_bytes", as_bytes(bytes)), function(handle) {
    new_summary(handle, NULL, NULL)
  })
}

print.gbfrs_summary <- function(x, ...) {
  warn_of_dots(list(...), print_arguments)
  writeLines(sprintf(
    "A summary of %s rows and %s features, with a sample of %s rows, in %s bytes",
    with_commas(x$rows), with_commas(x$features), with_commas(x$sampled_rows),
    with_commas(length(x$bytes))
  ))
  invisible(x)
}
