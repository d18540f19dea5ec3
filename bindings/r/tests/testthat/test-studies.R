# Groups, covariates, real survival data and several outcomes, in each way that R has to say them.

skip_if_not_installed("survival")
Surv <- survival::Surv # nolint: object_name_linter.

values <- planted_values(240L, 6L)
visits <- data.frame(values$x, id = rep(1:80, each = 3L), y = values$y)
select <- function(...) quietly(gbfrs(..., seed = 0))

test_that("a group is a term, a name, a vector or a file's column", {
  fit <- select(y ~ . + (1 | id), visits)
  expect_setequal(fit$selected, c("v2", "v5"))
  expect_named(fit$relevance, colnames(values$x))
  expect_false(identical(fit$scores, select(y ~ . - id, visits)$scores))
  expect_same_choice(select(y ~ . + cluster(id), visits), fit)
  expect_same_choice(select(y ~ . - id, visits, group = "id"), fit)
  expect_same_choice(select(visits, "y", group = "id"), fit)
  expect_same_choice(select(values$x, values$y, group = factor(visits$id)), fit)
  file <- csv_file(visits)
  expect_close_choice(select(y ~ . + (1 | id), file), fit)
  expect_close_choice(select(gbfrs_read(file, "y", group = "id")), fit)
  expect_same_choice(select(values$x, values$y, group = visits$id, subset = 1:150),
                     select(y ~ . + (1 | id), visits[1:150, ]))
  expect_match(deparse1(formula(fit)), "^y ~ v. \\+ v. \\+ \\(1 \\| id\\)$")
})

test_that("batches may cut a group", {
  whole <- select(y ~ . + (1 | id), visits)
  first <- 1:100
  summaries <- list(
    summary_add(gbfrs_summary(y ~ . + (1 | id), visits[first, ]), visits[-first, ]),
    summary_add(gbfrs_summary(visits[first, ], "y", group = "id"), visits[-first, ]),
    summary_add(gbfrs_summary(values$x[first, ], values$y[first], group = visits$id[first]),
                values$x[-first, ], values$y[-first], group = visits$id[-first])
  )
  for (summary in summaries) expect_close_choice(quietly(gbfrs(summary)), whole)
})

test_that("groups that make no sense are refused", {
  refused <- function(call, text) expect_error(call, text, class = "gbfrs_error")
  refused(gbfrs(y ~ . + (v1 | id), visits), "v1 \\| id")
  refused(gbfrs(y ~ . + (1 | id) + cluster(v1), visits), "only one group")
  refused(gbfrs(y ~ . + (1 | id), visits, group = "v1"), "not both")
  refused(gbfrs(y ~ . + (1 | id), within(visits, id[7L] <- NA)), "group of row 7")
  refused(gbfrs(values$x, values$y, group = 1:3), "lengths disagree")
})

test_that("strata() adjusts for a nominal column, and formula() keeps the covariates", {
  sites <- data.frame(values$x, site = 1 + (values$x[, 2L] > 0.5), y = values$y)
  fit <- select(y ~ v1 + v3 + v5 + strata(site), sites)
  expect_identical(fit$selected, "v5")
  expect_drawn("Dependency path", fit)
  adjusted <- select(y ~ v1 + v3 + v5, sites, adjust = "site", nominal = "site")
  expect_same_choice(adjusted, fit)
  expect_close_choice(select(y ~ . - v2 - v4 - v6 + strata(site), csv_file(sites)), fit)
  expect_close_choice(quietly(gbfrs(gbfrs_summary(y ~ v1 + v3 + v5 + strata(site), sites))), fit)
  expect_identical(deparse1(formula(fit)), "y ~ v5 + strata(site)")
  expect_identical(deparse1(formula(adjusted)), "y ~ v5 + site")
})

patients <- data.frame(values$x, start = values$time * values$x[, 1L] / 2, time = values$time,
                       status = values$status)

test_that("delayed entry comes as Surv(start, stop, event) or by `entry`", {
  fit <- select(Surv(start, time, status) ~ ., patients)
  expect_true(all(c("v2", "v5") %in% fit$selected))
  expect_false(identical(fit$scores, select(Surv(time, status) ~ . - start, patients)$scores))
  expect_same_choice(select(values$x, with(patients, Surv(start, time, status))), fit)
  named <- select(patients, "time", event = "status", entry = "start")
  expect_same_choice(named, fit)
  expect_identical(deparse1(named$response), "survival::Surv(start, time, status)")
  expect_close_choice(select(Surv(start, time, status) ~ ., csv_file(patients)), fit)
  expect_error(gbfrs(Surv(time, start, status) ~ ., patients), "entry of row 1",
               class = "gbfrs_error_data")
})

