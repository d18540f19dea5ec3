skip_if_not_installed("Matrix")

table <- planted_sparse()
select <- function(...) gbfrs(..., features = 2, seed = 1)
fit <- select(table$x, table$y)

test_that("every kind of sparse matrix gives what the dense one gives", {
  expect_setequal(fit$selected, c("v2", "v5"))
  expect_close_choice(fit, select(table$dense, table$y))
  for (kind in c("RsparseMatrix", "TsparseMatrix")) {
    expect_close_choice(select(methods::as(table$x, kind), table$y), fit)
  }
  present <- select((table$dense > 0) + 0, table$y)
  expect_close_choice(select(table$x > 0, table$y), present)
  expect_close_choice(select(methods::as(table$x, "nMatrix"), table$y), present)
  cells <- Matrix::summary(table$x)
  triplets <- structure(
    list(i = cells$i, j = cells$j, v = cells$x, nrow = 400L, ncol = 12L,
         dimnames = dimnames(table$x)),
    class = "simple_triplet_matrix"
  )
  expect_close_choice(select(triplets, table$y), fit)
  square <- Matrix::forceSymmetric(table$x[1:12, ])
  expect_close_choice(quietly(select(square, table$y[1:12])),
                      quietly(select(as.matrix(square), table$y[1:12])))
})

test_that("a formula, a label column, subset, na.action and transpose keep it sparse", {
  x <- cbind(table$x, y = as.double(table$y == "high"))
  expect_close_choice(select(x, "y"), fit)
  expect_close_choice(select(Matrix::t(table$x), table$y, transpose = TRUE), fit)
  x[1L, 1L] <- NA
  some <- gbfrs(y ~ . - v3, x, subset = -2L, na.action = na.omit, features = 2, seed = 1)
  expect_close_choice(some, select(table$dense[-(1:2), -3L], table$y[-(1:2)]))
  expect_identical(predict(some), table$x[-(1:2), some$selected])
})

test_that("predict(), suspects, plots and evaluation take it", {
  expect_identical(predict(fit, table$x[, 12:1]), table$x[, fit$selected])
  expect_equal(gbfrs_suspects(fit), gbfrs_suspects(fit, table$dense, table$y), tolerance = 1e-6)
  expect_drawn(c("Granular balls", "high"), fit)
  evaluate <- function(x) gbfrs_evaluate(x, table$y, folds = 2, seed = 1)$results$accuracy
  expect_equal(evaluate(table$x), evaluate(table$dense))
})

test_that("a matrix that would take 96 GB if dense gives a small fit", {
  set.seed(1)
  y <- rep(0:1, 10000L)
  marked <- which(y == 1L & runif(20000L) < 0.7)
  x <- Matrix::sparseMatrix(
    i = c(marked, sample.int(20000L, 30000L, TRUE)),
    j = c(rep(77777L, length(marked)), sample.int(600000L, 30000L, TRUE)),
    x = 1, dims = c(20000L, 600000L)
  )
  wide <- quietly(gbfrs(x, y, features = 1, seed = 1))
  expect_identical(wide$selected, "x77777")
  expect_identical(predict(wide, x), x[, 77777L, drop = FALSE])
  expect_lt(length(serialize(wide, NULL)), 60 * ncol(x)) # bytes; a dense column has 160,000
})

test_that("a LIBSVM file too large for a data frame is selected from, but not read", {
  file <- tempfile(fileext = ".svm")
  writeLines(sprintf("%d 1:%d 1000000:1", 1:600 %% 2L, 1:600 %% 2L * 4L + 1:600 %% 7L), file)
  chosen <- quietly(gbfrs(file, features = 1))
  expect_identical(chosen$indices, 1L)
  expect_identical(dim(predict(chosen)), c(600L, 1L))
  expect_error(quietly(gbfrs_read(file)), "gbfrs\\(\\)", class = "gbfrs_error_memory")
})
