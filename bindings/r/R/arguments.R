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

check_count <- function(x, argument) {
  if (!is_number(x) || x < 0 || x != floor(x)) {
    fail("argument", "`", argument, "` must be a whole number, 0 or more")
  }
}

as_path <- function(file, argument = "file") {
  if (!is_string(file)) fail("argument", "`", argument, "` must be the path of one file")
  path.expand(file)
}

# The places in `names` of `wanted`, which holds names or numbers.
positions_of <- function(wanted, names, noun) {
  if (is.factor(wanted)) wanted <- as.character(wanted)
  known <- if (is.numeric(wanted)) seq_along(names) else names
  positions <- match(wanted, known)
  absent <- wanted[is.na(positions)]
  if (length(absent) > 0L) fail("argument", "there is no ", noun, " ", quoted(absent))
  positions
}

position_of <- function(wanted, names, noun) {
  if (length(wanted) != 1L) fail("argument", "give one ", noun, ", not ", length(wanted))
  positions_of(wanted, names, noun)
}
