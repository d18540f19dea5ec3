\name{gbfrs_read}
\alias{gbfrs_read}
\title{Read a CSV, TSV, ARFF or LIBSVM File}
\description{
  Reads a table with a label, telling its format, delimiter, decimal mark, header and encoding from
  its content. To select from a file without holding it in \R, give it to \code{\link{gbfrs}}.
}
\usage{
gbfrs_read(file, label = NULL, ..., weights = NULL, counts = NULL, progress = FALSE)
}
\arguments{
  \item{file}{A path, a connection, or the file's bytes as a raw vector. It may be packed by gzip.}
  \item{label}{The label column: a name, \code{"first"} or \code{"last"}. \code{NULL} takes the
    likeliest.}
  \item{...}{Options of the groups \code{read} and \code{table} in \code{\link{gbfrs_options}()},
    such as \code{delimiter = "semicolon"}, \code{header = FALSE} or \code{ignore = "note*"}.}
  \item{weights, counts}{The names of the columns that hold each row's weight and count.}
  \item{progress}{As for \code{gbfrs}.}
}
\value{
  A data frame of numbers and factors: the features but those ignored, then the label or the
  outcomes, then  \code{(event)}, \code{(weights)} and \code{(counts)} where there are any. Dates come as numbers.
  A sparse file of more than 250 million cells is refused.

  The attributes \code{label_column}, \code{outcomes_column}, \code{event_column},
  \code{entry_column}, \code{group_column}, \code{weights_column}, \code{counts_column} and
  \code{target} let \code{gbfrs} do without those arguments.
  \code{left_out} gives the reason for each column that is no candidate, and \code{lines} each row's
  line in the file.
}
\examples{
file <- tempfile(fileext = ".csv")
write.csv2(iris, file, row.names = FALSE)
flowers <- gbfrs_read(file)
str(flowers, give.attr = FALSE)
gbfrs(flowers, seed = 1)
}
