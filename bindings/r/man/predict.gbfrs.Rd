\name{predict.gbfrs}
\alias{predict.gbfrs}
\alias{print.gbfrs}
\alias{summary.gbfrs}
\alias{print.summary.gbfrs}
\alias{as.data.frame.gbfrs}
\title{Use and Inspect a Selection}
\description{Reduce a table to the chosen columns, or show the choice step by step.}
\usage{
\method{predict}{gbfrs}(object, newdata = NULL, ...)

\method{print}{gbfrs}(x, ...)

\method{summary}{gbfrs}(object, ...)

\method{print}{summary.gbfrs}(x, digits = 3L, ...)

\method{as.data.frame}{gbfrs}(x, ...)
}
\arguments{
  \item{object, x}{A selection from \code{\link{gbfrs}}, or its summary.}
  \item{newdata}{A data frame, tibble or matrix. Columns are matched by name, and those without a
    name of their own by place. \code{NULL} takes the table that the selection was made from.}
  \item{digits}{Significant digits to show.}
  \item{...}{Not used.}
}
\value{
  \code{predict} gives the chosen columns of \code{newdata}, in order of choice and unchanged.
  \code{as.data.frame} gives a row for each chosen feature: \code{feature}, \code{index},
  \code{type}, \code{score}, \code{relevance} and \code{stand_ins}. \code{summary} adds the most
  relevant features that were not chosen and the stop reason. \code{print} returns \code{x}.
}
\examples{
fit <- gbfrs(Species ~ ., iris, features = 2, seed = 1)
head(predict(fit, iris))
as.data.frame(fit)
}
