table <- planted(900L)
frame <- table$frame
frame$v7 <- c("a", "b", "c")[cut(frame$v7, 3L)]
frame <- frame[order(frame$y), ] # so that the first batch has one class
rownames(frame) <- NULL
batches <- split(frame, rep(1:3, c(200L, 400L, 300L)))
starts <- c(1, 201, 601)
fit <- gbfrs(y ~ ., frame, max_rows = 300, seed = 5)
part <- function(i) {
  gbfrs_summary(y ~ ., batches[[i]], first_row = starts[i], max_rows = 300, seed = 5)
}
whole <- Reduce(summary_add, batches[-1L], part(1L))

test_that("batches, added in turn or merged in any order, give the table's selection", {
  expect_identical(whole$rows, 900)
  expect_close_choice(gbfrs(whole), fit)
  expect_close_choice(gbfrs(summary_merge(part(3L), part(1L), part(2L))), fit)
  expect_close_choice(gbfrs(summary_add(summary_merge(lapply(2:1, part)), batches[[3L]])), fit)
  expect_close_choice(gbfrs(gbfrs_summary(csv_file(frame), "y", max_rows = 300, seed = 5)), fit)
  expect_output(print(whole), "900 rows and 8 features")
})

test_that("a summary is a plain value, and turns into bytes and back", {
  first <- part(1L)
  summary_add(first, batches[[2L]])
  expect_identical(first, part(1L))
  expect_same_choice(gbfrs(through_rds(whole)), gbfrs(whole))
  bytes <- summary_to_bytes(first)
  restored <- summary_add(summary_from_bytes(bytes), frame[-(1:200), ], "y", first_row = 201)
  expect_close_choice(gbfrs(restored), fit)
  expect_warning(gbfrs(restored, seed = 1), "its own", class = "gbfrs_warning")
  expect_error(summary_from_bytes(replace(bytes, 99L, !bytes[99L])), class = "gbfrs_error_data")
  expect_error(summary_add(summary_from_bytes(bytes), frame), "first_row",
               class = "gbfrs_error_argument")
})

test_that("later batches are taken as the first was", {
  counted <- cbind(frame, n = 1:3)
  first <- gbfrs_summary(y ~ . - v1, counted[1:500, ], counts = n)
  expect_close_choice(gbfrs(summary_add(first, counted[501:900, ])),
                      gbfrs(y ~ . - v1, counted, counts = n, seed = 0))
  values <- planted_values()
  y <- c(values$y[1:390], rep(0:1, 5L))
  numbers <- gbfrs_summary(values$x[1:390, ], y[1:390])
  numbers <- summary_add(numbers, values$x[391:400, ], y[391:400])
  expect_close_choice(gbfrs(numbers), gbfrs(values$x, y, seed = 0))
  weighted <- gbfrs_summary(values$x, y, weights = rep(1:2, 200L))
  expect_error(summary_add(weighted, values$x, y), "`weights`", class = "gbfrs_error_argument")
})

test_that("parts that do not fit together are refused", {
  expect_error(summary_merge(part(1L), gbfrs_summary(y ~ ., batches[[2L]], first_row = 201)),
               "seed|max.rows", class = "gbfrs_error")
  expect_error(summary_add(whole, frame[-1L]), class = "gbfrs_error")
  expect_error(summary_merge(whole, frame), "gbfrs_summary", class = "gbfrs_error_argument")
  expect_error(gbfrs(whole, method = "paper"), "robust", class = "gbfrs_error")
})

test_that("a scorer gives each batch the scores of the whole table", {
  scorer <- gbfrs_scorer(whole, fit)
  scored <- do.call(rbind, Map(scorer_score, list(scorer), batches, first_row = starts))
  expect_identical(scored$row, 1:900)
  expect_equal(scored$score, gbfrs_suspects(fit)$score, tolerance = 1e-6)
  expect_identical(as.character(scored$label), frame$y)
  unseen <- data.frame(frame[c(1L, 1L), 1:8], y = c("high", "low"))
  unseen$v2 <- unseen$v5 <- 0.9
  scores <- scorer_score(scorer_from_bytes(scorer_to_bytes(scorer)), unseen, "y")$score
  expect_identical(scores > 0.5, c(FALSE, TRUE))
  expect_error(scorer_from_bytes(summary_to_bytes(whole)), class = "gbfrs_error_data")
})
