# Options: from R's values to a handle, and back. "Settings" are the R values, as a named list.

read_option_table <- function() {
  indices <- seq_len(call_routine("option_count")) - 1
  column <- function(field) vapply(indices, function(i) native("option_info", i, field), "")
  fields <- c("name", "group", "type", "default", "range", "help")
  list2DF(sapply(fields, column, simplify = FALSE))
}

gbfrs_options <- function() own_frame(state$options)

# One field of the named options; NA for a name that the library does not know.
option_field <- function(names, field) state$options[[field]][match(names, state$options$name)]

option_choices <- function(name) strsplit(option_field(name, "range"), ", ", fixed = TRUE)[[1L]]

# Which of the settings say how to take the table in.
is_table_setting <- function(settings) {
  option_field(names(settings), "group") %in% c("read", "table")
}

# The settings that a caller gave. NULL stands for the default.
as_settings <- function(...) {
  settings <- list(...)
  names <- names(settings)
  if (length(settings) > 0L && (is.null(names) || !all(nzchar(names)))) {
    fail("option", "every option needs a name; gbfrs_options() lists them")
  }
  if (anyDuplicated(names)) {
    fail("option", "the option ", quoted(names[anyDuplicated(names)]), " is given twice")
  }
  compact(settings)
}

# Warns of the settings that belong to none of these groups, and so would do nothing.
warn_of_unused <- function(settings, groups) {
  group <- option_field(names(settings), "group")
  unused <- !is.na(group) & !group %in% c(groups, "run")
  purposes <- c(
    read = "reading a file", table = "taking a table in", select = "selecting",
    evaluate = "gbfrs_evaluate()"
  )
  raise_warnings(sprintf(
    "`%s =` is not used here: it is an option for %s", names(settings)[unused],
    purposes[group[unused]]
  ))
}

# Without a seed one is drawn from R's random numbers, so that set.seed() governs.
with_seed <- function(settings) {
  if (is.null(settings[["seed"]])) settings$seed <- sample.int(.Machine$integer.max, 1L)
  settings
}

# The threads of a call that names none: the session's option, or else the tightest limit that the
# environment sets. NULL stands for all processors.
session_threads <- function() {
  if (!is.null(getOption("gbfrs.threads"))) return(getOption("gbfrs.threads"))
  limits <- strtoi(sub(",.*", "", Sys.getenv(c("OMP_THREAD_LIMIT", "OMP_NUM_THREADS"))), 10L)
  if (!Sys.getenv("_R_CHECK_LIMIT_CORES_") %in% c("", "false", "FALSE")) limits <- c(limits, 2L)
  limits <- limits[!is.na(limits) & limits > 0L]
  if (length(limits) > 0L) min(limits, call_routine("r_processors"))
}

option_texts <- function(value) if (is.numeric(value)) number_text(value) else as.character(value)

list_items <- function(name, value) {
  items <- option_texts(value)
  if (name != "class_weight" || is.null(names(value))) return(items)
  paste0(as_utf8(names(value)), "=", items)
}

set_option <- function(handle, name, value) {
  type <- option_field(name, "type")
  if (is.na(type)) native("options_set", handle, name, "") # fails, and names the valid ones
  if (!is.atomic(value) || anyNA(value)) {
    fail("option", "the option '", name, "' takes numbers or text, without NA")
  }
  if (type == "list") {
    native("options_set_list", handle, name, list_items(name, value))
  } else if (length(value) != 1L) {
    fail("option", "the option '", name, "' takes one value, not ", length(value))
  } else if (is.numeric(value) && type %in% c("integer", "real")) {
    native("options_set_double", handle, name, as.double(value))
  } else if (is.logical(value) && type == "choice") {
    native("options_set", handle, name, if (value) "yes" else "no")
  } else {
    text <- if (is.logical(value)) tolower(value) else option_texts(value)
    native("options_set", handle, name, text)
  }
}

# A list option's items: commas part them, and a backslash makes the next character plain.
split_items <- function(text) {
  if (!grepl("\\", text, fixed = TRUE)) return(strsplit(text, ",", fixed = TRUE)[[1L]])
  items <- regmatches(text, gregexpr("(\\\\.|[^,])+", text, perl = TRUE))[[1L]]
  gsub("\\\\([\\\\,])", "\\1", items)
}

# A handle's options as settings. A seed that a double cannot hold stays text.
read_settings <- function(handle) {
  types <- state$options$type
  texts <- vapply(state$options$name, function(name) native("options_get", handle, name), "")
  numbers <- suppressWarnings(as.double(texts))
  numeric <- types %in% c("integer", "real") & !is.na(numbers) & abs(numbers) < 2^53
  settings <- as.list(texts)
  settings[numeric] <- numbers[numeric]
  settings[types == "flag"] <- texts[types == "flag"] == "true"
  settings[types == "list"] <- lapply(texts[types == "list"], split_items)
  settings
}

# Calls use(options, span) with a handle that has these settings and reports progress.
with_options <- function(settings, progress, use) {
  options <- native("options_create")
  on.exit(call_routine("options_free", options))
  if (is.null(settings[["threads"]])) settings$threads <- session_threads()
  for (name in names(settings)) set_option(options, name, settings[[name]])
  with_progress(options, progress, use)
}

# The options that a result has stored, for further work with it in what may be another session.
stored_settings <- function(result) result$options[names(result$options) != "threads"]
