# The texts that drawing `x` puts on the page. It must restore the margins and the layout.
drawn_texts <- function(x, ...) {
  file <- tempfile()
  grDevices::pdf(file, compress = FALSE, useKerning = FALSE)
  before <- graphics::par("mar", "mfrow", "cex")
  testthat::expect_silent(plot(x, ...))
  testthat::expect_identical(graphics::par("mar", "mfrow", "cex"), before)
  grDevices::dev.off()
  lines <- grep(" Tj$", readLines(file, warn = FALSE), value = TRUE, useBytes = TRUE)
  sub(".*Tm \\((.*)\\) Tj$", "\\1", lines)
}

expect_drawn <- function(texts, x, ...) {
  testthat::expect_identical(setdiff(texts, drawn_texts(x, ...)), character())
}
