\name{gbfrs_suspects}
\alias{gbfrs_suspects}
\title{Find Labels that Are Likely Wrong}
\description{Scores each row's label against what a model of the selected features predicts for it.}
\usage{
gbfrs_suspects(fit, x = NULL, y = NULL, ..., worst = NULL, weights = NULL,
               counts = NULL, progress = FALSE)
}
\arguments{
  \item{fit}{A selection from \code{\link{gbfrs}} or \code{\link{gbfrs_load}}.}
  \item{x, y, weights, counts}{A table, as for \code{gbfrs}, whose features are matched by name. \code{NULL}
    takes the one that \code{fit} was made from. Without \code{y}, the column with the name of
    \code{fit}'s label is taken.}
  \item{...}{Options by name, in place of those of \code{fit}.}
  \item{worst}{Give only this many rows, most suspect first. \code{NULL} gives all, in their order.
    With \code{worst}, a file is read in batches and may be larger than memory.}
  \item{progress}{As for \code{gbfrs}.}
}
\value{
  A data frame of class \code{gbfrs_suspects}:
  \item{row}{The row's place in the table, before any \code{subset}.}
  \item{line}{Its line in the file, if the table is one.}
  \item{label, suggested}{Its class, number or time, and the one that the features suggest. A
    factor keeps its levels.}
  \item{event}{For survival, whether the time ended in the event.}
  \item{score}{From 0, where the features agree with its label, to 1; \code{NA} without a label.}
  It has the table's row names. The attribute \code{wrong_labels} estimates how many labels of the
  whole table are wrong. Where the classes overlap too much to tell, a warning says so, and stays in
  the attribute \code{warnings}.
}
\examples{
flowers <- iris
flowers$Species[c(7, 120)] <- c("virginica", "setosa")
gbfrs_suspects(gbfrs(Species ~ ., flowers, seed = 1), worst = 4)
}
