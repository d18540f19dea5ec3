#include <algorithm>
#include <cmath>
#include <map>
#include <set>

#include "base/error.h"
#include "base/random.h"
#include "data/ball_set.h"
#include "io/plot/chart.h"
#include "io/plot/plots.h"

namespace gbfrs {
namespace {

constexpr Index kMostPlottedRows = 3000;
constexpr Index kMostPlottedBalls = 600;
constexpr double kBallPanelSide = 520;
/// The panel grows to name so many levels, each in a line of text.
constexpr Index kMostNamedLevels = 100;
constexpr double kLevelRoom = 13;
/// So many keys fit beside the panel. Further classes share one.
constexpr Index kMostKeyedClasses = 23;
constexpr double kLeastBallRadius = 4.5;

/// A row's class, or the range of its number or time.
Code class_of_row(const BallSet& balls, const Table& table, Index row) {
  if (balls.target == TargetKind::classes) return table.labels[row];
  return balls.ranges.range_of(table.values[row]);
}

/// One axis of the picture: a column, or the label where the balls have a single feature.
class BallAxis {
 public:
  BallAxis(const Table& table, Index feature, const Indices& rows)
      : cells_(feature < 0 ? target_cells(table) : table.columns[feature].cells),
        coded_(feature < 0 ? table.target == TargetKind::classes
                           : table.columns[feature].type != FeatureType::numeric),
        nominal_(feature < 0 ? coded_ : table.columns[feature].type == FeatureType::nominal),
        stream_(feature + 1) {
    const std::string& name = feature < 0 ? table.label_name : table.columns[feature].name;
    if (coded_) {
      axis_ = svg::Axis::of_names(name, feature < 0 ? table.classes : table.columns[feature].levels,
                                  kMostNamedLevels);
      return;
    }
    double low = kMissing;
    double high = kMissing;
    for (const Index row : rows) {
      low = std::fmin(low, cells_.at(row));
      high = std::fmax(high, cells_.at(row));
    }
    const bool dated = feature >= 0 && table.columns[feature].dated;
    axis_ = std::isnan(low) ? svg::Axis::of_numbers(name, 0, 1)
            : dated         ? svg::Axis::of_dates(name, low, high)
                            : svg::Axis::of_numbers(name, low, high);
  }

  const svg::Axis& axis() const { return axis_; }
  double length() const {
    return std::max(kBallPanelSide, kLevelRoom * static_cast<double>(axis_.ticks.size()));
  }
  /// Whether its levels have no order, so that a distance along it means nothing.
  bool nominal() const { return nominal_; }
  /// NaN where the cell is missing.
  double value(Index row) const { return cells_.at(row); }
  /// The same, with the rows of one level spread out so that they do not hide each other.
  double jittered(Index row) const {
    return value(row) + (coded_ ? 0.5 * (Random(row, stream_).uniform() - 0.5) : 0);
  }

 private:
  static Cells target_cells(const Table& table) {
    if (table.target == TargetKind::classes) return {table.labels.data(), 1};
    return {table.values.data(), 1};
  }

