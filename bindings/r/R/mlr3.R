# A filter for mlr3, which is optional. It joins mlr3filters' dictionary as soon as both packages
# are loaded, in either order.

watch_for_mlr3 <- function() {
  setHook(packageEvent("mlr3filters", "onLoad"), register_filter)
  if (isNamespaceLoaded("mlr3filters")) register_filter()
}

stop_watching_for_mlr3 <- function() {
  event <- packageEvent("mlr3filters", "onLoad")
  others <- Filter(function(hook) !identical(hook, register_filter), getHook(event))
  setHook(event, others, "replace")
  if (isNamespaceLoaded("mlr3filters") && mlr3filters::mlr_filters$has("gbfrs")) {
    mlr3filters::mlr_filters$remove("gbfrs")
  }
}

register_filter <- function(...) mlr3filters::mlr_filters$add("gbfrs", filter_class())

# The options that a task leaves open, each typed so that it can be tuned.
filter_parameters <- function() {
  paradox::ps(
    method = paradox::p_fct(selection_methods(), default = "robust"),
    features = paradox::p_int(1L),
    max_features = paradox::p_int(1L),
    fdr = paradox::p_dbl(0, 1),
    tolerance = paradox::p_dbl(0, 1),
    prune = paradox::p_lgl(default = FALSE),
    include = paradox::p_uty(),
    exclude = paradox::p_uty(),
    adjust = paradox::p_uty(),
    together = paradox::p_uty(),
    ordered = paradox::p_lgl(default = FALSE),
    class_weight = paradox::p_uty(),
    max_rows = paradox::p_int(100L, special_vals = list("all")),
    seed = paradox::p_int(0L),
    threads = paradox::p_int(1L, tags = "threads"),
    options = paradox::p_uty()
  )
}

filter_class <- function() {
  self <- super <- NULL # R6 defines these inside the methods
  R6::R6Class(
    "FilterGbfrs",
    inherit = mlr3filters::Filter,
    public = list(initialize = function() {
      super$initialize(
        id = "gbfrs", task_types = c("classif", "regr"), param_set = filter_parameters(),
        feature_types = unname(mlr3::mlr_reflections$task_feature_types),
        packages = "gbfrs", label = "Granular-Ball Fuzzy Rough Sets",
        man = "gbfrs::mlr_filters_gbfrs"
      )
    }),
    private = list(
      .calculate = function(task, nfeat) filter_scores(task, nfeat, self$param_set$values),
      .get_properties = function() "missings"
    )
  )
}

# `wanted` is the number of features that the caller asks for, which is all unless it names one.
filter_scores <- function(task, wanted, values) {
  settings <- c(values[names(values) != "options"], values[["options"]])
  features <- task$feature_names
  sized <- any(c("features", "max_features", "fdr", "tolerance") %in% names(settings))
  if (wanted < length(features) && !sized) settings$features <- max(wanted, 1L)
  weights <- if ("weights_learner" %in% task$properties) task$weights_learner
  if ("weights" %in% task$properties) weights <- task$weights
  groups <- task$groups
  if (!is.null(groups)) settings$group <- groups$group[match(task$row_ids, groups$row_id)]
  fit <- select_with(
    settings, task$data(cols = features), task$data(cols = task$target_names),
    target = if (inherits(task, "TaskRegr")) "number" else "class",
    weights = weights$weight[match(task$row_ids, weights$row_id)]
  )
  stats::setNames(ranking_scores(fit), features)
}
