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

# The rule of planted_cells.h, on normal columns. `label` makes the target from its sum.
planted_table <- function(rows, columns, label = two_classes, cell = rnorm) {
  set.seed(1)
  cells <- replicate(columns, cell(rows), simplify = FALSE)
  x <- list2DF(setNames(cells, paste0("x", seq_len(columns))))
  z <- lapply(x[1:5], function(column) as.vector(scale(as.numeric(column))))
  list(x = x, y = label(z$x1 + z$x2 + z$x3 + 1.5 * z$x4 * z$x5))
}

two_classes <- function(sum) factor(xor(sum > 0, runif(length(sum)) < 0.1))
many_classes <- function(sum) factor(ceiling(26 * rank(sum) / length(sum)))
a_number <- function(sum) sum + rnorm(length(sum))
five_levels <- function(rows) factor(sample(letters[1:5], rows, replace = TRUE))

# The peers take no sparse matrix, so they get the same cells as a data frame.
sparse_table <- function(rows, columns) {
  table <- planted_table(rows, columns, cell = function(rows) rexp(rows) * (runif(rows) < 0.01))
  common <- planted_table(rows, 5L, cell = function(rows) rexp(rows) * (runif(rows) < 0.5))
  table$x[1:5] <- common$x
  list(x = table$x, y = common$y, ours = Matrix::Matrix(as.matrix(table$x), sparse = TRUE))
}

# Each is made only when its turn comes, with the number of rounds that it is worth.
tables <- list(
  "10,000 x 100" = function() c(planted_table(10000L, 100L), rounds = 21L),
  "100,000 x 100" = function() c(planted_table(100000L, 100L), rounds = 9L),
  "1,000,000 x 100" = function() c(planted_table(1000000L, 100L), rounds = 3L),
  "200 x 20,000" = function() c(planted_table(200L, 20000L), rounds = 9L),
  "1,500 x 617, 26 classes" = function() c(planted_table(1500L, 617L, many_classes), rounds = 9L),
  "100,000 x 100, nominal" = function() {
    c(planted_table(100000L, 100L, cell = five_levels), rounds = 5L)
  },
  "20,000 x 2,000, sparse" = function() c(sparse_table(20000L, 2000L), rounds = 3L),
  "100,000 x 100, a number" = function() c(planted_table(100000L, 100L, a_number), rounds = 5L)
)

beside_praznik <- function(name, has_peer) {
  table <- tables[[name]]()
  ours <- if (is.null(table$ours)) table$x else table$ours
  contenders <- list(gbfrs = function() {
    suppressWarnings(gbfrs(ours, table$y, features = 20, threads = 2, seed = 0))$indices
  })
  if (has_peer) {
    contenders$jmi <- function() praznik::JMI(table$x, table$y, 20, threads = 2)$selection
    contenders$mrmr <- function() praznik::MRMR(table$x, table$y, 20, threads = 2)$selection
  }
  planted <- vapply(contenders, function(select) sum(select()[1:5] <= 5), 0)
  seconds <- median_seconds(contenders, table$rounds)[1:3]
  data.frame(
    table = name, gbfrs = seconds[1L], jmi = seconds[2L], mrmr = seconds[3L],
    over_faster = seconds[1L] / min(seconds[2:3]), over_jmi = seconds[1L] / seconds[2L],
    planted = paste(planted, collapse = ", ")
  )
}

draw <- function(results, file) {
  svg(file, width = 7, height = 4.4)
  on.exit(dev.off())
  par(mar = c(4, 11, 1, 1), las = 1)
  places <- rev(seq_len(nrow(results)))
  plot(NULL,
    xlim = range(results[c("gbfrs", "jmi", "mrmr")], 0.01, 10), ylim = range(places) + c(-0.4, 0.4),
    log = "x", axes = FALSE, xlab = "Seconds to select 20 features on 2 threads", ylab = ""
  )
  ticks <- c(0.01, 0.03, 0.1, 0.3, 1, 3, 10)
  abline(v = ticks, col = "grey90")
  axis(1, ticks, ticks)
  axis(2, places, results$table, tick = FALSE)
  segments(results$gbfrs, places, results$jmi, places, col = "grey60")
  colours <- c("#0072B2", "#D55E00", "#009E73")
  points(results$jmi, places, pch = 17, cex = 1.4, col = colours[2L])
  points(results$mrmr, places, pch = 15, cex = 1.2, col = colours[3L])
  points(results$gbfrs, places, pch = 16, cex = 1.4, col = colours[1L])
  legend("bottomright", c("gbfrs", "praznik's JMI", "praznik's MRMR"),
    pch = c(16, 17, 15), col = colours, bg = "white"
  )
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
results <- do.call(rbind, lapply(names(tables), beside_praznik, has_praznik))
cat("\nSeconds for 20 features on 2 threads, and the planted columns among the first five\n")
options(width = 120L)
print(results, digits = 3L, row.names = FALSE)
if (has_praznik) draw(results, arguments[2L])

cat("\nOn wdbc\n")
print(beside_quickreduct(arguments[1L], installed("RoughSets")), digits = 3L, row.names = FALSE)
