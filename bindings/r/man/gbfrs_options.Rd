\name{gbfrs_options}
\alias{gbfrs_options}
\alias{gbfrs_info}
\title{The Library's Options and Build}
\description{
  Every option that the functions of this package take by name through \code{...}, and how the
  library was built.
}
\usage{
gbfrs_options()

gbfrs_info()
}
\details{
  Give a number as a number, a flag as \code{TRUE} or \code{FALSE}, a word as a string and a list as
  a vector, such as \code{exclude = c("a", "b")} or \code{class_weight = c(rare = 5, common = 1)}.
  \code{NULL} is the default. In \R the default seed is drawn from the session's random numbers.
}
\value{
  \code{gbfrs_options} gives a data frame with the columns \code{name}, \code{group}, \code{type},
  \code{default}, \code{range} and \code{help}. \code{gbfrs_info} gives a list of the
  \code{version}, the vector \code{instruction_set} in use, and a line about the \code{build}.
}
\examples{
subset(gbfrs_options(), group == "select", c(name, default, range))
gbfrs_info()
}
