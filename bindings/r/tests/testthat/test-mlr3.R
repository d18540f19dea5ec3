skip_if_not_installed("mlr3filters")

table <- planted()
task <- mlr3::as_task_classif(y ~ ., transform(table$frame, y = factor(y)))
filter <- function(...) mlr3filters::flt("gbfrs", seed = 1L, ...)

test_that("the filter scores the chosen features from 1 up, and the others by relevance", {
  fit <- gbfrs(y ~ ., table$frame, seed = 1)
  scores <- filter()$calculate(task)$scores
  expect_named(scores[scores >= 1], fit$selected)
  expect_equal(scores[["v1"]], fit$relevance[["v1"]] - 1)
  expect_named(which(filter()$calculate(task, nfeat = 4L)$scores >= 1),
               gbfrs(y ~ ., table$frame, features = 4, seed = 1)$selected)
  expect_lt(filter(options = list(ignore = "v2"))$calculate(task)$scores[["v2"]], 1)
})

test_that("a regression task has a number, however few its values, and may have gaps", {
  values <- planted_values()
  frame <- data.frame(values$x, y = round(values$y / 2))
  frame$v1[1L] <- NA
  scores <- quietly(filter()$calculate(mlr3::as_task_regr(y ~ ., frame))$scores)
  fit <- quietly(gbfrs(y ~ ., frame, target = "number", seed = 1))
  expect_named(scores[scores >= 1], fit$selected)
  expect_equal(scores[["v3"]], fit$relevance[["v3"]] - 1)
})

test_that("the task's rows and weights are used", {
  frame <- transform(table$frame, y = factor(y), w = ifelse(table$wrong, 0.1, 1))
  weighted <- mlr3::as_task_classif(y ~ ., frame)
  weighted$set_col_roles("w", intersect(c("weights_learner", "weight"), names(weighted$col_roles)))
  scores <- filter()$calculate(weighted$filter(400:101))$scores
  fit <- gbfrs(y ~ ., frame[weighted$row_ids, ], weights = w, seed = 1)
  expect_equal(scores[["v1"]], fit$relevance[["v1"]] - 1)
})

test_that("the task's groups are used", {
  frame <- transform(table$frame, y = factor(y), id = rep(1:100, each = 4L))
  grouped <- mlr3::as_task_classif(y ~ ., frame)
  grouped$set_col_roles("id", "group")
  scores <- filter()$calculate(grouped$filter(400:101))$scores
  rows <- frame[grouped$row_ids, ]
  fit <- gbfrs(y ~ . + (1 | id), rows, seed = 1)
  expect_equal(scores[names(fit$relevance)], gbfrs:::ranking_scores(fit), ignore_attr = TRUE)
  grouped <- mlr3::as_task_classif(y ~ ., transform(frame, id = 1L))
  grouped$set_col_roles("id", "group")
  expect_error(filter()$calculate(grouped), "group")
})

test_that("it is a step of a pipeline, which survives saveRDS()", {
  skip_if_not_installed("mlr3pipelines")
  step <- through_rds(mlr3pipelines::po("filter", filter(), filter.cutoff = 1))
  expect_identical(step$train(list(task))[[1L]]$feature_names, c("v2", "v5"))
  four <- mlr3pipelines::po("filter", filter(), filter.nfeat = 4L)$train(list(task))[[1L]]
  expect_setequal(four$feature_names, gbfrs(y ~ ., table$frame, features = 4, seed = 1)$selected)
  none <- mlr3pipelines::po("filter", filter(), filter.frac = 0.01)$train(list(task))[[1L]]
  expect_identical(none$feature_names, character())
})

test_that("it is registered whichever package is loaded first", {
  for (packages in list(c("gbfrs", "mlr3filters"), c("mlr3filters", "gbfrs"))) {
    loads <- sprintf("invisible(loadNamespace('%s'))", packages)
    arguments <- rbind("-e", shQuote(c(loads, "cat(mlr3filters::flt('gbfrs')$id)")))
    expect_identical(system2(file.path(R.home("bin"), "Rscript"), arguments, TRUE), "gbfrs")
  }
})
