table <- planted()
frame <- data.frame(round(table$x, 3L), class = table$y)
file <- csv_file(frame)
select <- function(...) gbfrs(..., features = 2, seed = 1)
fit <- select(class ~ ., frame)

test_that("a file, its bytes, a connection and its data frame give the same choice", {
  expect_same_choice(select(file, "class"), fit)
  expect_same_choice(select(file, label = "last", header = TRUE), fit)
  expect_same_choice(select(readBin(file, "raw", file.size(file))), fit)
  expect_same_choice(select(gzfile(file)), fit)
  text <- textConnection(readLines(file))
  expect_same_choice(select(text), fit)
  close(text)
  expect_same_choice(select(gbfrs_read(file)), fit)
  expect_equal(predict(select(file)), frame[fit$selected])
})

test_that("gbfrs_read() gives R's own columns", {
  text <- "size;note;colour;trust;kind\n1,5;p;red;1;a\n\n?;q;blue;2;b\n2,5;p;;1;a\n3;q;red;1;b\n"
  expect_warning(
    read <- gbfrs_read(charToRaw(text), "KIND", ignore = "note", weights = "trust"), "2 missing"
  )
  expect_identical(as.list(read)[1:4], list(
    size = c(1.5, NA, 2.5, 3),
    colour = factor(c("red", "blue", NA, "red"), c("red", "blue")),
    kind = factor(c("a", "b", "a", "b")),
    `(weights)` = c(1, 2, 1, 1)
  ))
  expect_identical(attr(read, "lines"), c(2, 4, 5, 6))
  expect_identical(attr(read, "left_out")[["note"]], "ignored")
  expect_identical(attr(read, "label_column"), "kind")
})

test_that("gbfrs_read() reads ARFF and LIBSVM", {
  arff <- "@relation r\n@attribute a numeric\n@attribute class {u,v}\n@data\n1.5,u\n2.5,v\n0.5,u\n"
  expect_identical(gbfrs_read(charToRaw(arff))$a, c(1.5, 2.5, 0.5))
  expect_identical(gbfrs_read(charToRaw("1 1:0.5\n2 2:4\n1 1:2 2:1\n"))[[2L]], c(0, 4, 1))
})

test_that("a file that is absent or wrong is a condition", {
  expect_error(gbfrs_read("absent.csv"), "absent.csv", class = "gbfrs_error_io")
  expect_error(gbfrs_read(raw()), class = "gbfrs_error_data")
  expect_error(gbfrs_read(frame), class = "gbfrs_error_argument")
  expect_error(gbfrs(file, table$y), "names", class = "gbfrs_error_argument")
  expect_error(gbfrs_load(file), class = "gbfrs_error_data")
  expect_error(gbfrs_save(fit, file.path(tempfile(), "a.json")), class = "gbfrs_error_io")
  expect_error(gbfrs_save(frame, tempfile()), "gbfrs\\(\\)", class = "gbfrs_error_argument")
})

test_that("a saved selection loads as it was, and applies to a file", {
  saved <- tempfile()
  gbfrs_save(fit, saved)
  loaded <- gbfrs_load(saved)
  fit$options$threads <- "auto"  # the one option that is not saved
  saved_fields <- setdiff(names(fit), c("data", "call", "formula"))
  expect_identical(loaded[saved_fields], fit[saved_fields])
  reduced <- gbfrs_apply(loaded, csv_file(rev(frame)), tempfile())
  expect_mapequal(as.list(read.csv(reduced)), as.list(frame[c(fit$selected, "class")]))
  expect_error(gbfrs_apply(loaded, csv_file(frame[-5L]), reduced), "v5", class = "gbfrs_error_data")
})

test_that("reports come as text or go to a file", {
  expect_match(gbfrs_report(fit), "v5")
  expect_match(gbfrs_report(fit, "svg"), "<svg")
  written <- tempfile()
  gbfrs_report(fit, "csv", written)
  expect_true(all(fit$selected %in% unlist(read.csv(written))))
  expect_error(gbfrs_report(fit, "xml"), "xml", class = "gbfrs_error_argument")
})

test_that("a packed file is streamed, and a formula names its label and what to leave out", {
  packed <- tempfile(fileext = ".csv.gz")
  utils::write.csv(frame, gzfile(packed), row.names = FALSE)
  expect_close_choice(select(packed), fit)
  expect_close_choice(select(class ~ . - v2, file), select(class ~ . - v2, frame))
  expect_error(select(class ~ v1, file), "label ~ \\.", class = "gbfrs_error_argument")
  expect_error(select(file, subset = 1:9), "data frame", class = "gbfrs_error_argument")
})

test_that("features may be in rows, with the labels in a second file", {
  samples <- paste0("s", 1:400)
  genes <- data.frame(gene = names(frame)[1:8], t(`rownames<-`(as.matrix(frame[1:8]), samples)))
  labels <- csv_file(data.frame(sample = rev(samples), class = rev(table$y)))
  expect_close_choice(select(csv_file(genes), "class", transpose = TRUE, labels = labels), fit)
  expect_same_choice(select(genes, table$y, transpose = TRUE), fit)
  expect_same_choice(select(as.matrix(genes[-1L]), table$y, transpose = TRUE), fit)
  expect_error(select(genes, table$y, transpose = TRUE, labels = labels), "`y`",
               class = "gbfrs_error_option")
})
