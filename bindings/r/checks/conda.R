# Runs those tests of the folder that the argument names which R CMD check skips on Debian, for want
# of packages. Here none may be skipped.

results <- testthat::test_dir(
  commandArgs(trailingOnly = TRUE)[1L], filter = "^(arrow|mlr3|recipes)$", reporter = "check",
  package = "gbfrs", load_package = "installed"
)
results <- as.data.frame(results)
stopifnot(length(unique(results$file)) == 3L, !any(results$skipped))
