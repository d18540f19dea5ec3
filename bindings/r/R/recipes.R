# A step for the package recipes, which is suggested and not required.

step_select_gbfrs <- function(recipe, ..., outcome = NULL, features = NULL, method = "robust",
                              options = list(), role = NA, trained = FALSE, skip = FALSE,
                              id = recipes::rand_id("select_gbfrs")) {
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
  if (length(outcome) != 1L) {
    fail("argument", "step_select_gbfrs() needs one outcome, not ", length(outcome))
  }
  outcome
}

prep.step_select_gbfrs <- function(x, training, info = NULL, ...) { # nolint: object_name_linter.
  outcome <- step_outcome(x, training, info)
  candidates <- setdiff(recipes::recipes_eval_select(x$terms, training, info), outcome)
  weights <- recipes::get_case_weights(info, training)
  if (!is.null(weights)) x$case_weights <- TRUE
  if (length(candidates) > 0L) {
    select <- function(...) {
      gbfrs(
        training[candidates], training[outcome], ...,
        features = x$features, method = x$method, weights = unclass(weights), keep_data = FALSE
      )
    }
    x$selection <- do.call(select, x$options)
  }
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
  recipes::print_step(x$selection$selected, x$terms, x$trained, title, width, x$case_weights)
  invisible(x)
}

tidy.step_select_gbfrs <- function(x, ...) { # nolint: object_name_linter.
  fit <- x$selection
  terms <- if (x$trained) c(fit$selected, x$removals) else unname(recipes::sel2char(x$terms))
  rank <- match(terms, fit$selected)
  tibble::tibble(
    terms = terms,
    selected = if (x$trained) !is.na(rank) else NA,
    rank = rank,
    score = as.double(fit$scores)[rank],
    relevance = as.double(fit$relevance)[match(terms, names(fit$relevance))],
    id = x$id
  )
}

tunable.step_select_gbfrs <- function(x, ...) { # nolint: object_name_linter.
  tibble::tibble(
    name = "features",
    call_info = list(list(pkg = "dials", fun = "num_terms", range = c(1L, 20L))),
    source = "recipe",
    component = "step_select_gbfrs",
    component_id = x$id
  )
}

required_pkgs.step_select_gbfrs <- function(x, ...) "gbfrs" # nolint: object_name, object_length.
