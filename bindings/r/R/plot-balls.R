# The picture of balls on two features.

plot_features <- function(features, names) {
  if (length(features) > 2L) fail("argument", "a plot takes at most two features")
  positions_of(features, names, "feature")
}

# The features in order of how far the classes' centres lie apart on them.
features_by_contrast <- function(balls) {
  weights <- rowsum(balls$size, as.integer(balls$label))[, 1L]
  means <- rowsum(balls$center * balls$size, as.integer(balls$label)) / weights
  spread <- colSums(weights * sweep(means, 2L, colSums(means * weights) / sum(weights))^2)
  unique(balls$coordinate_features[order(-spread)])
}

# A column's places along an axis. Rows of one category are spread out by a fixed pattern.
axis_places <- function(column, step) {
  if (!is.factor(column)) return(column)
  as.integer(column) + 0.5 * ((seq_along(column) * step) %% 1 - 0.5)
}

draw_axis <- function(side, column) {
  if (is.factor(column)) {
    graphics::axis(side, seq_len(nlevels(column)), shortened(levels(column), 14L))
  } else {
    graphics::axis(side)
  }
}

# A ball's own radius spans all features. What is drawn is the ball of its rows on these two: their
# mean, and their mean distance from it once both axes are scaled to [0, 1].
draw_outline <- function(x, y, spans, color) {
  known <- !is.na(x + y)
  center <- c(mean(x[known]), mean(y[known]))
  radius <- mean(sqrt(((x[known] - center[1L]) / spans[1L])^2 +
                        ((y[known] - center[2L]) / spans[2L])^2))
  angles <- seq(0, 2 * pi, length.out = 61L)
  graphics::polygon(
    center[1L] + radius * spans[1L] * cos(angles), center[2L] + radius * spans[2L] * sin(angles),
    border = color, col = grDevices::adjustcolor(color, 0.1)
  )
  # A ball of one point would not show.
  if (isTRUE(radius < 0.005)) graphics::points(center[1L], center[2L], col = color, cex = 1.2)
}

draw_rows <- function(x, y, labels, most = 3000L) {
  shown <- unique(round(seq(1, length(x), length.out = min(length(x), most))))
  colors <- grDevices::adjustcolor(group_colors(nlevels(labels)), 0.7)
  classes <- as.integer(labels)[shown]
  graphics::points(
    x[shown], y[shown],
    col = colors[classes], pch = group_shapes(nlevels(labels))[classes],
    cex = if (length(shown) > 500L) 0.4 else 0.7
  )
}

draw_class_legend <- function(labels, title, most = 16L) {
  shown <- utils::head(which(tabulate(labels, nlevels(labels)) > 0L), most)
  legend_at_right(
    shortened(levels(labels)[shown]),
    col = group_colors(nlevels(labels))[shown], pch = group_shapes(nlevels(labels))[shown],
    title = shortened(title), title.adj = 0.2
  )
}

# Each ball's rows as places in the input, which may hold a subset of the caller's.
balls_members <- function(balls, input) {
  if (is.null(input[["rows"]])) return(balls$rows)
  split(match(unlist(balls$rows), input$rows), rep(seq_along(balls$rows), lengths(balls$rows)))
}

# The rows' labels with the levels of the balls' labels. For numbers and times, which the balls
# group into ranges, a row takes the range of its ball.
row_groups <- function(labels, balls, members) {
  groups <- level_names(balls$label)
  places <- if (is.factor(labels)) {
    match_text(levels(labels), groups)[labels]
  } else {
    rep(as.integer(balls$label), lengths(members))[match(seq_along(labels), unlist(members))]
  }
  structure(places, levels = groups, class = "factor")
}

# `features` are the caller's, and `ranked` those to take where they are fewer than two.
draw_balls <- function(balls, features, ranked, main = "Granular balls", xlab = titles[1L],
                       ylab = titles[2L], ...) {
  axes <- rep_len(unique(c(plot_features(features, balls$features), ranked)), 2L)
  input <- kept_input(balls, "the balls cannot be drawn")
  table <- with_dataset(input, stored_settings(balls), FALSE, function(dataset, ...) {
    list(
      columns = lapply(axes, dataset_column, dataset = dataset),
      labels = dataset_labels(dataset),
      label = native("dataset_label_name", dataset)
    )
  })
  members <- balls_members(balls, input)
  table$labels <- row_groups(table$labels, balls, members)
  x <- axis_places(table$columns[[1L]], 0.7548777)
  y <- axis_places(table$columns[[2L]], 0.5698403)
  ranges <- cbind(range(x, finite = TRUE), range(y, finite = TRUE))
  legend_lines <- margin_for(shortened(c(levels(table$labels), table$label))) + 2.5
  set_margins(4, legend_lines)
  titles <- shortened(balls$features[axes], 40L)
  graphics::plot(ranges, type = "n", axes = FALSE, main = main, xlab = xlab, ylab = ylab, ...)
  graphics::box(bty = "l")
  for (side in 1:2) draw_axis(side, table$columns[[side]])
  draw_rows(x, y, table$labels)
  spans <- pmax(ranges[2L, ] - ranges[1L, ], .Machine$double.xmin)
  colors <- group_colors(nlevels(balls$label))[as.integer(balls$label)]
  for (ball in utils::head(order(-balls$size), 300L)) {
    draw_outline(x[members[[ball]]], y[members[[ball]]], spans, colors[ball])
  }
  draw_class_legend(table$labels, table$label)
}

plot.granular_balls <- function(x, features = NULL, ...) {
  old <- saved_par(1L)
  on.exit(graphics::par(old))
  draw_balls(x, features, features_by_contrast(x), ...)
  invisible(x)
}
