values <- planted_values()
frame <- data.frame(values$x, y = values$y)
fit <- gbfrs(y ~ ., frame, seed = 1)
directions <- function(fit) fit$directions[match(c("v2", "v5"), fit$selected)]

test_that("a continuous label is a number, and each cause points its way", {
  expect_identical(fit$target, "number")
  expect_setequal(fit$selected, c("v2", "v5"))
  expect_identical(directions(fit), c(1L, -1L))
  expect_true(all(fit$dependency > 0 & fit$dependency <= 1))
  expect_output(print(summary(fit)), "the number 'y'.*dependency.*a higher 'y'")
  file <- csv_file(frame)
  expect_close_choice(gbfrs(file, "y", seed = 1), fit)
  expect_close_choice(gbfrs(gbfrs_read(file, "y"), seed = 1), fit)
})

test_that("a few whole numbers stay classes, unless `target` says otherwise", {
  grades <- round(values$y / 2)
  expect_identical(gbfrs(values$x, grades)$target, "class")
  as_number <- gbfrs(values$x, grades, target = "number", seed = 1)
  expect_identical(as_number$target, "number")
  expect_same_choice(gbfrs(values$x, factor(grades), target = "number", seed = 1), as_number)
  expect_identical(gbfrs_suspects(as_number, values$x, grades)$label, grades)
  tenths <- round(values$y, 1L)
  expect_identical(quietly(gbfrs(values$x, tenths, nominal = "class"))$target, "class")
})

test_that("directions for two classes follow the factor's levels", {
  table <- planted()
  rising <- function(y) directions(gbfrs(table$x, y, features = 2, seed = 1))
  expect_identical(rising(factor(table$y, c("low", "high"))), c(1L, 1L))
  expect_identical(rising(factor(table$y, c("high", "low"))), c(-1L, -1L))
  expect_identical(rising(table$y == "high"), c(1L, 1L))
  expect_identical(rising(as.integer(table$y == "low")), c(-1L, -1L))
})

test_that("a slipped decimal point is suspect, and the neighbours suggest the value", {
  slipped <- which.max(frame$y > 1)
  frame$y[slipped] <- -10 * frame$y[slipped]
  worst <- gbfrs_suspects(gbfrs(y ~ ., frame, seed = 1), worst = 1)
  expect_identical(as.list(worst)[c("row", "label")], list(row = slipped, label = frame$y[slipped]))
  expect_lt(abs(worst$suggested - values$y[slipped]), 1)
})

test_that("balls, plots and evaluations take a number", {
  balls <- granular_balls(y ~ ., frame, seed = 1)
  expect_equal(balls$value, vapply(balls$rows, function(rows) mean(frame$y[rows]), 0))
  expect_identical(as.data.frame(balls)$value, balls$value)
  expect_drawn(c("Dependency path", "Granular balls"), fit)
  evaluation <- gbfrs_evaluate(y ~ ., frame, folds = 2, seed = 1)
  results <- split(evaluation$results, evaluation$results$method)
  expect_gt(results$robust$r2, max(0.9, results$all$r2))
  expect_lt(results$robust$mae, results$all$mae)
  expect_drawn("R squared", evaluation)
  expect_drawn("Mean absolute error", evaluation, measure = "mae")
  expect_error(plot(evaluation, "accuracy"), "accuracy", class = "gbfrs_error_argument")
})

skip_if_not_installed("survival")
Surv <- survival::Surv # nolint: object_name_linter.
patients <- data.frame(values$x, time = values$time, status = values$status)
timed <- gbfrs(Surv(time, status) ~ ., patients, features = 2, seed = 1)

test_that("survival comes as Surv() or by `event`, from memory or a file", {
  expect_identical(timed$target, "survival")
  expect_named(timed$relevance, colnames(values$x))
  expect_identical(directions(timed), c(1L, -1L))
  select <- function(...) gbfrs(..., features = 2, seed = 1)
  expect_same_choice(select(values$x, Surv(values$time, values$status + 1L)), timed)
  expect_same_choice(select(patients, "time", event = "status"), timed)
  expect_same_choice(select(time ~ ., patients, event = "status"), timed)
  file <- csv_file(patients)
  expect_close_choice(select(file, "time", event = "status"), timed)
  expect_close_choice(select(Surv(time, status) ~ ., file), timed)
  expect_close_choice(select(gbfrs_read(file, "time", event = "status")), timed)
  expect_setequal(names(coef(survival::coxph(formula(timed), patients))), c("v2", "v5"))
})

test_that("other kinds of Surv, negative times and no events are refused", {
  refused <- function(y, text, ...) {
    expect_error(gbfrs(values$x, y, ...), text, class = "gbfrs_error")
  }
  with(values, {
    refused(Surv(time, status, type = "left"), "'left'")
    refused(Surv(time, time + 1, type = "interval2"), "'interval'")
    refused(Surv(time, factor(status + (y > 2))), "competing events, '1', '2'.*event_value")
    refused(Surv(time - 1, status), "negative|0 or more")
    refused(Surv(time, 0 * status), "event")
    refused(time, "Surv", target = "survival")
  })
  expect_error(gbfrs(transform(patients, status = 0:3), "time", event = "status"), "'status'",
               class = "gbfrs_error_data")
})

test_that("suspects, subsets, plots and evaluations take survival", {
  suspects <- gbfrs_suspects(timed)
  expect_identical(as.list(suspects)[c("label", "event")],
                   list(label = values$time, event = values$status == 1L))
  expect_identical(gbfrs_suspects(timed, patients), suspects)
  by_event <- gbfrs(patients, "time", event = "status", features = 2, seed = 1)
  expect_identical(gbfrs_suspects(by_event, patients), suspects)
  expect_equal(gbfrs_suspects(timed, csv_file(patients))$score, suspects$score, tolerance = 1e-6)
  expect_identical(nobs(update(timed, subset = v1 > 0.5, na.action = na.omit)),
                   sum(patients$v1 > 0.5) + 0)
  expect_drawn("Granular balls", timed)
  evaluation <- gbfrs_evaluate(Surv(time, status) ~ ., patients, folds = 2, seed = 1)
  expect_gt(min(evaluation$results$concordance), 0.65)
  expect_drawn("Concordance", evaluation)
})
