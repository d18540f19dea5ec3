\name{gbfrs_report}
\alias{gbfrs_report}
\alias{gbfrs_report.gbfrs}
\alias{gbfrs_report.granular_balls}
\alias{gbfrs_report.gbfrs_suspects}
\alias{gbfrs_report.gbfrs_evaluation}
\title{A Result as Text, JSON, CSV or SVG}
\description{The reports of the gbfrs command line. Indices in JSON count from 0.}
\usage{
gbfrs_report(x, format = "text", file = NULL, ...)

\method{gbfrs_report}{granular_balls}(x, format = "text", file = NULL, ..., features = NULL)

\method{gbfrs_report}{gbfrs_suspects}(x, format = "text", file = NULL, ..., worst = nrow(x))
}
\arguments{
  \item{x}{The result of \code{\link{gbfrs}}, \code{\link{granular_balls}},
    \code{\link{gbfrs_suspects}} or \code{\link{gbfrs_evaluate}}.}
  \item{format}{\code{"text"}, \code{"json"}, \code{"csv"} or, but for suspects, \code{"svg"}.
    For a selection, \code{"features"} is CSV of every feature with its p-values.}
  \item{file}{A path to write the report to. A failure leaves an existing file whole.}
  \item{features}{The two features that the SVG shows the balls on.}
  \item{worst}{How many of the rows of \code{x} to list, most suspect first.}
  \item{...}{Passed to methods, which refuse an unknown argument.}
}
\value{The report as one string; invisibly if \code{file} is given.}
\examples{
cat(gbfrs_report(gbfrs(Species ~ ., iris, seed = 1), "csv"))
}
