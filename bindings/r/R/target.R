# What is predicted: classes, numbers or survival times.

set_target <- function(dataset, input) {
  y <- input$y
  label <- input[["label"]]
  if (!is.null(input[["event"]])) {
    set_times_and_events(dataset, input)
  } else if (inherits(y, "Surv")) {
    set_survival(dataset, y)
  } else if (target_kind(input) == "number") {
    set_numbers(dataset, as_cells(y, "the label"))
  } else {
    set_classes(dataset, as_categories(y, "the label"))
  }
  if (!is.null(label)) native("dataset_set_label_name", dataset, label)
}

is_survival <- function(input) inherits(input$y, "Surv") || !is.null(input[["event"]])

target_kind <- function(input) {
  if (is_survival(input)) return("survival")
  settings <- input$settings
  wanted <- or_else(settings[["target"]], "auto")
  if (identical(wanted, "survival")) {
    fail("argument", "survival needs Surv(time, status) as the label, or `event =` naming a column")
  }
  if (!identical(wanted, "auto")) return(wanted)
  cells <- as_cells(input$y, "the label")
  nominal <- is_listed(or_else(input[["label"]], "class"), settings[["nominal"]])
  if (nominal || !is.double(cells)) "class" else native("guess_target", cells)
}

# A factor holds classes whatever its levels spell. Only one with a level for nearly every row is
# left for the library to judge, which refuses an identifier.
declares_classes <- function(y) is.factor(y) && sum(tabulate(y, nlevels(y)) > 0L) < 0.9 * length(y)

# The library reads the numbers that text or a factor's levels spell.
set_numbers <- function(dataset, cells) {
  if (!is.double(cells)) return(set_classes(dataset, cells))
  native("dataset_set_target_numbers", dataset, cells)
}

set_classes <- function(dataset, cells) {
  if (is.factor(cells)) {
    native("dataset_set_labels_coded", dataset, cells, level_names(cells))
  } else if (is.character(cells)) {
    native("dataset_set_labels_text", dataset, cells)
  } else {
    native("dataset_set_labels_f64", dataset, cells)
  }
}

set_survival <- function(dataset, y) {
  type <- attr(y, "type")
  if (!identical(type, "right")) {
    fail(
      "data", "gbfrs takes right-censored times with one kind of event, as from ",
      "Surv(time, status), but this Surv is of type ", quoted(type)
    )
  }
  columns <- unclass(y)
  outcomes <- list(as.double(columns[, 1L]), as.integer(columns[, 2L]) + 1L)
  native("dataset_set_target_survival", dataset, outcomes)
}

# The library reads the events as they are written, and so alike in all batches and as in a file.
set_times_and_events <- function(dataset, input) {
  times <- if (inherits(input$y, "Surv")) unclass(input$y)[, 1L] else input$y
  times <- as_cells(times, "the label")
  if (!is.double(times)) fail("data", "with `event =`, the label must hold times")
  native("dataset_set_target_numbers", dataset, times)
  events <- as_cells(input$event, "the event")
  events[events %in% input$settings[["missing"]]] <- NA
  tryCatch(
    if (is.double(events)) {
      native("dataset_set_row_property", dataset, "event", events)
    } else {
      native("dataset_set_row_property_text", dataset, "event", as.character(events))
    },
    gbfrs_error_data = function(error) {
      fail("data", "in the column ", quoted(input$columns$event), ", ", conditionMessage(error))
    }
  )
}

# The expressions for the time and the event in a call of Surv() with just those two, or NULL.
surv_arguments <- function(label) {
  if (!is.call(label) || !deparse1(label[[1L]]) %in% c("Surv", "survival::Surv")) return(NULL)
  surv <- function(time, time2, event, type, origin) NULL
  given <- as.list(as_argument(match.call(surv, label)))[-1L]
  if (identical(given[["type"]], "right")) given$type <- NULL
  names(given)[names(given) == "time2"] <- "event"
  if (identical(names(given), c("time", "event"))) given
}

survival_call <- function(time, event) {
  as.call(list(quote(survival::Surv), as.name(time), as.name(event)))
}

# The left side of a formula for the target that is named `label`.
response_of <- function(input, label, settings) {
  if (!is.null(input[["response"]])) return(input$response)
  if (nzchar(settings[["event"]])) return(survival_call(label, settings[["event"]]))
  if (nzchar(label)) as.name(label)
}

# The library's classes in R's order: that of a factor's levels, and otherwise sorted.
in_r_order <- function(classes, y) {
  if (is.factor(y)) return(order(match_text(classes, level_names(y))))
  numbers <- suppressWarnings(as.double(classes))
  order(if (anyNA(numbers)) classes else numbers, method = "radix")
}

# The library's classes of some rows or balls as a factor that can be compared with the caller's
# labels `y`: it has all their levels, and their own strings.
label_factor <- function(indices, classes, y) {
  labels <- class_factor(indices, classes)
  if (is.character(y) && !l10n_info()[["UTF-8"]]) {
    given <- unique(y)
    levels(labels) <- with_given_names(classes, given[match_text(classes, given)])
  }
  places <- if (is.factor(y)) match_text(classes, level_names(y))
  if (is.null(places) || anyNA(places)) return(labels)
  structure(places[labels], levels = own_copy(levels(y)), class = class(y))
}
