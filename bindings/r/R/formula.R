# Formulas. stats::terms() needs memory by the square of the columns, and model.frame() copies the
# table, so the right-hand side is read here: names, `.` and special terms, joined by + and -.

# What the sum `terms` stands for, given what items_of(term) says that each term does.
formula_items <- function(terms, items_of) {
  # A long sum leans to the left; walking down it in a loop keeps the recursion shallow.
  rights <- list()
  while (is_operation(terms, c("+", "-"), 2L)) {
    rights[[length(rights) + 1L]] <- list(adds = terms[[1L]] == "+", terms = terms[[3L]])
    terms <- terms[[2L]]
  }
  bracketed <- is_operation(terms, "(", 1L)
  items <- if (bracketed) formula_items(terms[[2L]], items_of) else items_of(terms)
  for (right in rev(rights)) {
    combine <- if (right$adds) union else setdiff
    items <- combine(items, formula_items(right$terms, items_of))
  }
  items
}

is_operation <- function(term, operators, operands) {
  is.call(term) && length(term) == operands + 1L && is.name(term[[1L]]) &&
    as.character(term[[1L]]) %in% operators
}

# Whether it calls one of these functions, with or without the name of a package.
is_call_of <- function(term, functions) {
  if (!is.call(term)) return(FALSE)
  called <- if (is_operation(term[[1L]], "::", 2L)) term[[1L]][[3L]] else term[[1L]]
  is.name(called) && as.character(called) %in% functions
}

term_name <- function(term) if (is.name(term)) as.character(term) else deparse1(term)

is_group_term <- function(term) {
  if (is_operation(term, "|", 2L)) return(identical(term[[2L]], 1) && is.name(term[[3L]]))
  is_call_of(term, c("cluster", "frailty")) && length(term) == 2L
}

is_strata_term <- function(term) {
  is_call_of(term, "strata") && length(term) > 1L && all(vapply(as.list(term)[-1L], is.name, NA))
}

# The terms cluster(id), (1 | id) and strata(site) of a sum, as a list of calls.
special_terms <- function(terms) {
  special <- function(term) {
    if (is_group_term(term) || is_strata_term(term)) deparse1(term) else character()
  }
  lapply(formula_items(terms, special), str2lang)
}

# The expression for a formula's `group`, or NULL, and the names of its `strata`.
formula_specials <- function(formula, settings) {
  terms <- special_terms(formula[[3L]])
  groups <- lapply(Filter(is_group_term, terms), function(term) term[[length(term)]])
  if (length(groups) > 1L) fail("argument", "the formula can have only one group; take the widest")
  group <- if (length(groups) == 1L) groups[[1L]]
  other <- settings[["group"]]
  if (!is.null(group) && !is.null(other) && !identical(other, term_name(group))) {
    fail("argument", "give the group in the formula or as `group =`, not both")
  }
  list(group = group, strata = united(unlist(lapply(Filter(is_strata_term, terms), all.vars))))
}

