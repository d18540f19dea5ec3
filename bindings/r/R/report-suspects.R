# The report of suspect labels, in the forms that the command line gives. It is written here because
# the suspects are a data frame, which the caller may have filtered.

suspects_report <- function(suspects, worst, format) {
  writers <- list(text = suspects_text, json = suspects_json, csv = suspects_csv)
  write <- writers[[position_of(format, names(writers), "format")]]
  absent <- setdiff(c("row", "label", "suggested", "score"), names(suspects))
  if (length(absent) > 0L) fail("argument", "the suspects lack the columns ", quoted(absent))
  target <- if (!is.numeric(suspects$label)) "class" else "number"
  if (!is.null(suspects[["event"]])) target <- "survival"
  lines <- write(worst_rows(suspects, worst), target, or_else(attr(suspects, "wrong_labels"), NA),
                 as.character(attr(suspects, "warnings")))
  paste0(lines, "\n", collapse = "")
}

# With an escape for each character that would move a terminal's cursor or reorder text.
printable <- function(texts) {
  controls <- "[\u0001-\u001f\u007f-\u009f\u2028-\u202e\u2066-\u2069]"
  found <- gregexpr(controls, texts, perl = TRUE)
  escape <- function(characters) {
    short <- c("\\n", "\\r", "\\t")[match(characters, c("\n", "\r", "\t"))]
    long <- sprintf("\\u%04x", vapply(characters, utf8ToInt, 0L))
    replace(short, is.na(short), long[is.na(short)])
  }
  regmatches(texts, found) <- lapply(regmatches(texts, found), escape)
  texts
}

# Numbers as their digits, and a factor's levels as `write` spells them.
cell_texts <- function(column, write, missing) {
  texts <- if (is.numeric(column) || is.logical(column)) {
    number_text(column)
  } else {
    column <- as.factor(column)
    write(iconv(as_utf8(level_names(column)), "UTF-8", "UTF-8", sub = "byte"))[column]
  }
  replace(texts, is.na(column), missing)
}

# The columns of the JSON and the CSV, where rows count from 0.
report_cells <- function(suspects, write, missing) {
  lines <- or_else(suspects[["line"]], rep(NA, nrow(suspects)))
  columns <- c(list(row = suspects$row - 1, line = lines), suspects)
  wanted <- intersect(c("row", "line", "label", "suggested", "score", "event"), names(columns))
  lapply(columns[wanted], cell_texts, write, missing)
}

suspects_text <- function(suspects, target, wrong_labels, warnings) {
  if (target != "class") {
    suspects[c("label", "suggested")] <- lapply(suspects[c("label", "suggested")], signif, 6L)
  }
  place <- if (is.null(suspects[["line"]])) "row" else "line"
  shown <- intersect(c(place, "label", "event", "suggested"), names(suspects))
  cells <- lapply(suspects[shown], cell_texts, printable, "-")
  if (target == "survival") cells$event <- ifelse(suspects$event, "yes", "no")
  cells$score <- with_point("%.3f", suspects$score)
  aligned <- function(name) {
    format(c(name, cells[[name]]), justify = if (is.numeric(suspects[[name]])) "right" else "left")
  }
  c(
    sprintf("The %d most suspect %s (%s)\n", nrow(suspects),
            ngettext(nrow(suspects), "label", "labels"), target_nouns[[target]]),
    do.call(paste, c("", lapply(names(cells), aligned), sep = "  ")),
    "\nScore, from 0 to 1, is how strongly the features speak against the label.",
    sprintf("Note: %s.", printable(warnings)),
    if (!is.na(wrong_labels)) sprintf("Estimated number of wrong labels: %.0f.", wrong_labels)
  )
}

target_nouns <- c(class = "classes", number = "a number", survival = "a survival time")

suspects_json <- function(suspects, target, wrong_labels, warnings) {
  string <- function(texts) paste0('"', printable(gsub('(["\\\\])', "\\\\\\1", texts)), '"')
  cells <- report_cells(suspects, string, "null")
  members <- Map(function(name, texts) sprintf('"%s": %s', name, texts), names(cells), cells)
  objects <- sprintf("\n    {%s}", do.call(paste, c(unname(members), sep = ", ")))
  c(
    '{\n  "format_version": 1,',
    sprintf('  "target": "%s",', target),
    sprintf('  "wrong_labels": %s,', cell_texts(wrong_labels, NULL, "null")),
    sprintf('  "suspect_warnings": [%s],', paste(vapply(warnings, string, ""), collapse = ", ")),
    sprintf('  "suspects": [%s\n  ]\n}', paste(objects, collapse = ","))
  )
}

# An apostrophe goes before what a spreadsheet would take for a formula.
csv_text <- function(texts) {
  formulas <- grepl("^ *[-=+@\t\r\n]", texts) & !is.finite(suppressWarnings(as.double(texts)))
  texts[formulas] <- paste0("'", texts[formulas])
  ifelse(grepl('[,;"\t\r\n]|^ | $', texts), paste0('"', gsub('"', '""', texts), '"'), texts)
}

suspects_csv <- function(suspects, target, ...) {
  cells <- report_cells(suspects, csv_text, "")
  if (target != "class") cells <- append(cells, list(target = rep(target, nrow(suspects))), 5L)
  c(paste(names(cells), collapse = ","), do.call(paste, c(unname(cells), sep = ",")))
}
