# The picture of a selection, and what all pictures share.

# Okabe and Ito's colours, which the colour-blind can tell apart, in turn with the point shapes.
group_colors <- function(count) {
  rep_len(unname(grDevices::palette.colors(9L, "Okabe-Ito")[c(6, 2, 4, 8, 7, 3, 1, 5)]), count)
}

group_shapes <- function(count) rep_len(c(16L, 17L, 15L, 18L, 3L, 4L, 8L), count)

shortened <- function(names, most = 24L) {
  names <- iconv(as_utf8(names), "UTF-8", "UTF-8", sub = "byte")
  long <- nchar(names) > most
  half <- most %/% 2L - 1L
  ends <- substring(names, nchar(names) - half + 1L)
  ifelse(long, paste0(substr(names, 1L, half), "...", ends), names)
}

# The lines of margin that these labels need, up to two fifths of the panel's width.
margin_for <- function(labels, size = 1) {
  inches <- max(graphics::strwidth(labels, "inches", cex = size), 0)
  min(inches, 0.4 * graphics::par("fin")[1L]) / (graphics::par("cin")[2L] * graphics::par("cex"))
}

# Starts a panel with a line for each name, the first at the top, and gives the lines' heights.
named_lines_panel <- function(names, range, title, axis_title) {
  labels <- shortened(names)
  lines <- max(length(names), 1L)
  size <- if (length(names) > 12L) 0.75 else 0.9
  set_margins(margin_for(labels, size) + 1.5, 1)
  heights <- rev(seq_along(names))
  graphics::plot(
    NA, xlim = range, ylim = c(0.5, lines + 0.5), main = title, xlab = axis_title,
    ylab = "", yaxt = "n", bty = "l"
  )
  if (length(names) > 0L) {
    graphics::axis(2L, heights, labels, las = 1L, tick = FALSE, cex.axis = size, line = -0.3)
  }
  heights
}

# What drawing this many panels changes, for graphics::par() to restore. A single panel leaves the
# caller's layout alone.
saved_par <- function(panels) {
  sapply(c(if (panels > 1L) c("mfrow", "cex"), "mar", "mgp"), graphics::par, simplify = FALSE)
}

set_margins <- function(left, right, bottom = 4) {
  graphics::par(mar = c(bottom, left, 3, right), mgp = c(2.3, 0.7, 0))
}

legend_at_right <- function(...) {
  corner <- graphics::par("usr")[c(2L, 4L)]
  graphics::legend(corner[1L], corner[2L], ..., bty = "n", xpd = NA, cex = 0.9)
}

# The dependency after each of the first steps, or the score of a method that has none.
draw_scores <- function(fit, most = 40L) {
  shown <- seq_len(min(length(fit$selected), most))
  scaled <- length(shown) == 0L || !all(is.na(fit$dependency))
  values <- (if (scaled) fit$dependency else fit$scores)[shown]
  range <- if (scaled || !any(is.finite(values))) c(0, 1) else range(values, finite = TRUE)
  measure <- if (scaled) "Dependency" else "Score"
  heights <- named_lines_panel(
    fit$selected[shown], range, paste(measure, "path"), paste(measure, "once the feature is in")
  )
  graphics::abline(h = heights, col = "grey92")
  graphics::lines(values, heights, type = "o", pch = 16L, lwd = 2, col = group_colors(1L))
  if (length(shown) == 0L) graphics::text(0.5, 1, "No feature was chosen")
}

draw_relevance <- function(fit, most = 15L) {
  shown <- utils::head(order(-fit$relevance), most)
  relevance <- fit$relevance[shown]
  range <- c(0, max(relevance, 0.01))
  heights <- named_lines_panel(names(relevance), range, "Relevance", "Relevance on its own")
  colors <- c(group_colors(1L), "grey75")
  fill <- colors[2L - shown %in% fit$indices]
  graphics::rect(0, heights - 0.35, relevance, heights + 0.35, col = fill, border = NA)
  graphics::legend(
    "bottomright", c("chosen", "not chosen"),
    fill = colors, border = NA, bg = "#FFFFFFCC", box.lty = 0L, cex = 0.8, inset = 0.01
  )
}

# A method without balls is drawn with those of the default method. Balls show the label as it is,
# whatever the covariates explain of it.
selection_balls <- function(fit) {
  settings <- method_settings(fit)
  settings$adjust <- NULL
  if (fit$balls == 0) settings$method <- NULL
  input <- kept_input(fit, "the balls cannot be drawn")
  input$strata <- NULL
  balls <- generate_balls(input, settings, FALSE)
  call_routine("balls_free", balls$handle)
  balls$value
}

# Balls are made from the data, for one label.
can_show_balls <- function(fit) !is.null(fit$data) && fit$target != "several"

plot.gbfrs <- function(x, which = c("scores", "relevance", "balls"), features = NULL, ...) {
  fit <- as_current(x)
  panels <- c("scores", "relevance", "balls")
  if (missing(which) && !can_show_balls(fit)) which <- panels[1:2]
  which <- panels[sort(unique(positions_of(which, panels, "panel")))]
  balls <- if ("balls" %in% which) selection_balls(fit) else warn_of_dots(list(...))
  old <- saved_par(length(which))
  on.exit(graphics::par(old))
  if (length(which) == 2L) graphics::par(mfrow = c(1L, 2L))
  if (length(which) == 3L) graphics::layout(matrix(c(1L, 3L, 2L, 3L), 2L))
  if ("scores" %in% which) draw_scores(fit)
  if ("relevance" %in% which) draw_relevance(x)
  if ("balls" %in% which) {
    ranked <- c(x$indices, order(-x$relevance))
    draw_balls(balls, features, ranked[ranked %in% balls$coordinate_features], ...)
  }
  invisible(x)
}
