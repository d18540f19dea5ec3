# The picture of an evaluation: a measure against noise, by method.

measure_titles <- c(
  accuracy = "Accuracy", balanced_accuracy = "Balanced accuracy", auc = "AUC", r2 = "R squared",
  mae = "Mean absolute error", concordance = "Concordance", features = "Features chosen",
  stability = "Stability", seconds = "Seconds for one selection"
)

noise_titles <- c(label_noise = "Label noise", attribute_noise = "Attribute noise")

# The results with the columns `value`, `low` and `high`: the measure, less and plus its spread.
with_spread <- function(results, measure) {
  spread <- results[[paste0(measure, "_sd")]]
  if (is.null(spread)) spread <- 0
  results$value <- results[[measure]]
  results$low <- results$value - spread
  results$high <- results$value + spread
  results$method[results$method == "all"] <- "all features"
  results
}

value_range <- function(results) {
  values <- c(results$low, results$high)
  if (any(is.finite(values))) range(values, finite = TRUE) else c(0, 1)
}

# All features are the grey yardstick; the methods take the colours.
method_colors <- function(methods) {
  yardstick <- methods == "all features"
  replace(rep("grey45", length(methods)), !yardstick, group_colors(sum(!yardstick)))
}

draw_methods <- function(results, title) {
  has_spread <- any(results$high > results$low, na.rm = TRUE)
  axis_title <- if (has_spread) "Mean, and one standard deviation" else "Mean"
  heights <- named_lines_panel(results$method, value_range(results), title, axis_title)
  colors <- method_colors(results$method)
  graphics::abline(h = heights, col = "grey92")
  graphics::segments(results$low, heights, results$high, heights, col = colors, lwd = 2)
  graphics::points(results$value, heights, col = colors, pch = 16L, cex = 1.4)
}

draw_noise <- function(results, noise, title, main, range) {
  methods <- unique(results$method)
  colors <- method_colors(methods)
  shapes <- group_shapes(length(methods))
  types <- ifelse(methods == "all features", 2L, 1L)
  rates <- unique(results[[noise]])
  set_margins(4, margin_for(methods) + 3.5)
  graphics::plot(
    NA, xlim = grDevices::extendrange(rates, f = 0.02), ylim = range, main = main,
    xlab = noise_titles[[noise]], ylab = title, xaxt = "n", bty = "l"
  )
  graphics::axis(1L, rates, paste0(100 * rates, "%"))
  graphics::grid(NA, NULL, col = "grey92", lty = 1L)
  for (i in seq_along(methods)) {
    own <- results[results$method == methods[i], ]
    own <- own[order(own[[noise]]), ]
    # Side by side, so that the bars do not hide each other.
    x <- own[[noise]] + (i - (length(methods) + 1) / 2) * 0.008 * diff(range(rates))
    graphics::segments(x, own$low, x, own$high, col = grDevices::adjustcolor(colors[i], 0.5))
    graphics::lines(x, own$value, type = "o", col = colors[i], pch = shapes[i], lty = types[i],
                    lwd = 2)
  }
  legend_at_right(methods, col = colors, pch = shapes, lty = types, lwd = 2)
}

plot.gbfrs_evaluation <- function(x, measure = "accuracy", ...) {
  warn_of_dots(list(...))
  titles <- measure_titles[names(measure_titles) %in% names(x$results)]
  measured <- !vapply(x$results[names(titles)], function(values) all(is.na(values)), NA)
  if (missing(measure)) measure <- names(titles)[measured][1L]
  title <- titles[[position_of(measure, names(titles), "measure")]]
  results <- with_spread(x$results, measure)
  levels <- vapply(results[names(noise_titles)], function(rates) length(unique(rates)), 0L)
  noises <- names(sort(levels, decreasing = TRUE))
  panels <- split(results, results[[noises[2L]]])
  old <- saved_par(length(panels))
  on.exit(graphics::par(old))
  if (length(panels) > 1L) graphics::par(mfrow = grDevices::n2mfrow(length(panels)))
  if (max(levels) == 1L) {
    draw_methods(results, title)
    return(invisible(x))
  }
  for (panel in panels) {
    rate <- panel[[noises[2L]]][1L]
    main <- paste0(noise_titles[[noises[2L]]], " ", 100 * rate, "%")
    if (length(panels) == 1L && rate == 0) main <- paste(title, "under noise")
    draw_noise(panel, noises[1L], title, main, value_range(results))
  }
  invisible(x)
}
