# Lints all R code of the checkout that the argument names.

root <- commandArgs(trailingOnly = TRUE)[1L]
package <- file.path(root, "bindings/r")
options(lintr.linter_file = file.path(package, ".lintr"))

# lintr looks a function's free names up in the installed package. Defining them here instead
# spares compiling it.
library(testthat)
helpers <- list.files(package, "^helper.*[.]R$", recursive = TRUE, full.names = TRUE)
sources <- Sys.glob(file.path(package, c("R/*.R", "tools/compiler.R")))
for (line in unlist(lapply(c(sources, helpers), parse))) {
  if (identical(line[[1L]], quote(`<-`))) assign(deparse(line[[2L]]), function(...) NULL)
}

files <- list.files(c(package, file.path(root, c("examples/r", "tests/benchmarks"))),
                    "[.](R|Rmd)$", recursive = TRUE, full.names = TRUE)
lints <- Filter(length, lapply(files, lintr::lint))
for (found in lints) print(found)
quit(status = min(length(lints), 1L))
