#include <algorithm>

#include "base/text.h"
#include "data/ball_set.h"
#include "data/names.h"
#include "io/report/json_writer.h"
#include "io/report/report.h"
#include "io/report/report_format.h"

namespace gbfrs {
namespace report {
namespace {

std::vector<double> center_of_ball(const BallSet& set, Index ball) {
  const double* first = set.centers.data() + ball * set.centers.cols();
  return {first, first + set.centers.cols()};
}

std::string balls_by_class(const BallSet& set) {
  struct Total {
    Index balls = 0;
    Index rows = 0;
    double agreeing = 0;
  };
  std::vector<Total> totals(set.classes.size());
  for (const Ball& ball : set.balls) {
    totals[ball.label].balls += 1;
    totals[ball.label].rows += size_of(ball.rows);
    totals[ball.label].agreeing += ball.purity * static_cast<double>(ball.rows.size());
  }
  TextTable table({"label", "balls", "rows", "purity"}, "lrrr");
  for (Index label = 0; label < size_of(totals); ++label) {
    const Total& total = totals[label];
    table.add(
        {set.classes[label], concat(total.balls), concat(total.rows),
         total.rows > 0 ? decimals(total.agreeing / static_cast<double>(total.rows), 3) : "-"});
  }
  return table.text();
}

std::string largest_balls(const BallSet& set, Index count) {
  Indices order = first_indices(size_of(set.balls));
  std::partial_sort(order.begin(), order.begin() + count, order.end(), [&](Index a, Index b) {
    return std::pair(set.balls[b].rows.size(), a) < std::pair(set.balls[a].rows.size(), b);
  });
  order.resize(count);
  TextTable table({"ball", "label", set.target == TargetKind::classes ? "" : "mean", "size",
                   "purity", "radius"},
                  "rlrrrr");
  for (const Index index : order) {
    const Ball& ball = set.balls[index];
    table.add({concat(index), set.classes[ball.label], significant(ball.value, 4),
               concat(ball.rows.size()), decimals(ball.purity, 3), decimals(ball.radius, 4)});
  }
  return table.text();
}

Index rows_in_balls(const BallSet& set) {
  Index rows = 0;
  for (const Ball& ball : set.balls) rows += size_of(ball.rows);
  return rows;
}

}  // namespace
}  // namespace report

std::string balls_text(const BallSet& set) {
  using namespace report;
  const Index count = size_of(set.balls);
  const Index shown = std::min<Index>(count, 20);
  return concat(counted(count, "ball"), " over ", counted(rows_in_balls(set), "row"), " and ",
                counted(set.layout.slots(), "feature"), ", labelled by '",
                printable(set.label_name), "' (", describe_target(set.target, size_of(set.classes)),
                ", method ", set.method, ")\n\n", balls_by_class(set),
                shown < count ? concat("\nThe ", shown, " largest") : "\nEach ball", "\n\n",
                largest_balls(set, shown),
                set.target == TargetKind::classes
                    ? ""
                    : "\nA ball's label is the range of the target that holds most of its rows.",
                "\nPurity is the share of rows that carry the ball's label; radius is their mean "
                "distance from its centre.\nThe formats csv and json list every ball with its "
                "centre.\n");
}

std::string balls_json(const BallSet& set) {
  using namespace report;
  JsonWriter json;
  json.member("method", set.method);
  json.member("label", set.label_name);
  json.member("target", target_name(set.target));
  json.key("classes").array(set.classes);
  json.member("rows", rows_in_balls(set));
  Indices feature_of_coordinate;
  for (Index slot = 0; slot < set.layout.slots(); ++slot) {
    feature_of_coordinate.resize(set.layout.first(slot + 1), set.layout.features[slot]);
  }
  json.key("coordinates").objects(first_indices(set.layout.coordinates()), [&](Index coordinate) {
    json.member("name", set.coordinate_names[coordinate]);
    json.member("feature", feature_of_coordinate[coordinate]);
  });
  json.key("balls").objects(first_indices(size_of(set.balls)), [&](Index index) {
    const Ball& ball = set.balls[index];
    json.member("label", set.classes[ball.label]);
    if (set.target != TargetKind::classes) json.member("value", ball.value);
    json.member("size", ball.rows.size());
    json.member("purity", ball.purity);
    json.member("radius", ball.radius);
    json.key("center").array(center_of_ball(set, index));
    json.key("rows").array(ball.rows);
  });
  write_warnings(json, set.warnings);
  return std::move(json).finished();
}

std::string balls_csv(const BallSet& set) {
  using namespace report;
  const bool valued = set.target != TargetKind::classes;
  std::string csv = concat("ball,label,size,purity,radius,", valued ? "value,target," : "",
                           csv_line(each(set.coordinate_names, csv_text)));
  for (Index index = 0; index < size_of(set.balls); ++index) {
    const Ball& ball = set.balls[index];
    Texts cells = {concat(index), csv_text(set.classes[ball.label]), concat(ball.rows.size()),
                   csv_number(ball.purity), csv_number(ball.radius)};
    if (valued) cells.insert(cells.end(), {csv_number(ball.value), target_name(set.target)});
    cells.push_back(join(each(center_of_ball(set, index), csv_number), ","));
    csv += csv_line(cells);
  }
  return csv;
}

}  // namespace gbfrs
