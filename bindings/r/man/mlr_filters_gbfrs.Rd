\name{mlr_filters_gbfrs}
\alias{mlr_filters_gbfrs}
\title{Feature Selection as a Filter of mlr3}
\description{
  Once this package and \pkg{mlr3filters} are both loaded, \code{flt("gbfrs")} gives a filter for
  classification and regression tasks. It uses the task's weights and its role \code{group}, and takes
  missing values.
}
\section{Scores}{
  Of k chosen features the first scores k and the last 1. The others score their own relevance less
  1, which is 0 at most. So \code{po("filter", flt("gbfrs"), filter.cutoff = 1)} keeps what the
  method chose.

  \code{filter.nfeat = 5} makes the search choose five, unless \code{features},
  \code{max_features}, \code{fdr} or \code{tolerance} is set.
}
\section{Parameters}{
  \code{method}, \code{features}, \code{max_features}, \code{fdr}, \code{tolerance}, \code{prune},
  \code{include}, \code{exclude}, \code{adjust}, \code{together}, \code{ordered},
  \code{class_weight}, \code{max_rows}, \code{seed} and \code{threads} are those of
  \code{\link{gbfrs}}. \code{options} is a named list of any others.
}
\examples{
if (requireNamespace("mlr3filters", quietly = TRUE)) {
  mlr3filters::flt("gbfrs")$calculate(mlr3::tsk("wine"))
}
}
