# R beside C on the same tables, in turn; and how soon Ctrl-C takes effect. The argument is the
# program built from tests/benchmarks/bindings/reference.c.

library(gbfrs)
program <- commandArgs(trailingOnly = TRUE)[1L]

seconds_since <- function(start) as.numeric(Sys.time() - start, units = "secs")

planted_table <- function(rows, columns) {
  set.seed(1)
  x <- matrix(rnorm(rows * columns), rows)
  y <- xor(x[, 1L] + x[, 2L] + x[, 3L] * x[, 4L] > 0, runif(rows) < 0.1)
  list(x = x, y = as.double(y))
}

# The medians of the seconds in C, and of R's seconds over C's in the same round.
compare <- function(rows, columns, rounds = 15L) {
  table <- planted_table(rows, columns)
  file <- tempfile()
  on.exit(unlink(file))
  writeBin(c(table$x, table$y), file)
  inputs <- list(matrix = table$x, frame = as.data.frame(table$x))
  select <- function(x) suppressWarnings(gbfrs(x, table$y, features = 20, threads = 2, seed = 0))
  arguments <- sprintf("%s %d %d by-column features 20 threads 2", shQuote(file), rows, columns)
  times <- replicate(rounds, {
    # The second of two runs, as R's side is warm too.
    printed <- system2(program, arguments, input = c("", ""), stdout = TRUE)[2L]
    from_c <- scan(text = printed, quiet = TRUE)
    in_r <- vapply(inputs, FUN.VALUE = 0, function(x) {
      start <- Sys.time()
      fit <- select(x)
      seconds <- seconds_since(start)
      stopifnot(fit$indices == from_c[-1L] + 1)
      seconds
    })
    c(c_seconds = from_c[1L], in_r / from_c[1L])
  })
  data.frame(rows, columns, as.list(apply(times, 1L, median)))
}

interrupt_seconds <- function() {
  table <- planted_table(100000L, 30L)
  system(sprintf("(sleep 1; kill -INT %d)", Sys.getpid()), wait = FALSE)
  start <- Sys.time()
  tryCatch(gbfrs(table$x, table$y, method = "frs", features = 30), interrupt = identity)
  seconds_since(start) - 1
}

results <- rbind(compare(100000L, 100L), compare(10000L, 100L), compare(200L, 20000L))
cat("Time in R over time in C, 20 features on 2 threads; the first line's limit is 1.10\n")
print(results, digits = 3L, row.names = FALSE)
latency <- interrupt_seconds()
cat(sprintf("Ctrl-C took effect after %.2f s; the limit is 1 s\n", latency))
quit(status = as.integer(max(results[1L, c("matrix", "frame")]) > 1.1 || latency > 1))
