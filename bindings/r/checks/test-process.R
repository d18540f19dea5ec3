test_that("under a memory cap, too large a table is a condition and R goes on", {
  printed <- run_script(before = "ulimit -v 1000000", quote({
    # 400 MB of logicals, whose codes the library has no room to copy.
    x <- list2DF(rep(list(rep(c(TRUE, FALSE), 5e5)), 400L))
    names(x) <- paste0("v", 1:400)
    writeLines(class(tryCatch(gbfrs(x, x$v1, threads = 1), error = identity))[1L])
    writeLines(gbfrs(iris[c(2L, 4L)], iris$Species, features = 1, threads = 1)$selected)
  }))
  expect_identical(printed, c("gbfrs_error_memory", "Petal.Width"))
})

test_that("Ctrl-C interrupts the library itself, and R goes on", {
  printed <- run_script(quote({
    x <- matrix(runif(3e6), ncol = 30L)
    y <- rep(1:2, length.out = nrow(x))
    report <- function(interrupt) {
      inside <- any(startsWith(vapply(sys.calls(), deparse1, ""), "native(\"select\""))
      writeLines(if (inside) "inside" else "outside")
    }
    system(sprintf("(sleep 1; kill -INT %d)", Sys.getpid()), wait = FALSE)
    tryCatch(
      withCallingHandlers(gbfrs(x, y, method = "frs", features = 30), interrupt = report),
      interrupt = function(interrupt) writeLines("stopped")
    )
    writeLines(gbfrs(iris[c(2L, 4L)], iris$Species, features = 1)$selected)
  }))
  expect_identical(printed, c("inside", "stopped", "Petal.Width"))
})

test_that("ten thousand calls leave memory flat", {
  printed <- run_script(quote({
    x <- iris[seq(1L, 150L, by = 5L), ]
    resident_after <- function(rounds) {
      for (round in seq_len(rounds)) {
        fit <- gbfrs(x, "Species", method = "paper", threads = 1)
        if (round %% 10L == 0L) {
          gbfrs_report(fit)
          granular_balls(x, "Species", method = "paper", threads = 1)
          try(gbfrs(x, "Species", progress = function(...) stop("no")), silent = TRUE)
        }
        if (round %% 1000L == 0L) gc()
      }
      as.numeric(gsub("\\D", "", grep("^VmRSS", readLines("/proc/self/status"), value = TRUE)))
    }
    before <- resident_after(2000L)
    cat(resident_after(10000L) - before, "\n")
  }))
  expect_lt(as.numeric(printed), 2048) # kB; a selection that leaked would take over 1 kB
})

test_that("a matrix or a data frame is not copied", {
  printed <- run_script(quote({
    kilobytes <- function(field) {
      as.numeric(gsub("\\D", "", grep(field, readLines("/proc/self/status"), value = TRUE)))
    }
    x <- runif(2e7)
    dim(x) <- c(2e5, 100L)
    frame <- list2DF(lapply(stats::setNames(1:100, paste0("v", 1:100)), function(j) runif(2e5)))
    frame$y <- y <- as.integer(x[, 1L] > 0.5)
    # Cancelled at the first stage that follows taking the table in, before the method's own memory.
    stop_early <- function(stage, fraction) fraction == 0
    before <- kilobytes("^VmHWM")
    try(gbfrs(x, y, progress = stop_early), silent = TRUE)
    try(gbfrs(frame, "y", progress = stop_early), silent = TRUE)
    try(gbfrs(y ~ ., frame, progress = stop_early), silent = TRUE)
    cat(kilobytes("^VmHWM") - before, "\n")
  }))
  expect_lt(as.numeric(printed), 160e3 / 2) # kB; each table takes 160 MB
})
