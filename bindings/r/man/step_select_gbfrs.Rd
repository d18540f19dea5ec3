\name{step_select_gbfrs}
\alias{step_select_gbfrs}
\alias{tidy.step_select_gbfrs}
\alias{tunable.step_select_gbfrs}
\alias{gbfrs_method}
\title{Feature Selection as a Step of a Recipe}
\description{
  A step for the package \pkg{recipes} that runs \code{\link{gbfrs}} on the training data and
  removes the candidates that it does not choose. Nominal and missing values need no earlier step.
}
\usage{
step_select_gbfrs(recipe, ..., outcome = NULL, features = NULL, method = "robust",
                  options = list(), role = NA, trained = FALSE, skip = FALSE,
                  id = recipes::rand_id("select_gbfrs"))

gbfrs_method(values = c("robust", "paper", "frs"))
}
\arguments{
  \item{recipe}{A recipe.}
  \item{...}{Selectors for the candidate columns, such as \code{all_predictors()}.}
  \item{outcome}{The label column: classes, a number or a \code{Surv} column; or several columns of
    classes and numbers. \code{NULL} takes the recipe's outcomes.}
  \item{features}{How many to keep. \code{NULL} lets the method decide. It can be \code{tune()}.}
  \item{method}{As for \code{gbfrs}. It can be \code{tune()}.}
  \item{options}{A named list of further options for \code{gbfrs}, such as \code{list(seed = 1)}.
    The columns that \code{group}, \code{event}, \code{entry} and \code{adjust} name are never removed.}
  \item{role}{Not used, as the step makes no columns.}
  \item{trained}{Whether the step has been prepared.}
  \item{skip}{Whether \code{bake} skips the step.}
  \item{id}{A name for the step.}
  \item{values}{The methods to try in tuning.}
}
\details{
  Importance weights are used as \code{weights}, and frequency weights as \code{counts}. With no
  candidates the step does nothing. A table of sparse vectors, as \pkg{recipes} makes of a sparse
  matrix, stays sparse.

  \code{tidy} gives a row for each candidate: \code{terms}, \code{selected}, \code{rank} in the order
  of choice, \code{score}, \code{relevance}, \code{dependency}, \code{direction}, \code{p_value},
  \code{frequency}, \code{adjusted_p_value}, \code{high_class}, \code{high_level}, \code{serves} and
  \code{id}. \code{tunable} offers \code{features}, as \code{dials::num_terms}
  from 1 to 20, and \code{method}, as \code{gbfrs_method}.
}
\value{The recipe with the step added. \code{gbfrs_method} gives a parameter for \pkg{dials}.}
\examples{
if (requireNamespace("recipes", quietly = TRUE)) {
  recipe <- recipes::recipe(Species ~ ., iris)
  recipe <- step_select_gbfrs(recipe, recipes::all_predictors(), features = 2)
  trained <- recipes::prep(recipe)
  print(recipes::tidy(trained, 1))
  recipes::bake(trained, head(iris))
}
}
