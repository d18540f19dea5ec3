table <- planted()
fit <- gbfrs(y ~ ., table$frame, features = 2, seed = 1)
suspects <- gbfrs_suspects(fit)

test_that("flipped labels score high, and the other class is suggested", {
  expect_identical(as.character(suspects$label), table$y)
  expect_gt(mean(outer(suspects$score[table$wrong], suspects$score[!table$wrong], ">")), 0.9)
  worst <- gbfrs_suspects(fit, worst = 5)
  expect_identical(worst$row, order(-suspects$score)[1:5])
  expect_true(all(table$wrong[worst$row] & worst$suggested != worst$label))
})

test_that("another table is matched by name", {
  loaded <- gbfrs_load(charToRaw(fit$json))
  expect_error(gbfrs_suspects(loaded), "`x`", class = "gbfrs_error_argument")
  expect_identical(gbfrs_suspects(loaded, table$frame)$score, suspects$score)
  expect_equal(gbfrs_suspects(loaded, table$x[, 8:1], table$y)$score, suspects$score)
  expect_identical(gbfrs_suspects(loaded, csv_file(table$frame), "y")$line, 2:401 + 0)
  expect_error(gbfrs_suspects(loaded, table$frame[-5L]), "v5", class = "gbfrs_error_data")
})

test_that("a row without a label has no score", {
  unlabeled <- gbfrs_suspects(fit, table$x, replace(table$y, 3L, NA))
  expect_identical(which(is.na(unlabeled$score)), 3L)
  expect_identical(which(is.na(unlabeled$suggested)), 3L)
})

test_that("the report lists the worst rows", {
  expect_identical(nrow(read.csv(text = gbfrs_report(suspects, "csv", worst = 3))), 3L)
  expect_error(gbfrs_suspects(fit, worst = -1), "worst", class = "gbfrs_error_argument")
})
