skip_if_not_installed("recipes")

table <- planted()
base <- recipes::recipe(y ~ ., table$frame)
untrained <- step_select_gbfrs(base, recipes::all_predictors(), features = 2,
                               options = list(seed = 1), id = "chosen")
trained <- recipes::prep(untrained)

test_that("the step keeps the chosen columns, and those that it was not offered", {
  expect_named(recipes::bake(trained, table$frame), c("v2", "v5", "y"))
  some <- step_select_gbfrs(base, v1, v2, v3, outcome = "y", features = 1)
  expect_named(recipes::bake(recipes::prep(some), NULL), c("v2", paste0("v", 4:8), "y"))
  expect_named(recipes::bake(recipes::prep(step_select_gbfrs(base)), NULL), names(table$frame))
  expect_identical(recipes::bake(through_rds(trained), NULL), recipes::bake(trained, NULL))
})

test_that("tidy() gives each candidate's fate", {
  fit <- gbfrs(y ~ ., table$frame, features = 2, seed = 1)
  tidied <- recipes::tidy(trained, 1L)
  expect_identical(tidied$terms[tidied$selected], fit$selected)
  expect_identical(tidied$score, c(fit$scores, rep(NA, 6L)))
  expect_identical(tidied$relevance, unname(fit$relevance[tidied$terms]))
  before <- recipes::tidy(untrained, 1L)
  expect_identical(lapply(before, class), lapply(tidied, class))
  expect_identical(before$terms, "recipes::all_predictors()")
})

test_that("the step can be tuned, printed and sent to workers", {
  expect_identical(generics::tunable(untrained$steps[[1L]])$name, "features")
  expect_true("gbfrs" %in% generics::required_pkgs(trained))
  printed <- evaluate_promise(print(trained))
  expect_match(paste(c(printed$output, printed$messages), collapse = ""), "gbfrs kept.*v[25]")
})

test_that("case weights reach the selection", {
  w <- ifelse(table$wrong, 0.1, 1)
  recipe <- recipes::recipe(y ~ ., cbind(table$frame, w = recipes::importance_weights(w)))
  recipe <- step_select_gbfrs(recipe, recipes::all_predictors(), options = list(seed = 1))
  expect_same_choice(recipes::prep(recipe)$steps[[1L]]$selection,
                     gbfrs(table$x, table$y, weights = w, seed = 1))
})

test_that("the step needs one outcome", {
  recipe <- step_select_gbfrs(recipes::recipe(~., table$frame), v1, v2)
  expect_error(recipes::prep(recipe), "one outcome")
})
