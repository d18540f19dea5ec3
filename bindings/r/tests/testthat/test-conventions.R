table <- planted()
frame <- table$frame
fit <- gbfrs(y ~ ., frame, seed = 1)

test_that("the formula and the data come in any order that lm() takes", {
  expect_same_choice(gbfrs(data = frame, formula = y ~ ., seed = 1), fit)
  expect_same_choice(gbfrs(seed = 1, data = frame, y ~ .), fit)
  expect_same_choice(gbfrs(frame, formula = y ~ ., seed = 1), fit)
  expect_same_choice(gbfrs(frame, formula = "y ~ .", seed = 1), fit)
  expect_same_choice(gbfrs(cbind(frame, w = 1), y ~ ., weights = w, seed = 1), fit)
  expect_identical(granular_balls(data = frame, formula = y ~ ., seed = 1)$rows,
                   granular_balls(y ~ ., frame, seed = 1)$rows)
  expect_identical(gbfrs_evaluate(frame, formula = y ~ ., subset = 1:90, folds = 2)$rows, 90)
  expect_same_choice(with(frame, gbfrs(y ~ v2 + v5, seed = 1)), gbfrs(y ~ v2 + v5, frame, seed = 1))
  expect_error(gbfrs(frame, y ~ ., data = iris), "not both", class = "gbfrs_error_argument")
})

test_that("subset takes a condition, numbers or names", {
  rows <- which(frame$v1 > 0.3)
  expected <- gbfrs(y ~ ., frame[rows, ], seed = 1)
  limit <- 0.3
  for (some in list(
    gbfrs(y ~ ., frame, subset = v1 > limit, seed = 1),
    gbfrs(y ~ ., frame, subset = -which(v1 <= limit), seed = 1),
    gbfrs(y ~ ., frame, subset = as.character(rows), seed = 1),
    gbfrs(table$x, table$y, subset = ifelse(frame$v1 > limit, TRUE, NA), seed = 1)
  )) {
    expect_same_choice(some, expected)
    expect_identical(gbfrs_suspects(some)$row, rows)
  }
  expect_setequal(unlist(granular_balls(y ~ ., frame, subset = rows)$rows), rows)
  expect_drawn("Granular balls", some)
  expect_error(gbfrs(y ~ ., frame, subset = c(TRUE, FALSE)), "400", class = "gbfrs_error_argument")
  expect_error(gbfrs(table$x, table$y[-1L], subset = rows), "399", class = "gbfrs_error_argument")
})

test_that("na.action sees the columns in use, the label and the weights", {
  holed <- cbind(frame, w = 1, unused = NA)
  holed$v1[1L] <- holed$y[2L] <- holed$w[3L] <- NA
  select <- function(action) gbfrs(y ~ . - unused, holed, weights = w, na.action = action, seed = 1)
  expect_same_choice(select(na.omit), gbfrs(y ~ ., frame[-(1:3), ], seed = 1))
  expect_equal(as.vector(na.action(select("na.omit"))), 1:3)
  expect_identical(gbfrs_suspects(select(na.omit))$row, 4:400)
  expect_identical(which(is.na(gbfrs_suspects(select(na.exclude))$score)), 1:3)
  expect_identical(nrow(predict(select(na.exclude))), 400L)
  expect_error(select(na.fail), "missing values", class = "gbfrs_error_data")
  x <- replace(table$x, 1L, NA)
  expect_identical(nobs(gbfrs(x, table$y, na.action = na.omit)), 399)
  fill <- function(model) replace(model, is.na(model), 0.5)
  expect_identical(gbfrs(y ~ v1 + v2, holed[-2L, ], na.action = fill)$missing_cells, 0)
})

test_that("formula() gives the chosen features, ready for a model", {
  expect_identical(deparse(formula(fit)), paste("y ~", paste(fit$selected, collapse = " + ")))
  odd <- stats::setNames(frame[c(2L, 9L)], c("a b", "is `y`"))
  expect_named(model.frame(formula(gbfrs(odd, "is `y`")), odd), rev(names(odd)))
  expect_identical(deparse(formula(gbfrs(y == "low" ~ v2, frame))), 'y == "low" ~ v2')
})

test_that("update() changes arguments, the data, or the formula that was given", {
  expect_same_choice(update(fit, features = 3), gbfrs(y ~ ., frame, features = 3, seed = 1))
  expect_same_choice(update(fit, . ~ . - v2), gbfrs(y ~ . - v2, frame, seed = 1))
  piped <- gbfrs(frame, y ~ ., seed = 1)
  expect_identical(nobs(update(piped, ~ . - v1, data = frame[1:99, ])), 99)
  expect_length(update(gbfrs(table$x, table$y), features = 4)$selected, 4L)
  expect_error(update(gbfrs_load(charToRaw(fit$json))), "call", class = "gbfrs_error_argument")
})

