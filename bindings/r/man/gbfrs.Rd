\name{gbfrs}
\alias{gbfrs}
\alias{gbfrs.default}
\alias{gbfrs.formula}
\alias{gbfrs.granular_balls}
\alias{gbfrs.gbfrs_summary}
\title{Select the Features that Predict a Class, a Number or a Survival Time}
\description{
  Chooses columns one at a time by a fuzzy dependency over granular balls. The default method needs
  no tuning, tolerates wrong labels, and decides itself how many features to keep.
}
\usage{
gbfrs(x, ...)

\method{gbfrs}{default}(x, y = NULL, ..., features = NULL, method = NULL, seed = NULL,
      threads = NULL, weights = NULL, counts = NULL, subset = NULL, na.action = NULL,
      formula = NULL, data = NULL, progress = FALSE, keep_data = TRUE)

\method{gbfrs}{formula}(formula, data, ..., weights = NULL, counts = NULL, subset = NULL,
      na.action = NULL)

\method{gbfrs}{granular_balls}(x, ..., progress = FALSE, keep_data = TRUE)

\method{gbfrs}{gbfrs_summary}(x, ..., progress = FALSE)
}
\arguments{
  \item{x}{The table: a data frame, a matrix, a sparse matrix or a list of columns; a file, as
    \code{\link{gbfrs_read}} takes it; or an Arrow table or stream. Or \code{\link{granular_balls}}
    to select on, with their options, or a \code{\link{gbfrs_summary}}.}
  \item{y}{The labels, or the name of their column in \code{x}; see \sQuote{Targets}. A matrix or a
    data frame holds several outcomes. Not needed for a file, or a table from \code{gbfrs_read}.}
  \item{formula}{The label, then columns and \code{.} joined by \code{+} and \code{-}, as in
    \code{class ~ . - id} or \code{Surv(time, status) ~ .}; see also \sQuote{Groups, time order
    and covariates}. For a file or an Arrow table, the columns are \code{.} less any names.}
  \item{data}{The table in which \code{formula} is looked up.}
  \item{...}{Any option of \code{\link{gbfrs_options}()} by name, such as \code{max_features = 10},
    \code{include = "age"}, \code{exclude = c("a", "b")}, \code{nominal = "zip"} or
    \code{class_weight = "balanced"}. The formula method also passes on the default method's
    arguments.}
  \item{features}{Choose exactly this many. \code{NULL} lets the method decide.}
  \item{method}{\code{"robust"} (the default); \code{"paper"}, the published algorithm;
    \code{"frs"}, the classic fuzzy rough set; or one of the paper's baselines: \code{"fnrs"},
    \code{"handi"}, \code{"far-fie"}, \code{"fs-ndem"}, \code{"frdmar"}.}
  \item{seed}{A whole number. \code{NULL} draws one from \R's random numbers, so that
    \code{\link{set.seed}} governs.}
  \item{threads}{How many to use; see \link{gbfrs-package} for the default.}
  \item{weights}{How much each row matters: a number of 0 or more for each, or the name of their
    column. A column that is in proportion to the weights is no feature, unless the formula names it.}
  \item{counts}{How many rows each row stands for, given as \code{weights} are. The result is that
    of the table with each row repeated so often. \pkg{hardhat}'s frequency weights are counts.}
  \item{subset}{The rows to use: a logical for each, or their numbers or names. With a formula,
    this, \code{weights} and \code{counts} are looked up in \code{data} first.}
  \item{na.action}{A function such as \code{\link{na.omit}}. \code{NULL} keeps rows with missing
    cells, since the methods take them as they are; \code{getOption("na.action")} is not used.}
  \item{progress}{\code{TRUE} for a progress bar, or a \code{function(stage, fraction)}, which
    cancels the run by returning \code{FALSE}.}
  \item{keep_data}{Whether the result holds the table, for \code{plot} and
    \code{\link{gbfrs_suspects}}. \code{\link{saveRDS}} then stores the table with the result.}
}
\section{Targets}{
  A factor, text or logicals are classes. Numbers are classes if they are a few values that recur,
  and otherwise a number to predict; \code{target = "class"} or \code{target = "number"} decides.
  \code{survival::Surv(time, status)} is a right-censored survival time, and so is a column of times
  with \code{event =} naming the column of events: 1 and 0, 2 and 1, logicals, or words such as
  \code{"dead"} and \code{"alive"}. \code{Surv(start, stop, event)}, or \code{entry =} naming a
  column, gives the time from which each row was at risk. \code{event_value =} lists the values that
  are the event, so it picks one of competing risks, or turns round a column that is 1 for a censored
  time. Left and interval censoring are refused. Rows without a label are left out.

  \code{cbind(a, b) ~ .}, a matrix or a data frame as \code{y}, or \code{outcomes =} naming columns,
  gives one set of features for several outcomes. They may mix classes and numbers, and have gaps.
}
\section{Groups, time order and covariates}{
  If a subject has several rows, say so with \code{(1 | id)} or \code{cluster(id)} in the formula, or
  with \code{group =} and a column's name or a vector. Samples, folds and tests then go by groups.
  \code{ordered = TRUE} does the same for rows in time order.

  With \code{adjust = c("age", "site")} features count only for what they add to those columns,
  which are not listed as chosen. \code{strata(site)} in a formula adjusts for \code{site} as a
  nominal column. \code{together = "colour_*"} chooses the matching columns as one.
}
\section{Tables}{
  Numbers and dates are numeric features; factors, text and logicals are nominal; ordered factors
  are ordinal. Whatever \code{is.na} calls missing is a missing cell, and so is what
  \code{missing =} lists. Identifiers and free text are
  left out with a warning. With \code{transpose = TRUE} the features are in the rows.

  A sparse matrix from \pkg{Matrix} or \pkg{slam} stays sparse. The default method reads a file or
  an Arrow stream in batches, so these may be larger than memory. Arrow needs the package
  \pkg{nanoarrow}, and a result does not hold an Arrow table.

  A result refers to its table without a copy. The exception is a \code{data.table}, which is copied
  because it can be changed in place.
}
\section{How sure the choice is}{
  \code{fdr = 0.1} chooses every relevant feature, copies included, at a false discovery rate of
  10\%, and gives each a p-value. The selection may then be empty. \code{resamples = 50} selects
  again on 50 random halves of the rows, and gives how often each feature was chosen.
}
\value{
  A list of class \code{gbfrs}:
  \item{selected}{The names of the chosen features, in order of choice.}
  \item{indices}{Their places among the features, from 1; the label is not counted.}
  \item{scores}{The method's criterion once each is in.}
  \item{dependency}{The same on a scale from 0, no better than no features, to 1.}
  \item{p_values}{For each, its p-value with \code{fdr}, and otherwise \code{NA}.}
  \item{directions}{For each, 1 if its higher values go with the second of two \code{classes}, a
    higher number or a higher hazard; -1 if its lower values do; otherwise 0 or \code{NA}.}
  \item{high_classes, high_levels}{For each, the class that its higher values go with, and for a
    yes/no column the level that counts as high; or \code{NA}.}
  \item{outcomes, serves}{The names of several outcomes, and for each chosen feature those that it
    serves.}
  \item{tests}{With \code{fdr}, a data frame of every \code{feature}, chosen or not, with its
    \code{p_value} and \code{adjusted_p_value}. Otherwise \code{NULL}.}
  \item{classes}{The label's classes, in the order of a factor's levels and otherwise sorted.}
  \item{types}{For each, \code{"numeric"}, \code{"nominal"} or \code{"ordinal"}.}
  \item{stand_ins}{For each, the near-duplicates that could replace it, closest first.}
  \item{relevance}{Every feature's own relevance, from 0 to 1, chosen or not.}
  \item{frequencies}{For every feature, the share of \code{resamples} that chose it, or \code{NULL}.}
  \item{method, stop_reason, label}{The method, why its search ended, and the label's name.}
  \item{target}{\code{"class"}, \code{"number"}, \code{"survival"} or \code{"several"}.}
  \item{rows, sampled_rows, unlabeled_rows, missing_cells, balls}{Counts. \code{sampled_rows} is 0
    unless the search was bounded to a sample; \code{max_rows = "all"} lifts that bound.}
  \item{warnings}{The warnings that were raised.}
  \item{options}{Every option in force, the seed among them.}
  \item{json}{What \code{\link{gbfrs_save}} writes.}
  \item{call, formula, response, na.action}{The call, the formula that was given, the label as a
    formula's left side, and the rows that \code{na.action} left out.}
  \item{data}{The table, in a form for this package's use, or \code{NULL}.}
}
\seealso{
  \code{\link{predict.gbfrs}}, \code{\link{summary.gbfrs}}, \code{\link{plot.gbfrs}},
  \code{\link{gbfrs_model}}, \code{\link{gbfrs_suspects}}, \code{\link{gbfrs_evaluate}}, and
  \link{gbfrs-package} for the conditions.
}
\examples{
fit <- gbfrs(Species ~ ., iris, seed = 1)
fit$selected
summary(fit)

gbfrs(iris[1:4], iris$Species, features = 3, method = "paper", exclude = "Petal.Width")

# A number, and a table of counts
gbfrs(mpg ~ ., mtcars, seed = 1)
gbfrs(Survived ~ ., as.data.frame(Titanic), counts = Freq, seed = 1)

# Two outcomes, and several rows to each chick
gbfrs(cbind(mpg, qsec) ~ ., mtcars, seed = 1)
gbfrs(weight ~ . + (1 | Chick), ChickWeight, seed = 1)

if (requireNamespace("survival", quietly = TRUE)) {
  gbfrs(survival::Surv(time, status) ~ ., survival::veteran, seed = 1)
}
}
