\name{granular_balls}
\alias{granular_balls}
\alias{granular_balls.default}
\alias{granular_balls.formula}
\alias{print.granular_balls}
\alias{as.data.frame.granular_balls}
\title{Cover a Table with Granular Balls}
\description{Makes the balls that \code{\link{gbfrs}} uses with the same options and seed.}
\usage{
granular_balls(x, ...)

\method{granular_balls}{default}(x, y = NULL, ..., weights = NULL, counts = NULL, subset = NULL,
               na.action = NULL, formula = NULL, data = NULL, progress = FALSE)

\method{granular_balls}{formula}(formula, data, ..., weights = NULL, counts = NULL, subset = NULL,
               na.action = NULL)

\method{print}{granular_balls}(x, digits = 3L, ...)

\method{as.data.frame}{granular_balls}(x, ...)
}
\arguments{
  \item{x, y, formula, data, weights, counts, subset, na.action, progress}{As for
    \code{\link{gbfrs}}. For \code{print} and
    \code{as.data.frame}, \code{x} is the balls.}
  \item{...}{Options by name, such as \code{method = "paper"}, \code{purity}, \code{overlap} and
    \code{seed}.}
  \item{digits}{Significant digits to show.}
}
\value{
  A list of class \code{granular_balls}. Centres and radii are in the space where each feature is
  scaled to [0, 1].
  \item{label, size, purity, radius}{For each ball: its class, its number of rows, the share of them
    that carry its label, and their mean distance from its centre.}
  \item{value}{For a number or a survival time, each ball's mean target. Its label is then a range
    of the target.}
  \item{center}{A matrix of balls by coordinates. A nominal feature has one for each level.}
  \item{rows}{For each ball, its rows.}
  \item{features, coordinate_features}{The names of all features, and the one that each coordinate
    belongs to.}
  \item{classes}{The names of the labels that occur.}
  \item{target, warnings, options, data}{As for \code{gbfrs}.}
  \code{as.data.frame} gives a row for each ball, with its centre in the last columns.
}
\seealso{\code{\link{balls_dependency}}, \code{\link{plot.granular_balls}}}
\examples{
balls <- granular_balls(Species ~ ., iris, method = "paper", purity = 0.9, seed = 1)
balls
head(as.data.frame(balls))
gbfrs(balls, features = 2)
}
