test_that("a selection shows its path, relevance and balls", {
  fit <- gbfrs(Species ~ ., iris, seed = 1)
  expect_drawn(c("Dependency path", "Relevance", "Granular balls", "setosa", names(iris)), fit)
  expect_false("Relevance" %in% drawn_texts(fit, which = "scores"))
  expect_false("Granular balls" %in% drawn_texts(gbfrs_load(charToRaw(fit$json))))
  expect_drawn("setosa", gbfrs(Species ~ ., iris, method = "fnrs", features = 1))
  expect_error(plot(fit, which = "pie"), "pie", class = "gbfrs_error_argument")
})

test_that("balls are drawn on any two features, nominal or with missing cells", {
  frame <- iris
  frame$Sepal.Width[1:9] <- NA
  expect_warning(balls <- granular_balls(frame[-4L], iris$Petal.Width > 1.5, seed = 1), "missing")
  expect_drawn(c("Sepal.Width", "versicolor", "TRUE"), balls,
               features = c("Species", "Sepal.Width"))
  expect_drawn("Petal.Width", granular_balls(Species ~ Petal.Width, iris))
})

test_that("levels, dates, every class and censoring are named", {
  frame <- data.frame(
    day = as.Date("2020-01-01") + 5 * (1:300), shop = paste("shop", 1:30), size = sin(1:300),
    kind = paste("kind", 1:20)
  )
  balls <- granular_balls(kind ~ ., frame, seed = 1)
  expect_drawn(c("2021-01-01", unique(frame$shop), "5 others"), balls, features = c("shop", "day"))
  frame$kind <- NULL
  frame$time <- exp(frame$size) + 1:300 %% 7
  frame$died <- 1:300 %% 3 > 0
  expect_drawn("censored", granular_balls(frame, "time", event = "died", seed = 1))
})

test_that("covariates and several outcomes are drawn", {
  expect_drawn("setosa", gbfrs(Species ~ ., iris, adjust = "Sepal.Width", seed = 1))
  expect_drawn("Relevance", gbfrs(cbind(Petal.Width, Sepal.Width) ~ ., iris, seed = 1))
})

test_that("an evaluation is drawn against whichever noise varies", {
  evaluate <- function(...) gbfrs_evaluate(Species ~ ., iris, folds = 2, seed = 1, ...)
  expect_drawn(c("Accuracy", "robust", "all features"), evaluate())
  expect_drawn(c("Label noise", "20%"), evaluate(label_noise = c(0, 0.2)), measure = "stability")
  expect_drawn("Attribute noise", evaluate(attribute_noise = c(0, 0.1)))
  expect_drawn("Attribute noise 10%", evaluate(label_noise = 0:2 / 10, attribute_noise = c(0, 0.1)))
})
