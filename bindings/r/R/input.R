# The table that a call works on, as a plain value that refers to the caller's data without a copy.
# It has the `settings` that say how to take the table in, and one of:
#   file   a path, or a file's bytes
#   arrow  an object that gives an Arrow stream
#   x      a table in memory (table.R), with `y`, the `row_roles` and `label`; the `columns` that
#          those were taken from; `row_names`; whether it `changes_in_place` (keep.R); and, if some
#          were left out, the `rows` that remain (rows.R)
# With a `formula` it may also have `strata`, the names of columns to adjust for.

row_roles <- c("event", "entry", "group", "weights", "counts")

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
    formula_input(formula, x, frame, caller, settings)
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
  input <- memory_input(x, or_else(y, settings[["label"]]), weights, counts, settings)
  input$settings$ignore <- table_names(input$x)[weighing_columns(input)]
  with_rows(input, subset, na_action)
}

# Adds the settings that say how to take the table in, and warns of those that have no use.
with_table_settings <- function(input, settings, groups = NULL) {
  in_memory <- !is.null(input[["x"]])
  if (in_memory && !is.null(settings[["labels"]])) {
    fail("option", "`labels =` is for a file; give the labels of a table in memory as `y`")
  }
  if (in_memory) input <- with_roles(input, settings)
  honoured <- names(settings) %in% reading_options(input, settings)
  warn_of_unused(settings[!honoured], c("table", groups))
  for_library <- option_field(names(settings), "group") %in% "table" |
    honoured & (!in_memory | names(settings) %in% c("missing", "event_value"))
  taken <- settings[for_library]
  if (!is.null(taken[["labels"]])) taken$labels <- absolute_path(taken[["labels"]], "labels")
  for (name in c("ignore", "nominal")) {
    taken[[name]] <- united(input$settings[[name]], taken[[name]])
  }
  input$settings[names(taken)] <- taken
  with_declared_classes(input)
}

with_declared_classes <- function(input) {
  if (is_several(input[["y"]])) return(with_outcome_settings(input))
  if (is.null(input$settings[["target"]]) &&
        declares_classes(input[["y"]]) && !is_survival(input)) {
    input$settings$target <- "class"
  }
  input
}

# The options of the group "read" that have a meaning for this input.
reading_options <- function(input, settings) {
  if (!is.null(input[["file"]])) return(state$options$name[state$options$group == "read"])
  always <- c("event", "event_value", "entry", "group", "missing")
  if (!is.null(input[["arrow"]])) return(c(always, "label", "outcomes", "weights", "counts"))
  c(always, if (identical(input[["label"]], settings[["label"]])) "label",
    if (!is.null(input$columns[["outcomes"]])) "outcomes",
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
  settings <- compact(roles)
  if (!all(vapply(settings[names(settings) != "outcomes"], is_string, NA))) {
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
memory_input <- function(x, y, weights, counts, settings) {
  if (is.null(y) && is.null(settings[["outcomes"]])) {
    y <- attr(x, "label_column")
    settings <- utils::modifyList(named_by_table(x, c("outcomes", "event", "entry")), settings)
  }
  input <- table_input(x, NULL)
  input <- if (is_string(y)) {
    take_column(with_label_name(input, y), "y", y)
  } else if (!is.null(y)) {
    with_label(input, as_outcomes(y))
  } else if (!is.null(settings[["outcomes"]])) {
    take_outcomes(input, settings$outcomes)
  } else {
    fail("argument", "give the labels as `y`, or use a formula")
  }
  input <- with_roles(input, utils::modifyList(named_by_table(x, "group"), settings))
  with_weights(input, weights, counts, attributes(x))
}

# The settings for these roles that a table from gbfrs_read() has in its attributes.
named_by_table <- function(x, roles) {
  compact(sapply(roles, function(role) attr(x, paste0(role, "_column")), simplify = FALSE))
}

# `y` holds the labels. A data frame also names them.
with_label <- function(input, y) {
  single <- is.data.frame(y) && length(y) == 1L
  input["y"] <- list(if (single) y[[1L]] else y)
  if (single) with_label_name(input, names(y)) else input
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

# Takes the columns that `event`, `entry` and `group` name, unless the input has those already. The
# group may also be a vector.
with_roles <- function(input, settings) {
  roles <- setdiff(c("event", "entry", "group"), names(compact(input)))
  if (inherits(input$y, "Surv")) roles <- setdiff(roles, "event")
  for (role in intersect(roles, names(settings))) {
    value <- settings[[role]]
    if (role == "group" && !is_string(value)) {
      input$group <- value
    } else {
      input <- take_column(input, role, value)
      input$settings[[role]] <- value
    }
  }
  if (!is.null(input$columns[["event"]]) && !is.null(input[["label"]])) {
    input$response <- survival_call(input$label, input$columns$event, input$columns[["entry"]])
  }
  input
}
