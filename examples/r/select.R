# Selects features from a table file, then looks at the choice, the labels and the gain.
#
#   Rscript select.R wine.csv
#
# It leaves selection.json, reduced.csv and selection.pdf in the working folder.

library(gbfrs)

file <- commandArgs(trailingOnly = TRUE)[1L]
if (is.na(file)) stop("usage: Rscript select.R FILE")

table <- gbfrs_read(file)
fit <- gbfrs(table, seed = 1)
print(summary(fit))

cat("\nThe labels most likely to be wrong:\n")
print(gbfrs_suspects(fit, worst = 5), digits = 2)

cat("\nDoes the selection help, with clean and with noisy labels?\n")
evaluation <- gbfrs_evaluate(table, label_noise = c(0, 0.1, 0.2), seed = 1)
print(evaluation)

pdf("selection.pdf")
plot(fit)
plot(evaluation)
invisible(dev.off())

gbfrs_save(fit, "selection.json")
gbfrs_apply(gbfrs_load("selection.json"), file, "reduced.csv")
cat("\nreduced.csv begins:\n")
writeLines(readLines("reduced.csv", 3L))
