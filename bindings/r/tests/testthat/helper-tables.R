# Of the columns v1, v2, ..., the second and the fifth decide the label; `flipped` labels are wrong.
planted <- function(rows = 400L, columns = 8L, flipped = 0.05) {
  set.seed(7)
  x <- matrix(runif(rows * columns), rows, dimnames = list(NULL, paste0("v", seq_len(columns))))
  wrong <- seq_len(rows) %in% sample.int(rows, flipped * rows)
  y <- ifelse(xor(x[, 2L] + x[, 5L] > 1, wrong), "high", "low")
  list(x = x, y = y, wrong = wrong, frame = data.frame(x, y = y))
}

expect_same_choice <- function(fit, other) {
  testthat::expect_identical(fit[c("selected", "scores")], other[c("selected", "scores")])
}

csv_file <- function(frame) {
  file <- tempfile(fileext = ".csv")
  utils::write.csv(frame, file, row.names = FALSE)
  file
}

through_rds <- function(value) {
  file <- tempfile()
  saveRDS(value, file)
  readRDS(file)
}

# The number `y` rises with v2 and falls with v5. So does the hazard that ends `time`.
planted_values <- function(rows = 400L, columns = 8L) {
  x <- planted(rows, columns)$x
  signal <- 4 * (x[, 2L] - x[, 5L])
  ends <- rexp(rows, exp(signal))
  censored <- rexp(rows, 0.3)
  list(x = x, y = signal + rnorm(rows, sd = 0.2), time = pmin(ends, censored),
       status = as.integer(ends <= censored))
}

expect_close_choice <- function(fit, other) {
  testthat::expect_identical(fit$selected, other$selected)
  testthat::expect_equal(fit$scores, other$scores, tolerance = 1e-6)
}

quietly <- suppressWarnings

# Three cells in ten are there. The label says whether v2 or v5 is.
planted_sparse <- function(rows = 400L, columns = 12L) {
  dense <- planted(rows, columns)$x
  dense[dense < 0.7] <- 0
  y <- ifelse(xor(dense[, 2L] + dense[, 5L] > 0, seq_len(rows) %% 20L == 0L), "high", "low")
  list(x = Matrix::Matrix(dense, sparse = TRUE), dense = dense, y = y)
}
