# What a selection answers to: predict, print, summary and as.data.frame.

# The places of the chosen features among columns with these names. A feature that had no name of
# its own is found by its place, if the table has the shape that the selection was made from.
chosen_positions <- function(fit, names) {
  positions <- match(fit$selected, enc2utf8(names))
  features <- which(!names %in% fit$label)
  if (anyNA(positions) && length(features) == length(fit$relevance)) {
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

predict.gbfrs <- function(object, newdata = NULL, ...) {
  if (is.null(newdata)) {
    input <- kept_input(object, "give `newdata`")
    newdata <- input[["x"]]
    if (is.null(newdata)) {
      newdata <- with_dataset(input, list(), FALSE, function(dataset, ...) dataset_frame(dataset))
    }
    if (is.null(dim(newdata))) newdata <- list2DF(newdata)
  }
  if (length(dim(newdata)) != 2L) {
    fail("argument", "`newdata` must be a data frame or a matrix; gbfrs_apply() takes files")
  }
  names <- colnames(newdata)
  if (is.null(names)) names <- character(ncol(newdata))
  positions <- chosen_positions(object, names)
  if (is.data.frame(newdata)) newdata[positions] else newdata[, positions, drop = FALSE]
}

with_commas <- function(count) formatC(count, format = "f", digits = 0L, big.mark = ",")

headline <- function(fit) {
  sprintf(
    "%s of %s features chosen for '%s' by method %s, from %s rows",
    with_commas(length(fit$selected)), with_commas(length(fit$relevance)), fit$label, fit$method,
    with_commas(fit$rows)
  )
}

print_warnings <- function(warnings) {
  writeLines(strwrap(sprintf("Warning: %s", warnings), exdent = 2L))
}

print.gbfrs <- function(x, ...) {
  writeLines(headline(x))
  if (length(x$selected) > 0L) {
    commas <- rep(c(",", ""), c(length(x$selected) - 1L, 1L))
    cat(paste0(encodeString(x$selected), commas), fill = TRUE, labels = " ")
  }
  print_warnings(x$warnings)
  invisible(x)
}

as.data.frame.gbfrs <- function(x, ...) {
  list2DF(list(
    feature = x$selected,
    index = x$indices,
    type = x$types,
    score = x$scores,
    relevance = unname(x$relevance[x$indices]),
    stand_ins = vapply(x$stand_ins, paste, "", collapse = ", ", USE.NAMES = FALSE)
  ))
}

summary.gbfrs <- function(object, ...) {
  others <- object$relevance[!seq_along(object$relevance) %in% object$indices]
  summary <- list(
    headline = headline(object),
    steps = as.data.frame(object),
    passed_over = utils::head(sort(others[others > 0], decreasing = TRUE), 5L),
    stop_reason = object$stop_reason,
    counts = unlist(object[c("balls", "sampled_rows", "unlabeled_rows", "missing_cells")]),
    seed = object$options[["seed"]],
    warnings = object$warnings
  )
  structure(summary, class = "summary.gbfrs")
}

print.summary.gbfrs <- function(x, digits = 3L, ...) {
  cat(x$headline, "\n\n", sep = "")
  print(x$steps[names(x$steps) != "stand_ins" | any(nzchar(x$steps$stand_ins))], digits = digits)
  if (length(x$passed_over) > 0L) {
    cat("\nThe most relevant of the others:\n")
    print(x$passed_over, digits = digits)
  }
  counts <- x$counts[x$counts > 0]
  facts <- c(
    sprintf("%s: %s", gsub("_", " ", names(counts)), with_commas(counts)),
    paste("seed:", format(x$seed, scientific = FALSE))
  )
  cat("\nStop reason: ", x$stop_reason, "; ", paste(facts, collapse = "; "), "\n", sep = "")
  print_warnings(x$warnings)
  invisible(x)
}
