# Selections and models in files, and their use on files of tables.

gbfrs_save <- function(fit, file) {
  if (inherits(fit, "gbfrs_model")) {
    with_model(fit, function(model) native("model_save", model, as_path(file)))
  } else {
    with_selection(fit, function(selection) native("selection_save", selection, as_path(file)))
  }
  invisible(fit)
}

# A model's bytes begin with their kind, and a selection is JSON. Only a plain file is looked into.
is_saved_model <- function(file) {
  mark <- charToRaw("gbfrs model")
  if (is_string(file) && isTRUE(file.size(file) > 0) && !dir.exists(file)) {
    file <- tryCatch(readBin(file, "raw", length(mark)), condition = function(condition) NULL)
  }
  is.raw(file) && identical(file[seq_along(mark)], mark)
}

gbfrs_load <- function(file) {
  source <- if (is.raw(file)) file else as_path(file)
  if (!is_saved_model(file)) {
    handle <- native(if (is.raw(file)) "selection_load_bytes" else "selection_load", source)
    return(new_selection(handle, NULL))
  }
  handle <- native(if (is.raw(file)) "model_from_bytes" else "model_load", source)
  with_handle("model", handle, function(handle) new_model(handle, NULL))
}

gbfrs_apply <- function(fit, input, output, ..., progress = FALSE) {
  paths <- c(as_path(input, "input"), as_path(output, "output"))
  settings <- as_settings(...)
  warn_of_unused(settings, "read")
  is_model <- inherits(fit, "gbfrs_model")
  with_options(settings, progress, function(options, ...) {
    (if (is_model) with_model else with_selection)(fit, function(handle) {
      routine <- if (is_model) "model_predict_file" else "selection_apply"
      native(routine, handle, paths[1L], paths[2L], options)
    })
  })
  invisible(output)
}
