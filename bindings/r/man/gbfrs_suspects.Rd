\name{gbfrs_suspects}
\alias{gbfrs_suspects}
\title{Find Labels that Are Likely Wrong}
\description{Scores each row's label against granular balls on the selected features.}
\usage{
gbfrs_suspects(fit, x = NULL, y = NULL, ..., worst = NULL, weights = NULL,
               progress = FALSE)
}
\arguments{
  \item{fit}{A selection from \code{\link{gbfrs}} or \code{\link{gbfrs_load}}.}
  \item{x, y, weights}{A table, as for \code{gbfrs}, whose features are matched by name. \code{NULL}
    takes the one that \code{fit} was made from. Without \code{y}, the column with the name of
    \code{fit}'s label is taken.}
  \item{...}{Options by name, in place of those of \code{fit}.}
  \item{worst}{Give only this many rows, most suspect first. \code{NULL} gives all, in their order.}
  \item{progress}{As for \code{gbfrs}.}
}
\value{
  A data frame of class \code{gbfrs_suspects}:
  \item{row}{The row's place in the table.}
  \item{line}{Its line in the file, if the table is one.}
  \item{label, suggested}{Its label, and the one that the balls suggest.}
  \item{score}{From 0, where the balls agree with its label, to 1; \code{NA} without a label.}
  It refers to the table, for \code{\link{gbfrs_report}}.
}
\examples{
flowers <- iris
flowers$Species[c(7, 120)] <- c("virginica", "setosa")
gbfrs_suspects(gbfrs(Species ~ ., flowers, seed = 1), worst = 4)
}