# The places of the columns that `terms` stands for. `dot` is what `.` means.
formula_columns <- function(terms, names, dot) {
  formula_items(terms, function(term) {
    if (identical(term, quote(.))) return(dot)
    if (is.name(term)) return(position_of(as.character(term), names, "column"))
    if (is.numeric(term) || is_group_term(term) || is_strata_term(term)) return(integer())
    fail(
      "argument", "gbfrs chooses among columns, so the formula cannot hold `", deparse1(term),
      "`; add it to the data as a column"
    )
  })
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

is_sum_of_names <- function(term) {
  is_operation(term, "+", 2L) && is.name(term[[3L]]) &&
    (is.name(term[[2L]]) || is_sum_of_names(term[[2L]]))
}

# The input with the label that a formula's left side stands for. evaluate() looks it up.
with_response <- function(input, label, evaluate) {
  input <- with_label_name(input, term_name(label))
  input$response <- label
  if (!is.null(surv_arguments(label))) {
    return(with_surv_arguments(input, surv_arguments(label), evaluate))
  }
  if (is_call_of(label, "cbind")) return(with_label(input, bound_outcomes(label, evaluate)))
  if (is_sum_of_names(label)) {
    raise_warnings(sprintf(
      "the label is the sum %1$s; `%2$s` takes them as several outcomes, and `I(%1$s)` confirms it",
      deparse1(label), deparse1(outcomes_call(all.vars(label)))
    ))
  }
  with_label(input, as_outcomes(evaluate(label)))
}

with_strata <- function(input, strata) {
  input$strata <- strata
  input$settings$nominal <- strata
  input
}

# `frame` is the environment of a method with the arguments weights, counts, subset and na.action.
formula_input <- function(formula, data, frame, caller, settings) {
  if (is_string(formula)) formula <- stats::as.formula(formula, caller)
  if (!inherits(formula, "formula") || length(formula) != 3L) {
    fail("argument", "the formula needs the label on its left: class ~ .")
  }
  specials <- formula_specials(formula, settings)
  if (is_file(data) || is_arrow(data)) return(outside_formula_input(formula, specials, data, frame))
  table <- if (is.null(data)) formula_variables(formula) else as_table(data, "data")
  names <- table_names(table)
  argument <- function(name) argument_in(table, name, frame, caller)
  evaluate <- function(term) {
    value <- evaluate_in(table, term, environment(formula))
    # A label such as `class` that is no column would otherwise find the function of that name.
    if (is.function(value)) fail("argument", "there is no column ", quoted(deparse1(term)))
    value
  }
  input <- with_response(table_input(table, NULL), formula[[2L]], evaluate)
  input$formula <- without_environment(formula)
  if (!is.null(specials$group)) {
    input$group <- evaluate(specials$group)
    if (is.name(specials$group)) input$settings$group <- as.character(specials$group)
  }
  input <- with_roles(input, utils::modifyList(named_by_table(data, "group"), compact(settings)))
  input <- with_weights(input, argument("weights"), argument("counts"), attributes(data))
  weighing <- table_names(input$x)[weighing_columns(input)]
  taken <- c(variables_in(formula[[2L]]), variables_in(specials$group), unlist(input$columns))
  columns <- formula_columns(formula[[3L]], names, which(!names %in% c(taken, weighing)))
  covariates <- c(positions_of(specials$strata, names, "column"),
                  setdiff(listed_positions(settings[["adjust"]], names), which(names %in% taken)))
  input$x <- select_columns(table, union(columns, covariates))
  with_rows(with_strata(input, specials$strata), argument("subset"), frame$na.action)
}

# The names in a formula's left side, by their options. NULL if it holds more than names.
response_columns <- function(label) {
  several <- is_call_of(label, "cbind")
  parts <- if (several) as.list(label)[-1L] else or_else(surv_arguments(label), list(label))
  if (!all(vapply(parts, is.name, NA))) return(NULL)
  names <- lapply(parts, as.character)
  if (several) list(outcomes = unname(unlist(names))) else c(list(label = names[[1L]]), names[-1L])
}

# The library reads a file or an Arrow table itself, so the formula has to become its options.
outside_formula_input <- function(formula, specials, data, frame) {
  targets <- response_columns(formula[[2L]])
  others <- setdiff(all.vars(formula[[3L]]), ".")
  simple <- !is.null(targets) && !is.call(specials$group) &&
    identical(formula_columns(formula[[3L]], others, 0L), 0L)
  if (!simple) {
    fail("argument", "with a file or an Arrow table, a formula has the form label ~ . - a - b, ",
         "and Surv(), cbind() and cluster() hold only names")
  }
  group <- if (!is.null(specials$group)) as.character(specials$group)
  roles <- c(targets, list(group = group, weights = frame$weights, counts = frame$counts))
  input <- outside_input(data, roles, frame$subset, frame$na.action)
  input$settings$ignore <- setdiff(others, c(group, specials$strata))
  input$formula <- without_environment(formula)
  with_strata(input, specials$strata)
}
