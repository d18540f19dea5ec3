# Formulas. stats::terms() needs memory by the square of the columns, and model.frame() copies the
# table, so the right-hand side is read here: names and `.`, joined by + and -.

# The places of the columns that `terms` stands for. `dot` is what `.` means.
formula_columns <- function(terms, names, dot) {
  # A long sum leans to the left; walking down it in a loop keeps the recursion shallow.
  rights <- list()
  while (is_operation(terms, c("+", "-"), 2L)) {
    rights[[length(rights) + 1L]] <- list(adds = terms[[1L]] == "+", terms = terms[[3L]])
    terms <- terms[[2L]]
  }
  columns <- term_columns(terms, names, dot)
  for (right in rev(rights)) {
    combine <- if (right$adds) union else setdiff
    columns <- combine(columns, formula_columns(right$terms, names, dot))
  }
  columns
}

is_operation <- function(term, operators, operands) {
  is.call(term) && length(term) == operands + 1L && is.name(term[[1L]]) &&
    as.character(term[[1L]]) %in% operators
}

term_columns <- function(term, names, dot) {
  if (identical(term, quote(.))) return(dot)
  if (is.name(term)) return(position_of(as.character(term), names, "column"))
  if (is.numeric(term)) return(integer()) # the intercept
  if (is_operation(term, "(", 1L)) return(formula_columns(term[[2L]], names, dot))
  fail(
    "argument", "gbfrs chooses among columns, so the formula cannot hold `", deparse1(term),
    "`; add it to the data as a column"
  )
}

# `weights` is a vector, a column's name, or an expression to evaluate in the data, then in `env`.
formula_input <- function(formula, data, weights, env = environment(formula)) {
  if (length(formula) != 3L) fail("argument", "the formula needs the label on its left: class ~ .")
  if (missing(data)) fail("argument", "a formula needs `data`")
  columns <- unclass(as_columns(as_table(data, "data")))
  label <- formula[[2L]]
  used <- c(all.vars(label), if (is.name(weights)) as.character(weights))
  value_of <- function(expression, env) {
    tryCatch(
      eval(expression, columns[names(columns) %in% all.vars(expression)], env),
      error = function(error) fail("argument", conditionMessage(error))
    )
  }
  weights <- value_of(weights, env)
  if (is.null(weights)) weights <- attr(data, "weights_column")
  if (is_string(weights)) {
    used <- c(used, weights)
    weights <- columns[[position_of(weights, names(columns), "column")]]
  }
  y <- value_of(label, environment(formula))
  # A label such as `class` that is no column would otherwise find the function of that name.
  if (is.function(y)) fail("argument", "there is no column ", quoted(deparse1(label)))
  dot <- which(!names(columns) %in% used)
  new_input(
    x = columns[formula_columns(formula[[3L]], names(columns), dot)],
    y = y,
    weights = weights,
    label = if (is.name(label)) as.character(label) else deparse1(label),
    settings = list()
  )
}
