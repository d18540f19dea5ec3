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
  expect_identical(generics::tunable(untrained$steps[[1L]])$name, c("features", "method"))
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

test_that("the step needs an outcome", {
  recipe <- step_select_gbfrs(recipes::recipe(~., table$frame), v1, v2)
  expect_error(recipes::prep(recipe), "an outcome")
})

test_that("with no candidates the step does nothing, and needs no outcome", {
  empty <- step_select_gbfrs(recipes::recipe(~., table$frame))
  for (recipe in list(empty, recipes::prep(empty))) {
    expect_identical(recipes::tidy(recipe, 1L), recipes::tidy(trained, 1L)[0L, ])
    printed <- evaluate_promise(print(recipe))
    expect_match(paste(c(printed$output, printed$messages), collapse = ""), "<none>")
  }
  expect_named(recipes::bake(recipes::prep(empty), table$frame), names(table$frame))
})

test_that("options may be NULL, and a missing column is named", {
  step <- function(options) step_select_gbfrs(base, recipes::all_predictors(), options = options)
  expect_named(recipes::bake(recipes::prep(step(NULL)), table$frame[0L, ]), c("v2", "v5", "y"))
  expect_error(step("fast"), "named list", class = "gbfrs_error_argument")
  expect_error(recipes::bake(trained$steps[[1L]], table$frame[-5L]), "v5")
})

test_that("frequency weights are counts", {
  counted <- as.data.frame(Titanic)
  expected <- gbfrs(Survived ~ ., counted, counts = Freq, seed = 1)
  counted$Freq <- recipes::frequency_weights(counted$Freq)
  recipe <- step_select_gbfrs(recipes::recipe(Survived ~ ., counted), recipes::all_predictors(),
                              options = list(seed = 1))
  expect_same_choice(recipes::prep(recipe)$steps[[1L]]$selection, expected)
})

test_that("the outcome may be a number or a Surv column", {
  skip_if_not_installed("survival")
  values <- planted_values()
  frame <- as.data.frame(values$x)
  for (y in list(values$y, survival::Surv(values$time, values$status))) {
    frame$y <- y
    recipe <- step_select_gbfrs(recipes::recipe(y ~ ., frame), recipes::all_predictors(),
                                features = 2)
    expect_named(recipes::bake(recipes::prep(recipe), frame), c("v2", "v5", "y"))
  }
})

test_that("a table of sparse vectors is taken as the sparse matrix that it is", {
  skip_if_not_installed("sparsevctrs")
  skip_if_not_installed("recipes", "1.2.0")
  sparse <- planted_sparse()
  x <- cbind(sparse$x, y = as.double(sparse$y == "high"))
  recipe <- step_select_gbfrs(recipes::recipe(y ~ ., x), recipes::all_predictors(), features = 2,
                              options = list(seed = 1))
  prepared <- recipes::prep(recipe)
  expect_same_choice(prepared$steps[[1L]]$selection, gbfrs(x, "y", features = 2, seed = 1))
  expect_identical(recipes::bake(prepared, x, composition = "dgCMatrix"), x[, c("v2", "v5", "y")])
  expect_s4_class(gbfrs:::as_borrowed(sparsevctrs::coerce_to_sparse_tibble(x)), "dgCMatrix")
})

test_that("the method has a parameter for dials", {
  skip_if_not_installed("dials")
  recipe <- step_select_gbfrs(base, recipes::all_predictors(), features = hardhat::tune(),
                              method = hardhat::tune())
  grid <- dials::grid_regular(hardhat::extract_parameter_set_dials(recipe), levels = 3L)
  expect_setequal(grid$method, c("robust", "paper", "frs"))
  step <- update(recipe$steps[[1L]], features = 2L, method = "paper")
  recipe$steps[[1L]] <- step
  expect_identical(recipes::prep(recipe)$steps[[1L]]$selection$method, "paper")
  expect_error(gbfrs_method("best"), "best", class = "gbfrs_error_argument")
})
