# Time and memory by size, threads and instruction set. Each selection is a process of its own.
# The argument is the folder that holds select_speed, select_speed_scalar and design_speed.

folder <- commandArgs(trailingOnly = TRUE)[1L]

run_once <- function(case) {
  program <- file.path(folder, if (case$vectors) "select_speed" else "select_speed_scalar")
  size <- if (case$method == "robust") "features 20" else ""
  words <- sprintf(
    "%.0f %.0f method %s threads %d %s", case$rows, case$columns, case$method, case$threads, size
  )
  scan(text = system2(program, words, stdout = TRUE), quiet = TRUE)
}

# The cases run in turn, round by round. `ratio` is each median over that of the first.
compare <- function(title, rounds, rows, columns, method = "robust", threads = 2L, vectors = TRUE) {
  cases <- data.frame(method, rows, columns, threads, vectors)
  runs <- replicate(rounds, sapply(split(cases, seq_len(nrow(cases))), run_once))
  medians <- apply(runs, 1:2, median)
  cases$seconds <- medians[1L, ]
  cases$ratio <- medians[1L, ] / medians[1L, 1L]
  cases$table_mb <- 8 * cases$rows * cases$columns / 1e6
  cases$further_mb <- medians[2L, ]
  cases$planted <- medians[3L, ]
  cases$plain_reads <- medians[1L, ] / medians[4L, ]
  cat("\n", title, "\n", sep = "")
  print(format(cases, digits = 3L, scientific = FALSE), row.names = FALSE)
}

# Gives whether each case takes at most `most` times as long as the first.
compare_designs <- function(title, kind, count, most) {
  cases <- data.frame(kind, count)
  run <- function(kind, count) {
    words <- sprintf("%s %.0f", kind, count)
    scan(text = system2(file.path(folder, "design_speed"), words, stdout = TRUE), quiet = TRUE)
  }
  medians <- apply(replicate(5L, mapply(run, cases$kind, cases$count)), 1:2, median)
  cases$seconds <- medians[1L, ]
  cases$ratio <- medians[1L, ] / medians[1L, 1L]
  cases$further_mb <- medians[2L, ]
  cat("\n", title, ": at most ", most, " times the first\n", sep = "")
  print(format(cases, digits = 3L, scientific = FALSE), row.names = FALSE)
  all(cases$ratio <= most)
}

options(width = 120L)
compare("Rows", 5L, c(1e3, 1e4, 1e5, 1e6), 100)
compare("Columns", 5L, 10000, c(10, 100, 1000, 10000))
compare("Columns, on few rows", 5L, 200, c(200, 2000, 20000, 200000))
compare("Ten million rows, and threads", 3L, c(1e7, 1e7, 1e6), 20, threads = c(2L, 1L, 2L))
compare("Threads", 3L, 1e6, 400, threads = 2:1)
compare("Without vector code", 3L, 1e5, 100, threads = c(2L, 1L, 1L), vectors = 1:3 < 3)
compare("Method paper, and threads", 3L, 20000, 50, "paper", threads = 2:1)
compare("Method paper on a large table", 1L, 1e5, 50, "paper")
kept <- c(
  compare_designs("Levels", "levels", c(10, 100, 1000), 3),
  compare_designs("Classes", "classes", c(10, 100, 1000), 10),
  compare_designs("Outcomes", "outcomes", c(1, 2, 20), 5),
  compare_designs(
    "Designs", c("plain", "groups", "groups", "groups", "ordered", "adjust"),
    c(1, 100, 1000, 10000, 1, 1), 2
  )
)
if (!all(kept)) stop("a design takes longer than it may")
