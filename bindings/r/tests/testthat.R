library(testthat)
library(gbfrs)

options(gbfrs.threads = 2L)
test_check("gbfrs")
