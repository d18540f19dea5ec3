skip_if_not_installed("caret")

values <- planted_values(200L)
x <- as.data.frame(values$x)

test_that("sbf() keeps the chosen features in every fold", {
  control <- caret::sbfControl(gbfrs_sbf(caret::lmSBF, features = 2), method = "cv", number = 2L,
                               multivariate = TRUE)
  result <- caret::sbf(x, values$y, sbfControl = control)
  expect_identical(result$optVariables, c("v2", "v5"))
  expect_identical(unique(result$variables), list(c("v2", "v5")))
  expect_gt(result$results$Rsquared, 0.9)
  control$multivariate <- FALSE
  expect_error(caret::sbf(x, values$y, sbfControl = control), "multivariate = TRUE")
})

test_that("rfe() drops the features in the reverse order of choice", {
  control <- caret::rfeControl(gbfrs_rfe(caret::ldaFuncs, features = 3), method = "cv", number = 2L)
  result <- caret::rfe(x, factor(values$y > 0), sizes = 1:2, rfeControl = control)
  expect_setequal(result$variables$var[result$variables$Variables == 2L], c("v2", "v5"))
  expect_gt(result$results$Accuracy[2L], result$results$Accuracy[1L] + 0.1)
})
