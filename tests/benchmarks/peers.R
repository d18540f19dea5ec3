# gbfrs beside praznik and RoughSets, where R finds them. Each round runs every contender in turn.
# Arguments: the wdbc table, and the SVG file to draw.

library(gbfrs)
arguments <- commandArgs(trailingOnly = TRUE)

installed <- function(package) {
  found <- requireNamespace(package, quietly = TRUE)
  if (!found) cat(package, "is not installed, so it is left out.\n")
  found
}

seconds_of <- function(work) {
  start <- Sys.time()
  work()
  as.numeric(Sys.time() - start, units = "secs")
}

median_seconds <- function(contenders, rounds) {
  apply(rbind(replicate(rounds, vapply(contenders, seconds_of, 0))), 1L, median)
}

# The rule of planted_cells.h, on normal columns.
planted_table <- function(rows, columns) {
  set.seed(1)
  cells <- replicate(columns, rnorm(rows), simplify = FALSE)
  x <- list2DF(setNames(cells, paste0("x", seq_len(columns))))
  y <- xor(x$x1 + x$x2 + x$x3 + 1.5 * x$x4 * x$x5 > 0, runif(rows) < 0.1)
  list(x = x, y = factor(y))
}

beside_jmi <- function(rows, columns, rounds, has_peer) {
  table <- planted_table(rows, columns)
  contenders <- list(gbfrs = function() {
    suppressWarnings(gbfrs(table$x, table$y, features = 20, threads = 2, seed = 0))$indices
  })
  if (has_peer) contenders$jmi <- function() praznik::JMI(table$x, table$y, 20, 2)$selection
  planted <- vapply(contenders, function(select) sum(select()[1:5] <= 5), 0)
  seconds <- median_seconds(contenders, rounds)
  data.frame(
    table = paste(format(c(rows, columns), big.mark = ",", trim = TRUE), collapse = " x "),
    gbfrs = seconds[1L], jmi = seconds[2L], ratio = seconds[1L] / seconds[2L],
    planted_gbfrs = planted[1L], planted_jmi = planted[2L]
  )
}

draw <- function(results, file) {
  svg(file, width = 7, height = 3.2)
  on.exit(dev.off())
  par(mar = c(4, 8.5, 1, 1), las = 1)
  places <- rev(seq_len(nrow(results)))
  plot(NULL,
    xlim = range(results[c("gbfrs", "jmi")], 0.02, 10), ylim = range(places) + c(-0.4, 0.4),
    log = "x", axes = FALSE, xlab = "Seconds to select 20 features on 2 threads", ylab = ""
  )
  ticks <- c(0.03, 0.1, 0.3, 1, 3, 10)
  abline(v = ticks, col = "grey90")
  axis(1, ticks, ticks)
  axis(2, places, results$table, tick = FALSE)
  segments(results$gbfrs, places, results$jmi, places, col = "grey60")
  colours <- c("#0072B2", "#D55E00")
  points(results$jmi, places, pch = 17, cex = 1.4, col = colours[2L])
  points(results$gbfrs, places, pch = 16, cex = 1.4, col = colours[1L])
  legend("topright", c("gbfrs", "praznik's JMI"), pch = 16:17, col = colours, bg = "white")
}

beside_quickreduct <- function(file, has_peer) {
  wdbc <- read.csv(file, stringsAsFactors = TRUE)
  methods <- sapply(c("robust", "paper", "frs"), function(method) {
    function() gbfrs(wdbc[-31L], wdbc$class, method = method, threads = 2, seed = 0)
  })
  before <- replicate(11L, vapply(methods, seconds_of, 0))
  peer <- NA
  if (has_peer) {
    table <- RoughSets::SF.asDecisionTable(wdbc, decision.attr = 31L, indx.nominal = 31L)
    peer <- seconds_of(function() RoughSets::FS.quickreduct.FRST(table))
  }
  seconds <- apply(cbind(before, replicate(10L, vapply(methods, seconds_of, 0))), 1L, median)
  data.frame(method = names(seconds), seconds, quickreduct = peer, times_as_fast = peer / seconds)
}

has_praznik <- installed("praznik")
results <- do.call(rbind, Map(
  beside_jmi, c(10000L, 100000L, 1000000L, 200L), c(100L, 100L, 100L, 20000L), c(21L, 9L, 3L, 9L),
  has_praznik
))
cat("\nSeconds for 20 features on 2 threads, and the planted columns among the first five\n")
print(results, digits = 3L, row.names = FALSE)
if (has_praznik) draw(results, arguments[2L])

cat("\nOn wdbc\n")
print(beside_quickreduct(arguments[1L], installed("RoughSets")), digits = 3L, row.names = FALSE)
