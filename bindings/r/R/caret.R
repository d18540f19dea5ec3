# Functions for caret's selection by filter and its recursive feature elimination.

gbfrs_sbf <- function(functions = caret::caretSBF, ...) {
  if (missing(functions)) need_package("caret", "gbfrs_sbf()")
  settings <- as_settings(...)
  functions$score <- function(x, y) {
    if (is.null(dim(x))) {
      fail("argument", "gbfrs judges the columns together: use sbfControl(multivariate = TRUE)")
    }
    caret_scores(x, y, settings)
  }
  functions$filter <- function(score, x, y) score >= 1
  functions
}

gbfrs_rfe <- function(functions = caret::caretFuncs, ...) {
  if (missing(functions)) need_package("caret", "gbfrs_rfe()")
  settings <- as_settings(...)
  functions$rank <- function(object, x, y) {
    scores <- sort(caret_scores(x, y, settings), decreasing = TRUE)
    data.frame(Overall = scores, var = names(scores))
  }
  functions
}

# To caret, a numeric outcome always means regression.
caret_scores <- function(x, y, settings) {
  if (is.numeric(y) && is.null(settings[["target"]])) settings$target <- "number"
  stats::setNames(ranking_scores(select_with(settings, x, y)), colnames(x))
}
