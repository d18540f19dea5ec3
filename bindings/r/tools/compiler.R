# The C++17 compiler that R builds packages with.

r_config <- function(name) {
  system2(file.path(R.home("bin"), "R"), c("CMD", "config", name), stdout = TRUE)
}

compiler <- paste(r_config("CXX17"), r_config("CXX17STD"), r_config("CPPFLAGS"))

# What the compiler prints for `code`, or NULL if it fails.
try_compiler <- function(code, flags) {
  source <- tempfile(fileext = ".cpp")
  writeLines(code, source)
  command <- paste(compiler, flags, shQuote(source))
  output <- suppressWarnings(system(command, intern = TRUE, ignore.stderr = TRUE))
  if (is.null(attr(output, "status"))) output
}