test_that("neither the call nor the formula brings the table into a lean fit", {
  large <- planted(4000L)$frame
  lean <- do.call(gbfrs, list(y ~ ., large, keep_data = FALSE))
  expect_lt(length(serialize(lean, NULL)), 20000)
  expect_error(update(lean), "'data'", class = "gbfrs_error_argument")
  expect_identical(nobs(update(lean, data = frame)), 400)
})

test_that("tidy() has a row for each candidate, and glance() one in all", {
  skip_if_not_installed("generics")
  tidied <- generics::tidy(fit)
  expect_identical(tidied$term[tidied$selected], fit$selected)
  expect_identical(tidied$relevance, unname(fit$relevance[tidied$term]))
  expect_identical(tidied$dependency[tidied$selected], fit$dependency)
  expect_identical(as.list(generics::glance(fit)[c("features", "nobs")]),
                   list(features = 8L, nobs = 400))
})

test_that("row names and the label's levels come back", {
  named <- frame
  rownames(named) <- paste0("p", 1:400)
  named$y <- ordered(named$y, c("none", "low", "high"))
  chosen <- gbfrs(y ~ ., named, subset = -1L, seed = 1)
  expect_identical(predict(chosen), named[-1L, chosen$selected])
  suspects <- gbfrs_suspects(chosen, worst = 9)
  expect_identical(rownames(suspects), rownames(named)[suspects$row])
  expect_identical(suspects$label, named$y[suspects$row])
  expect_identical(levels(suspects$suggested), levels(named$y))
  balls <- granular_balls(y ~ ., named, seed = 1)
  expect_identical(levels(balls$label), levels(named$y))
  expect_identical(balls_lower_approximation(balls, "low") > 0, balls$label == "low")
  expect_drawn(c("low", "high"), balls)
})

test_that("the column that the weights were made from is no feature", {
  weighted <- cbind(frame, w = ifelse(table$y == "low", 1, 3))
  expected <- gbfrs(y ~ ., weighted, weights = w, seed = 1)
  expect_false("w" %in% names(expected$relevance))
  expect_same_choice(gbfrs(y ~ ., weighted, weights = weighted$w, seed = 1), expected)
  expect_close_choice(gbfrs(y ~ ., weighted, weights = w / sum(w), seed = 1), expected)
  expect_same_choice(gbfrs(weighted[-9L], table$y, weights = weighted[["w"]], seed = 1), expected)
  x <- as.matrix(weighted[-9L])
  expect_same_choice(gbfrs(x, table$y, weights = x[, 9L], seed = 1), expected)
  expect_true("v2" %in% gbfrs(y ~ ., frame, weights = 1 + (v2 > 0.5))$selected)
})

test_that("a table of counts gives what the rows that it counts give", {
  counted <- as.data.frame(Titanic)
  expected <- gbfrs(Survived ~ . - Freq, counted[rep(1:32, counted$Freq), ], seed = 1)
  expect_close_choice(gbfrs(Survived ~ ., counted, counts = Freq, seed = 1), expected)
  expect_close_choice(gbfrs(counted, "Survived", counts = "Freq", seed = 1), expected)
  file <- csv_file(counted)
  expect_close_choice(gbfrs(file, "Survived", counts = "Freq", seed = 1), expected)
  expect_close_choice(gbfrs(gbfrs_read(file, "Survived", counts = "Freq"), seed = 1), expected)
  expect_error(gbfrs(Survived ~ ., counted, counts = Freq / 7), "whole", class = "gbfrs_error")
  skip_if_not_installed("hardhat")
  counted$Freq <- hardhat::frequency_weights(counted$Freq)
  expect_close_choice(gbfrs(Survived ~ ., counted, weights = Freq, seed = 1), expected)
})

test_that("no argument is swallowed", {
  expect_identical(predict(fit, new_data = frame[1:5, ]), frame[1:5, fit$selected])
  refused <- function(call, text) expect_error(call, text, class = "gbfrs_error_argument")
  refused(predict(fit, data = frame), "`data =`")
  refused(predict(fit, frame, "prob"), "without a name")
  refused(gbfrs_report(fit, fromat = "csv"), "fromat")
  refused(gbfrs_suspects(fit, y = table$y), "`x`")
  warned <- function(call, text) expect_warning(call, text, class = "gbfrs_warning")
  warned(summary(fit, top = 3), "top")
  warned(as.data.frame(fit, all = TRUE), "all")
  warned(gbfrs(y ~ ., frame, methods = "paper"), "`methods =`.*gbfrs_evaluate")
  warned(gbfrs(y ~ ., frame, delimiter = "tab"), "`delimiter =`.*file")
  warned(gbfrs(y ~ ., frame, label = "v1"), "`label =`")
  expect_silent(data.frame(fit))
  expect_silent(capture.output(print(list(fit), digits = 3)))
})

test_that("an evaluation warns of a leak", {
  warnings <- quietly(gbfrs_evaluate(frame, frame$y, folds = 2))$warnings
  expect_match(warnings, "leak", all = FALSE)
})
