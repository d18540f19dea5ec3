table <- planted()
fit <- gbfrs(y ~ ., table$frame, features = 2, seed = 1)
suspects <- gbfrs_suspects(fit)

test_that("flipped labels score high, and the other class is suggested", {
  expect_identical(as.character(suspects$label), table$y)
  expect_gt(mean(outer(suspects$score[table$wrong], suspects$score[!table$wrong], ">")), 0.9)
  worst <- gbfrs_suspects(fit, worst = 5)
  expect_identical(worst$row, order(-suspects$score)[1:5])
  expect_true(all(table$wrong[worst$row] & worst$suggested != worst$label))
})

test_that("another table is matched by name", {
  loaded <- gbfrs_load(charToRaw(fit$json))
  expect_error(gbfrs_suspects(loaded), "`x`", class = "gbfrs_error_argument")
  expect_identical(gbfrs_suspects(loaded, table$frame)$score, suspects$score)
  expect_equal(gbfrs_suspects(loaded, table$x[, 8:1], table$y)$score, suspects$score)
  expect_identical(gbfrs_suspects(loaded, csv_file(table$frame), "y")$line, 2:401 + 0)
  expect_error(gbfrs_suspects(loaded, table$frame[-5L]), "v5", class = "gbfrs_error_data")
})

test_that("a row without a label has no score", {
  unlabeled <- gbfrs_suspects(fit, table$x, replace(table$y, 3L, NA))
  expect_identical(which(is.na(unlabeled$score)), 3L)
  expect_identical(which(is.na(unlabeled$suggested)), 3L)
})

test_that("the report lists the worst rows", {
  expect_identical(nrow(read.csv(text = gbfrs_report(suspects, "csv", worst = 3))), 3L)
  expect_error(gbfrs_suspects(fit, worst = -1), "worst", class = "gbfrs_error_argument")
})

test_that("the report of some suspects lists those rows, also after saveRDS()", {
  some <- through_rds(suspects[suspects$label == "low", ][c(9L, 2L, 4L), ])
  listed <- read.csv(text = gbfrs_report(some, "csv"))
  expect_identical(listed$row + 1L, some$row[order(-some$score)])
  expect_identical(gbfrs_report(some[0L, ], "csv"), "row,line,label,suggested,score\n")
  expect_error(gbfrs_report(some["row"]), "score", class = "gbfrs_error_argument")
})

test_that("a few suspects hold nothing of the other rows", {
  expect_lt(length(serialize(gbfrs_suspects(fit, worst = 3), NULL)), 1000)
})

test_that("the report is the library's own, for every target and for awkward labels", {
  skip_if_not_installed("jsonlite")
  skip_if_not_installed("survival")
  from_library <- function(fit, format) {
    gbfrs:::with_dataset(fit$data, gbfrs:::method_settings(fit), FALSE, function(dataset, options) {
      find <- function(selection) gbfrs:::native("suspects_find", dataset, selection, options)
      gbfrs:::native("suspects_report", gbfrs:::with_selection(fit, find), 30, format)
    })
  }
  values <- planted_values()
  awkward <- c("=1+1", "-1", 'say "a,b"\n\\\u202e\u00e9', " x")
  words <- function(text) strsplit(sub("[(].*?[)]", "", text), " +")[[1L]]
  for (y in list(awkward[2L * (table$y == "low") + 1:2], values$y,
                 survival::Surv(values$time, values$status))) {
    chosen <- gbfrs(table$x, y, seed = 1)
    ours <- function(format) gbfrs_report(quietly(gbfrs_suspects(chosen)), format, worst = 30)
    expect_equal(read.csv(text = ours("csv")), read.csv(text = from_library(chosen, "csv")))
    expect_equal(jsonlite::parse_json(ours("json")),
                 jsonlite::parse_json(from_library(chosen, "json")))
    expect_identical(words(ours("text")), words(from_library(chosen, "text")))
  }
})

test_that("the number of wrong labels is estimated", {
  expect_equal(attr(suspects, "wrong_labels"), sum(table$wrong), tolerance = 0.75)
})

test_that("the worst rows of a streamed file are those of the table", {
  file <- csv_file(table$frame)
  streamed <- gbfrs_suspects(gbfrs(file, "y", features = 2, seed = 1), worst = 5)
  expect_identical(streamed$row, gbfrs_suspects(fit, worst = 5)$row)
  expect_identical(streamed$line, streamed$row + 1)
})

test_that("where classes overlap too much to tell, a warning says so", {
  set.seed(2)
  x <- matrix(rnorm(6000L), 2000L)
  overlapping <- gbfrs(x, runif(2000L) < plogis(x[, 1L] - 3), features = 1, seed = 1)
  expect_warning(found <- gbfrs_suspects(overlapping), "cannot tell", class = "gbfrs_warning")
  expect_match(gbfrs_report(found, worst = 3), "Note: .*cannot tell")
})
