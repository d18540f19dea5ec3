# Weights and counts of a table in memory.

# Each is a vector, the name of a column, or NULL for the column that the table's `attributes` name.
# hardhat's frequency weights are counts, by whichever argument they come.
with_weights <- function(input, weights, counts, attributes) {
  given <- list(
    weights = or_else(weights, attributes[["weights_column"]]),
    counts = or_else(counts, attributes[["counts_column"]])
  )
  given <- compact(given)
  if (identical(names(given), "weights") && holds_frequencies(input$x, given$weights)) {
    names(given) <- "counts"
  }
  for (role in names(given)) {
    input[[role]] <- given[[role]]
    if (is_string(given[[role]])) input <- take_column(input, role, given[[role]])
    input[[role]] <- as_numbers(input[[role]], role)
  }
  input
}

holds_frequencies <- function(x, weights) {
  if (is_string(weights) && is.list(x)) weights <- .subset2(x, weights)
  inherits(weights, "hardhat_frequency_weights")
}

# The places of the columns that the weights or the counts were made from, as by `weights = d$w` or
# `d$w / sum(d$w)`: those in proportion to them. They are no features.
weighing_columns <- function(input) {
  union(proportional_columns(input$x, input[["weights"]]),
        proportional_columns(input$x, input[["counts"]]))
}

is_proportional <- function(cells, weights) {
  scaled <- cells * (max(weights, na.rm = TRUE) / cells[which.max(weights)])
  isTRUE(cells[which.max(weights)] > 0) && all(is.na(cells) == is.na(weights)) &&
    all(abs(scaled - weights) <= 1e-9 * weights, na.rm = TRUE)
}

proportional_columns <- function(x, weights) {
  ends <- c(which.max(weights), which.min(weights))
  if (length(weights) != table_rows(x) || !isTRUE(weights[ends[1L]] > weights[ends[2L]])) {
    return(integer())
  }
  numbers <- function(column) {
    if (is.numeric(column) && is_usable(column)) as_cells(column, "") else NA_real_
  }
  # The rows of the highest and the lowest weight rule out nearly every column.
  pairs <- if (is.list(x)) {
    vapply(x, function(column) numbers(select_rows(column, ends))[1:2], c(0, 0))
  } else {
    as.matrix(x[ends, , drop = FALSE])
  }
  ratio <- weights[ends[2L]] / weights[ends[1L]]
  likely <- unname(which(abs(pairs[2L, ] / pairs[1L, ] - ratio) < 1e-9))
  Filter(function(j) is_proportional(numbers(table_column(x, j)), weights), likely)
}
