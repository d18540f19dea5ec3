# How a selection shows itself: print, summary, as.data.frame, tidy and glance.

target_words <- function(fit) {
  classes <- if (length(fit$classes) > 0L) with_commas(length(fit$classes))
  switch(fit$target,
    class = paste(c("the", classes, "classes of"), collapse = " "),
    number = "the number",
    survival = "the survival time",
    several = "the outcomes"
  )
}

headline <- function(fit) {
  sprintf(
    "%s of %s features chosen for %s %s by method %s, from %s rows",
    with_commas(length(fit$selected)), with_commas(length(fit$relevance)),
    target_words(fit), quoted(if (fit$target == "several") fit$outcomes else fit$label, 4L),
    fit$method, with_commas(fit$rows)
  )
}

print_warnings <- function(warnings) {
  writeLines(strwrap(sprintf("Warning: %s", warnings), exdent = 2L))
}

print_names <- function(names) {
  if (length(names) == 0L) return()
  commas <- rep(c(",", ""), c(length(names) - 1L, 1L))
  cat(paste0(encodeString(names), commas), fill = TRUE, labels = " ")
}

print.gbfrs <- function(x, ...) {
  warn_of_dots(list(...), print_arguments)
  writeLines(headline(as_current(x)))
  print_names(x$selected)
  print_warnings(x$warnings)
  invisible(x)
}

as.data.frame.gbfrs <- function(x, ...) {
  warn_of_dots(list(...), data_frame_arguments)
  fit <- as_current(x)
  own_frame(list(
    feature = fit$selected,
    index = fit$indices,
    type = fit$types,
    score = fit$scores,
    relevance = unname(fit$relevance[fit$indices]),
    stand_ins = vapply(fit$stand_ins, paste, "", collapse = ", ", USE.NAMES = FALSE),
    dependency = fit$dependency,
    direction = fit$directions,
    p_value = fit$p_values,
    frequency = frequencies_of(fit, fit$indices),
    adjusted_p_value = as.double(fit$tests$adjusted_p_value)[fit$indices],
    high_class = fit$high_classes,
    high_level = fit$high_levels,
    serves = served_outcomes(fit)
  ))
}

served_outcomes <- function(fit) vapply(fit$serves, paste, "", collapse = ", ", USE.NAMES = FALSE)

frequencies_of <- function(fit, indices) as.double(fit[["frequencies"]])[indices]

# A row for each candidate, the chosen first. `names` are those of all candidates; `fit` may be
# NULL if there are none.
candidate_table <- function(fit, names) {
  indices <- c(fit$indices, setdiff(seq_along(names), fit$indices))
  rank <- match(indices, fit$indices)
  list(
    terms = names[indices],
    selected = !is.na(rank),
    rank = rank,
    score = as.double(fit$scores)[rank],
    relevance = as.double(fit$relevance)[indices],
    dependency = as.double(fit$dependency)[rank],
    direction = as.integer(fit$directions)[rank],
    p_value = c(as.double(fit$p_values), as.double(fit$tests$p_value)[indices[is.na(rank)]]),
    frequency = frequencies_of(fit, indices),
    adjusted_p_value = as.double(fit$tests$adjusted_p_value)[indices],
    high_class = as.character(fit$high_classes)[rank],
    high_level = as.character(fit$high_levels)[rank],
    serves = served_outcomes(fit)[rank]
  )
}

as_tidy <- function(columns) {
  frame <- own_frame(columns)
  if (requireNamespace("tibble", quietly = TRUE)) tibble::as_tibble(frame) else frame
}

# broom's names for the columns are `term`, `p.value` and `adj.p.value`.
tidy.gbfrs <- function(x, ...) { # nolint: object_name_linter.
  warn_of_dots(list(...))
  columns <- candidate_table(as_current(x), names(x$relevance))
  renamed <- c(term = "terms", p.value = "p_value", adj.p.value = "adjusted_p_value")
  names(columns)[match(renamed, names(columns))] <- names(renamed)
  as_tidy(columns)
}

glance.gbfrs <- function(x, ...) { # nolint: object_name_linter.
  warn_of_dots(list(...))
  fit <- as_current(x)
  as_tidy(list(
    selected = length(fit$selected), features = length(fit$relevance),
    dependency = utils::tail(c(NA_real_, fit$dependency), 1L), target = fit$target,
    method = fit$method, stop_reason = fit$stop_reason, nobs = fit$rows
  ))
}

