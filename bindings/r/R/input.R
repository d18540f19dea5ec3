# The table that a call works on, as a plain value that refers to the caller's data without a copy.
# It has the `settings` that say how to take the table in, and one of:
#   file   a path, or a file's bytes
#   arrow  an object that gives an Arrow stream
#   x      a table in memory (table.R), with `y`, `event`, `weights`, `counts` and `label`; the
#          `columns` that those were taken from; `row_names`; whether it `changes_in_place`
#          (keep.R); and, if some were left out, the `rows` that remain (rows.R)

new_input <- function(...) structure(list(...), class = "gbfrs_input")

is_file <- function(x) is.null(dim(x)) && (is_string(x) || is.raw(x) || inherits(x, "connection"))

is_arrow <- function(x) {
  inherits(x, c(
    "nanoarrow_array_stream", "nanoarrow_array", "ArrowObject", "arrow_dplyr_query",
    "polars_data_frame"
  ))
}

# The input that the arguments of a default method describe. `frame` is that method's environment,
# `caller` the one it was called from, and `groups` those of the options that it uses.
called_input <- function(frame, caller, settings, groups = NULL) {
  formula <- or_else(frame$formula, if (inherits(frame$y, "formula")) frame$y)
  x <- if (eval(quote(missing(x)), frame)) frame$data else frame$x
  if (!is.null(frame$data) && !identical(x, frame$data)) {
    fail("argument", "give the table as `x` or as `data`, not both")
  }
  input <- if (inherits(x, "gbfrs_input")) {
    x
  } else if (!is.null(formula)) {
    formula_input(formula, x, frame, caller)
  } else {
    direct_input(x, frame$y, frame$weights, frame$counts, settings, frame$subset, frame$na.action)
  }
  with_table_settings(input, settings, groups)
}

# The input for a table and its label, given without a formula.
direct_input <- function(x, y, weights, counts, settings, subset = NULL, na_action = NULL) {
  if (is_file(x) || is_arrow(x)) {
    return(outside_input(x, list(label = y, weights = weights, counts = counts), subset, na_action))
  }
  x <- as_table(x)
  if (isTRUE(as.logical(settings[["transpose"]]))) x <- transposed(x)
  input <- memory_input(x, or_else(y, settings[["label"]]), weights, counts, settings[["event"]])
  input$settings$ignore <- table_names(input$x)[weighing_columns(input)]
  with_rows(input, subset, na_action)
}

# Adds the settings that say how to take the table in, and warns of those that have no use.
with_table_settings <- function(input, settings, groups = NULL) {
  in_memory <- !is.null(input[["x"]])
  if (in_memory && !is.null(settings[["labels"]])) {
    fail("option", "`labels =` is for a file; give the labels of a table in memory as `y`")
  }
  if (in_memory && !is.null(settings[["event"]]) && !is_survival(input)) {
    input <- with_event(input, settings[["event"]])
  }
  honoured <- names(settings) %in% reading_options(input, settings)
  warn_of_unused(settings[!honoured], c("table", groups))
  for_library <- option_field(names(settings), "group") %in% "table" |
    honoured & (!in_memory | names(settings) == "missing")
  taken <- settings[for_library]
  if (!is.null(taken[["labels"]])) taken$labels <- absolute_path(taken[["labels"]], "labels")
  taken$ignore <- c(input$settings[["ignore"]], taken[["ignore"]])
  input$settings[names(taken)] <- taken
  if (is.null(input$settings[["target"]]) &&
        declares_classes(input[["y"]]) && !is_survival(input)) {
    input$settings$target <- "class"
  }
  input
}

# The options of the group "read" that have a meaning for this input.
reading_options <- function(input, settings) {
  if (!is.null(input[["file"]])) return(state$options$name[state$options$group == "read"])
  if (!is.null(input[["arrow"]])) return(c("label", "event", "weights", "counts", "missing"))
  c("event", "missing", if (identical(input[["label"]], settings[["label"]])) "label",
    if (is.null(input[["formula"]])) "transpose")
}

absolute_path <- function(path, argument) {
  if (!is_string(path)) fail("argument", "`", argument, "` must be the path of one file")
  system_path(normalizePath(path, mustWork = FALSE))
}

read_connection <- function(connection) {
  if (!isOpen(connection)) {
    open(connection, "rb")
    on.exit(close(connection))
  }
  if (summary(connection)$text == "text") {
    return(charToRaw(paste0(readLines(connection, warn = FALSE), "\n", collapse = "")))
  }
  chunks <- list(raw())
  repeat {
    chunk <- readBin(connection, "raw", 2^20)
    if (length(chunk) == 0L) return(unlist(chunks))
    chunks[[length(chunks) + 1L]] <- chunk
  }
}

# A file or an Arrow table, which the library reads itself. `roles` name its label and so on.
outside_input <- function(x, roles, subset, na_action) {
  settings <- roles[!vapply(roles, is.null, NA)]
  if (!all(vapply(settings, is_string, NA))) {
    fail("argument", "with a file or an Arrow table, the label, the weights and the counts are ",
         "given as names of its columns")
  }
  if (!is.null(subset) || !is.null(na_action)) {
    fail("argument", "`subset` and `na.action` need a data frame or a matrix")
  }
  if (is_arrow(x)) return(new_input(arrow = x, settings = settings))
  if (inherits(x, "connection")) x <- read_connection(x)
  new_input(file = if (is.raw(x)) x else absolute_path(x, "x"), settings = settings)
}

# `y`, `weights` and `counts` are vectors or names of columns. A table from gbfrs_read() names its
# own.
memory_input <- function(x, y, weights, counts, event) {
  if (is.null(y)) {
    y <- attr(x, "label_column")
    event <- or_else(event, attr(x, "event_column"))
  }
  if (is.null(y)) fail("argument", "give the labels as `y`, or use a formula")
  input <- if (is.data.frame(y) && length(y) == 1L) {
    with_label_name(table_input(x, y[[1L]]), names(y))
  } else if (is_string(y)) {
    take_column(with_label_name(table_input(x, NULL), y), "y", y)
  } else {
    table_input(x, y)
  }
  if (!is.null(event)) input <- with_event(input, event)
  with_weights(input, weights, counts, attributes(x))
}

table_input <- function(x, y) {
  new_input(
    x = x, y = y, label = NULL, row_names = given_row_names(x),
    changes_in_place = inherits(x, "data.table"), settings = list()
  )
}

with_label_name <- function(input, name) {
  input$label <- name
  if (identical(name, attr(input$x, "label_column"))) {
    input$settings$target <- attr(input$x, "target")
  }
  input
}

# Moves the column `name` out of the features, and into the input's `role`.
take_column <- function(input, role, name) {
  names <- table_names(input$x)
  position <- position_of(name, names, "column")
  input[[role]] <- table_column(input$x, position)
  input$x <- select_columns(input$x, seq_along(names)[-position])
  input$columns[[role]] <- name
  input
}

with_event <- function(input, name) {
  input <- take_column(input, "event", name)
  if (!is.null(input[["label"]])) input$response <- survival_call(input$label, name)
  input
}
