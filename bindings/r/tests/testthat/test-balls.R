balls <- granular_balls(Species ~ ., iris, method = "paper", seed = 1)
petals <- c("Petal.Length", "Petal.Width")

test_that("the balls cover the rows, and their figures follow the definitions", {
  scaled <- apply(iris[1:4], 2L, function(x) (x - min(x)) / diff(range(x)))
  expect_identical(sort(unlist(balls$rows)), 1:150)
  expect_equal(balls$size, lengths(balls$rows))
  for (ball in seq_along(balls$rows)) {
    rows <- balls$rows[[ball]]
    points <- scaled[rows, , drop = FALSE]
    expect_equal(balls$center[ball, ], colMeans(points))
    expect_equal(balls$radius[ball], mean(sqrt(colSums((t(points) - colMeans(points))^2))))
    expect_equal(balls$purity[ball], mean(iris$Species[rows] == as.character(balls$label[ball])))
  }
})

test_that("the measures equal a brute force", {
  distance <- unname(as.matrix(dist(balls$center[, petals]))) / sqrt(2)
  nearest <- function(among) apply(distance[, among, drop = FALSE], 1L, min)
  own <- balls$label == "virginica"
  expect_equal(balls_similarity(balls, 2, petals), 1 - distance[2L, ])
  expect_equal(balls_lower_approximation(balls, "virginica", petals), nearest(!own))
  expect_equal(balls_upper_approximation(balls, "virginica", 3:4), 1 - nearest(own))
  region <- vapply(seq_along(own), function(i) min(distance[i, balls$label != balls$label[i]]), 0)
  expect_equal(balls_positive_region(balls, petals), region)
  dependency <- weighted.mean(region, balls$size)
  expect_equal(balls_dependency(balls, petals), dependency)
  expect_equal(balls_dependency(balls, petals, distance_parameter = 8), dependency / 2)
  expect_equal(balls_significance(balls, petals[2L], petals[1L]),
               dependency - balls_dependency(balls, petals[1L], 2))
  expect_identical(balls_dependency(balls), balls_dependency(balls, 1:4))
})

test_that("a wrong feature, class or ball is a condition", {
  refused <- function(call, text) expect_error(call, text, class = "gbfrs_error_argument")
  refused(balls_dependency(balls, "Stem"), "Stem")
  refused(balls_dependency(balls, 0), "'0'")
  refused(balls_lower_approximation(balls, "rose"), "rose")
  refused(balls_similarity(balls, 1e6), "ball")
  refused(balls_dependency(iris), "granular_balls")
})

test_that("selecting from balls is selecting with their options", {
  expect_same_choice(gbfrs(balls, features = 3),
                     gbfrs(Species ~ ., iris, method = "paper", seed = 1, features = 3))
})

test_that("balls survive saveRDS(), and are made again when their handle is gone", {
  expected <- balls_dependency(balls, petals)
  restored <- through_rds(balls)
  expect_identical(restored, balls)
  for (seed in 2:6) granular_balls(Species ~ ., iris, seed = seed)
  expect_identical(balls_dependency(restored, petals), expected)
  restored$center[1L] <- 9
  expect_error(balls_dependency(restored), "again", class = "gbfrs_error_data")
})

test_that("a nominal feature has a coordinate for each level", {
  mixed <- granular_balls(iris[c(1L, 5L)], iris$Petal.Width > 1.5, seed = 1)
  expect_identical(colnames(mixed$center)[-1L], paste0("Species=", levels(iris$Species)))
  expect_identical(mixed$coordinate_features, c(1L, 2L, 2L, 2L))
})

test_that("balls print, report and turn into a data frame", {
  expect_output(print(balls), "150 rows.*virginica")
  frame <- as.data.frame(balls)
  expect_named(frame, c("label", "size", "purity", "radius", names(iris)[1:4]))
  expect_identical(frame$Petal.Width, balls$center[, 4L])
  expect_equal(read.csv(text = gbfrs_report(balls, "csv"))$size, balls$size)
  expect_match(gbfrs_report(balls, "svg", features = 2:1), "Sepal.Width")
})
