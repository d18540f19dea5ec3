table <- planted()

test_that("fdr gives every relevant feature, a copy too, each with a p-value", {
  fit <- gbfrs(cbind(table$x, twin = 2 * table$x[, 2L]), table$y, fdr = 0.01, seed = 1)
  expect_setequal(fit$selected, c("v2", "v5", "twin"))
  expect_true(all(fit$p_values < 0.01))
  expect_identical(as.data.frame(fit)$p_value, fit$p_values)
  expect_output(print(summary(fit)), "p_value")
  expect_true(all(is.na(gbfrs(table$x, table$y)$p_values)))
})

test_that("an empty selection answers to everything", {
  noise <- table$frame[-c(2L, 5L)]
  fit <- quietly(gbfrs(y ~ ., noise, fdr = 0.001, seed = 1))
  expect_identical(fit$selected, character())
  expect_identical(dim(predict(fit)), c(400L, 0L))
  expect_identical(dim(predict(fit, noise)), c(400L, 0L))
  expect_identical(nrow(as.data.frame(fit)), 0L)
  expect_identical(deparse(formula(fit)), "y ~ 1")
  expect_output(print(summary(fit)), "0 of 6 features")
  expect_drawn("No feature was chosen", fit)
  expect_identical(gbfrs_load(charToRaw(fit$json))$indices, integer())
  skip_if_not_installed("recipes")
  recipe <- step_select_gbfrs(recipes::recipe(y ~ ., noise), recipes::all_predictors(),
                              options = list(fdr = 0.001, seed = 1))
  expect_named(recipes::bake(quietly(recipes::prep(recipe)), noise), "y")
})

test_that("resamples say how often each feature is chosen", {
  fit <- gbfrs(table$x, table$y, features = 2, resamples = 4, seed = 1)
  expect_identical(fit$frequencies,
                   c(v1 = 0, v2 = 1, v3 = 0, v4 = 0, v5 = 1, v6 = 0, v7 = 0, v8 = 0))
  expect_identical(as.data.frame(fit)$frequency, c(1, 1))
  expect_null(gbfrs(table$x, table$y)$frequencies)
})
