table <- planted()
fit <- gbfrs(table$x, table$y, seed = 1)
native <- gbfrs:::native
call_routine <- gbfrs:::call_routine

test_that("collecting in the middle of a call loses no borrowed column", {
  churn <- function(stage, fraction) {
    gc()
    rep(-1, length(table$x))
  }
  whole <- function() matrix(as.integer(100 * table$x), 400L)
  expected <- gbfrs(whole(), table$y, seed = 1)
  expect_same_choice(gbfrs(whole(), table$y, seed = 1, progress = churn), expected)
})

test_that("the native layer holds under gctorture", {
  columns <- list(a = c(1L, 2L, 7L, 9L), b = c(0.5, 0.1, 0.4, 0.2))
  long_name <- strrep("n", 300L)
  options <- native("options_create")
  on.exit(gctorture(FALSE))
  gctorture(TRUE)
  watcher <- call_routine("r_watcher", NULL)
  native("options_set_progress", options, watcher)
  dataset <- native("dataset_create")
  native("r_add_numeric_columns", dataset, columns, 0)
  native("dataset_set_feature_names", dataset, c(long_name, "b"))
  native("dataset_set_labels_coded", dataset, c(1L, 1L, 2L, 2L), c("u", "v"))
  native("dataset_finish", dataset, options)
  selection <- native("select", dataset, options)
  names <- call_routine("r_feature_names", selection)
  name <- native("dataset_feature_name", dataset, 0)
  json <- call_routine("r_deferred_json", selection)[[1L]]
  gctorture(FALSE)
  expect_identical(c(names, name), c(long_name, "b", long_name))
  expect_named(gbfrs_load(charToRaw(json))$relevance, names)
})

test_that("a whole selection holds under frequent collection", {
  on.exit(gctorture(FALSE))
  gctorture2(200L)
  tortured <- gbfrs(y ~ ., table$frame, seed = 1, progress = function(...) TRUE)
  gctorture(FALSE)
  expect_same_choice(tortured, fit)
})

test_that("a handle that is closed, twice closed, restored or of another kind is refused", {
  dataset <- native("dataset_create")
  restored <- through_rds(dataset)
  expect_error(native("dataset_count", restored, "rows"), class = "gbfrs_error_argument")
  expect_error(native("balls_count", dataset, "balls"), "kind balls")
  call_routine("dataset_free", dataset)
  call_routine("dataset_free", dataset)
  expect_error(native("dataset_count", dataset, "rows"), class = "gbfrs_error_argument")
})

test_that("sizes pass as 64-bit numbers", {
  options <- native("options_create")
  native("options_set_int", options, "max_rows", 2^40 + 1)
  expect_identical(native("options_get", options, "max_rows"), "1099511627777")
  expect_error(native("options_set_int", options, "max_rows", 0.5), "whole number")
  expect_identical(gbfrs(table$x, table$y, seed = 2^40 + 1)$options$seed, 2^40 + 1)
  expect_identical(gbfrs:::from_one(c(-1, 2^31)), c(NA, 2^31 + 1))
})

test_that("the one-call path reads the matrix row by row", {
  chosen <- native("select_matrix", list(t(table$x), factor(table$y)), native("options_create"))
  expect_equal(chosen + 1, gbfrs(table$x, table$y, seed = 0)$indices)
})

test_that("mclapply works after a threaded call", {
  skip_on_os("windows")
  large <- planted(5000L, 20L)
  select <- function(...) gbfrs(large$x, large$y, seed = 1, threads = 2)
  expected <- select()
  expect_identical(parallel::mclapply(1:2, select, mc.cores = 2L), list(expected, expected))
})
