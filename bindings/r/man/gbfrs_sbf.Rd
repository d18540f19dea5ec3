\name{gbfrs_sbf}
\alias{gbfrs_sbf}
\alias{gbfrs_rfe}
\title{Feature Selection inside caret}
\description{
  Functions for \code{caret::sbfControl} and \code{caret::rfeControl}, with which \pkg{caret} runs
  \code{\link{gbfrs}} inside each resample. A numeric outcome is taken as a number.
}
\usage{
gbfrs_sbf(functions = caret::caretSBF, ...)

gbfrs_rfe(functions = caret::caretFuncs, ...)
}
\arguments{
  \item{functions}{One of caret's lists of functions, such as \code{lmSBF} or \code{rfFuncs}. It
    says how the model is fitted and how it predicts.}
  \item{...}{Arguments of \code{gbfrs}, such as \code{features = 10}.}
}
\details{
  With \code{gbfrs_sbf}, \code{sbf} keeps the features that gbfrs chooses. It needs
  \code{sbfControl(multivariate = TRUE)}, because the columns are judged together.

  With \code{gbfrs_rfe}, \code{rfe} ranks the chosen features in order of choice, and after them the
  others by their own relevance. Set \code{features} to the largest of \code{sizes} to have every
  subset come from the search.
}
\value{\code{functions}, with those that judge the features replaced.}
\examples{
if (requireNamespace("caret", quietly = TRUE)) {
  control <- caret::sbfControl(gbfrs_sbf(caret::lmSBF), method = "cv", number = 3,
                               multivariate = TRUE)
  caret::sbf(mtcars[-1], mtcars$mpg, sbfControl = control)$optVariables
}
}
