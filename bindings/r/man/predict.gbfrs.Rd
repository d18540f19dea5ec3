\name{predict.gbfrs}
\alias{predict.gbfrs}
\alias{formula.gbfrs}
\alias{update.gbfrs}
\alias{nobs.gbfrs}
\title{Use a Selection}
\description{
  Reduce a table to the chosen columns, predict its labels, make a model's formula, or select again.
}
\usage{
\method{predict}{gbfrs}(object, newdata = NULL, ..., new_data = NULL, type = "columns")

\method{formula}{gbfrs}(x, ..., env = parent.frame())

\method{update}{gbfrs}(object, formula., ..., evaluate = TRUE)

\method{nobs}{gbfrs}(object, ...)
}
\arguments{
  \item{object, x}{A selection from \code{\link{gbfrs}}.}
  \item{newdata}{A data frame, a matrix, a sparse matrix or an Arrow table. Columns are matched by
    name, and those without a name of their own by place. \code{NULL} takes the table that the
    selection was made from.}
  \item{new_data}{The same, as tidymodels spells it.}
  \item{type}{\code{"columns"}, or a type of \code{\link{predict.gbfrs_model}} such as
    \code{"response"} or \code{"prob"}. Those fit a model in each call; \code{\link{gbfrs_model}}
    fits it once.}
  \item{env}{The environment of the formula.}
  \item{formula.}{A change to the formula that \code{gbfrs} was given, such as \code{. ~ . - age}.}
  \item{evaluate}{\code{FALSE} gives the changed call, and does not run it.}
  \item{...}{For \code{update}, the arguments of \code{gbfrs} to change. \code{predict} refuses any.}
}
\value{
  \code{predict} gives a copy of the chosen columns, in order of choice, in the same kind of table, or
  else the predictions. \code{formula} gives the label against the chosen features and the
  covariates, with the terms for groups and strata that \code{gbfrs} was given.
  \code{update} gives a new selection,
  and \code{nobs} the number of rows that were used.
}
\examples{
fit <- gbfrs(mpg ~ ., mtcars, features = 2, seed = 1)
head(predict(fit, mtcars))
predict(fit, mtcars[1:3, ], type = "response")
lm(formula(fit), mtcars)
update(fit, . ~ . - wt, features = 3)
}
