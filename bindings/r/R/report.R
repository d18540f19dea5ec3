# The library's own reports, the same as the command line prints.

gbfrs_report <- function(x, format = "text", file = NULL, ...) {
  if (!is_string(format)) fail("argument", "`format` must be 'text', 'json', 'csv' or 'svg'")
  UseMethod("gbfrs_report")
}

report_advice <- "see ?gbfrs_report"

deliver <- function(report, file) {
  if (is.null(file)) return(report)
  native("report_save", charToRaw(report), as_path(file))
  invisible(report)
}

gbfrs_report.gbfrs <- function(x, format = "text", file = NULL, ...) {
  refuse_dots(list(...), report_advice)
  deliver(with_selection(x, function(handle) native("selection_report", handle, format)), file)
}

gbfrs_report.granular_balls <- function(x, format = "text", file = NULL, ..., features = NULL) {
  refuse_dots(list(...), report_advice)
  handle <- balls_handle(x)
  if (format != "svg") return(deliver(native("balls_report", handle, format), file))
  axes <- c(plot_features(features, x$features) - 1, -1, -1)
  input <- kept_input(x, "the balls cannot be drawn")
  svg <- with_dataset(input, stored_settings(x), FALSE, function(dataset, ...) {
    native("balls_plot", handle, dataset, axes[1L], axes[2L])
  })
  deliver(svg, file)
}

gbfrs_report.gbfrs_suspects <- function(x, format = "text", file = NULL, ..., worst = nrow(x)) {
  refuse_dots(list(...), report_advice)
  check_count(worst, "worst")
  deliver(suspects_report(x, worst, format), file)
}

gbfrs_report.gbfrs_evaluation <- function(x, format = "text", file = NULL, ...) {
  refuse_dots(list(...), report_advice)
  deliver(x$reports[[position_of(format, names(x$reports), "format")]], file)
}
