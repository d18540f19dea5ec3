#include <algorithm>

#include "base/text.h"
#include "data/ball_set.h"
#include "data/names.h"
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
  TextTable table({"ball", "label", "size", "purity", "radius"}, "rlrrr");
  for (const Index index : order) {
    const Ball& ball = set.balls[index];
    table.add({concat(index), set.classes[ball.label], concat(ball.rows.size()),
               decimals(ball.purity, 3), decimals(ball.radius, 4)});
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
                printable(set.label_name), "' (method ", set.method, ")\n\n", balls_by_class(set),
                shown < count ? concat("\nThe ", shown, " largest") : "\nEach ball", "\n\n",
                largest_balls(set, shown),
                "\nPurity is the share of rows that carry the ball's label; radius is their mean "
                "distance from its centre.\nThe formats csv and json list every ball with its "
                "centre.\n");
}

std::string balls_json(const BallSet& set) {
  using namespace report;
  const auto ball_json = [&](Index index) {
    const Ball& ball = set.balls[index];
    return json_object({{"label", json_text(set.classes[ball.label])},
                        {"size", concat(ball.rows.size())},
                        {"purity", json_number(ball.purity)},
                        {"radius", json_number(ball.radius)},
                        {"center", json_array(each(center_of_ball(set, index), json_number))},
                        {"rows", json_array(each(ball.rows, concat<Index>))}});
  };
  Texts coordinates;
  for (Index slot = 0; slot < set.layout.slots(); ++slot) {
    for (const Index c : set.layout.coordinates_of({slot})) {
      coordinates.push_back(json_object({{"name", json_text(set.coordinate_names[c])},
                                         {"feature", concat(set.layout.features[slot])}}));
    }
  }
  return json_document({
      {"method", json_text(set.method)},
      {"label", json_text(set.label_name)},
      {"classes", json_array(each(set.classes, json_text))},
      {"rows", concat(rows_in_balls(set))},
      {"coordinates", json_lines(coordinates)},
      {"balls", json_lines(each(first_indices(size_of(set.balls)), ball_json))},
      {"warnings", json_lines(each(set.warnings, json_text))},
  });
}

std::string balls_csv(const BallSet& set) {
  using namespace report;
  std::string csv =
      "ball,label,size,purity,radius," + csv_line(each(set.coordinate_names, csv_text));
  for (Index index = 0; index < size_of(set.balls); ++index) {
    const Ball& ball = set.balls[index];
    csv += csv_line({concat(index), csv_text(set.classes[ball.label]), concat(ball.rows.size()),
                     csv_number(ball.purity), csv_number(ball.radius),
                     join(each(center_of_ball(set, index), csv_number), ",")});
  }
  return csv;
}

}  // namespace gbfrs
