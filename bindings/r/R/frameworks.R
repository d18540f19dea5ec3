# What the adapters for recipes, mlr3 and caret share.

# A selection that holds neither the table nor a call. `settings` are further arguments, as a list.
select_with <- function(settings, x, y, ...) {
  select <- function(...) gbfrs.default(x, y, ..., keep_data = FALSE)
  fit <- do.call(select, c(list(...), settings))
  fit["call"] <- list(NULL)
  fit
}

# A number for each feature, higher for a better one. Of k chosen features the first has k and the
# last 1. The others have their relevance less 1, which is 0 at most.
ranking_scores <- function(fit) {
  replace(unname(fit$relevance) - 1, fit$indices, rev(seq_along(fit$indices)))
}

selection_methods <- function() option_choices("method")
