table <- planted()
frame <- transform(table$frame, y = factor(y, c("low", "high")), hue = rep(c(TRUE, FALSE), 200L))
fit <- gbfrs(y ~ ., frame[1:300, ], features = 3, include = "hue", seed = 1)
model <- gbfrs_model(fit)
new <- frame[301:400, names(frame) != "y"]
probabilities <- predict(model, new, type = "prob")

test_that("a model predicts classes and their probabilities, in the factor's order", {
  classes <- predict(model, new)
  expect_identical(levels(classes), c("low", "high"))
  expect_gt(mean(classes == ifelse(new$v2 + new$v5 > 1, "high", "low")), 0.9)
  expect_identical(dimnames(probabilities), list(rownames(new), c("low", "high")))
  expect_equal(unname(rowSums(probabilities)), rep(1, 100L))
  expect_identical(classes == "high", unname(probabilities[, "high"] > 0.5))
  expect_identical(predict(fit, new, type = "class"), classes)
  expect_identical(predict(fit, new), new[fit$selected])
  expect_identical(unname(predict(fit, type = "prob")),
                   unname(predict(model, frame[1:300, ], type = "prob")))
  expect_length(predict(model, new[0L, ]), 0L)
  expect_error(predict(model, new, type = "risk"), "'prob'", class = "gbfrs_error_argument")
  expect_output(print(model), "A model of 'y' from 3 columns")
})

test_that("columns go by name, and gaps and unseen levels are allowed", {
  shuffled <- rev(new)
  shuffled$notes <- as.list(1:100)
  expect_identical(predict(model, shuffled, type = "prob"), probabilities)
  expect_false(anyNA(predict(model, transform(new, v2 = NA, hue = "maybe"))))
  expect_error(predict(model, new[-2L]), "'v2'", class = "gbfrs_error_data")
})

test_that("a saved model predicts the same, also for a file", {
  saved <- tempfile()
  gbfrs_save(model, saved)
  for (copy in list(gbfrs_load(saved), gbfrs_load(model$bytes), through_rds(model))) {
    expect_identical(predict(copy, new, type = "prob")[, c("low", "high")], probabilities)
  }
  file <- csv_file(new)
  expect_equal(unname(predict(model, file, type = "prob")), unname(probabilities))
  written <- utils::read.csv(gbfrs_apply(model, file, tempfile()))
  expect_identical(written$prediction, as.character(predict(model, new)))
  expect_equal(written$p_high, unname(probabilities[, "high"]))
})

test_that("a model may be fitted on another table, a file or a summary", {
  bare <- gbfrs(y ~ ., frame[1:300, ], features = 3, include = "hue", seed = 1, keep_data = FALSE)
  expect_error(predict(bare, new, type = "prob"), "gbfrs_model", class = "gbfrs_error_argument")
  rows <- frame[1:300, ]
  for (x in list(rows, csv_file(rows), gbfrs_summary(y ~ ., rows, seed = 1))) {
    expect_equal(predict(gbfrs_model(bare, x), new, type = "prob")[, c("low", "high")],
                 probabilities, tolerance = 1e-4)
  }
})

test_that("numbers, risks and several outcomes are predicted", {
  values <- planted_values()
  signal <- values$x[, 2L] - values$x[, 5L]
  response <- function(y) predict(gbfrs(values$x, y, seed = 1), values$x, type = "response")
  expect_gt(cor(response(values$y), signal), 0.95)
  both <- response(data.frame(amount = values$y, grade = frame$y))
  expect_gt(cor(both$amount, signal), 0.9)
  expect_gt(mean(both$grade == frame$y), 0.85)
  skip_if_not_installed("survival")
  expect_gt(cor(response(survival::Surv(values$time, values$status)), signal), 0.8)
})

test_that("new rows may have another unit of time", {
  waits <- data.frame(wait = as.difftime(frame$v2, units = "hours"), y = 3 * frame$v2 + frame$v1)
  model <- gbfrs_model(gbfrs(y ~ ., waits, seed = 1))
  expected <- predict(model, waits)
  units(waits$wait) <- "mins"
  expect_equal(predict(model, waits), expected)
})

test_that("the class that high values go with is named, whatever the first row", {
  flags <- data.frame(dose = frame$v2, smoker = frame$v5 > 0.5, y = as.integer(frame$y == "high"))
  for (rows in list(order(flags$y, flags$smoker), order(-flags$y, -flags$smoker))) {
    steps <- as.data.frame(gbfrs(y ~ ., flags[rows, ], features = 2, seed = 1))
    steps <- steps[order(steps$feature), ]
    expect_identical(steps$high_class, c("1", "1"))
    expect_identical(steps$high_level, c(NA, "TRUE"))
    expect_identical(steps$direction, c(1L, 1L))
  }
})

test_that("with `fdr` every feature has its p-values", {
  expect_null(fit$tests)
  tested <- gbfrs(table$x, table$y, fdr = 0.05, seed = 1)
  expect_identical(tested$tests$feature, colnames(table$x))
  expect_setequal(with(tested$tests, feature[adjusted_p_value <= 0.05]), tested$selected)
  expect_true(all(tested$tests$p_value <= tested$tests$adjusted_p_value))
  skip_if_not_installed("generics")
  expect_false(anyNA(generics::tidy(tested)[c("p.value", "adj.p.value")]))
})
