# From one of R's vectors to cells that the library takes.

# A vector that came out of readRDS() has its class, but the class's package may not be loaded.
load_methods <- function(values) {
  if (inherits(values, "integer64")) need_package("bit64", "a vector of class integer64")
  if (inherits(values, "Surv")) need_package("survival", "a Surv object")
  if (inherits(values, "haven_labelled")) need_package("haven", "a labelled vector")
  if (inherits(values, "hardhat_case_weights")) need_package("hardhat", "a vector of case weights")
}

is_usable <- function(values) {
  inherits(values, "POSIXlt") ||
    typeof(values) %in% c("logical", "integer", "double", "character") && NCOL(values) == 1L
}

# A vector as a factor, as characters or as doubles. `what` names it in an error.
as_cells <- function(values, what) {
  if (!is_usable(values)) {
    kind <- if (NCOL(values) != 1L) "several columns" else paste("values of type", typeof(values))
    fail("data", what, " must hold numbers, text, logicals or a factor, not ", kind)
  }
  if (is.factor(values)) return(values)
  if (is.object(values)) values <- without_class(values)
  if (is.logical(values)) {
    structure(as.integer(values) + 1L, levels = c("FALSE", "TRUE"), class = "factor")
  } else if (is.character(values)) {
    values
  } else {
    as.double(values)
  }
}

# What the class's is.na() calls missing becomes NA, such as SPSS's codes for "refused".
without_class <- function(values) {
  load_methods(values)
  missing <- which(is.na(values))
  plain <- if (inherits(values, "integer64")) {
    suppressWarnings(as.double(values)) # it warns of digits beyond the 16th
  } else if (inherits(values, "POSIXlt")) {
    as.double(values)
  } else {
    as.vector(unclass(values))
  }
  replace(plain, missing, NA)
}

is_date <- function(values) inherits(values, c("Date", "POSIXt"))

# R picks a duration's unit for each vector, and counts dates in days but times in seconds.
in_days <- function(values) {
  if (inherits(values, "difftime")) return(as.double(values, units = "days"))
  if (inherits(values, "POSIXt")) .Date(as.double(values) / 86400) else values
}

# The same for each column of a table.
columns_in_days <- function(x) {
  timed <- if (is.list(x)) vapply(x, inherits, NA, c("difftime", "POSIXt"))
  if (any(timed)) replace(as.list(x), timed, lapply(as.list(x)[timed], in_days)) else x
}

# Cells that stand for categories. 64-bit integers pass as text, since doubles would merge those
# above 2^53.
as_categories <- function(values, what) {
  if (!inherits(values, "integer64")) return(as_cells(values, what))
  load_methods(values)
  as.character(values)
}

as_numbers <- function(values, argument) {
  if (!is.numeric(unclass(values)) || is.factor(values)) {
    fail("argument", "`", argument, "` must be numbers, or a column's name")
  }
  as_cells(values, paste0("`", argument, "`"))
}

# NA as a level, from addNA(), is a category like any other.
level_names <- function(values) {
  levels <- as.character(levels(values))
  replace(levels, is.na(levels), "<NA>")
}
