test_that("nothing of the stored public surface is removed or changed", {
  stored <- readLines("surface.txt")
  expect_gt(length(stored), 100L)
  expect_identical(setdiff(stored, public_surface()), character())
})

test_that("a moved argument or another default is a change, and a further argument is none", {
  lost <- function(now) {
    setdiff(argument_lines("f", function(x, y = 1, ...) NULL), argument_lines("f", now))
  }
  expect_length(lost(function(x, y = 1, ..., z = 2) NULL), 0L)
  expect_identical(lost(function(x, y = 2, ...) NULL), "f [2] y = 1")
  expect_identical(lost(function(x, z, y = 1, ...) NULL), "f [2] y = 1")
})

test_that("every function of gbfrs.h is in the generated layer", {
  declared <- strsplit(Sys.getenv("GBFRS_FUNCTIONS"), "\n")[[1L]]
  wrapped <- sub("^R_swig_", "", names(getDLLRegisteredRoutines("gbfrs")$.Call))
  expect_gt(length(declared), 90L)
  expect_identical(setdiff(declared, wrapped), character())
})