  Cells cells_;
  bool coded_;
  bool nominal_;
  Index stream_;
  svg::Axis axis_;
};

/// A column's cells in these rows, centred and of unit length; 0 where they are missing.
std::vector<double> unit_cells(const Table& table, Index feature, const Indices& rows) {
  const BallAxis axis(table, feature, rows);
  std::vector<double> cells;
  double sum = 0;
  double present = 0;
  for (const Index row : rows) {
    cells.push_back(axis.axis().share(axis.value(row)));
    if (std::isnan(cells.back())) continue;
    sum += cells.back();
    present += 1;
  }
  double squares = 0;
  for (double& cell : cells) {
    cell = std::isnan(cell) ? 0 : cell - sum / present;
    squares += cell * cell;
  }
  for (double& cell : cells) cell = squares > 1e-18 ? cell / std::sqrt(squares) : 0;
  return cells;
}

/// The feature whose variance lies most between the classes, less what it shares with `beside`
/// (a feature, or -1). -1 if none. Many values draw better than a few, so such a number is
/// preferred.
Index telling_feature(const BallSet& balls, const Table& table, const Indices& rows, Index beside) {
  const std::vector<double> other =
      beside < 0 ? std::vector<double>(rows.size()) : unit_cells(table, beside, rows);
  constexpr Index kFewValues = 12;
  constexpr double kMeritOfSpread = 3;
  Index best = -1;
  double best_merit = -1;
  for (const Index feature : balls.layout.features) {
    if (feature == beside) continue;
    const std::vector<double> cells = unit_cells(table, feature, rows);
    std::vector<double> sums(balls.classes.size());
    std::vector<double> counts(balls.classes.size());
    double correlation = 0;
    for (Index i = 0; i < size_of(rows); ++i) {
      const Code label = class_of_row(balls, table, rows[i]);
      sums[label] += cells[i];
      counts[label] += 1;
      correlation += cells[i] * other[i];
    }
    double merit = 0;
    for (Index label = 0; label < size_of(sums); ++label) {
      if (counts[label] > 0) merit += sums[label] * sums[label] / counts[label];
    }
    merit *= 1 - correlation * correlation;
    const bool spread = table.columns[feature].type == FeatureType::numeric &&
                        size_of(std::set<double>(cells.begin(), cells.end())) > kFewValues;
    if (spread) merit *= kMeritOfSpread;
    if (merit > best_merit) {
      best = feature;
      best_merit = merit;
    }
  }
  return best;
}

void check_plotted_feature(const BallSet& balls, const Table& table, const char* name,
                           Index feature) {
  if (feature < -1 || feature >= size_of(table.columns)) {
    fail(Fault::argument, name, " is ", feature, "; it takes 0 to ", size_of(table.columns) - 1,
         ", or -1 to pick one");
  }
  if (feature >= 0 && balls.layout.slot_of(feature) < 0) {
    fail(Fault::argument, name, " is the column '", table.columns[feature].name,
         "', which the balls leave out");
  }
}

/// The rows of all the balls, once it is sure that they are those of this table.
Indices checked_ball_rows(const BallSet& balls, const Table& table) {
  if (table.rows != balls.table_rows || size_of(table.columns) != balls.table_columns) {
    fail(Fault::argument, "the dataset has ", table.rows, " rows and ", table.columns.size(),
         " features, but the balls were made from one with ", balls.table_rows, " and ",
         balls.table_columns);
  }
  Indices rows;
  for (const Ball& ball : balls.balls) rows.insert(rows.end(), ball.rows.begin(), ball.rows.end());
  const auto unlabeled = [&table](Index row) { return table.labels[row] < 0; };
  if (!balls.has_target_of(table) || std::any_of(rows.begin(), rows.end(), unlabeled)) {
    fail(Fault::argument, "the dataset's labels are not those that the balls were made from");
  }
  return rows;
}

/// The heaviest balls, heaviest first, so that small ones are drawn on top.
std::vector<const Ball*> balls_to_draw(const BallSet& balls) {
  std::vector<const Ball*> drawn;
  for (const Ball& ball : balls.balls) drawn.push_back(&ball);
  std::stable_sort(drawn.begin(), drawn.end(),
                   [](const Ball* a, const Ball* b) { return a->weight > b->weight; });
  drawn.resize(std::min(size_of(drawn), kMostPlottedBalls));
  return drawn;
}

svg::Look look_of_class(Index label) {
  return label < kMostKeyedClasses ? svg::Look::of(label) : svg::Look{svg::kOthers};
}

svg::Legend class_legend(const BallSet& balls, const Table& table) {
  svg::Legend legend{table.label_name, {}, {}};
  const Index classes = size_of(balls.classes);
  for (Index label = 0; label < std::min(classes, kMostKeyedClasses + 1); ++label) {
    const bool shared = label == kMostKeyedClasses && classes > label + 1;
    legend.names.push_back(shared ? concat(classes - label, " others") : balls.classes[label]);
    legend.looks.push_back(look_of_class(label));
  }
  if (table.target == TargetKind::survival) {
    legend.names.emplace_back("hollow: censored");
    legend.looks.push_back({svg::kInk, 0, false, true});
  }
  return legend;
}

/// Of the rows that have both cells, those with the commonest level of a nominal axis.
Indices rows_to_outline(const Ball& ball, const BallAxis& x, const BallAxis& y) {
  std::map<double, Indices> by_level;
  for (const Index row : ball.rows) {
    if (std::isnan(x.value(row)) || std::isnan(y.value(row))) continue;
    by_level[x.nominal() ? x.value(row) : y.nominal() ? y.value(row) : 0].push_back(row);
  }
  Indices most;
  for (auto& [level, rows] : by_level) {
    if (rows.size() > most.size()) most = std::move(rows);
  }
  return most;
}

/// A ball's radius is a mean over all features, and would cover the picture. So its circle is the
/// same mean on the two that are shown. Beside a nominal axis it is a box within one level.
void draw_ball(svg::Document& document, const svg::Panel& panel, const BallAxis& x,
               const BallAxis& y, const Ball& ball) {
  const Indices rows = rows_to_outline(ball, x, y);
  if (rows.empty()) return;
  const auto count = static_cast<double>(rows.size());
  std::vector<svg::Point> points;
  svg::Point center;
  for (const Index row : rows) {
    // The first row's place within the level keeps the boxes of one level apart.
    points.push_back(panel.at(x.jittered(x.nominal() ? rows.front() : row),
                              y.jittered(y.nominal() ? rows.front() : row)));
    center = {center.x + points.back().x / count, center.y + points.back().y / count};
  }
  double radius = 0;
  for (const svg::Point& point : points) {
    // Not std::hypot, which would raise the oldest glibc that the library runs on.
    radius += std::sqrt(std::pow(point.x - center.x, 2) + std::pow(point.y - center.y, 2)) / count;
  }
  radius = std::max(radius, kLeastBallRadius);
  const char* color = look_of_class(ball.label).color;
  if (!x.nominal() && !y.nominal()) return document.disc(center, radius, color);
  const BallAxis& levels = x.nominal() ? x : y;
  const double level_room = levels.length() / (levels.axis().high - levels.axis().low);
  const double across = std::min(kLeastBallRadius, level_room / 4);
  const svg::Point half = x.nominal() ? svg::Point{across, radius} : svg::Point{radius, across};
  document.box({center.x - half.x, center.y - half.y}, {2 * half.x, 2 * half.y}, color);
}

const char* outline_caption(const BallAxis& x, const BallAxis& y) {
  if (x.nominal() && y.nominal()) return "balls have no extent on two nominal axes";
  return x.nominal() || y.nominal() ? "a box is a ball's spread in its commonest level"
                                    : "a radius is the mean distance on these two axes";
}

std::string shown_of(Index shown, Index all, const char* things) {
  return concat(shown < all ? concat(shown, " of ") : "", all, ' ', things);
}

}  // namespace

std::string plot_balls(const BallSet& balls, const Table& table, Index x_feature, Index y_feature) {
  const Indices rows = checked_ball_rows(balls, table);
  check_plotted_feature(balls, table, "x_feature", x_feature);
  check_plotted_feature(balls, table, "y_feature", y_feature);
  Indices shown = rows;
  Random(0).shuffle(shown);
  shown.resize(std::min(size_of(shown), kMostPlottedRows));
  if (x_feature < 0) x_feature = telling_feature(balls, table, shown, y_feature);
  if (y_feature < 0) y_feature = telling_feature(balls, table, shown, x_feature);

  const BallAxis x(table, x_feature, rows);
  const BallAxis y(table, y_feature, rows);
  const svg::Panel panel{{svg::kMargin + y.axis().width(), svg::kHeading},
                         {x.length(), y.length()},
                         x.axis(),
                         y.axis()};
  const svg::Legend legend = class_legend(balls, table);
  std::vector<const Ball*> drawn = balls_to_draw(balls);
  if (x.nominal() && y.nominal()) drawn.clear();
  const double right = panel.corner.x + panel.size.x + svg::kMargin;
  svg::Document document(
      right + legend.width() + svg::kMargin, svg::kHeading + panel.size.y + panel.axis_height(),
      concat("Granular balls of the method ", balls.method),
      concat(shown_of(size_of(drawn), size_of(balls.balls), "balls"), " and ",
             shown_of(size_of(shown), size_of(rows), "rows"), "; ", outline_caption(x, y)));
  panel.draw(document);
  document.begin_clip(panel.corner, panel.size);
  for (const Ball* ball : drawn) draw_ball(document, panel, x, y, *ball);
  document.end_clip();
  for (const Index row : shown) {
    const svg::Point point = panel.at(x.jittered(row), y.jittered(row));
    if (std::isnan(point.x + point.y)) continue;
    svg::Look look = look_of_class(class_of_row(balls, table, row));
    look.hollow = table.target == TargetKind::survival && table.labels[row] == 0;
    document.marker(point, look, 2.4);
  }
  legend.draw(document, {right, svg::kHeading});
  return std::move(document).finished();
}

}  // namespace gbfrs
