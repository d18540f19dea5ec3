table <- planted(columns = 30L)
evaluation <- gbfrs_evaluate(y ~ ., table$frame, method = c("robust", "paper"),
                             label_noise = c(0, 0.2), features = 2, folds = 3, seed = 1)
results <- as.data.frame(evaluation)

test_that("there is an entry for each method and noise, beside all features", {
  expect_setequal(paste(results$method, results$label_noise),
                  outer(c("all", "robust", "paper"), c(0, 0.2), paste))
  expect_identical(evaluation[c("rows", "folds", "repeats")],
                   list(rows = 400, folds = 3, repeats = 1))
})

test_that("selecting helps where most columns are useless", {
  clean <- function(method) which(results$method == method & results$label_noise == 0)
  expect_gt(results$accuracy[clean("robust")], results$accuracy[clean("all")] + 0.05)
  expect_identical(names(which(evaluation$frequencies[clean("robust"), ] == 1)), c("v2", "v5"))
  expect_equal(results$stability[clean("robust")], 1)
})

test_that("an evaluation prints, reports and survives saveRDS()", {
  expect_identical(through_rds(evaluation), evaluation)
  expect_output(print(evaluation), "robust")
  expect_equal(read.csv(text = gbfrs_report(evaluation, "csv"))$accuracy, results$accuracy,
               tolerance = 1e-3)
  expect_error(gbfrs_report(evaluation, "xml"), "xml", class = "gbfrs_error_argument")
})

test_that("the model's AUC and the baselines stand beside the measures", {
  table <- planted()
  results <- gbfrs_evaluate(y ~ ., table$frame, folds = 2, judge = "model", seed = 1)$results
  expect_gt(min(results$auc), 0.9)
  expect_equal(results$baseline_accuracy, rep(max(table(table$y)) / 400, 2L), tolerance = 0.01)
  values <- planted_values()
  results <- gbfrs_evaluate(values$x, values$y, folds = 2, seed = 1)$results
  expect_lte(max(results$baseline_r2), 0)
  expect_true(all(results$baseline_mae > results$mae))
})
