# Suspect labels.

# Calls use(suspects, dataset). `origin` holds the selection, the input and the settings.
with_suspects <- function(origin, progress, use) {
  with_dataset(origin$input, origin$settings, progress, function(dataset, options) {
    suspects <- with_selection(origin$fit, function(selection) {
      native("suspects_find", dataset, selection, options)
    })
    on.exit(call_routine("suspects_free", suspects))
    use(suspects, dataset)
  })
}

suspects_frame <- function(suspects, dataset) {
  labels <- dataset_labels(dataset)
  scores <- native("suspects_scores", suspects)
  lines <- native("dataset_lines", dataset)
  list2DF(c(
    list(row = seq_along(labels)),
    if (length(lines) > 0L) list(line = lines),
    list(
      label = labels,
      suggested = class_factor(native("suspects_suggested", suspects), levels(labels)),
      score = replace(scores, is.na(scores), NA)
    )
  ))
}

suspects_input <- function(fit, x, y, weights, settings) {
  if (is.null(x)) {
    x <- kept_input(fit, "give it as `x` and `y`")
  } else if (is.null(y) && is.null(settings[["label"]]) && fit$label %in% colnames(x)) {
    y <- fit$label
  } else if (is.null(y) && is_file(x) && nzchar(fit$options[["label"]])) {
    y <- fit$options[["label"]]
  }
  as_input(x, y, weights, settings)
}

gbfrs_suspects <- function(fit, x = NULL, y = NULL, ..., worst = NULL, weights = NULL,
                           progress = FALSE) {
  check_class(fit, "gbfrs", "fit", "gbfrs() or gbfrs_load()")
  if (!is.null(worst)) check_count(worst, "worst")
  settings <- as_settings(...)
  origin <- list(
    fit = fit,
    input = suspects_input(fit, x, y, weights, settings),
    settings = utils::modifyList(method_settings(fit), settings)
  )
  origin$fit["data"] <- list(NULL)
  suspects <- with_suspects(origin, progress, suspects_frame)
  if (!is.null(worst)) {
    suspects <- suspects[utils::head(order(-suspects$score, na.last = NA), worst), ]
    rownames(suspects) <- NULL
  }
  structure(suspects, origin = origin, class = c("gbfrs_suspects", "data.frame"))
}
