skip_if_not_installed("nanoarrow")

frame <- planted()$frame
frame$v2 <- as.integer(100 * frame$v2)
frame$v5 <- c("a", "b", "c")[cut(frame$v5, 3L)]
frame$v6 <- frame$v6 > 0.5
frame$v7 <- factor(frame$v7 > 0.5, labels = c("u", "v"))
frame$v2[3L] <- NA
stream <- function(x = frame) nanoarrow::basic_array_stream(unname(split(x, rep(1:2, each = 200L))))
select <- function(...) quietly(gbfrs(..., seed = 1))
fit <- select(y ~ ., frame)

test_that("an Arrow stream or array gives what its data frame gives", {
  expect_close_choice(select(stream(), "y"), fit)
  expect_close_choice(select(nanoarrow::as_nanoarrow_array(frame), "y"), fit)
  expect_close_choice(select(y ~ . - v2, stream()), select(y ~ . - v2, frame))
  expect_close_choice(select(stream(), "y", method = "paper"),
                      select(y ~ ., frame, method = "paper"))
  expect_close_choice(quietly(gbfrs(gbfrs_summary(stream(), "y", seed = 1))), fit)
  expect_equal(gbfrs_suspects(fit, stream())$score, gbfrs_suspects(fit)$score, tolerance = 1e-6)
  expect_equal(predict(fit, stream()), frame[fit$selected])
})

test_that("a stream is read once, and not kept", {
  once <- stream()
  expect_null(select(once, "y")$data)
  expect_error(select(once, "y"), "only once", class = "gbfrs_error_argument")
  expect_error(select(y ~ v1, stream()), "label ~ \\.", class = "gbfrs_error_argument")
})

test_that("a model predicts for a stream what it does for its data frame", {
  model <- gbfrs_model(select(y ~ ., frame, include = c("v5", "v6", "v7")))
  expect_equal(predict(model, stream(), type = "prob"), predict(model, frame, type = "prob"))
})
