table <- planted()
fit <- gbfrs(table$x, table$y, features = 2, seed = 1)

test_that("the planted features are chosen, and the result explains itself", {
  expect_setequal(fit$selected, c("v2", "v5"))
  expect_identical(colnames(table$x)[fit$indices], fit$selected)
  expect_length(fit$scores, 2L)
  expect_named(fit$relevance, colnames(table$x))
  expect_setequal(order(-fit$relevance)[1:2], c(2L, 5L))
  expect_identical(fit[c("method", "stop_reason", "rows")],
                   list(method = "robust", stop_reason = "features", rows = 400))
  expect_identical(fit$options[c("features", "seed", "prune", "include")],
                   list(features = 2, seed = 1, prune = FALSE, include = character()))
})

test_that("every method runs", {
  methods <- c("robust", "paper", "frs", "fnrs", "handi", "far-fie", "fs-ndem", "frdmar")
  for (method in methods) {
    chosen <- gbfrs(Species ~ ., iris, method = method, features = 2, seed = 1)
    expect_identical(chosen$method, method)
    expect_match(chosen$selected, "^Petal", all = FALSE)
  }
})

test_that("a near-duplicate is named as a stand-in", {
  twin <- gbfrs(cbind(table$x, twin = 3 * table$x[, 2L]), table$y, features = 2, seed = 1)
  expect_setequal(c(twin$selected, unlist(twin$stand_ins)), c("v2", "v5", "twin"))
})

test_that("set.seed() governs the seed, unless one is given", {
  seeded <- function(start, ...) {
    set.seed(start)
    gbfrs(table$x, table$y, ...)
  }
  expect_identical(seeded(3), seeded(3))
  expect_false(seeded(3)$options$seed == seeded(4)$options$seed)
  seeded(3, seed = 1)
  after <- runif(1L)
  set.seed(3)
  expect_identical(after, runif(1L))
})

test_that("threads change nothing", {
  expect_same_choice(gbfrs(table$x, table$y, features = 2, seed = 1, threads = 1), fit)
})

test_that("options take R's own values", {
  x <- table$x
  colnames(x)[1L] <- "a,b\\c"
  chosen <- gbfrs(x, table$y, include = "a,b\\c", exclude = c("v2", "v3"), prune = TRUE,
                  class_weight = c(high = 2, low = 1), max_features = 3L, max_rows = "all")
  expect_identical(chosen$selected[1L], "a,b\\c")
  expect_false(any(c("v2", "v3") %in% chosen$selected))
  expect_identical(
    chosen$options[c("include", "exclude", "prune", "class_weight", "max_features", "max_rows")],
    list(include = "a,b\\c", exclude = c("v2", "v3"), prune = TRUE,
         class_weight = c("high=2", "low=1"), max_features = 3, max_rows = "all")
  )
  expect_named(chosen$options, gbfrs_options()$name)
})

test_that("a bad option is a condition that names it", {
  refused <- function(text, ...) {
    expect_error(gbfrs(table$x, table$y, ...), text, class = "gbfrs_error_option")
  }
  refused("purity", purty = 0.9)
  refused("purity", purity = 7)
  refused("features", features = 1.5)
  refused("one value", features = 1:2)
  refused("without NA", seed = NA)
  refused("robust", method = "best")
  refused("needs a name", 20)
  refused("twice", purity = 1, purity = 1)
})

test_that("warnings are conditions, and stay in the result", {
  expect_warning(all <- gbfrs(table$x, table$y, features = 50), class = "gbfrs_warning")
  expect_length(all$selected, 8L)
  expect_length(all$warnings, 1L)
  expect_output(print(all), "Warning")
})

test_that("predict() gives the chosen columns, by name, in the table's own kind", {
  expect_identical(predict(fit, table$x[, 8:1]), table$x[, fit$selected])
  expect_identical(predict(fit, rev(table$frame)), table$frame[fit$selected])
  expect_identical(predict(fit), table$x[, fit$selected])
  expect_identical(predict(gbfrs(y ~ ., table$frame, features = 2, seed = 1)),
                   table$frame[fit$selected])
  expect_error(predict(fit, table$x[, -5L]), "'v5'", class = "gbfrs_error_data")
  expect_error(predict(fit, 1:3), class = "gbfrs_error_argument")
})

test_that("predict() finds columns without a name of their own by their place", {
  for (names in list(NULL, rep("same", 8L), rep("", 8L))) {
    x <- table$x
    colnames(x) <- names
    chosen <- suppressWarnings(gbfrs(x, table$y, features = 2, seed = 1))
    expect_identical(predict(chosen, x), x[, fit$indices])
  }
})

test_that("a selection is a plain value that survives saveRDS()", {
  restored <- through_rds(gbfrs(table$x, table$y, features = 2, seed = 1))
  expect_identical(restored, fit)
  expect_identical(gbfrs_suspects(restored), gbfrs_suspects(fit))
  expect_identical(gbfrs_report(restored, "json"), fit$json)
})

test_that("keep_data = FALSE leaves the table out", {
  lean <- gbfrs(table$x, table$y, keep_data = FALSE)
  expect_null(lean$data)
  expect_error(predict(lean), "newdata", class = "gbfrs_error_argument")
})

test_that("print, summary and as.data.frame show the choice", {
  expect_output(print(fit), "2 of 8 features.*400 rows.*v[25], v[25]")
  expect_output(print(summary(fit)), "relevance.*v[25].*Stop reason: features")
  expect_output(print(summary(fit)), "Relevance, from 0 to 1, is.*number of features asked for")
  expect_identical(as.data.frame(fit)[c("feature", "score")],
                   data.frame(feature = fit$selected, score = fit$scores))
})

test_that("the library and the package have one version", {
  expect_identical(gbfrs_info()$version, format(packageVersion("gbfrs")))
  expect_match(gbfrs_info()$build, gbfrs_info()$instruction_set, fixed = TRUE)
})
