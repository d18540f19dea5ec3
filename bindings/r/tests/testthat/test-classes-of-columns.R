table <- planted()

test_that("SPSS's missing codes are missing, in the label and in a feature", {
  skip_if_not_installed("haven")
  codes <- replace(as.integer(factor(table$y)), 1:20, 9L)
  x <- table$frame[1:8]
  x$v2 <- haven::labelled_spss(replace(x$v2, 31:35, -97), na_range = c(-99, -90))
  x$v3 <- haven::labelled_spss(rep(c("a", "b", "?", "a"), 100L), na_values = "?")
  fit <- quietly(gbfrs(x, haven::labelled_spss(codes, c(refused = 9L), na_values = 9L)))
  expect_identical(fit[c("unlabeled_rows", "missing_cells", "classes")],
                   list(unlabeled_rows = 20, missing_cells = 5 + 95, classes = c("1", "2")))
})

test_that("64-bit integers that differ stay apart", {
  skip_if_not_installed("bit64")
  codes <- c("9007199254740992", "9007199254740993")
  y <- bit64::as.integer64(codes[factor(table$y)])
  fit <- gbfrs(table$x, y, seed = 1)
  expect_identical(fit$classes, codes)
  expect_same_choice(fit, gbfrs(table$x, table$y, seed = 1))
  x <- data.frame(code = y, small = bit64::as.integer64(round(100 * table$x[, 2L])))
  fit <- quietly(gbfrs(x, table$y, nominal = "code", features = 2))
  expect_identical(fit$selected[1L], "code")
  expect_gt(fit$relevance[["small"]], 0.05)
})

test_that("a factor holds classes, whatever its levels spell", {
  fit <- quietly(gbfrs(iris[2:4], factor(iris$Sepal.Length), seed = 1))
  expect_identical(fit$target, "class")
  expect_same_choice(fit, quietly(gbfrs(iris[2:4], paste0("s", iris$Sepal.Length), seed = 1)))
  expect_error(gbfrs(iris[2:4], factor(paste0("id", 1:150))), "identifier")
})

test_that("a column that is ignored may be of any type", {
  frame <- table$frame
  frame$`notes (all)` <- as.list(1:400)
  frame$spectrum <- table$x
  expect_same_choice(gbfrs(y ~ ., frame, ignore = c("notes (*", "spectrum"), seed = 1),
                     gbfrs(table$x, table$y, seed = 1))
  expect_error(gbfrs(y ~ ., frame, ignore = "spectrum"), "notes", class = "gbfrs_error_data")
})

test_that("a column whose gaps tell the class is chosen for them", {
  set.seed(5)
  y <- gl(2L, 200L)
  test <- factor(sample(c("low", "high"), 400L, TRUE))
  test[y == 2L & runif(400L) < 0.8] <- NA
  fit <- quietly(gbfrs(data.frame(other = rnorm(400L), test), y, seed = 1))
  expect_identical(fit$selected, "test")
  expect_false(any(grepl("better than chance", fit$warnings)))
})
