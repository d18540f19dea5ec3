\name{plot.gbfrs}
\alias{plot.gbfrs}
\alias{plot.granular_balls}
\title{Plot a Selection or Its Balls}
\description{
  Draws the dependency after each step, the relevance of the 15 most relevant features, and the rows and
  balls on two features.
}
\usage{
\method{plot}{gbfrs}(x, which = c("scores", "relevance", "balls"), features = NULL, ...)

\method{plot}{granular_balls}(x, features = NULL, ...)
}
\arguments{
  \item{x}{The result of \code{\link{gbfrs}} or \code{\link{granular_balls}}.}
  \item{which}{The panels to draw. The balls need a selection that holds its data.}
  \item{features}{Two features to draw the balls on, by name or place. \code{NULL} takes the first
    two chosen, or the two on which the classes' balls lie farthest apart.}
  \item{...}{Graphical parameters for the panel of balls, such as \code{main} and \code{xlim}.}
}
\details{
  A ball's own radius spans all features, so each ball is drawn as its rows lie on these two: round
  their mean, at their mean distance from it. At most 3,000 rows and the 300 largest balls are
  drawn. A method without balls is shown with those of the default method. For a number or a
  survival time, the colours are ranges of the target, and censored rows are rings.

  Beside a nominal feature a ball is a box: the spread of its rows in its commonest level. On two
  nominal features only the rows are drawn. Classes after the 15th share one colour. Several
  outcomes have no panel of balls.
}
\value{\code{x}, invisibly.}
\examples{
plot(gbfrs(Species ~ ., iris, features = 3, seed = 1))
plot(granular_balls(Species ~ ., iris, seed = 1), features = c("Sepal.Length", "Petal.Length"))
}
