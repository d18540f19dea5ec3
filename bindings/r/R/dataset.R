# From an input to a dataset's handle.

borrow <- 0
copy <- 1

# Calls use(dataset, options). The dataset borrows the input's doubles, and ends with the call.
# `loading` is the share of the progress that goes to making it.
with_dataset <- function(input, settings, progress, use,
                         loading = if (is.null(input[["x"]])) 0.4 else 0.05) {
  with_options(input_settings(input, settings), progress, function(options, span) {
    span(0, loading)
    with_batch(input, options, function(dataset) {
      if (!is.null(input[["x"]])) native("dataset_finish", dataset, options)
      span(loading, 1)
      use(dataset, options)
    })
  })
}

# For a table in memory, the other options for reading have been heeded or warned of by now.
input_settings <- function(input, settings) {
  settings <- replace(settings, names(input$settings), input$settings)
  if (is.null(input[["x"]])) return(settings)
  passed <- setdiff(reading_options(input, settings), "transpose")
  settings[!option_field(names(settings), "group") %in% "read" | names(settings) %in% passed]
}

# Calls use(dataset). That of a table in memory is not finished, so it need not be a whole table.
with_batch <- function(input, options, use) {
  file <- input[["file"]]
  if (!is.null(file)) {
    reader <- if (is.raw(file)) "dataset_read_bytes" else "dataset_read"
    return(with_handle("dataset", native(reader, file, options), use))
  }
  if (!is.null(input[["arrow"]])) {
    dataset <- native("dataset_from_arrow", arrow_stream(input$arrow), options)
    return(with_handle("dataset", dataset, use))
  }
  table <- as_borrowed(input$x)
  with_handle("dataset", native("dataset_create"), function(dataset) {
    if (is.list(table)) add_columns(dataset, table, input$settings) else add_matrix(dataset, table)
    set_target(dataset, input)
    for (role in c("weights", "counts")) {
      values <- input[[role]]
      if (!is.null(values)) native(paste0("dataset_set_", role), dataset, as_numbers(values, role))
    }
    use(dataset)
  })
}

arrow_stream <- function(x) {
  need_package("nanoarrow", "an Arrow table")
  stream <- nanoarrow::as_nanoarrow_array_stream(x)
  if (!nanoarrow::nanoarrow_pointer_is_valid(stream)) {
    fail("argument", "this Arrow stream has been read already; a stream can be read only once")
  }
  stream
}

# The table in a form whose memory the library can read. recipes holds a sparse matrix as a tibble
# of sparse vectors, which reading them one by one would make dense.
as_borrowed <- function(table) {
  if (is.matrix(table) && !is.double(table)) storage.mode(table) <- "double"
  if (has_sparse_vectors(table)) from_sparse_vectors(table) else table
}

add_matrix <- function(dataset, x) {
  if (isS4(x)) add_sparse(dataset, x) else native("dataset_add_matrix_f64", dataset, x, borrow)
  if (!is.null(colnames(x))) native("dataset_set_feature_names", dataset, table_names(x))
}

add_sparse <- function(dataset, x) {
  by_column <- inherits(x, "CsparseMatrix")
  if (length(x@p) != x@Dim[1L + by_column] + 1L) fail("data", "the sparse matrix is not valid")
  cells <- list(as.double(x@p), if (by_column) x@i else x@j, x@x)
  native("dataset_add_sparse_f64", dataset, as.double(by_column), cells, nrow(x), ncol(x), borrow)
}

add_columns <- function(dataset, columns, settings) {
  done <- 0
  repeat {
    done <- native("r_add_numeric_columns", dataset, columns, done) + 1
    if (done > length(columns)) break
    name <- names(columns)[done]
    values <- .subset2(columns, done)
    add_column(dataset, name, column_cells(name, values, settings), is_date(values))
  }
}

# Whether one of an option's items is this name, or a pattern with * and ? that fits it.
is_listed <- function(name, items) {
  fits <- function(item) {
    escaped <- gsub("([^[:alnum:]*?])", "\\\\\\1", item)
    pattern <- paste0("^", chartr("?", ".", gsub("*", ".*", escaped, fixed = TRUE)), "$")
    grepl(pattern, as_utf8(name), ignore.case = TRUE, perl = TRUE)
  }
  any(vapply(as_utf8(as.character(items)), fits, NA))
}

# A column that is ignored may hold anything, and only keeps its place.
column_cells <- function(name, values, settings) {
  if (!is_usable(values) && is_listed(name, settings[["ignore"]])) {
    return(rep(NA_real_, NROW(values)))
  }
  convert <- if (is_listed(name, settings[["nominal"]])) as_categories else as_cells
  convert(values, paste("the column", quoted(name)))
}

add_column <- function(dataset, name, cells, dated) {
  if (is.factor(cells)) {
    type <- match(if (is.ordered(cells)) "ordinal" else "nominal", feature_types) - 1
    native("dataset_add_column_coded", dataset, name, type, cells, level_names(cells))
  } else if (is.character(cells)) {
    native("dataset_add_column_text", dataset, name, cells)
  } else if (dated) {
    native("dataset_add_column_dates", dataset, name, cells, copy)
  } else {
    native("dataset_add_column_f64", dataset, name, cells, copy)
  }
}
