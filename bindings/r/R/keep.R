# R never changes a value that is shared, but data.table does: setorder(), set() and := rewrite a
# column in place, and setDT() lets them do it to any data frame. So what is returned is a copy,
# and so is a data.table that is kept. The columns of other data frames are kept without a copy,
# with checksums that tell if they were changed after all.

own_copy <- function(value) {
  if (inherits(value, "data.table") && isNamespaceLoaded("data.table")) {
    data.table::copy(value)
  } else {
    call_routine("r_copy", value)
  }
}

# A data frame of these columns, which the caller may change without harm.
own_frame <- function(columns) list2DF(own_copy(as.list(columns)))

checksums <- function(x, positions) {
  vapply(positions, function(j) call_routine("r_checksum", .subset2(x, j)), 0)
}

file_stamp <- function(path) {
  Encoding(path) <- if (Encoding(path) == "bytes") "unknown" else Encoding(path)
  c(file.size(path), as.double(file.mtime(path)))
}

# The input as a result holds it. The result rests on the columns at the places `watched`. An Arrow
# stream can be read only once, and is not kept.
to_keep <- function(input, watched) {
  if (!is.null(input[["arrow"]])) return(NULL)
  if (is.character(input[["file"]])) input$stamp <- file_stamp(input$file)
  for (name in intersect(c("y", row_roles, "row_names"), names(input))) {
    input[name] <- list(own_copy(input[[name]]))
  }
  if (is.list(input[["x"]])) {
    if (isTRUE(input$changes_in_place)) {
      input$x <- own_copy(as.list(input$x))
      input$changes_in_place <- NULL
    }
    input$x <- .subset(input$x, seq_along(input$x)) # a list and names of our own
    input$watched <- list(columns = watched, checksums = checksums(input$x, watched))
  }
  input
}

# The table that a selection or balls were made from. `remedy` says what to do without it.
kept_input <- function(result, remedy) {
  input <- result[["data"]]
  if (is.null(input)) fail("argument", "this result does not hold its data: ", remedy)
  watched <- input[["watched"]]
  if (!is.null(watched) && !identical(checksums(input$x, watched$columns), watched$checksums)) {
    fail("data", "the table has been changed in place since this result was made from it: ", remedy)
  }
  stamp <- if (!is.null(input[["stamp"]])) file_stamp(input$file)
  if (!anyNA(stamp) && !identical(stamp, input[["stamp"]])) {
    raise_warnings("the file has been modified since this result was made from it")
  }
  input
}
