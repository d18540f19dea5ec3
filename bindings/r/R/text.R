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

# The library's messages spell an option as the command line does. Here --date-order dmy becomes
# `date_order = "dmy"`. What stands in quotes is the user's own text, and is left alone.
in_r_terms <- function(messages) {
  flagged <- grepl("--", messages, fixed = TRUE, useBytes = TRUE) & validUTF8(messages)
  skip_quoted <- "(?<!\\w)'[^']*'(*SKIP)(*FAIL)"
  pattern <- paste0(skip_quoted, "|(?<![\\w-])--[a-z][a-z_-]*( '[^']*'| \\w([\\w.-]*\\w)?)?")
  for (i in which(flagged)) {
    found <- gregexpr(pattern, messages[i], perl = TRUE)
    flags <- regmatches(messages[i], found)[[1L]]
    regmatches(messages[i], found) <- list(vapply(flags, flag_as_argument, ""))
  }
  messages
}

# `text` is a flag and the word after it, which may be its value or the rest of the sentence.
flag_as_argument <- function(text) {
  flag <- sub(" .*", "", text)
  after <- substring(text, nchar(flag) + 1L)
  word <- substring(after, 2L)
  name <- gsub("-", "_", substring(flag, 3L))
  type <- option_field(name, "type")
  if (is.na(type)) return(text)
  if (type == "flag") return(paste0("`", name, " = TRUE`", after))
  words <- c("auto", "all", "none", "balanced", "first", "last")
  if (type == "choice") words <- option_choices(name)
  value <- if (startsWith(word, "'")) {
    encodeString(substring(word, 2L, nchar(word) - 1L), quote = '"')
  } else if (grepl("^[0-9.]+$", word)) {
    word
  } else if (word %in% words) {
    paste0('"', word, '"')
  }
  if (is.null(value)) paste0("`", name, " =`", after) else paste0("`", name, " = ", value, "`")
}
