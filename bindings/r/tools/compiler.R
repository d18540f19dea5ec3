# The C++17 compiler that R builds packages with.

r_config <- function(name) {
  system2(file.path(R.home("bin"), "R"), c("CMD", "config", name), stdout = TRUE)
}

compiler <- paste(r_config("CXX17"), r_config("CXX17STD"), r_config("CPPFLAGS"))

# What the compiler prints for `code`, or NULL if it fails. Libraries go among the flags `after` it.
try_compiler <- function(code, flags, after = "") {
  source <- tempfile(fileext = ".cpp")
  writeLines(code, source)
  # Through the shell that make uses, which Windows has from Rtools.
  script <- tempfile(fileext = ".sh")
  writeLines(paste(compiler, flags, shQuote(source, "sh"), after, "2>&1"), script)
  output <- suppressWarnings(system2("sh", shQuote(script), stdout = TRUE))
  if (is.null(attr(output, "status"))) output
}
