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

# The variables that an expression looks up. In d$w that is d alone.
variables_in <- function(expression) {
  if (!is.call(expression)) return(all.vars(expression))
  operands <- if (is_operation(expression, c("$", "@"), 2L)) 2L else -1L
  unlist(lapply(as.list(expression)[operands], variables_in))
}

evaluate_in <- function(table, expression, env) {
  names <- table_names(table)
  positions <- which(names %in% variables_in(expression))
  columns <- lapply(stats::setNames(positions, names[positions]), table_column, x = table)
  lapply(columns, load_methods)
  as_argument(eval(expression, columns, env))
}

# An error in working out `value` is one of the caller's argument.
as_argument <- function(value) {
  tryCatch(value, error = function(error) fail("argument", conditionMessage(error)))
}

# The argument `name` of the method whose environment is `frame`, looked up in the table first. A
# column that is named alone is given as its name.
argument_in <- function(table, name, frame, caller) {
  expression <- do.call(substitute, list(as.name(name), frame))
  if (!any(variables_in(expression) %in% table_names(table))) return(as_argument(frame[[name]]))
  if (is.name(expression) && name != "subset") return(as.character(expression))
  evaluate_in(table, expression, caller)
}

# The table for a formula without `data`: the variables on its right, from where it was written.
formula_variables <- function(formula) {
  names <- all.vars(formula[[3L]])
  if ("." %in% names) fail("argument", "a formula with `.` needs `data`")
  sapply(names, function(name) evaluate_in(list(), as.name(name), environment(formula)),
         simplify = FALSE)
}

# A formula's environment may hold the whole table, which a result must not carry along.
without_environment <- function(formula) as.call(as.list(formula))

formula_label <- function(formula, table) {
  y <- evaluate_in(table, formula[[2L]], environment(formula))
  # A label such as `class` that is no column would otherwise find the function of that name.
  if (is.function(y)) fail("argument", "there is no column ", quoted(deparse1(formula[[2L]])))
  y
}

# Surv() would take the 1s of a batch without a 2 as events, so the library gets such a status as it
# is. NULL for any other label.
status_from_one <- function(label, table, env) {
  event <- surv_arguments(label)$event
  status <- if (!is.null(event)) evaluate_in(table, event, env)
  if (is.numeric(status) && all(status %in% c(1, 2, NA))) status
}

# `frame` is the environment of a method with the arguments weights, counts, subset and na.action.
formula_input <- function(formula, data, frame, caller) {
  if (is_string(formula)) formula <- stats::as.formula(formula, caller)
  if (!inherits(formula, "formula") || length(formula) != 3L) {
    fail("argument", "the formula needs the label on its left: class ~ .")
  }
  if (is_file(data) || is_arrow(data)) return(outside_formula_input(formula, data, frame))
  table <- if (is.null(data)) formula_variables(formula) else as_table(data, "data")
  names <- table_names(table)
  argument <- function(name) argument_in(table, name, frame, caller)
  label <- formula[[2L]]
  input <- table_input(table, formula_label(formula, table))
  input <- with_label_name(input, if (is.name(label)) as.character(label) else deparse1(label))
  input[c("formula", "response")] <- list(without_environment(formula), label)
  input$event <- status_from_one(label, table, environment(formula))
  input <- with_weights(input, argument("weights"), argument("counts"), attributes(data))
  weighing <- table_names(input$x)[weighing_columns(input)]
  dot <- which(!names %in% c(variables_in(label), unlist(input$columns), weighing))
  input$x <- select_columns(table, formula_columns(formula[[3L]], names, dot))
  with_rows(input, argument("subset"), frame$na.action)
}

# The library reads a file or an Arrow table itself, so the formula has to become its options.
outside_formula_input <- function(formula, data, frame) {
  label <- formula[[2L]]
  targets <- or_else(surv_arguments(label), list(label))
  others <- setdiff(all.vars(formula[[3L]]), ".")
  simple <- all(vapply(targets, is.name, NA)) &&
    identical(formula_columns(formula[[3L]], others, 0L), 0L)
  if (!simple) {
    fail("argument", "with a file or an Arrow table, a formula has the form label ~ . - a - b ",
         "or Surv(time, status) ~ . - a - b")
  }
  targets <- lapply(targets, as.character)
  roles <- list(label = targets[[1L]], event = targets[["event"]],
                weights = frame$weights, counts = frame$counts)
  input <- outside_input(data, roles, frame$subset, frame$na.action)
  input$settings$ignore <- others
  input$formula <- without_environment(formula)
  input
}