test_that("`event_value` picks one of competing risks, however they are written", {
  causes <- transform(patients[-7L], status = status * rep(c(1, 1, 2), 80L))
  fit <- select(Surv(time, status == 1) ~ ., causes)
  expect_same_choice(select(Surv(time, status) ~ ., causes, event_value = 1), fit)
  expect_same_choice(select(causes, "time", event = "status", event_value = 1), fit)
  expect_error(gbfrs(Surv(time, status) ~ ., causes), "event_value", class = "gbfrs_error_data")
  causes$status <- factor(causes$status, 0:2, c("none", "relapse", "death"))
  expect_same_choice(select(Surv(time, status) ~ ., causes, event_value = "relapse"), fit)
  expect_same_choice(select(values$x, with(causes, Surv(time, status)), event_value = "relapse"),
                     fit)
})

test_that("a column that flags censored times draws a warning, and a plus marks one", {
  fit <- select(Surv(time, status) ~ . - start, patients)
  flagged <- data.frame(values$x, time = values$time, CNSR = 1 - values$status)
  expect_match(select(Surv(time, CNSR) ~ ., flagged)$warnings, '`event_value = "0"`', all = FALSE)
  expect_same_choice(select(Surv(time, CNSR) ~ ., flagged, event_value = "0"), fit)
  expect_close_choice(select(values$x, paste0(values$time, c("+", "")[values$status + 1L])), fit)
  dates <- transform(patients[-7L], time = as.Date("2020-01-01") + round(100 * time))
  expect_warning(gbfrs_summary(dates, "time", event = "status"), "calendar dates")
})

panel <- data.frame(values$x, fat = 4 * values$x[, 1L] + values$x[, 6L] / 10 + sin(1:240) / 5,
                    grade = factor(ifelse(values$x[, 3L] > 0.5, "high", "low"), c("low", "high")))
panel$fat[1:9] <- NA

test_that("several outcomes are cbind(), a table or the option", {
  fit <- select(cbind(fat, grade) ~ ., panel, features = 2)
  expect_identical(fit[c("target", "outcomes")],
                   list(target = "several", outcomes = c("fat", "grade")))
  expect_identical(fit$serves[c("v1", "v3")], list(v1 = "fat", v3 = "grade"))
  expect_setequal(as.data.frame(fit)$serves, c("fat", "grade"))
  expect_output(print(summary(fit)), "the outcomes 'fat', 'grade'.*serves")
  expect_drawn("Dependency path", fit)
  expect_drawn("R squared", gbfrs_evaluate(cbind(fat, v3) ~ . - grade, panel, folds = 2, seed = 0))
  expect_same_choice(select(values$x, panel[7:8], features = 2), fit)
  expect_same_choice(select(panel, panel[7:8], features = 2), fit)
  expect_same_choice(select(panel, outcomes = c("f*", "grade"), features = 2), fit)
  file <- csv_file(panel)
  expect_close_choice(select(cbind(fat, grade) ~ ., file, features = 2), fit)
  expect_close_choice(select(gbfrs_read(file, outcomes = c("fat", "grade")), features = 2), fit)
  summary <- summary_add(gbfrs_summary(cbind(fat, grade) ~ ., panel[1:100, ]), panel[-(1:100), ])
  expect_close_choice(quietly(gbfrs(summary, features = 2)), fit)
  numbers <- select(values$x, cbind(panel$fat, values$x[, 3L] > 0.5), features = 2)
  expect_identical(numbers$serves[c("v1", "v3")], list(v1 = "y1", v3 = "y2"))
  expect_equal(nobs(select(cbind(fat, grade) ~ ., panel, na.action = na.omit)), 231)
  expect_identical(select(panel[-7L], outcomes = "gr*")$label, "grade")
})

test_that("a sum on the left draws a warning", {
  expect_warning(gbfrs_summary(v1 + v2 ~ ., panel), "cbind(v1, v2)", fixed = TRUE)
  expect_silent(gbfrs_summary(I(v1 + v2) ~ ., panel))
})

test_that("a recipe may have several outcomes, and keeps its group", {
  skip_if_not_installed("recipes")
  recipe <- recipes::recipe(fat + grade ~ ., cbind(panel, id = visits$id))
  recipe <- step_select_gbfrs(recipe, recipes::all_predictors(), features = 2,
                              options = list(group = "id", seed = 0))
  baked <- recipes::bake(quietly(recipes::prep(recipe)), NULL)
  expect_named(baked, c("v1", "v3", "id", "fat", "grade"))
})
