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

is_nominal <- function(column) is.factor(column) && !is.ordered(column)

# So many levels can be named along an axis.
most_named_levels <- 60L

# The places and the labels of an axis's ticks; NULL for plain numbers.
axis_ticks <- function(column) {
  if (is.factor(column)) {
    at <- seq(1L, nlevels(column), by = ceiling(nlevels(column) / most_named_levels))
    return(list(at = at, labels = shortened(levels(column)[at], 18L)))
  }
  if (is.null(attr(column, "dated")) || all(is.na(column))) return(NULL)
  times <- pretty(.POSIXct(range(column, finite = TRUE) * seconds_in_day, "UTC"))
  list(at = as.double(times) / seconds_in_day, labels = format(times))
}

seconds_in_day <- 86400

# Labels stand across their axis, so that none is dropped for want of room.
tick_size <- function(ticks) if (length(ticks$at) > 12L) 0.6 else 0.8

tick_lines <- function(ticks) {
  if (is.null(ticks)) 1.3 else margin_for(ticks$labels, tick_size(ticks)) + 0.3
}

draw_axis <- function(side, ticks, title) {
  if (is.null(ticks)) {
    graphics::axis(side)
  } else {
    graphics::axis(
      side, ticks$at, ticks$labels, las = 2L, cex.axis = tick_size(ticks), gap.axis = -1
    )
  }
  graphics::mtext(title, side, tick_lines(ticks) + 1, cex = graphics::par("cex"))
}

# A ball's own radius spans all features. What is drawn is the ball of its rows on these two: their
# mean, and their mean distance from it once both axes are scaled to [0, 1].
draw_circle <- function(x, y, spans, color) {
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

# A distance between levels means nothing. So beside a nominal axis, a ball is the spread of its
# rows in its commonest level. The first one's place keeps the boxes of one level apart.
draw_box <- function(x, y, spans, color, side) {
  places <- cbind(x, y)[!is.na(x + y), c(side, 3L - side), drop = FALSE]
  if (nrow(places) == 0L) return()
  level <- round(places[, 1L])
  places <- places[level == which.max(tabulate(level)), , drop = FALSE]
  center <- c(places[1L, 1L], mean(places[, 2L]))
  least <- spans[c(side, 3L - side)] / 150
  half <- c(min(least[1L], 0.25), max(least[2L], mean(abs(places[, 2L] - center[2L]))))
  corners <- cbind(center - half, center + half)[c(side, 3L - side), ]
  graphics::rect(
    corners[1L], corners[2L], corners[3L], corners[4L],
    border = color, col = grDevices::adjustcolor(color, 0.1)
  )
}

# So many classes have a key of their own. The others share one.
most_keyed_classes <- 15L

class_looks <- function(count) {
  others <- seq_len(count) > most_keyed_classes
  list(
    col = replace(group_colors(count), others, "grey65"),
    pch = replace(group_shapes(count), others, 16L)
  )
}

# A censored row is a ring, and then all others are dots.
draw_rows <- function(x, y, labels, censored, most = 3000L) {
  shown <- unique(round(seq(1, length(x), length.out = min(length(x), most))))
  looks <- class_looks(nlevels(labels))
  classes <- as.integer(labels)[shown]
  graphics::points(
    x[shown], y[shown],
    col = grDevices::adjustcolor(looks$col, 0.7)[classes],
    pch = if (is.null(censored)) looks$pch[classes] else ifelse(censored[shown], 1L, 16L),
    cex = if (length(shown) > 500L) 0.4 else 0.7
  )
}

class_keys <- function(labels, censored) {
  present <- which(tabulate(labels, nlevels(labels)) > 0L)
  others <- present[present > most_keyed_classes]
  shown <- setdiff(present, others[-1L])
  keys <- lapply(class_looks(nlevels(labels)), `[`, shown)
  keys$legend <- shortened(levels(labels)[shown])
  if (length(others) > 1L) keys$legend[length(shown)] <- paste(length(others), "others")
  if (is.null(censored)) return(keys)
  list(
    legend = c(keys$legend, "censored"), col = c(keys$col, "black"),
    pch = c(rep(16L, length(shown)), 1L)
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

plotted_column <- function(dataset, position) {
  dated <- native("dataset_holds_dates", dataset, position - 1) == 1
  structure(dataset_column(dataset, position), dated = if (dated) TRUE)
}

draw_outlines <- function(balls, members, x, y, spans, nominal) {
  if (all(nominal)) return()
  colors <- class_looks(nlevels(balls$label))$col[as.integer(balls$label)]
  for (ball in utils::head(order(-balls$size), 300L)) {
    rows <- members[[ball]]
    if (any(nominal)) {
      draw_box(x[rows], y[rows], spans, colors[ball], which(nominal))
    } else {
      draw_circle(x[rows], y[rows], spans, colors[ball])
    }
  }
}

# `features` are the caller's, and `ranked` those to take where they are fewer than two.
draw_balls <- function(balls, features, ranked, main = "Granular balls", xlab = titles[1L],
                       ylab = titles[2L], ...) {
  axes <- rep_len(unique(c(plot_features(features, balls$features), ranked)), 2L)
  input <- kept_input(balls, "the balls cannot be drawn")
  table <- with_dataset(input, stored_settings(balls), FALSE, function(dataset, ...) {
    list(
      columns = lapply(axes, plotted_column, dataset = dataset),
      censored = if (native("dataset_target", dataset) == "survival") {
        native("dataset_labels", dataset) == 0
      },
      labels = dataset_labels(dataset),
      label = native("dataset_label_name", dataset)
    )
  })
  members <- balls_members(balls, input)
  table$labels <- row_groups(table$labels, balls, members)
  x <- axis_places(table$columns[[1L]], 0.7548777)
  y <- axis_places(table$columns[[2L]], 0.5698403)
  ranges <- cbind(range(x, finite = TRUE), range(y, finite = TRUE))
  keys <- class_keys(table$labels, table$censored)
  ticks <- lapply(table$columns, axis_ticks)
  set_margins(
    tick_lines(ticks[[2L]]) + 2.7, margin_for(c(keys$legend, shortened(table$label))) + 2.5,
    tick_lines(ticks[[1L]]) + 2.7
  )
  titles <- shortened(balls$features[axes], 40L)
  graphics::plot(ranges, type = "n", axes = FALSE, main = main, xlab = "", ylab = "", ...)
  graphics::box(bty = "l")
  draw_axis(1L, ticks[[1L]], xlab)
  draw_axis(2L, ticks[[2L]], ylab)
  draw_rows(x, y, table$labels, table$censored)
  spans <- pmax(ranges[2L, ] - ranges[1L, ], .Machine$double.xmin)
  draw_outlines(balls, members, x, y, spans, vapply(table$columns, is_nominal, TRUE))
  legend_at_right(
    keys$legend, col = keys$col, pch = keys$pch, title = shortened(table$label), title.adj = 0.2
  )
}

plot.granular_balls <- function(x, features = NULL, ...) {
  old <- saved_par(1L)
  on.exit(graphics::par(old))
  draw_balls(x, features, features_by_contrast(x), ...)
  invisible(x)
}
