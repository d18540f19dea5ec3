\name{gbfrs_summary}
\alias{gbfrs_summary}
\alias{gbfrs_summary.default}
\alias{gbfrs_summary.formula}
\alias{summary_add}
\alias{summary_merge}
\alias{summary_to_bytes}
\alias{summary_from_bytes}
\alias{print.gbfrs_summary}
\title{Select from a Table that Comes in Batches}
\description{
  A summary holds all that the default method needs of a table's rows: statistics of each column,
  and a sample of bounded size. Make one from the first batch and add the others, or make one of
  each part and merge them. \code{\link{gbfrs}} then chooses what it would from the whole table,
  however that was cut.
}
\usage{
gbfrs_summary(x, ...)

\method{gbfrs_summary}{default}(x, y = NULL, ..., first_row = 1, seed = 0, weights = NULL,
              counts = NULL, formula = NULL, data = NULL, progress = FALSE)

\method{gbfrs_summary}{formula}(formula, data, ..., weights = NULL, counts = NULL)

summary_add(summary, x, y = NULL, first_row = summary$next_row, weights = NULL,
            counts = NULL, threads = NULL, progress = FALSE, group = NULL)

summary_merge(...)

summary_to_bytes(summary)

summary_from_bytes(bytes)
}
\arguments{
  \item{x, y, formula, data, weights, counts, threads, progress}{A batch of rows, as for
    \code{gbfrs}. \code{summary_add} takes the label, the weights and the counts from the columns
    that the first batch took them from.}
  \item{group}{Each row's group, if the first batch had its groups as a vector.}
  \item{...}{For \code{gbfrs_summary}, \code{max_rows}, \code{threads} and the options of the groups
    \code{read} and \code{table}. For \code{summary_merge}, the summaries, or one list of them.}
  \item{first_row}{The place of the batch's first row in the whole table, from 1. With counts, each
    earlier row adds its count. It must be given after a file, an Arrow stream or
    \code{summary_from_bytes}.}
  \item{seed}{Decides which rows are sampled. Parts that are merged need the same, so it is not
    drawn at random.}
  \item{summary}{A summary.}
  \item{bytes}{A raw vector from \code{summary_to_bytes}, or from gbfrs in another language.}
}
\details{
  The first batch decides whether numeric labels are classes or a number. Where parts are summarised
  apart, say which with \code{target =}, or for several outcomes with \code{nominal =} and
  \code{numeric =}. Classes that all the rows show to be continuous are refused.
  Times and durations are taken in days, the label's too. A status of 2 and 1 is read so in all
  batches; if a batch of nothing but 1 comes before the first 2, that is an error.

  A summary is a plain value: \code{summary_add} leaves its argument as it was, and summaries survive
  \code{\link{saveRDS}} and come back from \code{parallel::mclapply}. Each call copies the sample, so
  prefer batches of many thousand rows. The bytes carry a version and a checksum, and may be stored.
  They hold the sampled rows, so guard them as you would the table.
}
\value{
  \code{summary_to_bytes} gives a raw vector. The others give a list of class \code{gbfrs_summary}
  with the counts \code{rows}, \code{sampled_rows} and \code{features}.
}
\seealso{\code{\link{gbfrs_scorer}}, for the suspect labels of each batch}
\examples{
summary <- gbfrs_summary(Species ~ ., iris[1:60, ])
summary <- summary_add(summary, iris[61:150, ])
gbfrs(summary)

parts <- list(gbfrs_summary(Species ~ ., iris[1:60, ]),
              gbfrs_summary(Species ~ ., iris[61:150, ], first_row = 61))
gbfrs(summary_merge(parts))
}
