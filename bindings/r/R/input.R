# The table that a call works on, as a plain value that refers to the caller's data without a copy:
# either `file` (a path or bytes), or `x`, `y`, `weights` and `label`; and the `settings` that say
# how to take it in.

new_input <- function(...) structure(list(...), class = "gbfrs_input")

is_file <- function(x) is.null(dim(x)) && (is_string(x) || is.raw(x) || inherits(x, "connection"))

as_input <- function(x, y, weights, settings) {
  if (inherits(y, "formula")) x <- formula_input(y, x, weights)
  input <- if (inherits(x, "gbfrs_input")) {
    x
  } else if (is_file(x)) {
    file_input(x, y, weights)
  } else {
    memory_input(as_table(x), if (is.null(y)) settings[["label"]] else y, weights)
  }
  taken <- is_table_setting(settings)
  input$settings[names(settings)[taken]] <- settings[taken]
  input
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

file_input <- function(file, label, weights) {
  if (inherits(file, "connection")) file <- read_connection(file)
  if (is.character(file)) file <- normalizePath(file, mustWork = FALSE)
  settings <- as_settings(label = label, weights = weights)
  if (!all(vapply(settings, is_string, NA))) {
    fail("argument", "with a file, the label and the weights are given as names of its columns")
  }
  new_input(file = file, settings = settings)
}

# A numeric matrix, or a named list of columns.
as_table <- function(x, argument = "x") {
  if (isS4(x) && length(dim(x)) == 2L && !is.data.frame(x)) x <- as.matrix(x)
  if (is.matrix(x)) return(if (is.numeric(x)) x else as_columns(x))
  if (!is.list(x)) {
    fail("argument", "`", argument, "` must be a data frame or a matrix, not ", class(x)[1L])
  }
  as_columns(x)
}

as_columns <- function(x) {
  if (is.matrix(x)) x <- stats::setNames(lapply(seq_len(ncol(x)), function(j) x[, j]), colnames(x))
  if (is.null(names(x)) || anyNA(names(x))) names(x) <- column_names(names(x), length(x))
  x
}

# A column without a name is named by its place, as the library does.
column_names <- function(names, count) {
  if (is.null(names)) names <- rep(NA_character_, count)
  unnamed <- which(is.na(names))
  replace(names, unnamed, sprintf("x%d", unnamed))
}

# `y` and `weights` are vectors or names of columns. A table from gbfrs_read() names its own.
memory_input <- function(x, y, weights) {
  if (is.null(y)) y <- attr(x, "label_column")
  if (is.null(y)) fail("argument", "give the labels as `y`, or use a formula")
  if (is.null(weights)) weights <- attr(x, "weights_column")
  input <- new_input(x = x, y = y, weights = weights, label = NULL, settings = list())
  if (is_string(y)) input$label <- y
  for (role in c("y", "weights")) {
    if (is_string(input[[role]])) {
      columns <- unclass(as_columns(input$x))
      position <- position_of(input[[role]], names(columns), "column")
      input[[role]] <- columns[[position]]
      input$x <- columns[-position]
    }
  }
  input
}
