\name{gbfrs_scorer}
\alias{gbfrs_scorer}
\alias{scorer_score}
\alias{scorer_to_bytes}
\alias{scorer_from_bytes}
\alias{print.gbfrs_scorer}
\title{Score Suspect Labels Batch by Batch}
\description{
  A scorer does what \code{\link{gbfrs_suspects}} does, for a table that comes in batches or for
  rows that arrive later.
}
\usage{
gbfrs_scorer(summary, fit, threads = NULL, progress = FALSE)

scorer_score(scorer, x, y = NULL, first_row = NULL, weights = NULL, counts = NULL,
             threads = NULL, progress = FALSE)

scorer_to_bytes(scorer)

scorer_from_bytes(bytes)
}
\arguments{
  \item{summary}{The \code{\link{gbfrs_summary}} of the whole table.}
  \item{fit}{The selection on whose features the rows are compared.}
  \item{scorer}{A scorer.}
  \item{x, y, weights, counts, threads, progress}{A batch of rows, as for \code{\link{summary_add}}.}
  \item{first_row}{The place of the batch's first row in the whole table, from 1. It has no effect
    on the scores, which follow each row's cells.}
  \item{bytes}{A raw vector from \code{scorer_to_bytes}, or from gbfrs in another language.}
}
\value{
  \code{scorer_score} gives a data frame as \code{gbfrs_suspects} does, and \code{scorer_to_bytes} a
  raw vector that may be stored. The others give a plain value of class \code{gbfrs_scorer}.
}
\examples{
summary <- gbfrs_summary(Species ~ ., iris)
scorer <- gbfrs_scorer(summary, gbfrs(summary))
scorer_score(scorer, transform(iris[c(1, 101), ], Species = "virginica"))
}
