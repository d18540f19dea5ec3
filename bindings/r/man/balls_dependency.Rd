\name{balls_dependency}
\alias{balls_dependency}
\alias{balls_positive_region}
\alias{balls_lower_approximation}
\alias{balls_upper_approximation}
\alias{balls_similarity}
\alias{balls_significance}
\title{Fuzzy Rough Measures of a Subset of Features}
\description{The paper's definitions, on any balls and any subset of their features.}
\usage{
balls_dependency(balls, features = NULL, distance_parameter = NULL)

balls_positive_region(balls, features = NULL, distance_parameter = NULL)

balls_lower_approximation(balls, label, features = NULL, distance_parameter = NULL)

balls_upper_approximation(balls, label, features = NULL, distance_parameter = NULL)

balls_similarity(balls, ball, features = NULL, distance_parameter = NULL)

balls_significance(balls, feature, features = character())
}
\arguments{
  \item{balls}{The result of \code{\link{granular_balls}}.}
  \item{features}{The subset, by name or place. \code{NULL} takes all.}
  \item{distance_parameter}{The paper's C: distances are divided by its square root. \code{NULL}
    takes the subset's size.}
  \item{label}{The name of a class.}
  \item{ball}{The number of a ball, from 1.}
  \item{feature}{A feature that is not in the subset.}
}
\details{
  The similarity of two balls is one less the distance of their centres. A ball's lower
  approximation of a class is its distance to the nearest ball of another class, and its upper
  approximation its similarity to the nearest ball of that class. The positive region is each ball's
  lower approximation of its own class, and the dependency its mean, weighted by ball size. The
  significance is what \code{feature} adds to the dependency.

  Balls that come from \code{\link{readRDS}} are made again from their data and seed on first use.
}
\value{One number for the dependency and the significance; otherwise one for each ball.}
\examples{
balls <- granular_balls(Species ~ ., iris, method = "paper", seed = 1)
balls_dependency(balls, c("Petal.Length", "Petal.Width"))
balls_significance(balls, "Sepal.Width", features = "Petal.Width")
balls_lower_approximation(balls, "setosa", "Petal.Length")
}
