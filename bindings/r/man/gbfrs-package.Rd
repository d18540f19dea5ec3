\name{gbfrs-package}
\alias{gbfrs-package}
\docType{package}
\title{Feature Selection by Granular-Ball Fuzzy Rough Sets}
\description{
  Picks the few columns of a table that predict a class, a number or a survival time, even when
  many labels are wrong. Start with \code{\link{gbfrs}} or \code{vignette("gbfrs")}.
}
\section{Conditions}{
  Errors have the class \code{gbfrs_error} and one of these:
  \describe{
    \item{\code{gbfrs_error_argument}}{An argument of the wrong kind, or lengths that disagree.}
    \item{\code{gbfrs_error_option}}{An unknown option, or a value that it does not take.}
    \item{\code{gbfrs_error_data}}{A table or a file's content that cannot be used.}
    \item{\code{gbfrs_error_io}}{A file that cannot be opened, read or written.}
    \item{\code{gbfrs_error_memory}}{The table is too large for the memory.}
    \item{\code{gbfrs_error_internal}}{A fault in gbfrs.}
    \item{\code{gbfrs_cancelled}}{The \code{progress} function returned \code{FALSE}.}
  }
  Warnings have the class \code{gbfrs_warning}, and stay in the result as \code{$warnings}.
  An interrupt, or an error in the \code{progress} function, stops the run and comes out unchanged.
}
\section{Threads}{
  The number of threads is the argument \code{threads}, else \code{options(gbfrs.threads = )}, else
  the lower of the environment variables \env{OMP_THREAD_LIMIT} and \env{OMP_NUM_THREADS}, else
  that of the processors. Under CRAN's checks it is at most 2. The result is the same for any number.
  No thread outlives a call, so forking with \code{parallel::mclapply} is safe.
}
\references{
  Xia, Lian, Sang, Wang and Gao. GBFRS: Robust Fuzzy Rough Sets via Granular-ball Computing.
}
\examples{
tryCatch(gbfrs(Species ~ ., iris, purity = 2), gbfrs_error_option = conditionMessage)
}
\keyword{package}