# What a feature of direction 1 rises with.
rising_with <- function(fit) {
  switch(fit$target,
    class = if (length(fit$classes) == 2L) paste("the class", quoted(fit$classes[2L])),
    number = paste("a higher", quoted(fit$label)),
    survival = "a higher hazard"
  )
}

summary.gbfrs <- function(object, ...) {
  warn_of_dots(list(...), c("digits", "maxsum"))
  fit <- as_current(object)
  others <- fit$relevance[!seq_along(fit$relevance) %in% fit$indices]
  summary <- list(
    headline = headline(fit),
    steps = as.data.frame(fit),
    rising_with = rising_with(fit),
    passed_over = utils::head(sort(others[others > 0], decreasing = TRUE), 5L),
    stop_reason = fit$stop_reason,
    counts = unlist(fit[c("balls", "sampled_rows", "unlabeled_rows", "missing_cells")]),
    seed = fit$options[["seed"]],
    warnings = fit$warnings
  )
  structure(summary, class = "summary.gbfrs")
}

# The columns that say something. The score is shown only where there is no dependency.
shown_steps <- function(steps) {
  columns <- c(
    "feature", "index", "type", if (all(is.na(steps$dependency))) "score" else "dependency",
    "relevance", if (any(steps$direction != 0L, na.rm = TRUE)) "direction", "high_level",
    "high_class", "p_value", "adjusted_p_value", "frequency", "serves", "stand_ins"
  )
  filled <- function(column) any(!is.na(column) & column != "")
  Filter(filled, steps[intersect(columns, names(steps))])
}

explained_terms <- function(columns, summary) {
  terms <- c(
    dependency = "Dependency, from 0 to 1, is how well the features so far predict the label.",
    score = "Score is the method's criterion for the features so far.",
    relevance = "Relevance, from 0 to 1, is how much a feature tells on its own.",
    direction = paste0(
      "Direction is 1 if higher values go with ", summary$rising_with, ", and -1 if lower ones do."
    ),
    high_level = "High level is the level of a yes/no column that counts as high.",
    high_class = "High class is the class that higher values go with.",
    adjusted_p_value = "The adjusted p-value is the least false discovery rate that would list it.",
    serves = "Serves names the outcomes that the feature goes with.",
    p_value = "The p-value is the chance that an irrelevant feature would look as relevant.",
    frequency = "Frequency is the share of selections on random halves of the rows that chose it.",
    stand_ins = "Stand-ins are near-duplicates that could take the feature's place."
  )
  terms[intersect(columns, names(terms))]
}

stop_reasons <- c(
  features = "this is the number of features asked for",
  max_features = "this is the most features allowed",
  exhausted = "no usable feature is left",
  significance = "no further feature adds enough",
  no_increase = "no further feature raises the score",
  best_size = "more features do not predict better",
  covered = "these features tell the classes apart as well as all do",
  fdr = "no further feature is relevant at this false discovery rate"
)

explained_counts <- c(
  balls = "The rows were covered with %s granular balls.",
  sampled_rows = "The search used a sample of %s rows; the argument max_rows lifts that bound.",
  unlabeled_rows = "Rows without a label, which were not used: %s.",
  missing_cells = "Missing cells: %s."
)

print.summary.gbfrs <- function(x, digits = 3L, ...) {
  warn_of_dots(list(...), print_arguments)
  cat(x$headline, "\n", sep = "")
  steps <- shown_steps(x$steps)
  if (nrow(steps) > 0L) {
    cat("\n")
    print(steps, digits = digits)
  }
  if (nrow(steps) > 0L) writeLines(c("", strwrap(explained_terms(names(steps), x), exdent = 2L)))
  if (length(x$passed_over) > 0L) {
    cat("\nThe most relevant of the others:\n")
    print(x$passed_over, digits = digits)
  }
  counts <- x$counts[x$counts > 0]
  meaning <- stop_reasons[x$stop_reason]
  writeLines(c(
    "",
    paste0("Stop reason: ", x$stop_reason, if (!is.na(meaning)) paste0(" (", meaning, ")"), "."),
    sprintf(explained_counts[names(counts)], with_commas(counts)),
    paste0("Seed: ", format(x$seed, scientific = FALSE), ".")
  ))
  print_warnings(x$warnings)
  invisible(x)
}
