table <- planted()
select <- function(...) suppressWarnings(gbfrs(..., features = 2, seed = 1))
fit <- select(table$x, table$y)

test_that("every way to give a table gives the same choice", {
  expect_same_choice(select(as.data.frame(table$x), table$y), fit)
  expect_same_choice(select(as.list(table$frame), "y"), fit)
  expect_same_choice(select(table$frame, label = "y"), fit)
  expect_same_choice(select(table$frame[1:8], table$frame["y"]), fit)
  expect_same_choice(select(y ~ ., table$frame), fit)
  expect_same_choice(gbfrs(formula = y ~ ., data = table$frame, features = 2, seed = 1), fit)
  expect_same_choice(select(table$frame, y ~ .), fit)
  skip_if_not_installed("tibble")
  tibble <- tibble::as_tibble(table$frame)
  expect_same_choice(select(y ~ ., tibble), fit)
  expect_s3_class(predict(fit, tibble), "tbl_df")
})

test_that("labels are text, a factor, logicals or numbers", {
  high <- table$y == "high"
  for (y in list(factor(table$y, c("none", "low", "high")), high, as.integer(high), high + 0)) {
    expect_same_choice(select(table$x, y), fit)
  }
})

test_that("integers, dates and one-column matrices count as numbers", {
  whole <- round(100 * table$x)
  whole[3L, 2L] <- NA
  expected <- select(whole, table$y)
  storage.mode(whole) <- "integer"
  expect_same_choice(select(whole, table$y), expected)
  frame <- as.data.frame(whole)
  expect_same_choice(select(frame, table$y), expected)
  frame$v2 <- structure(frame$v2, class = "Date")
  frame$v5 <- cbind(frame$v5)
  expect_same_choice(select(frame, table$y), expected)
})

test_that("factors, characters, logicals and NA are taken as they are", {
  frame <- table$frame
  frame$v2 <- cut(frame$v2, 3L, ordered_result = TRUE)
  frame$v5 <- c("a", "b", "c")[cut(frame$v5, 3L)]
  frame$v7 <- frame$v7 > 0.5
  frame$v1[1L] <- frame$v2[2L] <- frame$v5[3L] <- frame$v7[4L] <- frame$y[5:6] <- NA
  expect_warning(gbfrs(y ~ ., frame[-(5:6), ], features = 2, seed = 1), "4 missing")
  mixed <- select(y ~ ., frame)
  expect_identical(mixed$types[order(mixed$indices)], c("ordinal", "nominal"))
  expect_identical(unlist(mixed[c("rows", "unlabeled_rows", "missing_cells")]),
                   c(rows = 398, unlabeled_rows = 2, missing_cells = 4))
  frame$v5 <- factor(frame$v5, c("c", "unused", "a", "b"))
  expect_same_choice(select(y ~ ., frame), mixed)
  frame$v5 <- addNA(frame$v5)
  expect_identical(select(y ~ ., frame)$missing_cells, 3)
})

test_that("a matrix of logicals or text has nominal columns", {
  expect_identical(select(table$x > 0.5, table$y)$types, c("nominal", "nominal"))
  expect_setequal(select(ifelse(table$x > 0.5, "a", "b"), table$y)$selected, c("v2", "v5"))
})

test_that("names in any script and encoding come back as they went in", {
  names <- c("gr\u00f6\u00dfe", "\u6e29\u5ea6\U0001f600")
  frame <- table$frame
  names(frame)[c(2L, 5L)] <- c(iconv(names[1L], "UTF-8", "latin1"), names[2L])
  frame$y <- names[factor(frame$y)]
  chosen <- select(frame, "y")
  expect_setequal(chosen$selected, names)
  expect_identical(Encoding(chosen$selected), c("UTF-8", "UTF-8"))
  expect_named(predict(chosen, frame), chosen$selected)
  expect_setequal(levels(gbfrs_suspects(chosen)$label), names)
  expect_identical(gbfrs_load(charToRaw(chosen$json))$selected, chosen$selected)
  error <- expect_error(select(frame, "y", include = strrep(names[2L], 9L)), class = "gbfrs_error")
  expect_match(conditionMessage(error), names[2L], fixed = TRUE)
})

test_that("a formula adds and removes columns", {
  offered <- function(formula) names(suppressWarnings(gbfrs(formula, table$frame))$relevance)
  expect_identical(offered(y ~ v5 + v2 + v5), c("v5", "v2"))
  expect_identical(offered(y ~ . - v1 - (v3 + v4) - 1), paste0("v", c(2L, 5:8)))
  expect_identical(offered(v1 > 0.5 ~ . - y), paste0("v", 2:8))
  expect_error(offered(y ~ v1 * v2), "v1 \\* v2", class = "gbfrs_error_argument")
  expect_error(offered(y ~ v9), "'v9'", class = "gbfrs_error_argument")
  expect_error(offered(class ~ .), "'class'", class = "gbfrs_error_argument")
  expect_error(offered(absent ~ .), "absent", class = "gbfrs_error_argument")
  expect_error(offered(~.), "label", class = "gbfrs_error_argument")
  expect_error(gbfrs(y ~ .), "data", class = "gbfrs_error_argument")
})

test_that("a formula may have thousands of columns", {
  wide <- planted(100L, 3000L)
  long <- select(reformulate(colnames(wide$x), "y"), wide$frame)
  expect_named(long$relevance, colnames(wide$x))
  expect_same_choice(select(y ~ ., wide$frame), long)
})

test_that("weights are a vector or a column", {
  w <- ifelse(table$wrong, 0.1, 1)
  weighted <- select(table$x, table$y, weights = w)
  expect_false(identical(weighted$scores, fit$scores))
  frame <- cbind(table$frame, trust = w)
  expect_same_choice(select(frame, "y", weights = "trust"), weighted)
  expect_same_choice(gbfrs(y ~ ., table$frame, weights = w, features = 2, seed = 1), weighted)
  from_column <- gbfrs(y ~ ., frame, weights = trust, features = 2, seed = 1)
  expect_identical(from_column$relevance, weighted$relevance)
  expect_error(select(table$x, table$y, weights = -w), "weight", class = "gbfrs_error")
})

test_that("a ragged, empty or unusable table is a condition", {
  refused <- function(text, ...) expect_error(gbfrs(...), text, class = "gbfrs_error")
  refused("rows", list(a = 1:4 / 2, b = 1:3 / 2), c(1, 1, 2, 2))
  refused("rows", table$x, table$y[-1L])
  refused("row", table$x[0L, ], character())
  refused("column|feature", table$x[, 0L], table$y)
  refused("column|feature", data.frame(), table$y)
  refused("data frame", NULL, table$y)
  refused("`y`", table$x)
  refused("'z'", table$frame, "z")
  refused("class", table$x, rep("one", 400L))
  refused("v3", replace(table$x, cbind(9L, 3L), Inf), table$y)
  refused("'z'.*complex", list(z = 1:4 * 1i), c(1, 1, 2, 2))
  refused("'z'.*list", list(z = as.list(1:4)), c(1, 1, 2, 2))
  refused("'z'.*several", list(z = diag(4)), c(1, 1, 2, 2))
})

test_that("an identifier is left out, and the warning names the argument that brings it back", {
  frame <- cbind(table$frame, id = paste0("p", 1:400))
  expect_warning(gbfrs(y ~ ., frame), "'id'.*`nominal =`", class = "gbfrs_warning")
  expect_identical(select(y ~ ., frame, nominal = "id")$warnings, character())
})

test_that("the caller's table is left as it was", {
  expect_identical(table, planted())
})
