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

missing_tool <- function(what, debian_package) {
  stop(
    "installing gbfrs from git needs ", what, " (on Debian and Ubuntu: apt install ",
    debian_package, "). The released source package does not.",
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

bundle_headers <- function(header, debian_package) {
  rule <- try_compiler(sprintf("#include <%s>", header), "-M")
  if (is.null(rule)) missing_tool(sprintf("the header <%s>", header), debian_package)
  paths <- unlist(strsplit(rule, " +"))
  folder <- dirname(paths[endsWith(paths, header)][1L])
  to <- file.path("src/generated/include", dirname(header))
  copy_sources(folder, to, skip = "^tests/|^contrib/(image|sort)/", edit = without_silencing)
}

generate_wrapper <- function() {
  if (!nzchar(Sys.which("swig"))) missing_tool("SWIG 4", "swig")
  interface <- file.path(checkout, "bindings/swig")
  output <- file.path(tempdir(), "wrapper.cpp")
  status <- system2("swig", c(
    "-c++", "-r", "-no-init-code", "-Werror", "-Isrc", "-Isrc/generated/capi/include",
    paste0("-I", interface), "-o", shQuote(output), file.path(interface, "gbfrs.i")
  ))
  stopifnot(status == 0L, file.copy(output, "src/generated/wrapper.h"))
}

unlink("src/generated", recursive = TRUE)
for (part in c("libgbfrs", "capi")) {
  copy_sources(file.path(checkout, part), file.path("src/generated", part))
}
bundle_headers("hwy/highway.h", "libhwy-dev")
bundle_headers("fast_float/fast_float.h", "libfast-float-dev")
bundle_headers("nlohmann/json.hpp", "nlohmann-json3-dev")
generate_wrapper()
stopifnot(file.copy(file.path(checkout, "THIRD-PARTY-NOTICES"), "inst", overwrite = TRUE))
