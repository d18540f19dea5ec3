# Several outcomes. An input has them as a data frame in `y`.

is_several <- function(y) is.data.frame(y) && length(y) > 1L

# `y` as a data frame if it has columns, and otherwise as it is.
as_outcomes <- function(y) {
  if (inherits(y, "Surv") || length(dim(y)) != 2L || (ncol(y) == 1L && !is.data.frame(y))) return(y)
  if (isS4(y)) y <- as.matrix(y)
  names <- or_else(colnames(y), character(ncol(y)))
  unnamed <- which(is.na(names) | !nzchar(names))
  names[unnamed] <- sprintf("y%d", unnamed)
  columns <- lapply(seq_along(names), table_column, x = y)
  list2DF(stats::setNames(columns, make.unique(names, "_")), nrow(y))
}

# The arguments of cbind(), each found by evaluate(). cbind() itself would make one type of them.
bound_outcomes <- function(call, evaluate) {
  arguments <- as.list(call)[-1L]
  names <- or_else(names(arguments), character(length(arguments)))
  names[!nzchar(names)] <- vapply(arguments[!nzchar(names)], term_name, "")
  columns <- Map(function(argument, name) {
    value <- as_outcomes(evaluate(argument))
    if (is.data.frame(value)) as.list(value) else stats::setNames(list(value), name)
  }, unname(arguments), names)
  columns <- do.call(c, columns)
  if (length(unique(lengths(columns))) != 1L) {
    fail("argument", "the outcomes in cbind() must be of one length")
  }
  as_outcomes(list2DF(columns))
}

# Moves the columns that the option `outcomes` names out of the features.
take_outcomes <- function(input, items) {
  names <- table_names(input$x)
  positions <- listed_positions(items, names, required = TRUE)
  columns <- lapply(stats::setNames(positions, names[positions]), table_column, x = input$x)
  input <- with_label(input, list2DF(columns))
  input$x <- select_columns(input$x, seq_along(names)[-positions])
  input$columns$outcomes <- names[positions]
  input
}

# A column that is one of the outcomes is no feature. A factor holds classes whatever it spells.
with_outcome_settings <- function(input) {
  y <- input$y
  names <- table_names(input$x)
  twins <- which(names %in% names(y))
  for (j in twins) {
    if (!identical(unname(table_column(input$x, j)), unname(y[[names[j]]]))) {
      fail("argument", quoted(names[j]), " is the name of a feature and of an outcome")
    }
  }
  if (length(twins) > 0L) input$x <- select_columns(input$x, seq_along(names)[-twins])
  if (is.null(input$settings[["target"]])) {
    numeric <- seq_along(y) %in% listed_positions(input$settings[["numeric"]], names(y))
    classes <- names(y)[vapply(y, declares_classes, NA) & !numeric]
    input$settings$nominal <- united(input$settings[["nominal"]], classes)
  }
  input
}

# They follow the features as columns, which the option `outcomes` names.
add_outcomes <- function(dataset, y) {
  for (name in names(y)) {
    add_column(dataset, name, as_categories(y[[name]], paste("the outcome", quoted(name))), FALSE)
  }
}

outcomes_call <- function(names) as.call(c(quote(cbind), lapply(names, as.name)))
