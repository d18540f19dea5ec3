# The table for further work with a selection: the one that it was made from, or another.

# `frame` is the environment of a function with the arguments x, y, weights and counts.
input_for <- function(fit, frame, caller, settings) {
  if (is.null(frame$x)) {
    if (!is.null(frame$y) || !is.null(frame$weights) || !is.null(frame$counts)) {
      fail("argument", "`y`, `weights` and `counts` need their table as `x`")
    }
    with_table_settings(kept_input(fit, "give it as `x` and `y`"), settings, "select")
  } else if (inherits(frame$y, "formula")) {
    input <- formula_input(frame$y, frame$x, frame, caller, settings)
    with_table_settings(input, settings, "select")
  } else {
    further_input(fit, frame$x, frame$y, frame$weights, frame$counts, settings, caller)
  }
}

# What is not said of another table's label and group is as it was for `fit`.
further_input <- function(fit, x, y, weights, counts, settings, caller) {
  outside <- is_file(x) || is_arrow(x)
  if (!outside) x <- as_table(x)
  has <- function(names) outside || all(unlist(names) %in% table_names(x))
  known <- lasting_settings(fit, has)
  if (is.null(y) && !any(c("label", "outcomes") %in% names(settings))) {
    by_name <- label_settings(fit)
    if (outside || (any(c("event", "outcomes") %in% names(by_name)) && has(by_name))) {
      known <- c(known, by_name)
    } else {
      y <- label_in(x, fit, caller)
    }
  }
  settings <- utils::modifyList(known, settings)
  with_table_settings(direct_input(x, y, weights, counts, settings), settings, "select")
}

# The options of `fit` that another table is read by, if it has() the columns that they name.
lasting_settings <- function(fit, has) {
  settings <- Filter(function(value) any(nzchar(value)), fit$options[c("group", "event_value")])
  if (!has(settings[["group"]])) settings$group <- NULL
  if (fit$target %in% c("class", "number")) settings$target <- fit$target
  settings
}

# The options that name the label of `fit` in a table.
label_settings <- function(fit) {
  columns <- if (is.call(fit[["response"]])) response_columns(fit$response)
  or_else(columns, Filter(nzchar, fit$options["label"]))
}

# The name or the values of the label of `fit` in this table, or NULL.
label_in <- function(table, fit, caller) {
  label <- fit[["response"]]
  if (!all(variables_in(label) %in% table_names(table))) return(NULL)
  evaluate <- function(term) evaluate_in(table, term, caller)
  if (is_call_of(label, "cbind")) return(bound_outcomes(label, evaluate))
  if (is.name(label)) as.character(label) else evaluate(label)
}
