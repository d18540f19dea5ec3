# Fills src/generated from a checkout of the project: the core, the wrapper that SWIG makes, and
# the headers that they need. A released source package holds all that already.
#
# R CMD build copies the package's folder alone, but follows the links in tools/checkout. Where git
# makes no links, as on Windows, the package has to be installed from its place in the checkout.

source("tools/compiler.R")

checkout <- if (dir.exists("tools/checkout/libgbfrs")) "tools/checkout" else "../.."
if (!dir.exists(file.path(checkout, "libgbfrs"))) {
  stop("the core's sources are missing: install a released source package, or use build = FALSE")
}

missing_tool <- function(what) {
  stop(
    "installing gbfrs from git needs ", what, "; the released source package does not.\n",
    "  Debian, Ubuntu  apt install swig libhwy-dev libfast-float-dev nlohmann-json3-dev\n",
    "  macOS           brew install swig highway fast_float nlohmann-json\n",
    "  elsewhere       put swig on the PATH, and the folders of the headers in GBFRS_INCLUDE_PATH",
    call. = FALSE
  )
}

copy_sources <- function(from, to, skip = "^$", edit = identity) {
  files <- list.files(from, "[.](h|hpp|cpp|inc)$", recursive = TRUE)
  for (file in files[!grepl(skip, files)]) {
    target <- file.path(to, file)
    dir.create(dirname(target), showWarnings = FALSE, recursive = TRUE)
    writeLines(edit(readLines(file.path(from, file), warn = FALSE)), target, useBytes = TRUE)
  }
}

without_silencing <- function(lines) {
  lines[!grepl("^\\s*#\\s*pragma (GCC|clang) diagnostic ignored", lines, useBytes = TRUE)]
}

# The folder that holds `header`: the user's, else one that the compiler knows, else Homebrew's or
# MacPorts', where R's compiler on a Mac does not look.
header_folder <- function(header) {
  own <- strsplit(Sys.getenv("GBFRS_INCLUDE_PATH"), .Platform$path.sep, fixed = TRUE)[[1L]]
  search_list <- try_compiler("", "-E -v")
  known <- trimws(grep("^ [^ ]", search_list, value = TRUE))
  folders <- c(own, known, "/opt/homebrew/include", "/usr/local/include", "/opt/local/include")
  found <- Filter(file.exists, file.path(folders, header))
  if (length(found) == 0L) missing_tool(sprintf("the header <%s>", header))
  dirname(found[1L])
}

bundle_headers <- function(header) {
  folder <- header_folder(header)
  to <- file.path("src/generated/include", dirname(header))
  copy_sources(folder, to, skip = "^tests/|^contrib/(image|sort)/", edit = without_silencing)
}

generate_wrapper <- function() {
  if (!nzchar(Sys.which("swig"))) missing_tool("SWIG 4")
  interface <- file.path(checkout, "bindings/swig")
  output <- file.path(tempdir(), "wrapper.cpp")
  status <- system2("swig", c(
    "-c++", "-r", "-no-init-code", "-Werror", "-Isrc", "-Isrc/generated/capi/include",
    shQuote(c(paste0("-I", interface), "-o", output, file.path(interface, "gbfrs.i")))
  ))
  stopifnot(status == 0L)
  # SWIG 4.1 passes a message as a format, which newer versions of R make the compiler object to.
  lines <- sub("Rf_error(Rf_isString(", 'Rf_error("%s", Rf_isString(', readLines(output),
               fixed = TRUE)
  writeLines(lines, "src/generated/wrapper.h")
}

unlink("src/generated", recursive = TRUE)
for (part in c("libgbfrs", "capi")) {
  copy_sources(file.path(checkout, part), file.path("src/generated", part))
}
bundle_headers("hwy/highway.h")
bundle_headers("fast_float/fast_float.h")
bundle_headers("nlohmann/json.hpp")
generate_wrapper()
stopifnot(file.copy(file.path(checkout, "THIRD-PARTY-NOTICES"), "inst", overwrite = TRUE))
