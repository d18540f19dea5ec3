# These checks need the checkout or a process of their own, so they are no part of the package.

library(gbfrs)

in_checkout <- function(...) file.path(Sys.getenv("GBFRS_ROOT"), ...)

# What `code` prints in a new R process, started after the shell command `before`.
run_script <- function(code, before = "true") {
  script <- tempfile(fileext = ".R")
  writeLines(c("library(gbfrs)", deparse(code)), script)
  system(paste(before, "&& exec", shQuote(file.path(R.home("bin"), "Rscript")), script), TRUE)
}
