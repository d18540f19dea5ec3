# Text between R and the library, which speaks UTF-8 and writes numbers with a point, whatever the
# session's locale and OutDec.

# As the library is given them. In the C locale R knows nothing of bytes beyond ASCII, so those
# that are valid UTF-8 are taken as that.
as_utf8 <- function(texts) {
  unknown <- Encoding(texts) %in% c("unknown", "bytes") & validUTF8(texts)
  if (!l10n_info()[["UTF-8"]]) unknown <- unknown & is.na(iconv(texts, "", "UTF-8"))
  if (any(unknown)) Encoding(texts)[unknown] <- "UTF-8"
  enc2utf8(texts)
}

match_text <- function(texts, table) {
  places <- match(texts, table)
  if (!anyNA(places)) return(places)
  ifelse(is.na(places), match(as_utf8(as.character(texts)), as_utf8(as.character(table))), places)
}

# The library's `names` for the caller's `given` ones. Where R does not know a name's encoding, it
# equals only its own bytes, so the caller's string is put back.
with_given_names <- function(names, given) {
  if (length(given) != length(names) || identical(names, given)) return(names)
  other <- which(names != given)
  opaque <- other[Encoding(given[other]) %in% c("unknown", "bytes") &
                    is.na(iconv(given[other], "", "UTF-8")) & !duplicated(given)[other]]
  replace(names, opaque, given[opaque])
}

# Windows takes paths in UTF-8. Other systems take the bytes that the locale has for them.
system_path <- function(path) {
  path <- path.expand(path)
  if (.Platform$OS.type == "windows" || l10n_info()[["UTF-8"]]) return(path)
  bytes <- if (Encoding(path) == "unknown") path else iconv(enc2utf8(path), "UTF-8", "")
  if (is.na(bytes)) return(path)
  Encoding(bytes) <- "bytes"
  bytes
}

# sprintf() with a decimal point. It ignores OutDec, but not the locale.
with_point <- function(format, numbers) chartr(",", ".", sprintf(format, as.double(numbers)))

# With as many digits as it takes to read the same numbers back.
number_text <- function(numbers) {
  texts <- with_point("%.15g", numbers)
  rounded <- which(suppressWarnings(as.double(texts)) != numbers)
  replace(texts, rounded, with_point("%.17g", numbers[rounded]))
}

with_commas <- function(count) {
  gsub("(?<=\\d)(?=(\\d{3})+$)", ",", sprintf("%.0f", count), perl = TRUE)
}

# Joins the parts that gbfrs.h describes at gbfrs_last_error_parts, with options as R's arguments.
in_r_terms <- function(messages) {
  joined <- function(message) {
    parts <- strsplit(paste0(message, "\037"), "\037", fixed = TRUE)[[1L]]
    mentions <- matrix(parts[-1L], nrow = 4L)
    spelt <- apply(mentions, 2L, function(part) spell_option(part[1L], part[2L], part[3L]))
    paste0(parts[1L], paste0(spelt, mentions[4L, ], collapse = ""))
  }
  marked <- grepl("\037", messages, fixed = TRUE, useBytes = TRUE)
  replace(messages, marked, vapply(messages[marked], joined, ""))
}

spell_option <- function(kind, name, value) {
  if (kind == "name") return(paste0("'", name, "'"))
  if (identical(option_field(name, "type"), "flag")) return(paste0("`", name, " = TRUE`"))
  if (kind == "set" && !nzchar(value)) return(paste0("`", name, " =`"))
  is_number <- kind == "set" && !is.na(suppressWarnings(as.double(value)))
  items <- if (identical(option_field(name, "type"), "list")) split_items(value) else value
  code <- if (is_number) value else paste(encodeString(items, quote = '"'), collapse = ", ")
  paste0("`", name, " = ", if (length(items) > 1L) paste0("c(", code, ")") else code, "`")
}
