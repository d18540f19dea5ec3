# Sparse tables, from the forms that R has for them to the two that the library reads.

is_sparse <- function(x) {
  if (!isS4(x)) return(FALSE)
  if (identical(attr(class(x), "package"), "Matrix")) need_package("Matrix", "this matrix")
  inherits(x, "sparseMatrix")
}

# A dgCMatrix or dgRMatrix stays as it is. Its symmetric, triangular, logical, pattern and triplet
# kin become a dgCMatrix.
as_compressed <- function(x) {
  if (inherits(x, c("dgCMatrix", "dgRMatrix"))) return(x)
  Reduce(methods::as, c("CsparseMatrix", "generalMatrix", "dMatrix"), x)
}

# slam's matrices, such as tm's of documents by terms.
from_triplets <- function(x) {
  need_package("Matrix", "a sparse matrix")
  size <- c(x$nrow, x$ncol)
  Matrix::sparseMatrix(x$i, x$j, x = as.double(x$v), dims = size, dimnames = x$dimnames)
}

# Whether these columns are plain numbers, and some of them sparse vectors of sparsevctrs.
has_sparse_vectors <- function(table) {
  if (!is.list(table) || !isNamespaceLoaded("sparsevctrs")) return(FALSE)
  plain <- function(column) is.numeric(column) && !is.object(column) && is.null(dim(column))
  any(vapply(table, sparsevctrs::is_sparse_vector, NA)) && all(vapply(table, plain, NA))
}

stored_cells <- function(column) {
  if (sparsevctrs::is_sparse_vector(column) && isTRUE(sparsevctrs::sparse_default(column) == 0)) {
    list(rows = sparsevctrs::sparse_positions(column), values = sparsevctrs::sparse_values(column))
  } else {
    rows <- which(is.na(column) | column != 0)
    list(rows = rows, values = column[rows])
  }
}

from_sparse_vectors <- function(table) {
  need_package("Matrix", "a table of sparse vectors")
  cells <- lapply(unname(as.list(table)), stored_cells)
  rows <- lapply(cells, `[[`, "rows")
  Matrix::sparseMatrix(
    i = as.integer(unlist(rows)), p = c(0L, cumsum(lengths(rows))),
    x = as.double(unlist(lapply(cells, `[[`, "values"))),
    dims = c(table_rows(table), length(table)), dimnames = list(NULL, names(table))
  )
}
