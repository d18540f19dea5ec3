skip_if_not_installed("data.table")

table <- planted()
fresh <- function() data.table::as.data.table(table$frame)

# Sorts by the last column and overwrites the first cell, without a copy.
scramble <- function(x) {
  data.table::setDT(x)
  data.table::setorderv(x, names(Filter(is.double, x))[1L], order = -1L)
  data.table::set(x, 1L, 1L, x[[1L]][2L])
  data.table::setnames(x, toupper(names(x)))
}

test_that("changing what predict() returns leaves the caller's table and the fit alone", {
  for (x in list(fresh(), as.data.frame(fresh()))) {
    fit <- gbfrs(y ~ ., x, features = 2, seed = 1)
    scramble(predict(fit, x))
    scramble(predict(fit))
    expect_identical(as.data.frame(x), table$frame)
    expect_identical(predict(fit), table$frame[fit$selected])
  }
  chosen <- predict(fit, fresh())
  expect_s3_class(chosen, "data.table")
  expect_silent(data.table::set(chosen, j = "added", value = 1))
})

test_that("changing a data frame of results leaves the result alone", {
  results <- list(gbfrs(table$x, table$y, features = 3), granular_balls(table$x, table$y),
                  gbfrs_evaluate(table$x, table$y, folds = 2, label_noise = c(0, 0.1)))
  before <- through_rds(results)
  for (result in results) scramble(as.data.frame(result))
  expect_identical(results, before)
  data.table::setorderv(data.table::setDT(listed <- gbfrs_options()), "name")
  expect_identical(gbfrs_options()$name[1L], "label")
})

test_that("a result does not follow later changes of a data.table, or of its columns", {
  x <- fresh()
  fits <- list(gbfrs(y ~ ., x, seed = 1), gbfrs(x, "y", seed = 1), gbfrs(table$x, x$y, seed = 1))
  balls <- granular_balls(y ~ ., x, seed = 1)
  before <- list(lapply(fits, gbfrs_suspects), gbfrs(balls)$scores)
  scramble(x)
  expect_identical(list(lapply(fits, gbfrs_suspects), gbfrs(balls)$scores), before)
})

test_that("a data frame that was changed in place is refused, even for one cell", {
  x <- as.data.frame(fresh())
  fit <- gbfrs(y ~ ., x, seed = 1)
  expect_identical(gbfrs_suspects(through_rds(fit)), gbfrs_suspects(fit))
  data.table::set(x, 7L, "v2", 0.5)
  expect_error(gbfrs_suspects(fit), "changed in place", class = "gbfrs_error_data")
  expect_error(predict(fit), "changed in place", class = "gbfrs_error_data")
})

test_that("the checksum tells the order of whole numbers, factors and text", {
  checksum <- function(values) gbfrs:::call_routine("r_checksum", values)
  for (values in list(c(1, rep(0, 4096L)), 1:3, factor(1:2), c("ab", "c"), c(TRUE, NA))) {
    expect_false(checksum(values) == checksum(rev(values)))
  }
})

test_that("a file that was modified since draws a warning", {
  file <- csv_file(table$frame)
  fit <- gbfrs(file, "y")
  utils::write.csv(table$frame[1:200, ], file, row.names = FALSE)
  expect_warning(gbfrs_suspects(fit), "modified", class = "gbfrs_warning")
})
