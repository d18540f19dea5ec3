\name{gbfrs_model}
\alias{gbfrs_model}
\alias{predict.gbfrs_model}
\alias{print.gbfrs_model}
\title{Predict from the Selected Features}
\description{
  Fits the granular-ball model on the features of a selection, made by any method, and on its
  covariates. The model holds no rows, and predicts classes with their probabilities, numbers or
  risks.
}
\usage{
gbfrs_model(fit, x = NULL, y = NULL, ..., weights = NULL, counts = NULL, progress = FALSE)

\method{predict}{gbfrs_model}(object, newdata = NULL, ..., type = "response", new_data = NULL,
        progress = FALSE)
}
\arguments{
  \item{fit}{A selection from \code{\link{gbfrs}} or \code{\link{gbfrs_load}}.}
  \item{x, y, weights, counts}{The table to fit on, as for \code{\link{gbfrs_suspects}}, or a
    \code{\link{gbfrs_summary}}. \code{NULL} takes the one that \code{fit} was made from.}
  \item{...}{Options by name: for \code{gbfrs_model} in place of those of \code{fit}, and for
    \code{predict} \code{threads} and those for reading a file.}
  \item{object}{A model.}
  \item{newdata}{A data frame, a matrix, a sparse matrix, a file or an Arrow table. It needs no
    label. Columns are matched by name; missing cells and unseen levels are allowed.}
  \item{new_data}{The same, as tidymodels spells it.}
  \item{type}{\code{"response"} for the likeliest class, the number or the risk. \code{"class"},
    \code{"numeric"} and \code{"risk"} are the same for one kind of target. \code{"prob"} gives the
    probabilities of the classes.}
  \item{progress}{As for \code{gbfrs}.}
}
\value{
  \code{gbfrs_model} gives a plain value with the \code{features} that it reads and their
  \code{types}, and the \code{outcomes} that it predicts with their \code{targets} and
  \code{classes}. \code{\link{gbfrs_save}} writes it for any language, and
  \code{\link{gbfrs_apply}} streams a file through it.

  \code{predict} gives a factor or numbers, or for \code{"prob"} a matrix with a column for each
  class. A higher risk means an earlier event. For several outcomes it gives a data frame, or a
  list of such matrices, of those outcomes that have this \code{type}.
}
\examples{
training <- iris[c(TRUE, FALSE), ]
model <- gbfrs_model(gbfrs(Species ~ ., training, seed = 1))
predict(model, iris[c(2, 52, 102), ])
predict(model, iris[c(2, 52, 102), ], type = "prob")
}
