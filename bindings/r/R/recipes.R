# A step for the package recipes, which is suggested and not required.

step_select_gbfrs <- function(recipe, ..., outcome = NULL, features = NULL, method = "robust",
                              options = list(), role = NA, trained = FALSE, skip = FALSE,
                              id = recipes::rand_id("select_gbfrs")) {
  if (!is.null(options) && !is.list(options)) {
    fail("argument", "`options` must be a named list, such as list(seed = 1)")
  }
  step <- recipes::step(
    "select_gbfrs",
    terms = rlang::enquos(...), outcome = rlang::enquos(outcome), features = features,
    method = method, options = options, role = role, trained = trained, selection = NULL,
    removals = NULL, case_weights = NULL, skip = skip, id = id
  )
  recipes::add_step(recipe, step)
}

step_outcome <- function(step, training, info) {
  outcome <- if (rlang::quo_is_null(step$outcome[[1L]])) {
    info$variable[info$role %in% "outcome"]
  } else {
    unname(recipes::recipes_eval_select(step$outcome, training, info))
  }
  if (length(outcome) == 0L) fail("argument", "step_select_gbfrs() needs an outcome")
  outcome
}

# With no candidates the step does nothing, as recipes asks of every step.
prep.step_select_gbfrs <- function(x, training, info = NULL, ...) { # nolint: object_name_linter.
  candidates <- unname(recipes::recipes_eval_select(x$terms, training, info))
  # The columns that the options name are needed, and are never removed.
  covariates <- names(training)[listed_positions(x$options[["adjust"]], names(training))]
  roles <- unlist(Filter(is_string, x$options[c("event", "entry", "group")]), use.names = FALSE)
  if (length(candidates) > 0L) {
    outcome <- step_outcome(x, training, info)
    candidates <- setdiff(candidates, c(outcome, covariates, roles))
  }
  weights <- recipes::get_case_weights(info, training)
  x["case_weights"] <- list(if (!is.null(weights)) length(candidates) > 0L)
  x["selection"] <- list(if (length(candidates) > 0L) {
    columns <- intersect(c(candidates, setdiff(covariates, outcome), roles), names(training))
    select_with(x$options, training[columns], training[outcome],
                features = x$features, method = x$method, weights = weights)
  })
  x$removals <- candidates[!seq_along(candidates) %in% x$selection$indices]
  x$trained <- TRUE
  x
}

bake.step_select_gbfrs <- function(object, new_data, ...) { # nolint: object_name_linter.
  recipes::check_new_data(object$selection$selected, object, new_data)
  new_data[!names(new_data) %in% object$removals]
}

print.step_select_gbfrs <- function(x, width = max(20, options()$width - 30), ...) {
  title <- if (x$trained) "gbfrs kept " else "gbfrs selection among "
  kept <- as.character(x$selection$selected)
  recipes::print_step(kept, x$terms, x$trained, title, width, x$case_weights)
  invisible(x)
}

tidy.step_select_gbfrs <- function(x, ...) { # nolint: object_name_linter.
  fit <- if (!is.null(x$selection)) as_current(x$selection)
  names <- if (x$trained) as.character(names(fit$relevance)) else unname(recipes::sel2char(x$terms))
  columns <- candidate_table(fit, names)
  if (!x$trained) columns$selected[] <- NA
  as_tidy(c(columns, list(id = rep(x$id, length(names)))))
}

tunable.step_select_gbfrs <- function(x, ...) { # nolint: object_name_linter.
  tibble::tibble(
    name = c("features", "method"),
    call_info = list(
      list(pkg = "dials", fun = "num_terms", range = c(1L, 20L)),
      list(pkg = "gbfrs", fun = "gbfrs_method")
    ),
    source = "recipe",
    component = "step_select_gbfrs",
    component_id = x$id
  )
}

gbfrs_method <- function(values = c("robust", "paper", "frs")) {
  need_package("dials", "gbfrs_method()")
  positions_of(values, selection_methods(), "method")
  dials::new_qual_param("character", values, label = c(gbfrs_method = "Selection Method"))
}

required_pkgs.step_select_gbfrs <- function(x, ...) "gbfrs" # nolint: object_name, object_length.
