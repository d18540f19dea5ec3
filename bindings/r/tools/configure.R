# Writes the Makevars file that its argument names, and the core's translation units.

source(if (dir.exists("tools/checkout")) "tools/bootstrap.R" else "tools/compiler.R")

# Each folder of the core compiles as one unit, which is several times as quick. A kernel includes
# itself once for each instruction set, and so stands alone.
write_units <- function() {
  sources <- sort(list.files("src/generated", "[.]cpp$", recursive = TRUE), method = "radix")
  part <- sub("^libgbfrs/", "", sources)
  unit <- ifelse(startsWith(part, "kernels/"), sub("[.]cpp$", "", part), dirname(part))
  units <- split(sources, file.path("units", gsub("/", "_", unit)))
  unlink("src/units", recursive = TRUE)
  dir.create("src/units")
  for (name in names(units)) {
    lines <- sprintf('#include "generated/%s"', units[[name]])
    writeLines(lines, file.path("src", paste0(name, ".cpp")))
  }
  names(units)
}

# These follow R's own flags. Without fused multiply-adds the results are those of every other
# build of gbfrs; debugging information would make the library twenty times its size.
core_flags <- function() {
  wanted <- c("-O3", "-g0", "-ffp-contract=off", "-fno-math-errno")
  if (.Platform$OS.type == "windows") { # GCC does not align the stack for AVX there
    wanted <- c(wanted, "-Wa,-muse-unaligned-vector-move -DGBFRS_UNALIGNED_VECTOR_MOVES")
  }
  accepted <- function(flag) {
    !is.null(try_compiler("int main() {}", paste(flag, "-Werror -c -o", shQuote(tempfile()))))
  }
  Sys.getenv("GBFRS_CXXFLAGS", paste(Filter(accepted, wanted), collapse = " "))
}

units <- write_units()
own <- sub("[.]cpp$", "", list.files("src", "[.]cpp$"))
compile <- "$(CXX) $(ALL_CPPFLAGS) $(ALL_CXXFLAGS) $(CORE_FLAGS)"
values <- c(
  VERSION = read.dcf("DESCRIPTION", "Version")[[1L]],
  CORE_FLAGS = core_flags(),
  EIGEN = system.file("include", package = "RcppEigen", mustWork = TRUE),
  OBJECTS = paste0(c(units, own), ".o", collapse = " "),
  RULES = paste(sprintf("%1$s.o: %1$s.cpp\n\t%2$s -c %1$s.cpp -o $@", units, compile),
                collapse = "\n")
)
makevars <- readLines("src/Makevars.in")
for (name in names(values)) {
  makevars <- sub(paste0("@", name, "@"), values[[name]], makevars, fixed = TRUE)
}
writeLines(makevars, commandArgs(trailingOnly = TRUE)[1L])
