\name{summary.gbfrs}
\alias{summary.gbfrs}
\alias{print.gbfrs}
\alias{print.summary.gbfrs}
\alias{as.data.frame.gbfrs}
\alias{tidy.gbfrs}
\alias{glance.gbfrs}
\title{Inspect a Selection}
\description{Show the choice step by step, or give it as a data frame.}
\usage{
\method{print}{gbfrs}(x, ...)

\method{summary}{gbfrs}(object, ...)

\method{print}{summary.gbfrs}(x, digits = 3L, ...)

\method{as.data.frame}{gbfrs}(x, ...)
}
\arguments{
  \item{object, x}{A selection from \code{\link{gbfrs}}, or its summary.}
  \item{digits}{Significant digits to show.}
  \item{...}{Not used; an unknown argument draws a warning.}
}
\value{
  \code{as.data.frame} gives a row for each chosen feature: \code{feature}, \code{index},
  \code{type}, \code{score}, \code{relevance}, \code{stand_ins}, \code{dependency},
  \code{direction}, \code{p_value}, \code{frequency}, \code{adjusted_p_value}, \code{high_class},
  \code{high_level} and the outcomes that it \code{serves}. \code{summary} adds the most relevant
  features that were not chosen and the stop reason, and says what each term means.
  \code{print} returns \code{x}.

  With \pkg{broom} or \pkg{generics}, \code{tidy} gives a row for every candidate, the chosen first:
  \code{term}, \code{selected}, \code{rank}, \code{score}, \code{relevance}, \code{dependency},
  \code{direction}, \code{p.value}, \code{frequency}, \code{adj.p.value}, \code{high_class},
  \code{high_level} and \code{serves}. \code{glance} gives one row for the whole.
}
\examples{
fit <- gbfrs(Species ~ ., iris, features = 2, seed = 1)
summary(fit)
as.data.frame(fit)
}
