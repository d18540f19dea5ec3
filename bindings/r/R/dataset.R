# From an input to a dataset's handle, and from the handle back to R's columns.

borrow <- 0
copy <- 1

# Calls use(dataset, options). The dataset borrows the input's doubles, and ends with the call.
# `loading` is the share of the progress that goes to making it.
with_dataset <- function(input, settings, progress, use,
                         loading = if (is.null(input[["file"]])) 0.05 else 0.4) {
  settings[names(input$settings)] <- input$settings
  with_options(settings, progress, function(options, span) {
    span(0, loading)
    file <- input[["file"]]
    dataset <- if (is.null(file)) {
      native("dataset_create")
    } else {
      native(if (is.raw(file)) "dataset_read_bytes" else "dataset_read", file, options)
    }
    on.exit(call_routine("dataset_free", dataset))
    if (is.null(file)) {
      table <- input$x
      if (is.matrix(table) && !is.double(table)) storage.mode(table) <- "double"
      if (is.matrix(table)) add_matrix(dataset, table) else add_columns(dataset, table)
      set_labels(dataset, input$y, input[["label"]])
      set_weights(dataset, input[["weights"]])
      native("dataset_finish", dataset, options)
    }
    span(loading, 1)
    use(dataset, options)
  })
}

add_matrix <- function(dataset, x) {
  native("dataset_add_matrix_f64", dataset, x, borrow)
  names <- colnames(x)
  if (!is.null(names)) native("dataset_set_feature_names", dataset, column_names(names, ncol(x)))
}

add_columns <- function(dataset, columns) {
  done <- 0
  repeat {
    done <- native("r_add_numeric_columns", dataset, columns, done) + 1
    if (done > length(columns)) break
    add_column(dataset, names(columns)[done], .subset2(columns, done))
  }
}

# A vector as a factor, as characters or as doubles. `what` names it in an error.
as_cells <- function(values, what) {
  if (inherits(values, "POSIXlt")) values <- as.POSIXct(values)
  if (!typeof(values) %in% c("logical", "integer", "double", "character") || NCOL(values) != 1L) {
    kind <- if (NCOL(values) != 1L) "several columns" else paste("values of type", typeof(values))
    fail("data", what, " must hold numbers, text, logicals or a factor, not ", kind)
  }
  if (is.logical(values)) {
    structure(as.integer(values) + 1L, levels = c("FALSE", "TRUE"), class = "factor")
  } else if (is.factor(values) || is.character(values)) {
    values
  } else {
    as.double(values)
  }
}

# NA as a level, from addNA(), is a category like any other.
level_names <- function(values) {
  levels <- as.character(levels(values))
  replace(levels, is.na(levels), "<NA>")
}

add_column <- function(dataset, name, values) {
  cells <- as_cells(values, paste("the column", quoted(name)))
  if (is.factor(cells)) {
    type <- match(if (is.ordered(cells)) "ordinal" else "nominal", feature_types) - 1
    native("dataset_add_column_coded", dataset, name, type, cells, level_names(cells))
  } else if (is.character(cells)) {
    native("dataset_add_column_text", dataset, name, cells)
  } else {
    native("dataset_add_column_f64", dataset, name, cells, copy)
  }
}

set_labels <- function(dataset, y, name) {
  if (is.data.frame(y) && length(y) == 1L) {
    name <- names(y)
    y <- y[[1L]]
  }
  cells <- as_cells(y, "the label")
  if (is.factor(cells)) {
    native("dataset_set_labels_coded", dataset, cells, level_names(cells))
  } else if (is.character(cells)) {
    native("dataset_set_labels_text", dataset, cells)
  } else {
    native("dataset_set_labels_f64", dataset, cells)
  }
  if (!is.null(name)) native("dataset_set_label_name", dataset, name)
}

set_weights <- function(dataset, weights) {
  if (is.null(weights)) return()
  if (!is.numeric(weights)) fail("argument", "`weights` must be numbers, or a column's name")
  native("dataset_set_weights", dataset, as.double(unclass(weights)))
}

dataset_names <- function(dataset) {
  native_texts("dataset_feature_name", native("dataset_count", dataset, "features"), dataset)
}

dataset_labels <- function(dataset) {
  count <- native("dataset_count", dataset, "classes")
  classes <- native_texts("dataset_class_name", count, dataset)
  class_factor(native("dataset_labels", dataset), classes)
}

# The feature at `position`, from 1, as numbers or a factor.
dataset_column <- function(dataset, position) {
  feature <- position - 1
  values <- native("dataset_values", dataset, feature)
  type <- feature_types[native("dataset_feature_type", dataset, feature) + 1]
  if (type == "numeric") return(replace(values, is.na(values), NA))
  count <- native("dataset_level_count", dataset, feature)
  structure(
    as.integer(values) + 1L,
    levels = native_texts("dataset_level_name", count, dataset, feature),
    class = c(if (type == "ordinal") "ordered", "factor")
  )
}

dataset_frame <- function(dataset) {
  names <- dataset_names(dataset)
  left_out <- stats::setNames(native_texts("dataset_left_out", length(names), dataset), names)
  kept <- which(!left_out %in% c("ignored", "weights"))
  columns <- lapply(stats::setNames(kept, names[kept]), dataset_column, dataset = dataset)
  label <- native("dataset_label_name", dataset)
  weights <- native("dataset_weights", dataset)
  added <- utils::tail(make.unique(c(names(columns), label, "(weights)")), 2L)
  columns[[added[1L]]] <- dataset_labels(dataset)
  if (length(weights) > 0L) columns[[added[2L]]] <- weights
  structure(
    list2DF(columns),
    label_column = added[1L],
    weights_column = if (length(weights) > 0L) added[2L],
    left_out = left_out[nzchar(left_out)],
    lines = native("dataset_lines", dataset)
  )
}

gbfrs_read <- function(file, label = NULL, ..., weights = NULL, progress = FALSE) {
  if (!is_file(file)) fail("argument", "`file` must be a path, a connection or a raw vector")
  settings <- as_settings(...)
  input <- as_input(file, label, weights, settings)
  with_dataset(input, settings, progress, loading = 1, function(dataset, ...) {
    raise_warnings(native_warnings("dataset", dataset))
    dataset_frame(dataset)
  })
}
