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
  settings$adjust <- united(settings[["adjust"]], input[["strata"]])
  if (is.null(input[["x"]])) return(settings)
  passed <- setdiff(reading_options(input, settings), c("transpose", "outcomes"))
  if (!is_string(settings[["group"]])) passed <- setdiff(passed, "group")
  settings <- settings[!option_field(names(settings), "group") %in% "read" |
                         names(settings) %in% passed]
  if (is_several(input[["y"]])) settings$outcomes <- names(input$y)
  settings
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
  with_columns(input$x, input$settings, function(dataset) {
    set_target(dataset, input)
    for (role in intersect(c("weights", "counts"), names(compact(input)))) {
      set_row_property(dataset, role, as_numbers(input[[role]], role))
    }
    if (!is.null(input[["group"]])) {
      set_row_property(dataset, "group", as_categories(input$group, "the group"))
    }
    if (!is.null(input[["entry"]]) && !is_survival(input)) {
      fail("option", "`entry =` is for survival times; name the column of events with `event =`")
    }
    use(dataset)
  })
}

# Calls use(dataset) with the columns of a table in memory, and nothing else.
with_columns <- function(x, settings, use) {
  table <- as_borrowed(x)
  with_handle("dataset", native("dataset_create"), function(dataset) {
    if (is.list(table)) add_columns(dataset, table, settings) else add_matrix(dataset, table)
    use(dataset)
  })
}

set_row_property <- function(dataset, role, cells) {
  if (is.double(cells)) return(native("dataset_set_row_property", dataset, role, cells))
  native("dataset_set_row_property_text", dataset, role, as.character(cells))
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
