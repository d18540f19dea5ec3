# Writes the Makevars file that its argument names, and the core's translation units.

source(if (dir.exists("tools/checkout")) "tools/bootstrap.R" else "tools/compiler.R")

# Each folder of the core compiles as one unit with its subfolders, which is several times as quick;
# in io/, each subfolder is one. A kernel includes itself once for each instruction set, and so
# stands alone, as does what brings in the macros of <windows.h>.
write_units <- function() {
  sources <- sort(list.files("src/generated", "[.]cpp$", recursive = TRUE), method = "radix")
  part <- sub("^libgbfrs/", "", sources)
  alone <- startsWith(part, "kernels/") | endsWith(part, "_windows.cpp")
  folder <- sub("^((io/)?[^/]+)/.*", "\\1", part)
  unit <- ifelse(alone, sub("[.]cpp$", "", part), folder)
  units <- split(sources, file.path("units", gsub("/", "_", unit)))
  unlink("src/units", recursive = TRUE)
  dir.create("src/units")
  for (name in names(units)) {
    lines <- sprintf('#include "generated/%s"', units[[name]])
    writeLines(lines, file.path("src", paste0(name, ".cpp")))
  }
  names(units)
}

# Those of these flags with which the compiler builds a program, and says nothing.
accepted <- function(flags, code = "int main() {}") {
  common <- paste("-Werror", r_config("LDFLAGS"), "-o", shQuote(tempfile(), "sh"))
  builds <- function(flag) !is.null(try_compiler(code, common, flag))
  paste(Filter(builds, flags), collapse = " ")
}

# The level of optimisation, debugging information and warnings stay R's. Without fused
# multiply-adds the results are those of every other build of gbfrs. At R's -O2 clang turns loops
# into vector code by itself, and GCC has to be asked. GCC also compiles sooner if it inlines less.
core_flags <- function() {
  gcc_only <- "-ftree-vectorize -fvect-cost-model=dynamic -fno-inline-functions" # clang refuses it
  wanted <- c("-ffp-contract=off", "-fno-math-errno", gcc_only)
  if (.Platform$OS.type == "windows") { # GCC does not align the stack for AVX there
    unaligned <- "-Wa,-muse-unaligned-vector-move -DGBFRS_UNALIGNED_VECTOR_MOVES"
    wanted <- c(wanted, unaligned, "-Wa,-mbig-obj")
  }
  Sys.getenv("GBFRS_CXXFLAGS", accepted(wanted))
}

if (!nzchar(accepted("-lz", c("#include <zlib.h>", "int main() { return !zlibVersion(); }")))) {
  stop("gbfrs needs a C++17 compiler and zlib (on Debian and Ubuntu: apt install g++ zlib1g-dev; ",
       "on Fedora: dnf install gcc-c++ zlib-devel)", call. = FALSE)
}

own <- sub("[.]cpp$", "", list.files("src", "[.]cpp$"))
values <- c(
  VERSION = read.dcf("DESCRIPTION", "Version")[[1L]],
  THREADS = accepted("-pthread"),
  FLAGS = core_flags(),
  OBJECTS = paste0(c(write_units(), own), ".o", collapse = " ")
)
makevars <- readLines("src/Makevars.in")
for (name in names(values)) {
  makevars <- sub(paste0("@", name, "@"), values[[name]], makevars, fixed = TRUE)
}
writeLines(makevars, commandArgs(trailingOnly = TRUE)[1L])
