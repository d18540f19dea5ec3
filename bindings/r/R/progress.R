# Progress and cancelling. An error or an interrupt must not jump through the library's frames, so
# src/watcher.cpp holds it and cancels the run, and it goes on from here once the library is out.

# Calls use(options, span). span(from, to) gives the next call of the library its part of the whole.
with_progress <- function(options, progress, use) {
  if (isTRUE(progress)) {
    bar <- utils::txtProgressBar(style = 3L, file = stderr())
    on.exit(close(bar))
    progress <- function(stage, fraction) utils::setTxtProgressBar(bar, fraction)
  }
  if (!is.function(progress) && !isFALSE(progress) && !is.null(progress)) {
    fail("argument", "`progress` must be TRUE, FALSE or a function of the stage and the fraction")
  }
  part <- c(0, 1)
  span <- function(from, to) part <<- c(from, to)
  go_on <- function(stage, fraction) {
    if (stage == "done" && part[2L] < 1) return(TRUE)
    !isFALSE(progress(stage, part[1L] + fraction * diff(part)))
  }
  watcher <- call_routine("r_watcher", if (is.function(progress)) go_on)
  native("options_set_progress", options, watcher)
  resume <- function(condition) call_routine("r_resume", watcher)
  result <- withCallingHandlers(use(options, span), gbfrs_error = resume)
  resume()
  result
}
