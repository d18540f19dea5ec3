# What is predicted: classes or numbers. See also survival.R and outcomes.R.

set_target <- function(dataset, input) {
  y <- input$y
  label <- input[["label"]]
  if (is_several(y)) return(add_outcomes(dataset, y))
  if (is_survival(input)) {
    set_survival(dataset, input)
  } else if (target_kind(input) == "number") {
    set_numbers(dataset, as_cells(y, "the label"))
  } else {
    set_classes(dataset, as_categories(y, "the label"))
  }
  if (!is.null(label)) native("dataset_set_label_name", dataset, label)
}

target_kind <- function(input) {
  if (is_survival(input)) return("survival")
  settings <- input$settings
  wanted <- or_else(settings[["target"]], "auto")
  if (identical(wanted, "survival") && !is.character(input$y) && !is.factor(input$y)) {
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

# The left side of a formula for the target that is named `label`, or for these `outcomes`.
response_of <- function(input, label, outcomes, settings) {
  if (!is.null(input[["response"]])) return(input$response)
  if (length(outcomes) > 0L) return(outcomes_call(outcomes))
  if (nzchar(settings[["event"]])) return(survival_call(label, settings$event, settings$entry))
  if (nzchar(label)) as.name(label)
}

# The labels without their rows, where they have levels to keep; otherwise NULL.
label_levels <- function(y) {
  if (is_several(y)) list2DF(lapply(y, `[`, 0L)) else if (is.factor(y)) y[0L]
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
