# The package's public surface, one promise to a line.

# An argument before the dots keeps its place; one after them, only its name.
argument_lines <- function(name, definition) {
  arguments <- formals(definition)
  places <- seq_along(arguments)
  places <- ifelse(places < match("...", c(names(arguments), "...")), places, "named")
  defaults <- vapply(arguments, deparse1, "")
  lines <- sprintf("%s [%s] %s = %s", name, places, names(arguments), defaults)
  c(name, sub(" = $", "", lines))
}

function_lines <- function() {
  namespace <- asNamespace("gbfrs")
  methods <- getNamespaceInfo(namespace, "S3methods")
  names <- c(getNamespaceExports(namespace), paste(methods[, 1L], methods[, 2L], sep = "."))
  unlist(lapply(names, function(name) argument_lines(name, namespace[[name]])))
}

result_lines <- function() {
  fit <- gbfrs::gbfrs(iris, "Species", seed = 1)
  balls <- gbfrs::granular_balls(iris, "Species", seed = 1)
  evaluation <- gbfrs::gbfrs_evaluate(iris, "Species", seed = 1)
  results <- list(
    gbfrs = fit, granular_balls = balls, gbfrs_evaluate = evaluation,
    as.data.frame.gbfrs = as.data.frame(fit),
    as.data.frame.granular_balls = as.data.frame(balls)[1:4],
    as.data.frame.gbfrs_evaluation = as.data.frame(evaluation),
    gbfrs_suspects = gbfrs::gbfrs_suspects(fit),
    gbfrs_summary = gbfrs::gbfrs_summary(iris, "Species")[c("rows", "sampled_rows", "features")],
    gbfrs_options = gbfrs::gbfrs_options(),
    gbfrs_info = gbfrs::gbfrs_info()
  )
  describe <- function(name) {
    result <- results[[name]]
    if (!is.data.frame(result)) result[vapply(result, is.null, NA)] <- NULL # may be filled in
    classes <- vapply(result, function(field) class(field)[1L], "")
    c(paste(name, "is a", class(result)), sprintf("%s $ %s: %s", name, names(result), classes))
  }
  unlist(lapply(names(results), describe))
}

public_surface <- function() {
  options <- paste("option", gbfrs::gbfrs_options()$name)
  sort(c(function_lines(), result_lines(), options), method = "radix")
}
