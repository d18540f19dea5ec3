\name{gbfrs_evaluate}
\alias{gbfrs_evaluate}
\alias{gbfrs_evaluate.default}
\alias{gbfrs_evaluate.formula}
\alias{print.gbfrs_evaluation}
\alias{plot.gbfrs_evaluation}
\alias{as.data.frame.gbfrs_evaluation}
\alias{tidy.gbfrs_evaluation}
\title{Cross-Validate a Selection}
\description{
  Compares how well the selected features and all features predict, by stratified cross-validation.
  Nearest neighbours judge, or with \code{judge = "model"} a \code{\link{gbfrs_model}}.
  Scaling, filling and selection see the training rows alone.
}
\usage{
gbfrs_evaluate(x, ...)

\method{gbfrs_evaluate}{default}(x, y = NULL, ..., weights = NULL, counts = NULL, subset = NULL,
               na.action = NULL, formula = NULL, data = NULL, progress = FALSE)

\method{gbfrs_evaluate}{formula}(formula, data, ..., weights = NULL, counts = NULL, subset = NULL,
               na.action = NULL)

\method{print}{gbfrs_evaluation}(x, ...)

\method{plot}{gbfrs_evaluation}(x, measure = "accuracy", ...)

\method{as.data.frame}{gbfrs_evaluation}(x, ...)
}
\arguments{
  \item{x, y, formula, data, weights, counts, subset, na.action, progress}{As for
    \code{\link{gbfrs}}. For \code{print},
    \code{plot} and \code{as.data.frame}, \code{x} is the evaluation.}
  \item{...}{Options by name: those of \code{gbfrs}, and \code{methods}, \code{folds},
    \code{repeats}, \code{judge}, \code{neighbors}, \code{label_noise}, \code{attribute_noise} and
    \code{test_labels}. The methods and the noises may be vectors.}
  \item{measure}{What to draw against the noise: one of the target's measures (by default the
    first), \code{"features"}, \code{"stability"} or \code{"seconds"}. Bars show one standard
    deviation.}
}
\value{
  A list of class \code{gbfrs_evaluation}:
  \item{results}{A data frame, also given by \code{as.data.frame} and \code{tidy}, with a row for
    each \code{method} (\code{"all"} for all features, and with \code{adjust} also
    \code{"covariates"} for those alone), \code{label_noise} and
    \code{attribute_noise}. It has the mean and standard deviation of the target's measures and of
    the number of \code{features}, the \code{seconds} for one selection, and \code{stability},
    Nogueira's index. The measures are \code{accuracy}, \code{balanced_accuracy} and the model's
    \code{auc} for classes, \code{r2} and \code{mae} (mean absolute error) for a number, and
    \code{concordance} for survival. \code{baseline_accuracy}, \code{baseline_r2} and
    \code{baseline_mae} are what always guessing the commonest class or the mean gives.}
  \item{frequencies}{For each of those rows and each feature, the share of folds that chose it.}
  \item{rows, folds, repeats}{Counts.}
  \item{target, warnings, options}{As for \code{gbfrs}.}
  \item{reports}{What \code{\link{gbfrs_report}} gives.}
}
\examples{
evaluation <- gbfrs_evaluate(Species ~ ., iris, methods = c("robust", "paper"),
                             label_noise = c(0, 0.15, 0.3), seed = 1, threads = 2)
evaluation
plot(evaluation)
}
