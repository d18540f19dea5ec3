table <- planted()
select <- function(...) gbfrs(table$x, table$y, seed = 1, ...)
fit <- select()

test_that("progress reports named stages and reaches 1", {
  seen <- NULL
  watched <- select(progress = function(stage, fraction) {
    seen <<- rbind(seen, data.frame(stage, fraction))
  })
  expect_same_choice(watched, fit)
  expect_true(all(nzchar(seen$stage)))
  expect_false(is.unsorted(seen$fraction))
  expect_identical(range(seen$fraction), c(0, 1))
  bar <- capture.output(invisible(select(progress = TRUE)), type = "message")
  expect_match(bar, "100%", all = FALSE)
  expect_error(select(progress = "yes"), "progress", class = "gbfrs_error_argument")
})

test_that("returning FALSE cancels", {
  cancel <- function(stage, fraction) FALSE
  expect_error(select(progress = cancel), class = "gbfrs_cancelled")
  expect_error(granular_balls(table$x, table$y, progress = cancel), class = "gbfrs_cancelled")
  expect_error(gbfrs_evaluate(table$x, table$y, progress = cancel), class = "gbfrs_cancelled")
  expect_error(gbfrs_suspects(fit, progress = cancel), class = "gbfrs_cancelled")
  expect_error(gbfrs_read(csv_file(table$frame), "y", progress = cancel), class = "gbfrs_cancelled")
})

test_that("the callback's own error comes out, from any stage", {
  for (from in c(0, 0.01, 1)) {
    throw <- function(stage, fraction) {
      if (fraction >= from) stop(errorCondition("mine", class = "own"))
    }
    expect_error(select(progress = throw), "mine", class = "own")
  }
  expect_same_choice(select(), fit)
})

test_that("the callback may warn, jump out, or select in its turn", {
  expect_match(capture_warnings(select(progress = function(...) warning("careful"))), "careful")
  expect_identical(callCC(function(leave) select(progress = function(...) leave("left"))), "left")
  expect_same_choice(select(progress = function(...) expect_same_choice(select(), fit)), fit)
})
