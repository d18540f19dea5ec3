# Checks of the arguments that the C API never sees as R has them.

is_string <- function(x) is.character(x) && length(x) == 1L && !is.na(x)

is_number <- function(x) is.numeric(x) && length(x) == 1L && !is.na(x)

quoted <- function(names, most = 10L) {
  shown <- paste0("'", utils::head(names, most), "'", collapse = ", ")
  if (length(names) > most) paste(shown, "and", length(names) - most, "more") else shown
}

check_class <- function(x, class, argument, maker) {
  if (!inherits(x, class)) fail("argument", "`", argument, "` must be the result of ", maker)
}

check_count <- function(x, argument, least = 0) {
  if (!is_number(x) || x < least || x != floor(x)) {
    fail("argument", "`", argument, "` must be a whole number, ", least, " or more")
  }
}

as_path <- function(file, argument = "file") {
  if (!is_string(file)) fail("argument", "`", argument, "` must be the path of one file")
  system_path(file)
}

or_else <- function(value, fallback) if (is.null(value)) fallback else value

compact <- function(items) items[!vapply(items, is.null, NA)]

# All items once, or NULL if there are none.
united <- function(...) if (length(c(...)) > 0L) unique(c(...))

# The places in `names` that the items of a list option name, in its order: exactly, in another
# letter case, or by a pattern with * and ?.
listed_positions <- function(items, names, required = FALSE) {
  places <- function(item) {
    found <- match_text(item, names)
    if (!is.na(found)) return(found)
    escaped <- gsub("([^[:alnum:]*?])", "\\\\\\1", as_utf8(item))
    pattern <- paste0("^", chartr("?", ".", gsub("*", ".*", escaped, fixed = TRUE)), "$")
    found <- grep(pattern, as_utf8(names), perl = TRUE)
    if (length(found) == 0L) found <- grep(pattern, as_utf8(names), ignore.case = TRUE, perl = TRUE)
    if (required && length(found) == 0L) fail("argument", "there is no column ", quoted(item))
    found
  }
  unique(as.integer(unlist(lapply(as.character(items), places))))
}

is_listed <- function(name, items) length(listed_positions(items, name)) > 0L

# The places in `names` of `wanted`, which holds names or numbers.
positions_of <- function(wanted, names, noun) {
  if (is.factor(wanted)) wanted <- as.character(wanted)
  positions <- match_text(wanted, if (is.numeric(wanted)) seq_along(names) else names)
  absent <- wanted[is.na(positions)]
  if (length(absent) > 0L) fail("argument", "there is no ", noun, " ", quoted(absent))
  positions
}

position_of <- function(wanted, names, noun) {
  if (length(wanted) != 1L) fail("argument", "give one ", noun, ", not ", length(wanted))
  positions_of(wanted, names, noun)
}

# The names of the arguments in `...` that are not `known`, as they are shown in a message.
unknown_arguments <- function(dots, known) {
  names <- names(dots)
  if (is.null(names)) names <- character(length(dots))
  names <- names[!names %in% known]
  paste(ifelse(nzchar(names), paste0("`", names, " =`"), "one without a name"), collapse = ", ")
}

# For a method whose `...` is only its generic's. Where a misspelt argument would change the result,
# it is refused.
refuse_dots <- function(dots, advice) {
  unknown <- unknown_arguments(dots, character())
  if (nzchar(unknown)) fail("argument", "unknown argument: ", unknown, "; ", advice)
}

# Where it would not, it draws a warning. R itself passes the `known` ones to such a method.
warn_of_dots <- function(dots, known = character()) {
  unknown <- unknown_arguments(dots, known)
  if (nzchar(unknown)) raise_warnings(paste("unknown argument, not used:", unknown))
}

print_arguments <- names(formals(print.default))

data_frame_arguments <- c("row.names", "optional", "stringsAsFactors", "check.names",
                          "fix.empty.names")

need_package <- function(package, purpose) {
  if (!requireNamespace(package, quietly = TRUE)) {
    fail("argument", purpose, " needs the package ", package)
  }
}
