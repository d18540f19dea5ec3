# Granular balls, and the paper's measures on them.

granular_balls <- function(x, ...) UseMethod("granular_balls")

granular_balls.formula <- function(formula, data, ..., weights = NULL) {
  granular_balls.default(formula_input(formula, data, substitute(weights), parent.frame()), ...)
}

granular_balls.default <- function(x, y = NULL, ..., weights = NULL, progress = FALSE) {
  settings <- with_session_defaults(as_settings(...))
  balls <- generate_balls(as_input(x, y, weights, settings), settings, progress)
  remember_handle(balls$value, balls$handle)
  raise_warnings(balls$value$warnings)
  balls$value
}

# The balls as a plain `value`, and their `handle`.
generate_balls <- function(input, settings, progress) {
  with_dataset(input, settings, progress, function(dataset, options) {
    handle <- native("balls_generate", dataset, options)
    value <- c(
      balls_fields(handle),
      list(features = dataset_names(dataset), options = read_settings(options), data = input)
    )
    list(value = structure(value, class = "granular_balls"), handle = handle)
  })
}

balls_fields <- function(handle) {
  count <- native_counts("balls", handle, c("balls", "coordinates", "classes"))
  classes <- native_texts("balls_class_name", count$classes, handle)
  coordinates <- native_texts("balls_coordinate_name", count$coordinates, handle)
  rows <- function(ball) from_one(native("balls_rows", handle, ball - 1))
  list(
    label = class_factor(native("balls_labels", handle), classes),
    size = native("balls_sizes", handle),
    purity = native("balls_purities", handle),
    radius = native("balls_radii", handle),
    center = matrix(
      native("balls_centers", handle), count$balls,
      byrow = TRUE, dimnames = list(NULL, coordinates)
    ),
    rows = lapply(seq_len(count$balls), rows),
    coordinate_features = from_one(native("balls_coordinate_features", handle)),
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
  again <- generate_balls(balls$data, balls$options, FALSE)
  defining <- c("label", "rows", "center")
  if (!isTRUE(all.equal(again$value[defining], balls[defining]))) {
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

class_index <- function(balls, label) {
  position_of(as.character(label), levels(balls$label), "class") - 1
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
  columns <- c(unclass(x)[c("label", "size", "purity", "radius")], as_columns(x$center))
  list2DF(stats::setNames(columns, make.unique(names(columns))))
}

print.granular_balls <- function(x, digits = 3L, ...) {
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
  print(by_class, digits = digits, row.names = FALSE)
  print_warnings(x$warnings)
  invisible(x)
}
