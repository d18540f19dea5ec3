# Granular balls, and the paper's measures on them.

granular_balls <- function(x, ...) UseMethod("granular_balls")

# nolint start: object_name_linter. na.action is R's own name.
granular_balls.formula <- function(formula, data, ..., weights = NULL, counts = NULL,
                                   subset = NULL, na.action = NULL) {
  input <- formula_input(formula, if (!missing(data)) data, environment(), parent.frame(),
                         list(...))
  granular_balls.default(input, ...)
}

granular_balls.default <- function(x, y = NULL, ..., weights = NULL, counts = NULL, subset = NULL,
                                   na.action = NULL, formula = NULL, data = NULL,
                                   progress = FALSE) {
  # nolint end
  settings <- with_seed(as_settings(...))
  input <- called_input(environment(), parent.frame(), settings, "select")
  made <- generate_balls(input, settings, progress)
  balls <- made$value
  balls["data"] <- list(to_keep(input, unique(balls$coordinate_features)))
  remember_handle(balls, made$handle)
  raise_warnings(balls$warnings)
  balls
}

# The balls as a plain `value`, and their `handle`.
generate_balls <- function(input, settings, progress) {
  with_dataset(input, settings, progress, function(dataset, options) {
    handle <- native("balls_generate", dataset, options)
    value <- c(
      balls_fields(handle, input),
      list(features = dataset_names(dataset, input), options = read_settings(options), data = input)
    )
    list(value = structure(value, class = "granular_balls"), handle = handle)
  })
}

balls_fields <- function(handle, input) {
  count <- native_counts("balls", handle, c("balls", "coordinates", "classes"))
  classes <- native_texts("balls_class_name", count$classes, handle)
  coordinates <- native_texts("balls_coordinate_name", count$coordinates, handle)
  rows <- function(ball) original_rows(input, from_one(native("balls_rows", handle, ball - 1)))
  target <- native("balls_target", handle)
  list(
    label = label_factor(native("balls_labels", handle), classes, input[["y"]]),
    value = if (target != "class") nan_as_na(native("balls_values", handle)),
    size = native("balls_sizes", handle),
    purity = native("balls_purities", handle),
    radius = native("balls_radii", handle),
    center = matrix(
      native("balls_centers", handle), count$balls,
      byrow = TRUE, dimnames = list(NULL, coordinates)
    ),
    rows = lapply(seq_len(count$balls), rows),
    coordinate_features = from_one(native("balls_coordinate_features", handle)),
    target = target,
    classes = classes,
    warnings = native_warnings("balls", handle)
  )
}

# Balls are a plain value, so that they survive saveRDS(). The handles of the latest few are kept
# here; any other is made again from the data and the seed, which gives the same balls.
balls_identity <- function(balls) balls[names(balls) != "data"]

remember_handle <- function(balls, handle) {
  entry <- list(identity = balls_identity(balls), handle = handle)
  state$balls <- c(list(entry), utils::head(state$balls, 3L))
}

balls_handle <- function(balls) {
  check_class(balls, "granular_balls", "balls", "granular_balls()")
  identity <- balls_identity(balls)
  for (entry in state$balls) {
    if (identical(entry$identity, identity)) return(entry$handle)
  }
  input <- kept_input(balls, "call granular_balls() again")
  again <- generate_balls(input, stored_settings(balls), FALSE)
  defining <- function(balls) list(as.character(balls$label), balls$rows, balls$center)
  if (!isTRUE(all.equal(defining(again$value), defining(balls)))) {
    fail("data", "these balls no longer follow from their data; call granular_balls() again")
  }
  remember_handle(balls, again$handle)
  again$handle
}

# The C API's indices of `features`. NULL is all that the balls have coordinates for.
subset_indices <- function(balls, features) {
  if (is.null(features)) features <- unique(balls$coordinate_features)
  positions_of(features, balls$features, "feature") - 1
}

# `...` is what the C function takes after the distance parameter.
measure <- function(name, balls, features, distance_parameter, ...) {
  handle <- balls_handle(balls)
  if (is.null(distance_parameter)) distance_parameter <- 0
  if (!is_number(distance_parameter)) fail("argument", "`distance_parameter` must be one number")
  native(name, handle, subset_indices(balls, features), as.double(distance_parameter), ...)
}

# Balls that version 1.0 saved have their classes as the levels of their labels.
class_index <- function(balls, label) {
  position_of(option_texts(label), or_else(balls[["classes"]], levels(balls$label)), "class") - 1
}

balls_dependency <- function(balls, features = NULL, distance_parameter = NULL) {
  measure("balls_dependency", balls, features, distance_parameter)
}

balls_positive_region <- function(balls, features = NULL, distance_parameter = NULL) {
  measure("balls_positive_region", balls, features, distance_parameter)
}

balls_lower_approximation <- function(balls, label, features = NULL, distance_parameter = NULL) {
  measure("balls_lower_approximation", balls, features, distance_parameter,
          class_index(balls, label))
}

balls_upper_approximation <- function(balls, label, features = NULL, distance_parameter = NULL) {
  measure("balls_upper_approximation", balls, features, distance_parameter,
          class_index(balls, label))
}

balls_similarity <- function(balls, ball, features = NULL, distance_parameter = NULL) {
  measure("balls_similarity", balls, features, distance_parameter,
          position_of(ball, seq_along(balls$size), "ball") - 1)
}

balls_significance <- function(balls, feature, features = character()) {
  handle <- balls_handle(balls)
  added <- position_of(feature, balls$features, "feature") - 1
  native("balls_significance", handle, subset_indices(balls, features), added)
}

as.data.frame.granular_balls <- function(x, ...) {
  warn_of_dots(list(...), data_frame_arguments)
  fields <- c("label", if (!is.null(x[["value"]])) "value", "size", "purity", "radius")
  columns <- c(unclass(x)[fields], as_columns(x$center))
  own_frame(stats::setNames(columns, make.unique(names(columns))))
}

print.granular_balls <- function(x, digits = 3L, ...) {
  warn_of_dots(list(...), print_arguments)
  writeLines(sprintf(
    "%s granular balls over %s rows and %s features, by method %s\n",
    with_commas(length(x$size)), with_commas(sum(x$size)),
    with_commas(length(unique(x$coordinate_features))), x$options[["method"]]
  ))
  total <- function(values) vapply(split(values, x$label), sum, 0, USE.NAMES = FALSE)
  by_class <- data.frame(
    label = levels(x$label),
    balls = tabulate(x$label, nlevels(x$label)),
    rows = total(x$size),
    purity = total(x$size * x$purity) / total(x$size),
    radius = total(x$size * x$radius) / total(x$size)
  )
  print(by_class[by_class$balls > 0L, ], digits = digits, row.names = FALSE)
  print_warnings(x$warnings)
  invisible(x)
}
