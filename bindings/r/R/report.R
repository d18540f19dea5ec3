# The library's own reports, the same as the command line prints.

gbfrs_report <- function(x, format = "text", file = NULL, ...) {
  if (!is_string(format)) fail("argument", "`format` must be 'text', 'json', 'csv' or 'svg'")
  UseMethod("gbfrs_report")
}

deliver <- function(report, file) {
  if (is.null(file)) return(report)
  native("report_save", charToRaw(report), as_path(file))
  invisible(report)
}

gbfrs_report.gbfrs <- function(x, format = "text", file = NULL, ...) {
  deliver(with_selection(x, function(handle) native("selection_report", handle, format)), file)
}

gbfrs_report.granular_balls <- function(x, format = "text", file = NULL, ..., features = NULL) {
  handle <- balls_handle(x)
  if (format != "svg") return(deliver(native("balls_report", handle, format), file))
  axes <- c(plot_features(features, x$features) - 1, -1, -1)
  svg <- with_dataset(x$data, x$options, FALSE, function(dataset, ...) {
    native("balls_plot", handle, dataset, axes[1L], axes[2L])
  })
  deliver(svg, file)
}

gbfrs_report.gbfrs_suspects <- function(x, format = "text", file = NULL, ..., worst = nrow(x)) {
  check_count(worst, "worst")
  origin <- attr(x, "origin")
  if (is.null(origin)) fail("argument", "`x` must be the whole result of gbfrs_suspects()")
  report <- with_suspects(origin, FALSE, function(suspects, ...) {
    native("suspects_report", suspects, min(worst, 2^53), format)
  })
  deliver(report, file)
}

gbfrs_report.gbfrs_evaluation <- function(x, format = "text", file = NULL, ...) {
  deliver(x$reports[[position_of(format, names(x$reports), "format")]], file)
}
