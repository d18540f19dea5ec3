# A model that predicts from the chosen features. It is a plain value around the library's bytes.

# `y` are the labels that it was fitted on, or NULL.
new_model <- function(handle, y) {
  count <- native_counts("model", handle, c("features", "outcomes"))
  outcomes <- native_texts("model_outcome_name", count$outcomes, handle)
  type <- function(index) feature_types[native("model_feature_type", handle, index - 1) + 1]
  classes <- function(index) {
    count <- native("model_class_count", handle, index - 1)
    native_texts("model_class_name", count, handle, index - 1)
  }
  model <- list(
    features = native_texts("model_feature_name", count$features, handle),
    types = vapply(seq_len(count$features), type, ""),
    outcomes = outcomes,
    targets = native_texts("model_target", count$outcomes, handle),
    classes = stats::setNames(lapply(seq_along(outcomes), classes), outcomes),
    levels = label_levels(y),
    bytes = native("model_to_bytes", handle)
  )
  structure(model, class = "gbfrs_model")
}

with_model <- function(model, use) {
  with_handle("model", native("model_from_bytes", model$bytes), use)
}

gbfrs_model <- function(fit, x = NULL, y = NULL, ..., weights = NULL, counts = NULL,
                        progress = FALSE) {
  fit <- as_current(fit)
  given <- as_settings(...)
  settings <- utils::modifyList(method_settings(fit), given)
  fitted <- function(routine, y) {
    function(source, options, ...) {
      with_selection(fit, function(selection) {
        with_handle("model", native(routine, source, selection, options), function(handle) {
          new_model(handle, y)
        })
      })
    }
  }
  if (inherits(x, "gbfrs_summary")) {
    warn_of_unused(given, "select")
    return(with_options(settings, progress, function(options, ...) {
      fit_summary <- fitted("summary_fit_model", x$layout$levels)
      with_summary(x, function(summary) fit_summary(summary, options))
    }))
  }
  input <- input_for(fit, environment(), parent.frame(), given)
  if (is_streamed(input, settings)) {
    return(with_summary_of(input, settings, progress, fitted("summary_fit_model", NULL)))
  }
  # New rows may have other units of time, so a model has those of files and Arrow.
  input$x <- columns_in_days(input[["x"]])
  with_dataset(input, settings, progress, fitted("model_fit", input[["y"]]))
}

# Calls use(dataset) with the rows of `newdata`, as far as the model needs them.
with_new_rows <- function(model, handle, newdata, options, use) {
  if (is_arrow(newdata)) {
    dataset <- native("model_read_arrow", handle, arrow_stream(newdata), options)
    return(with_handle("dataset", dataset, use))
  }
  if (is_file(newdata)) {
    path <- newdata
    if (!is_string(newdata)) {
      path <- tempfile()
      on.exit(unlink(path))
      writeBin(if (is.raw(newdata)) newdata else read_connection(newdata), path)
    }
    dataset <- native("model_read", handle, as_path(path, "newdata"), options)
    return(with_handle("dataset", dataset, use))
  }
  table <- as_table(newdata, "newdata")
  places <- match_text(model$features, table_names(table))
  if (is.list(table) && length(places) > 0L && !anyNA(places)) table <- .subset(table, places)
  reading <- list(ignore = "*", nominal = model$features[model$types != "numeric"])
  with_columns(columns_in_days(table), reading, use)
}

# A matrix with a row for each new one: each outcome's probabilities, number or risk in turn.
model_outputs <- function(model, newdata, settings, progress) {
  width <- sum(pmax(lengths(model$classes), 1L))
  if (!is_file(newdata) && !is_arrow(newdata) && table_rows(as_table(newdata, "newdata")) == 0L) {
    return(matrix(0, 0L, width))
  }
  outputs <- with_options(settings, progress, function(options, ...) {
    with_model(model, function(handle) {
      with_new_rows(model, handle, newdata, options, function(dataset) {
        native("model_predict", handle, dataset, options)
      })
    })
  })
  matrix(outputs, ncol = width, byrow = TRUE)
}

# The kinds of target that each `type` of prediction is for.
prediction_types <- list(
  response = c("class", "number", "survival"), class = "class", prob = "class", numeric = "number",
  risk = "survival"
)

# The places of the outcomes that have this `type` of prediction.
outcomes_of_type <- function(model, type) {
  fitting <- Filter(function(targets) any(model$targets %in% targets), prediction_types)
  if (!is_string(type) || !type %in% names(fitting)) {
    fail("argument", "for this label, `type` is one of ", quoted(names(fitting)))
  }
  which(model$targets %in% fitting[[type]])
}

# One outcome's predictions from its columns of the outputs. `y` has the levels of its labels.
outcome_predictions <- function(outputs, classes, y, type) {
  if (length(classes) == 0L) return(outputs[, 1L])
  order <- in_r_order(classes, y)
  if (type == "prob") {
    colnames(outputs) <- classes
    return(outputs[, order, drop = FALSE])
  }
  likeliest <- match(max.col(outputs, "first"), order)
  stats::setNames(label_factor(likeliest - 1, classes[order], y), rownames(outputs))
}

# A vector or a matrix for one outcome, and a data frame or a list of matrices for several.
shaped_predictions <- function(model, outputs, type) {
  owners <- rep(seq_along(model$classes), pmax(lengths(model$classes), 1L))
  several <- length(model$outcomes) > 1L
  wanted <- outcomes_of_type(model, type)
  predictions <- lapply(stats::setNames(wanted, model$outcomes[wanted]), function(i) {
    y <- if (several) model$levels[[model$outcomes[i]]] else model$levels
    outcome_predictions(outputs[, owners == i, drop = FALSE], model$classes[[i]], y, type)
  })
  if (!several) return(predictions[[1L]])
  if (type == "prob") return(predictions)
  frame <- list2DF(lapply(predictions, unname), nrow(outputs))
  if (!anyDuplicated(rownames(outputs))) rownames(frame) <- rownames(outputs)
  frame
}

predict.gbfrs_model <- function(object, newdata = NULL, ..., type = "response", new_data = NULL,
                                progress = FALSE) {
  newdata <- one_newdata(newdata, new_data)
  if (is.null(newdata)) fail("argument", "a model holds no rows; give `newdata`")
  outcomes_of_type(object, type)
  settings <- as_settings(...)
  warn_of_unused(settings, "read")
  outputs <- model_outputs(object, newdata, settings, progress)
  if (!is_file(newdata) && !is_arrow(newdata)) rownames(outputs) <- given_row_names(newdata)
  shaped_predictions(object, outputs, type)
}

# The predictions of a model of `fit` for the table that it was made from.
own_predictions <- function(fit, type) {
  input <- kept_input(fit, "give `newdata`")
  model <- gbfrs_model(fit)
  outcomes_of_type(model, type)
  if (!is.null(input[["file"]])) {
    reading <- input$settings[option_field(names(input$settings), "group") == "read"]
    return(shaped_predictions(model, model_outputs(model, input$file, reading, FALSE), type))
  }
  outputs <- model_outputs(model, input$x, list(), FALSE)
  shaped_predictions(model, as_callers_rows(outputs, input), type)
}

print.gbfrs_model <- function(x, ...) {
  warn_of_dots(list(...), print_arguments)
  writeLines(sprintf(
    "A model of %s from %s %s", quoted(x$outcomes), with_commas(length(x$features)),
    ngettext(length(x$features), "column", "columns")
  ))
  print_names(x$features)
  invisible(x)
}
