# Cross-validates a whole mlr3 pipeline, selection and then a decision tree, beside the tree alone.
# The features are chosen anew inside each fold, so the error is not flattered by the choice.
#
#   Rscript pipeline.R
#
# It needs the packages mlr3filters, mlr3pipelines and rpart.

library(gbfrs)
library(mlr3)
library(mlr3filters)
library(mlr3pipelines)
lgr::get_logger("mlr3")$set_threshold("warn")

# The class is the sign of a product of two columns, so neither says anything alone. Forty other
# columns are noise, and a tenth of the labels are wrong.
set.seed(1)
rows <- 600L
noise <- matrix(rnorm(rows * 40L), rows)
table <- data.frame(signal1 = rnorm(rows), signal2 = rnorm(rows), noise = noise)
table$class <- factor(xor(table$signal1 * table$signal2 > 0, runif(rows) < 0.1))
task <- as_task_classif(class ~ ., table)

# A score of 1 or more marks a chosen feature. filter.nfeat = 5 would keep five instead.
selection <- po("filter", flt("gbfrs"), filter.cutoff = 1)
pipeline <- as_learner(selection %>>% lrn("classif.rpart"))

design <- benchmark_grid(task, list(pipeline, lrn("classif.rpart")), rsmp("cv", folds = 5L))
errors <- benchmark(design)$aggregate(msr("classif.ce"))
cat(sprintf("Error of %s: %.3f\n", errors$learner_id, errors$classif.ce), sep = "")

chosen <- selection$train(list(task))[[1L]]$feature_names
cat("Chosen from all rows: ", toString(chosen), "\n", sep = "")
