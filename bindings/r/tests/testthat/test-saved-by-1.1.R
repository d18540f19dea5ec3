# The file holds what version 1.1.0 of this package returned for these rows, with seed 1, and what
# it then gave for those values. Nothing here depends on what today's default method computes,
# except that it finds the causes.
saved <- readRDS(test_path("saved-by-1.1.rds"))
rows <- saved$rows

test_that("fits of version 1.1 keep their content, and print, predict, plot and report", {
  for (kind in names(saved$fits)) {
    fit <- saved$fits[[kind]]
    then <- saved$frames[[kind]]
    expect_identical(fit$target, kind)
    expect_identical(as.data.frame(fit)[names(then)], then)
    expect_output(print(fit), fit$selected[1L])
    expect_output(print(summary(fit)), fit$selected[1L])
    expect_identical(predict(fit, rows), rows[fit$selected])
    expect_drawn("Relevance", fit)
    expect_identical(read.csv(text = gbfrs_report(fit, "csv"))$name, fit$selected)
    kept <- c("selected", "scores", "dependency", "p_values", "relevance", "frequencies", "rows",
              "missing_cells", "warnings")
    expect_identical(unclass(gbfrs_load(charToRaw(fit$json)))[kept], unclass(fit)[kept])
    expect_identical(nrow(gbfrs_suspects(fit)), nrow(rows))
  }
})

test_that("its summary takes more rows and finds the causes", {
  more <- summary_add(saved$summary, rows)
  expect_warning(fit <- gbfrs(more, features = 2), "28 missing cells")
  expect_setequal(fit$selected, c("dose", "colour"))
  expect_identical(fit$rows, 2 * nrow(rows))
})

# A scorer's bytes are its rows, to which each version fits its own model.
test_that("its scorer accuses the same rows", {
  scores <- scorer_score(saved$scorer, rows)
  expect_identical(which(scores$score > 0.5), which(saved$scores > 0.5))
})
