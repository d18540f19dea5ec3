\name{gbfrs_save}
\alias{gbfrs_save}
\alias{gbfrs_load}
\alias{gbfrs_apply}
\title{Save, Load and Apply a Selection or a Model}
\description{
  A selection is saved as JSON, without its data, and a model as bytes. gbfrs in any language loads
  both. \code{gbfrs_apply} streams a table file into one with only the chosen columns and the label,
  matched by name; or, by a model, into a CSV file of predictions. A failure leaves an existing file whole.
}
\usage{
gbfrs_save(fit, file)

gbfrs_load(file)

gbfrs_apply(fit, input, output, ..., progress = FALSE)
}
\arguments{
  \item{fit}{A selection from \code{\link{gbfrs}}, a \code{\link{gbfrs_model}}, or either from
    \code{gbfrs_load}.}
  \item{file}{A path. \code{gbfrs_load} also takes the file's bytes as a raw vector.}
  \item{input, output}{The paths of the table to read and of the one to write.}
  \item{...}{Options for reading \code{input}, as for \code{\link{gbfrs_read}}.}
  \item{progress}{As for \code{gbfrs}.}
}
\value{
  \code{gbfrs_load} gives a selection or a model.
  \code{gbfrs_save} gives \code{fit} and \code{gbfrs_apply}
  gives \code{output}, invisibly.
}
\examples{
saved <- tempfile(fileext = ".json")
gbfrs_save(gbfrs(Species ~ ., iris, seed = 1), saved)

full <- tempfile(fileext = ".csv")
write.csv(iris, full, row.names = FALSE)
reduced <- gbfrs_apply(gbfrs_load(saved), full, tempfile(fileext = ".csv"))
readLines(reduced, 3)
}
