# What a selection answers to as a model: predict, formula, update and nobs.

# The places of the chosen features among columns with these names. A feature that had no name of
# its own is found by its place, if the table has the shape that the selection was made from.
chosen_positions <- function(fit, names) {
  positions <- match_text(fit$selected, names)
  if (!anyNA(positions)) return(positions)
  features <- which(!names %in% fit$label)
  if (length(features) == length(fit$relevance)) {
    nameless <- is.na(names) | !nzchar(names) | names %in% names[duplicated(names)]
    by_place <- features[fit$indices]
    found <- is.na(positions) & nameless[by_place]
    positions[found] <- by_place[found]
  }
  if (anyNA(positions)) {
    fail("data", "`newdata` lacks the chosen features ", quoted(fit$selected[is.na(positions)]))
  }
  positions
}

chosen_columns <- function(fit, table) {
  if (inherits(table, c("nanoarrow_array_stream", "nanoarrow_array"))) table <- as.data.frame(table)
  if (length(dim(table)) != 2L) {
    fail("argument", "`newdata` must be a data frame or a matrix; gbfrs_apply() takes files")
  }
  if (is_arrow(table)) return(table[, chosen_positions(fit, names(table))])
  positions <- chosen_positions(fit, or_else(colnames(table), character(ncol(table))))
  if (is.data.frame(table)) own_copy(table[positions]) else table[, positions, drop = FALSE]
}

# The chosen columns of the table that the selection was made from.
kept_columns <- function(fit) {
  input <- kept_input(fit, "give `newdata`")
  x <- input[["x"]]
  if (is.null(x)) {
    return(with_dataset(input, list(), FALSE, function(dataset, ...) {
      positions <- chosen_positions(fit, dataset_names(dataset))
      columns <- lapply(stats::setNames(positions, fit$selected), dataset_column, dataset = dataset)
      list2DF(columns, native("dataset_count", dataset, "rows"))
    }))
  }
  chosen <- if (is.list(x)) {
    list2DF(own_copy(.subset(x, fit$indices)), table_rows(x))
  } else {
    x[, fit$indices, drop = FALSE]
  }
  as_callers_rows(chosen, input)
}

one_newdata <- function(newdata, new_data) {
  if (!is.null(newdata) && !is.null(new_data)) fail("argument", "give `newdata` only once")
  or_else(newdata, new_data)
}

predict.gbfrs <- function(object, newdata = NULL, ..., new_data = NULL, type = "columns") {
  refuse_dots(list(...), "predict() takes `newdata` and `type`")
  table <- one_newdata(newdata, new_data)
  if (identical(type, "columns")) {
    return(if (is.null(table)) kept_columns(object) else chosen_columns(object, table))
  }
  if (is.null(object[["data"]])) {
    fail("argument", "this selection does not hold its data: predict from gbfrs_model(fit, x, y)")
  }
  if (is.null(table)) return(own_predictions(object, type))
  predict(gbfrs_model(object), table, type = type)
}

formula.gbfrs <- function(x, ..., env = parent.frame()) {
  warn_of_dots(list(...))
  specials <- if (!is.null(x[["formula"]])) special_terms(x$formula[[3L]])
  bracketed <- lapply(specials, function(term) if (is_call_of(term, "|")) call("(", term) else term)
  names <- names(x$relevance)
  covariates <- setdiff(names[listed_positions(x$options[["adjust"]], names)],
                        unlist(lapply(specials, all.vars)))
  terms <- c(lapply(c(x$selected, covariates), as.name), bracketed)
  chosen <- if (length(terms) > 0L) Reduce(function(a, b) call("+", a, b), terms) else 1
  stats::as.formula(call("~", as_current(x)[["response"]], chosen), env)
}

# `.` on either side of `new` stands for that side of `old`. update.formula() cannot do this where
# `old` has a `.` of its own.
updated_formula <- function(old, new) {
  filled <- function(side, dot) do.call(substitute, list(side, list(. = dot)))
  label <- if (length(new) == 3L) filled(new[[2L]], old[[2L]]) else old[[2L]]
  call("~", label, filled(new[[length(new)]], old[[3L]]))
}

update.gbfrs <- function(object, formula., ..., evaluate = TRUE) { # nolint: object_name_linter.
  call <- object[["call"]]
  if (is.null(call)) fail("argument", "this selection does not hold its call; use gbfrs() itself")
  if (!missing(formula.)) {
    if (is.null(object[["formula"]])) fail("argument", "this selection was made without a formula")
    call$formula <- updated_formula(object$formula, stats::as.formula(formula.))
  }
  changes <- match.call(expand.dots = FALSE)$...
  if (!all(nzchar(or_else(names(changes), character(length(changes)))))) {
    fail("argument", "every argument of update() but the formula needs a name")
  }
  if ("data" %in% names(changes) && !is.null(object[["formula"]])) call$x <- NULL
  call[names(changes)] <- changes
  lost <- intersect(all.vars(call), sprintf("<%s>", names(call)))
  if (length(lost) > 0L) {
    fail("argument", "the call does not hold ", quoted(gsub("[<>]", "", lost)), "; give it again")
  }
  if (evaluate) eval(call, parent.frame()) else call
}

nobs.gbfrs <- function(object, ...) object$rows
