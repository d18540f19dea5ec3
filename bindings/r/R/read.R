# From a dataset's handle back to R's columns.

# The names of the features, spelt as in the `input`.
dataset_names <- function(dataset, input = NULL) {
  with_given_names(call_routine("r_column_names", dataset), given_names(input[["x"]]))
}

# A factor of classes, or the numbers or times.
dataset_labels <- function(dataset) {
  if (native("dataset_target", dataset) != "class") {
    return(nan_as_na(native("dataset_target_values", dataset)))
  }
  count <- native("dataset_count", dataset, "classes")
  classes <- native_texts("dataset_class_name", count, dataset)
  class_factor(native("dataset_labels", dataset), classes)
}

as_events <- function(codes) replace(codes == 1, codes < 0, NA)

# The feature at `position`, from 1, as numbers or a factor.
dataset_column <- function(dataset, position) {
  feature <- position - 1
  values <- native("dataset_values", dataset, feature)
  type <- feature_types[native("dataset_feature_type", dataset, feature) + 1]
  if (type == "numeric") return(nan_as_na(values))
  count <- native("dataset_level_count", dataset, feature)
  structure(
    as.integer(values) + 1L,
    levels = native_texts("dataset_level_name", count, dataset, feature),
    class = c(if (type == "ordinal") "ordered", "factor")
  )
}

dataset_outcomes <- function(dataset) {
  count <- native("dataset_count", dataset, "outcomes")
  outcome <- function(index) {
    values <- native("dataset_outcome_values", dataset, index)
    count <- native("dataset_outcome_class_count", dataset, index)
    if (count == 0) return(nan_as_na(values))
    classes <- native_texts("dataset_outcome_class_name", count, dataset, index)
    class_factor(replace(values, is.na(values), -1), classes)
  }
  names <- native_texts("dataset_outcome_name", count, dataset)
  lapply(stats::setNames(seq_len(count) - 1, names), outcome)
}

# A data frame of doubles with more cells than this takes over 2 GB.
most_cells_from_sparse <- 2.5e8

check_dense_size <- function(dataset) {
  size <- native_counts("dataset", dataset, c("rows", "features"))
  if (size$rows * size$features <= most_cells_from_sparse) return()
  if (native("dataset_sparse_cells", dataset) < 0) return()
  fail(
    "memory", "this sparse table of ", with_commas(size$rows), " x ", with_commas(size$features),
    " is too large for a data frame; give the file itself to gbfrs(), which keeps it sparse"
  )
}

dataset_frame <- function(dataset) {
  check_dense_size(dataset)
  names <- dataset_names(dataset)
  left_out <- stats::setNames(native_texts("dataset_left_out", length(names), dataset), names)
  kept <- which(!left_out %in% c("ignored", "weights", "counts", "event"))
  columns <- lapply(stats::setNames(kept, names[kept]), dataset_column, dataset = dataset)
  target <- native("dataset_target", dataset)
  outcomes <- dataset_outcomes(dataset)
  columns <- c(columns, outcomes)
  roles <- Filter(length, list(
    label = if (target != "several") dataset_labels(dataset),
    event = if (target == "survival") as_events(native("dataset_labels", dataset)),
    weights = native("dataset_weights", dataset),
    counts = native("dataset_counts", dataset)
  ))
  added <- sprintf("(%s)", names(roles))
  added[names(roles) == "label"] <- native("dataset_label_name", dataset)
  added <- utils::tail(make.unique(c(names(columns), added)), length(added))
  frame <- list2DF(c(columns, stats::setNames(roles, added)))
  named <- c(
    stats::setNames(as.list(added), names(roles)),
    list(outcomes = names(outcomes), group = names[left_out == "group"],
         entry = names[left_out == "entry"])
  )
  named <- Filter(length, named)
  attributes(frame)[paste0(names(named), "_column")] <- named
  structure(
    frame,
    target = if (target == "number") target,
    left_out = left_out[nzchar(left_out)],
    lines = native("dataset_lines", dataset)
  )
}

gbfrs_read <- function(file, label = NULL, ..., weights = NULL, counts = NULL, progress = FALSE) {
  if (!is_file(file)) fail("argument", "`file` must be a path, a connection or a raw vector")
  settings <- as_settings(...)
  input <- with_table_settings(direct_input(file, label, weights, counts, settings), settings)
  with_dataset(input, settings, progress, loading = 1, function(dataset, ...) {
    raise_warnings(native_warnings("dataset", dataset))
    dataset_frame(dataset)
  })
}
