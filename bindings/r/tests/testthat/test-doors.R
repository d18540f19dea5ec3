# One table gives one answer, as a data frame, in batches and as a file.

Surv <- survival::Surv # nolint: object_name_linter.

study <- function() {
  values <- planted_values(200L, 5L)
  frame <- data.frame(values$x, time = values$time, status = values$status + 1L)
  frame[order(-frame$status), ]
}

test_that("a batch without an event is read by the coding of the whole, or refused", {
  frame <- study()
  events <- frame$status == 2L
  whole <- gbfrs(frame, "time", event = "status", seed = 0)
  starts <- list(
    function(rows) gbfrs_summary(rows, "time", event = "status"),
    function(rows) gbfrs_summary(Surv(time, status) ~ ., rows)
  )
  for (start in starts) {
    summary <- summary_add(start(frame[events, ]), frame[!events, ])
    expect_close_choice(gbfrs(summary), whole)
    scores <- scorer_score(gbfrs_scorer(summary, whole), frame[!events, ])
    expect_identical(scores$event, rep(FALSE, sum(!events)))
    expect_error(summary_add(start(frame[!events, ]), frame[events, ]), "coded 2 and 1",
                 class = "gbfrs_error_data")
  }
  expect_error(gbfrs(frame, "time", event = "status", subset = !events), "no events")
})

test_that("events may be words, and Surv() may name its arguments", {
  frame <- study()
  whole <- gbfrs(Surv(time, status) ~ ., frame, seed = 0)
  named <- Surv(event = status, time = time) ~ .
  expect_close_choice(quietly(gbfrs(named, csv_file(frame), seed = 0)), whole)
  frame$status <- c("alive", "dead")[frame$status]
  expect_same_choice(gbfrs(time ~ ., frame, event = "status", seed = 0), whole)
  frame$status <- factor(frame$status)
  fit <- gbfrs(frame, "time", event = "status", seed = 0)
  expect_same_choice(fit, whole)
  expect_identical(gbfrs_suspects(fit, frame)$event, frame$status == "dead")
})

test_that("batches may have their durations and times in different units", {
  values <- planted_values(200L, 5L)
  frame <- data.frame(wait = as.difftime(values$x[, 2L], units = "days"),
                      start = as.Date("2020-01-01") + round(100 * values$x[, 5L]), y = values$y)
  later <- frame[101:200, ]
  units(later$wait) <- "mins"
  later$start <- as.POSIXct(later$start)
  summary <- summary_add(gbfrs_summary(y ~ ., frame[1:100, ]), later)
  expect_equal(gbfrs(summary)$relevance, gbfrs(y ~ ., frame, seed = 0)$relevance, tolerance = 1e-6)
})

test_that("a first batch does not make classes of what all rows show to be a number", {
  frame <- data.frame(a = sin(1:200), y = c(rep(1:2, 5L), 1:190 + 0.5))
  summary <- summary_add(gbfrs_summary(frame[1:10, ], "y"), frame[-(1:10), ])
  expect_error(gbfrs(summary), "`target = \"number\"`", fixed = TRUE)
})

test_that("a daily date is a feature, and a serial number is none", {
  frame <- data.frame(day = as.Date("2020-01-01") + 0:299, serial = 18262 + 0:299,
                      y = rep(c("early", "late"), each = 150L))
  summary <- summary_add(gbfrs_summary(y ~ ., frame[1:100, ]), frame[-(1:100), ])
  for (fit in quietly(list(gbfrs(y ~ ., frame), gbfrs(summary), gbfrs(csv_file(frame), "y")))) {
    expect_identical(fit$selected, "day")
    expect_match(fit$warnings, "row number: 'serial' (", fixed = TRUE, all = FALSE)
  }
})

test_that("many whole numbers as classes draw a warning, and print() counts them", {
  frame <- data.frame(a = rep(1:30, 10L) + sin(1:300), age = rep(31:60, 10L))
  fit <- quietly(gbfrs(age ~ ., frame))
  expect_match(fit$warnings, "30 classes; `target = \"number\"`", fixed = TRUE, all = FALSE)
  expect_output(print(fit), "the 30 classes of 'age'")
  confirmed <- quietly(gbfrs(age ~ ., frame, target = "class"))
  expect_false(any(grepl("whole numbers", confirmed$warnings)))
})

test_that("advice works when it is pasted into a call", {
  frame <- planted(60L, 5L)$frame
  frame$v1[1:3] <- c("'--", "a,\\b", "\"")
  table <- planted(60L, 5L)$frame
  table$v1[1:2] <- c(Inf, -Inf)
  for (x in list(csv_file(frame), table)) {
    message <- conditionMessage(expect_error(gbfrs(x, "y"), class = "gbfrs_error_data"))
    advice <- regmatches(message, regexpr("(?<=`)missing = [^`]*", message, perl = TRUE))
    fit <- quietly(eval(str2lang(sprintf("gbfrs(x, 'y', %s)", advice))))
    expect_equal(fit$missing_cells, if (is.character(x)) 3 else 2)
  }
})
