# The cases that C, R, Java and C# all run.

shared <- jsonlite::read_json(in_checkout("tests/cases/cases.json"))
from_c <- jsonlite::read_json(in_checkout("build/cases-from-c.json"))

as_vector <- function(values, missing) {
  vapply(values, function(value) if (is.null(value)) missing else value, missing)
}

as_column <- function(column) {
  switch(column$type,
    numeric = as_vector(column$values, NA_real_),
    nominal = as_vector(column$values, NA_character_),
    ordinal = ordered(as_vector(column$values, NA_character_), unlist(column$levels))
  )
}

table_arguments <- function(table) {
  if (!is.null(table$file)) return(list(in_checkout(table$file)))
  columns <- lapply(table$columns, as_column)
  names(columns) <- vapply(table$columns, `[[`, "", "name")
  labels <- if (!is.null(table$labels)) as_vector(table$labels, NA_character_)
  list(columns, labels, weights = unlist(table$weights))
}

# R takes a list as a vector, and without a seed would draw one.
option_arguments <- function(options) {
  known <- gbfrs_options()
  lists <- names(options) %in% known$name[known$type == "list"]
  options[lists] <- lapply(options[lists], gbfrs:::split_items)
  modifyList(list(seed = 0), options)
}

run_case <- function(case) {
  arguments <- c(table_arguments(shared$tables[[case$table]]), option_arguments(case$options))
  arguments <- Filter(Negate(is.null), arguments)
  if (!is.null(case$batch_rows)) return(run_in_batches(arguments, case$batch_rows))
  suppressWarnings(do.call(gbfrs, arguments))
}

run_in_batches <- function(arguments, size) {
  frame <- list2DF(arguments[[1L]])
  batches <- split(frame, (seq_len(nrow(frame)) - 1L) %/% size)
  options <- arguments[-1L]
  selecting <- gbfrs:::option_field(names(options), "group") == "select"
  first <- do.call(gbfrs_summary, c(list(batches[[1L]]), options[!selecting]))
  summary <- Reduce(summary_add, batches[-1L], first)
  suppressWarnings(do.call(gbfrs, c(list(summary), options[selecting])))
}

first_predictions <- function(fit, case) {
  file <- in_checkout(shared$tables[[case$table]]$file)
  outputs <- gbfrs:::model_outputs(gbfrs_model(fit), file, list(), FALSE)
  c(t(outputs[seq_len(case$predict), , drop = FALSE]))
}

expect_case <- function(fit, expected) {
  if ("selected" %in% names(expected)) {
    expect_identical(fit$selected, as.character(expected[["selected"]]))
  }
  if (!is.null(expected$selected_set)) expect_setequal(fit$selected, unlist(expected$selected_set))
  if (!is.null(expected$scores)) {
    expect_length(fit$scores, length(expected$scores))
    expect_lte(max(abs(fit$scores - unlist(expected$scores))), c(expected$tolerance, 1e-9)[1L])
  }
  if (!is.null(expected$stop_reason)) expect_identical(fit$stop_reason, expected$stop_reason)
  if (!is.null(expected$rows)) expect_equal(fit$rows, expected$rows)
  if (!is.null(expected$warning)) {
    expect_match(fit$warnings, expected$warning, fixed = TRUE, all = FALSE)
  }
}

for (case in shared$cases) {
  test_that(case$name, {
    if (is.null(case$error)) {
      fit <- run_case(case)
      expect_case(fit, case$expect)
      expect_false(is.null(from_c[[case$name]]))
      expect_case(fit, from_c[[case$name]])
      if (!is.null(case$predict)) {
        expect_equal(first_predictions(fit, case), unlist(from_c[[case$name]]$predictions))
      }
    } else {
      error <- expect_error(run_case(case), class = paste0("gbfrs_error_", case$error$status))
      expect_match(conditionMessage(error), case$error$contains, fixed = TRUE)
    }
  })
}
