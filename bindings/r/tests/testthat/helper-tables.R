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
