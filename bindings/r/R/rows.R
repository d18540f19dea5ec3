# `subset` and `na.action`: which rows of a table in memory are used.

with_rows <- function(input, subset, na_action) {
  events <- input[["event"]]
  if (is.numeric(events) && 2 %in% events && !0 %in% events) input$events_from_one <- TRUE
  if (!is.null(subset)) input <- keep_rows(input, subset_rows(subset, input))
  if (!is.null(na_action)) input <- apply_na_action(input, match.fun(na_action))
  input
}

subset_rows <- function(subset, input) {
  count <- table_rows(input$x)
  if (is.character(subset)) {
    return(positions_of(subset, as.character(or_else(input$row_names, seq_len(count))), "row"))
  }
  if (is.logical(subset) && length(subset) %in% c(1L, count)) return(which(rep_len(subset, count)))
  if (is.numeric(subset) && are_row_numbers(subset, count)) return(seq_len(count)[subset])
  fail("argument", "`subset` must have a logical for each of the ", with_commas(count),
       " rows, or the numbers or names of some")
}

# Either rows to take or, negated, rows to leave out.
are_row_numbers <- function(numbers, count) {
  isTRUE(all(abs(numbers) <= count)) && (all(numbers >= 0) || all(numbers <= 0))
}

# The input's label and row roles.
row_values <- function(input) {
  values <- unclass(input)[intersect(c("y", row_roles), names(input))]
  lengths <- vapply(values, NROW, 0)
  for (role in names(values)[lengths != table_rows(input$x)]) {
    fail("argument", "lengths disagree: ", with_commas(lengths[[role]]), " rows in `", role,
         "`, but ", with_commas(table_rows(input$x)), " in the table")
  }
  values
}

keep_rows <- function(input, rows) {
  values <- row_values(input)
  input[names(values)] <- lapply(values, select_rows, rows)
  input$rows <- original_rows(input, rows)
  x <- input$x
  input$x <- if (is.list(x)) lapply(x, select_rows, rows) else select_rows(x, rows)
  input
}

# The places in the caller's table of these rows of the input.
original_rows <- function(input, rows) if (is.null(input[["rows"]])) rows else input[["rows"]][rows]

# `action` is given a model frame, and may drop rows from it, fill cells in, or fail. Of a sparse
# matrix it sees only which rows have a missing cell.
apply_na_action <- function(input, action) {
  x <- input$x
  features <- if (is.list(x)) as.list(x) else list(x = if (is_sparse(x)) Matrix::rowSums(x) else x)
  values <- row_values(input)
  outcomes <- if (is_several(values$y)) as.list(values$y)
  if (!is.null(outcomes)) values$y <- NULL
  columns <- c(features, stats::setNames(values, sprintf("(%s)", names(values))), outcomes)
  lapply(columns, load_methods)
  frame <- structure(columns, class = "data.frame", row.names = seq_len(table_rows(x)))
  kept <- tryCatch(action(frame), error = function(error) fail("data", conditionMessage(error)))
  if (!is.data.frame(kept) || length(kept) != length(frame)) {
    fail("argument", "`na.action` must return the data frame that it is given, or some of its rows")
  }
  rows <- as.integer(attr(kept, "row.names"))
  input$omitted_rows <- original_rows(input, setdiff(seq_len(nrow(frame)), rows))
  input$rows <- original_rows(input, rows)
  input$x <- if (is_sparse(x)) {
    select_rows(x, rows)
  } else if (is.list(x)) {
    .subset(kept, seq_along(x))
  } else {
    kept[[1L]]
  }
  input[names(values)] <- .subset(kept, length(features) + seq_along(values))
  if (!is.null(outcomes)) input$y <- list2DF(utils::tail(as.list(kept), length(outcomes)))
  input$na.action <- attr(kept, "na.action")
  input
}

# A result with a row for each of the input's. It gets the caller's row names and, after
# na.exclude(), a row of NA for each that was left out.
as_callers_rows <- function(result, input) {
  rows <- original_rows(input, seq_len(nrow(result)))
  if (inherits(input[["na.action"]], "exclude") && !is_sparse(result)) {
    places <- stats::naresid(input$na.action, seq_along(rows))
    result <- result[places, , drop = FALSE]
    rows <- replace(rows[places], is.na(places), input$omitted_rows)
  }
  names <- input[["row_names"]][rows]
  clashing <- is.data.frame(result) && (anyNA(names) || anyDuplicated(names) > 0L)
  rownames(result) <- if (clashing) make.unique(paste(names)) else names
  result
}
