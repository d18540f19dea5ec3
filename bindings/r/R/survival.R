# Survival times: from Surv(), or from a column of times with `event =` and `entry =`.

is_survival <- function(input) inherits(input$y, "Surv") || !is.null(input[["event"]])

# The expressions `time`, `event` and, if there is one, `entry` in a call of Surv() that has just
# those. NULL for any other label.
surv_arguments <- function(label) {
  if (!is_call_of(label, "Surv")) return(NULL)
  surv <- function(time, time2, event, type, origin) NULL
  given <- as.list(as_argument(match.call(surv, label)))[-1L]
  counting <- all(c("time", "time2", "event") %in% names(given))
  if (identical(given[["type"]], if (counting) "counting" else "right")) given$type <- NULL
  if (counting) {
    if (length(given) == 3L) list(time = given$time2, event = given$event, entry = given[["time"]])
  } else {
    names(given)[names(given) == "time2"] <- "event"
    if (identical(names(given), c("time", "event"))) given
  }
}

survival_call <- function(time, event, entry = NULL) {
  names <- Filter(nzchar, c(entry, time, event))
  as.call(c(quote(survival::Surv), lapply(names, as.name)))
}

# The input with the parts of a call of Surv(), each found by evaluate(). Surv() itself would guess
# the coding anew for each batch, and lose the codes of competing risks. Only a factor of states is
# left to it.
with_surv_arguments <- function(input, arguments, evaluate) {
  parts <- lapply(arguments, evaluate)
  if (is.factor(parts$event)) {
    parts$event <- events_of_states(as.integer(parts$event) - 1L, levels(parts$event)[-1L])
  }
  input[c("y", names(parts)[-1L])] <- parts
  named <- Filter(is.name, arguments[-1L])
  input$settings[names(named)] <- lapply(named, as.character)
  input
}

# The events of a multi-state Surv, whose status is 0 if censored and else the number of a state.
events_of_states <- function(status, states) {
  structure(as.integer(status) + 1L, levels = c("(censored)", states), class = "factor")
}

# A Surv object as its `y`, `event` and `entry`.
surv_parts <- function(y) {
  type <- attr(y, "type")
  if (!isTRUE(type %in% c("right", "counting", "mright", "mcounting"))) {
    fail(
      "data", "gbfrs takes right-censored times, as from Surv(time, status) or ",
      "Surv(start, stop, status), but this Surv is of type ", quoted(type)
    )
  }
  columns <- unclass(y)
  status <- columns[, ncol(columns)]
  list(
    y = columns[, ncol(columns) - 1L],
    event = if (startsWith(type, "m")) events_of_states(status, attr(y, "states")) else status,
    entry = if (ncol(columns) == 3L) columns[, 1L]
  )
}

# The events as the library is to read them.
event_cells <- function(events, input) {
  cells <- as_cells(events, "the event")
  if (!is.null(input$settings[["event_value"]])) return(cells)
  if (identical(levels(cells)[1L], "(censored)")) {
    if (nlevels(cells) <= 2L) return(as.double(cells) - 1)
    fail("data", "the times end in competing events, ", quoted(levels(cells)[-1L]),
         "; `event_value =` says which to select for")
  }
  # `subset` or `na.action` may have left out the only rows that show the coding.
  if (isTRUE(input[["events_from_one"]]) && !2 %in% cells) cells - 1 else cells
}

set_survival <- function(dataset, input) {
  parts <- row_values(input)
  if (inherits(input$y, "Surv")) parts <- utils::modifyList(parts, compact(surv_parts(input$y)))
  if (is.object(parts$y) && is.object(parts[["entry"]])) {
    parts[c("y", "entry")] <- lapply(parts[c("y", "entry")], in_days)
  }
  if (is_date(parts$y) && is.null(parts[["entry"]])) {
    raise_warnings(paste(
      "the times are calendar dates, which are no durations; subtract each row's start, or name",
      "its column with `entry =`"
    ))
  }
  times <- as_cells(parts$y, "the label")
  if (!is.double(times)) fail("data", "with an event, the label must hold times")
  native("dataset_set_target_numbers", dataset, times)
  set_row_property(dataset, "event", event_cells(parts$event, input))
  if (!is.null(parts[["entry"]])) {
    set_row_property(dataset, "entry", as_cells(parts$entry, "the entry"))
  }
}
