# The file holds what version 1.0.0 of this package returned for these flowers, with seed 1.
saved <- readRDS(test_path("saved-by-1.0.rds"))
flowers <- iris[seq(1L, 150L, by = 3L), ]

test_that("a fit of version 1.0 prints, predicts, plots and reports", {
  for (fit in saved[c("fit", "lean")]) {
    expect_null(fit[["target"]])
    expect_output(print(fit), "of 4 features.*Petal.Width")
    expect_output(print(summary(fit)), "score.*Petal.Width")
    expect_identical(as.data.frame(fit)$score, fit$scores)
    expect_identical(predict(fit, iris), iris[fit$selected])
    expect_identical(all.vars(formula(fit)), c(fit$label, fit$selected))
    expect_drawn(c("Score path", "Relevance"), fit)
    expect_match(gbfrs_report(fit, "csv"), "Petal.Width")
  }
  expect_equal(predict(saved$fit), flowers[saved$fit$selected], ignore_attr = TRUE)
  expect_drawn(c("Granular balls", "setosa"), saved$fit)
  expect_identical(gbfrs_suspects(saved$fit)$label, flowers$Species)
})

test_that("so do its balls, suspects and evaluation", {
  balls <- granular_balls(Species ~ ., flowers, method = "paper", seed = 1)
  expect_identical(capture.output(saved$balls), capture.output(balls))
  expect_equal(balls_lower_approximation(saved$balls, "virginica"),
               balls_lower_approximation(balls, "virginica"))
  expect_drawn("setosa", saved$balls)
  expect_identical(read.csv(text = gbfrs_report(saved$suspects, "csv"))$row,
                   saved$suspects$row - 1L)
  expect_drawn("Accuracy", saved$evaluation)
})
