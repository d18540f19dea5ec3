table <- planted()

test_that("OutDec changes neither options nor reports", {
  select <- function() gbfrs(table$x, table$y, class_weight = c(high = 0.5, low = 1e5), seed = 1)
  report <- function() gbfrs_report(gbfrs_suspects(select(), worst = 3), "csv")
  expected <- report()
  old <- options(OutDec = ",")
  on.exit(options(old))
  expect_identical(select()$options$class_weight, c("high=0.5", "low=100000"))
  expect_identical(report(), expected)
  evaluation <- gbfrs_evaluate(table$x, table$y, label_noise = c(0.1, 1 / 3), folds = 2)
  expect_identical(unique(evaluation$results$label_noise), c(0.1, 1 / 3))
  expect_silent(capture.output(print(summary(select()))))
})

test_that("in the C locale, names and labels are still the table's own", {
  skip_on_os("windows")
  old <- Sys.getlocale("LC_CTYPE")
  on.exit(Sys.setlocale("LC_CTYPE", old))
  Sys.setlocale("LC_CTYPE", "C")
  frame <- table$frame
  unmarked <- vapply(list(c(0x6c, 0xc3, 0xa4), c(0x67, 0xc3, 0xb6)),
                     function(bytes) rawToChar(as.raw(bytes)), "")
  names(frame)[c(2L, 5L)] <- c(unmarked[1L], "gr\u00f6\u00dfe")
  frame$y <- unmarked[factor(frame$y)]
  fit <- gbfrs(y ~ ., frame, features = 2, include = unmarked[1L], seed = 1)
  expect_identical(frame[fit$selected], frame[c(2L, 5L)])
  expect_true(all(gbfrs_suspects(fit)$label == frame$y))
  file <- file.path(tempdir(), unmarked[2L])
  gbfrs_save(fit, file)
  expect_true(file.exists(file))
  expect_identical(gbfrs_load(file)$selected, c("l\u00e4", "gr\u00f6\u00dfe"))
  expect_identical(predict(gbfrs_load(file), frame), frame[c(2L, 5L)])
})

test_that("without threads, the session's option or the environment's limit holds", {
  variables <- c("OMP_THREAD_LIMIT", "OMP_NUM_THREADS", "_R_CHECK_LIMIT_CORES_")
  before <- Sys.getenv(variables, NA)
  old <- options(gbfrs.threads = NULL)
  on.exit({
    options(old)
    Sys.unsetenv(variables)
    if (!all(is.na(before))) do.call(Sys.setenv, as.list(before[!is.na(before)]))
  })
  threads <- function(..., given = NULL) {
    Sys.unsetenv(variables)
    Sys.setenv(...)
    granular_balls(table$x, table$y, threads = given)$options$threads
  }
  expect_identical(threads(OMP_THREAD_LIMIT = "none"), "auto")
  expect_identical(threads(OMP_THREAD_LIMIT = "1", OMP_NUM_THREADS = "2"), 1)
  expect_identical(threads(OMP_NUM_THREADS = "1,4"), 1)
  expect_lte(threads(`_R_CHECK_LIMIT_CORES_` = "TRUE"), 2)
  expect_identical(threads(OMP_THREAD_LIMIT = "1", given = 2), 2)
})

test_that("messages spell options as R does, and leave the user's text alone", {
  spelt <- function(parts) gbfrs:::in_r_terms(chartr("|", "\037", parts))
  expect_error(gbfrs(iris[1:4], iris$Species, include = "--skip 3"),
               "`include =`: there is no column '--skip 3'", fixed = TRUE)
  expect_identical(
    spelt(c(
      "give |set|date_order|dmy| or |set|date_order|mdy|.", "see |set|delimiter|| and |set|skip|3|",
      "Use |text|missing|n/a| if so (|set|max_rows|all|)",
      "the file's rows; |set|transpose|| with |set|labels||",
      "|set|numeric||: column '--label x' has a--b and --other"
    )),
    c(
      'give `date_order = "dmy"` or `date_order = "mdy"`.', "see `delimiter =` and `skip = 3`",
      'Use `missing = "n/a"` if so (`max_rows = "all"`)',
      "the file's rows; `transpose = TRUE` with `labels =`",
      "`numeric =`: column '--label x' has a--b and --other"
    )
  )
})

test_that("the package says how to cite it", {
  expect_match(format(citation("gbfrs"), "text"), "Granular-ball", all = FALSE)
})
