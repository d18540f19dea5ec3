# A table in memory has one of three forms: a numeric matrix, a compressed sparse matrix of doubles,
# or a named list of columns.

as_table <- function(x, argument = "x") {
  if (inherits(x, "simple_triplet_matrix")) x <- from_triplets(x)
  if (is_sparse(x)) return(as_compressed(x))
  if (isS4(x) && length(dim(x)) == 2L && !is.data.frame(x)) x <- as.matrix(x)
  if (is.matrix(x)) return(if (is.numeric(x)) x else as_columns(x))
  if (!is.list(x)) {
    fail("argument", "`", argument, "` must be a data frame or a matrix, not ", class(x)[1L])
  }
  as_columns(x)
}

as_columns <- function(x) {
  if (is.matrix(x)) x <- stats::setNames(lapply(seq_len(ncol(x)), function(j) x[, j]), colnames(x))
  if (is.null(names(x)) || anyNA(names(x))) names(x) <- column_names(names(x), length(x))
  x
}

# A column without a name is named by its place, as the library does.
column_names <- function(names, count) {
  if (is.null(names)) names <- rep(NA_character_, count)
  unnamed <- which(is.na(names))
  replace(names, unnamed, sprintf("x%d", unnamed))
}

given_names <- function(x) if (is.list(x)) names(x) else colnames(x)

table_names <- function(x) if (is.list(x)) names(x) else column_names(colnames(x), ncol(x))

table_rows <- function(x) if (!is.list(x)) nrow(x) else if (length(x) > 0L) NROW(x[[1L]]) else 0L

# The names that the caller gave the rows, or NULL.
given_row_names <- function(x) {
  if (!is.list(x)) return(rownames(x))
  if (is.data.frame(x) && .row_names_info(x) > 0L) attr(x, "row.names")
}

table_column <- function(x, position) if (is.list(x)) .subset2(x, position) else x[, position]

# Columns that had no names keep those of their old places.
select_columns <- function(x, positions) {
  if (!is_sparse(x)) return(.subset(as_columns(x), positions))
  colnames(x) <- table_names(x)
  as_compressed(x[, positions, drop = FALSE])
}

select_rows <- function(x, rows) {
  if (is.null(x)) return(NULL)
  load_methods(x)
  if (is_sparse(x)) return(as_compressed(x[rows, , drop = FALSE]))
  if (length(dim(x)) == 2L) x[rows, , drop = FALSE] else x[rows]
}

# A table with a feature in each row, turned round. A first column of text names the features.
transposed <- function(x) {
  if (is_sparse(x)) return(as_compressed(Matrix::t(x)))
  if (!is.list(x)) return(t(x))
  names <- given_row_names(x)
  if (length(x) > 1L && !is.numeric(x[[1L]])) {
    names <- as.character(x[[1L]])
    x <- .subset(x, -1L)
  }
  words <- !vapply(x, is.numeric, NA)
  if (any(words)) {
    fail("data", "`transpose = TRUE` needs numbers, unlike those in ", quoted(names(x)[words]))
  }
  numbers <- do.call(rbind, lapply(x, as_cells, "a sample"))
  colnames(numbers) <- names
  numbers
}
