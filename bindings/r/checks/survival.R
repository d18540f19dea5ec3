# gbfrs beside the lasso on four tables of the package survival. Each gets ten shuffled copies of
# every column, which say nothing. In each training fold both choose five columns, a Cox model is
# fitted on them, and its concordance is taken on the test fold. Fails if our mean is the lower.

library(gbfrs)
library(survival)

# Complete rows, and numbers only, because glmnet takes nothing else.
prepared <- function(table, time, event, others) {
  x <- table[setdiff(names(table), c(time, "status", others))]
  complete <- complete.cases(x)
  times <- survival::Surv(table[[time]], event)
  list(x = model.matrix(~., x[complete, ])[, -1L], y = times[complete])
}

deaths <- colon[colon$etype == 2, ]
tables <- list(
  pbc = prepared(pbc, "time", pbc$status == 2, "id"),
  lung = prepared(lung, "time", lung$status == 2, "inst"),
  colon = prepared(deaths, "time", deaths$status == 1, c("id", "study", "etype")),
  gbsg = prepared(gbsg, "rfstime", gbsg$status == 1, "pid")
)

with_shuffled <- function(x, copies = 10L) {
  shuffled <- apply(x[, rep(seq_len(ncol(x)), copies)], 2L, sample)
  colnames(shuffled) <- paste0("shuffled", seq_len(ncol(shuffled)))
  cbind(x, shuffled)
}

selectors <- list(
  gbfrs = function(x, y) suppressWarnings(gbfrs(x, y, features = 5))$indices,
  # The first five to enter the lasso's path.
  glmnet = function(x, y) {
    entered <- as.matrix(glmnet::glmnet(x, y, family = "cox", dfmax = 15L)$beta != 0)
    order(apply(entered, 1L, match, x = TRUE))[1:5]
  }
)

test_concordance <- function(select, x, y, test) {
  chosen <- select(x[!test, ], y[!test])
  model <- survival::coxph(y[!test] ~ x[!test, chosen])
  risks <- drop(x[test, chosen] %*% replace(coef(model), is.na(coef(model)), 0))
  survival::concordancefit(y[test], risks, reverse = TRUE)$concordance
}

cross_validate <- function(table, repeats = 5L, folds = 5L) {
  rounds <- replicate(repeats, {
    x <- with_shuffled(table$x)
    fold <- sample(rep_len(seq_len(folds), nrow(x)))
    vapply(selectors, FUN.VALUE = 0, function(select) {
      mean(vapply(seq_len(folds), function(k) test_concordance(select, x, table$y, fold == k), 0))
    })
  })
  rowMeans(rounds)
}

set.seed(1)
results <- t(vapply(tables, cross_validate, c(gbfrs = 0, glmnet = 0)))
means <- colMeans(results)
print(round(rbind(results, mean = means), 4L))
quit(status = as.integer(means[["gbfrs"]] < means[["glmnet"]]))
