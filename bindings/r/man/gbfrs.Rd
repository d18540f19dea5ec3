\name{gbfrs}
\alias{gbfrs}
\alias{gbfrs.default}
\alias{gbfrs.formula}
\alias{gbfrs.granular_balls}
\title{Select the Features that Predict a Class}
\description{
  Chooses columns one at a time by a fuzzy dependency over granular balls. The default method needs
  no tuning, bears wrong labels, and decides itself how many features to keep.
}
\usage{
gbfrs(x, ...)

\method{gbfrs}{default}(x, y = NULL, ..., features = NULL, method = NULL, seed = NULL,
      threads = NULL, weights = NULL, progress = FALSE, keep_data = TRUE)

\method{gbfrs}{formula}(formula, data, ..., weights = NULL)

\method{gbfrs}{granular_balls}(x, ..., progress = FALSE, keep_data = TRUE)
}
\arguments{
  \item{x}{A data frame, tibble, matrix or list of columns; or a file, as \code{\link{gbfrs_read}}
    takes it; or \code{\link{granular_balls}} to select on, with their options.}
  \item{y}{The labels (a factor, text, logicals or whole numbers), or the name of their column in
    \code{x}. Not needed for a file, or a table from \code{gbfrs_read}.}
  \item{formula}{The label, then columns and \code{.} joined by \code{+} and \code{-}, as in
    \code{class ~ . - id}.}
  \item{data}{The table in which \code{formula} is looked up.}
  \item{...}{Any option of \code{\link{gbfrs_options}()} by name, such as \code{max_features = 10},
    \code{include = "age"}, \code{exclude = c("a", "b")}, \code{nominal = "zip"} or
    \code{class_weight = "balanced"}. The formula method also passes on the default method's
    arguments.}
  \item{features}{Choose exactly this many. \code{NULL} lets the method decide.}
  \item{method}{\code{"robust"} (the default); \code{"paper"}, the published algorithm;
    \code{"frs"}, the classic fuzzy rough set; or one of the paper's rivals: \code{"fnrs"},
    \code{"handi"}, \code{"far-fie"}, \code{"fs-ndem"}, \code{"frdmar"}.}
  \item{seed}{A whole number. \code{NULL} draws one from \R's random numbers, so that
    \code{\link{set.seed}} governs.}
  \item{threads}{How many to use. \code{NULL} takes \code{getOption("gbfrs.threads")}, or else all
    processors.}
  \item{weights}{A weight of 0 or more for each row, or the name of their column. With a formula it
    is looked up in \code{data} first.}
  \item{progress}{\code{TRUE} for a progress bar, or a \code{function(stage, fraction)}, which
    cancels the run by returning \code{FALSE}.}
  \item{keep_data}{Whether the result refers to the table, for \code{plot} and
    \code{\link{gbfrs_suspects}}. That makes no copy, but \code{\link{saveRDS}} stores the table
    with the result.}
}
\details{
  Numbers and dates are numeric features; factors, text and logicals are nominal; ordered factors
  are ordinal. \code{NA} is a missing cell, and rows without a label are left out. Identifiers and
  free text are left out with a warning. Columns of doubles are read where they lie, without a copy.
}
\value{
  A list of class \code{gbfrs}:
  \item{selected}{The names of the chosen features, in order of choice.}
  \item{indices}{Their places among the features, from 1; the label is not counted.}
  \item{scores}{The method's criterion once each is in.}
  \item{types}{For each, \code{"numeric"}, \code{"nominal"} or \code{"ordinal"}.}
  \item{stand_ins}{For each, the near-duplicates that could replace it, closest first.}
  \item{relevance}{Every feature's own relevance, from 0 to 1, chosen or not.}
  \item{method, stop_reason, label}{The method, why its search ended, and the label's name.}
  \item{rows, sampled_rows, unlabeled_rows, missing_cells, balls}{Counts. \code{sampled_rows} is 0
    unless the search was bounded to a sample; \code{max_rows = "all"} lifts that bound.}
  \item{warnings}{The warnings that were raised.}
  \item{options}{Every option in force, the seed among them.}
  \item{json}{What \code{\link{gbfrs_save}} writes.}
  \item{data}{The table, in a form for this package's use, or \code{NULL}.}
}
\seealso{
  \code{\link{predict.gbfrs}}, \code{\link{plot.gbfrs}}, \code{\link{gbfrs_suspects}},
  \code{\link{gbfrs_evaluate}}, and \link{gbfrs-package} for the conditions.
}
\examples{
fit <- gbfrs(Species ~ ., iris, seed = 1)
fit$selected
summary(fit)

gbfrs(iris[1:4], iris$Species, features = 3, method = "paper", exclude = "Petal.Width")
}
