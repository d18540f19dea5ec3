#include <algorithm>
#include <cmath>

#include "support.h"

BOOST_AUTO_TEST_SUITE(ball_sets)
using namespace support;

bool all_close(const Numbers& got, const Numbers& expected) {
  return std::equal(got.begin(), got.end(), expected.begin(), expected.end(),
                    [](double a, double b) { return std::abs(a - b) < 1e-9; });
}

BOOST_AUTO_TEST_CASE(each_ball_describes_its_rows) {
  Columns table = planted(120, 3, 9);
  for (Numbers& column : table.cells) {  // so that scaling changes nothing
    for (double& cell : column) cell /= 9;
    column[0] = 0;
    column[1] = 1;
  }
  const auto owner = balls_from(table.finished(), {{"method", "paper"}});
  const gbfrs_balls* balls = owner.get();
  const Indices labels = array_from<int64_t>(gbfrs_balls_labels, balls);
  Indices sizes;
  Indices times_seen(120);
  Numbers centers;
  Numbers radii;
  Numbers purities;
  for (int64_t ball = 0; ball < count_from(gbfrs_balls_count, balls, "balls"); ++ball) {
    const Indices rows = array_from<int64_t>(gbfrs_balls_rows, balls, ball);
    const auto mean = [&](const auto& value) {
      double sum = 0;
      for (const int64_t row : rows) sum += value(row);
      return sum / static_cast<double>(rows.size());
    };
    for (const Numbers& column : table.cells)
      centers.push_back(mean([&](int64_t row) { return column[row]; }));
    const auto gap = [&](int64_t row, int j) {
      return table.cells[j][row] - centers[3 * ball + j];
    };
    radii.push_back(
        mean([&](int64_t row) { return std::hypot(gap(row, 0), gap(row, 1), gap(row, 2)); }));
    purities.push_back(mean([&](int64_t row) { return table.labels[row] == labels[ball]; }));
    sizes.push_back(static_cast<int64_t>(rows.size()));
    for (const int64_t row : rows) ++times_seen[row];
  }
  BOOST_TEST(times_seen == Indices(120, 1));
  BOOST_TEST(array_from<int64_t>(gbfrs_balls_sizes, balls) == sizes);
  BOOST_TEST(all_close(array_from<double>(gbfrs_balls_centers, balls), centers));
  BOOST_TEST(all_close(array_from<double>(gbfrs_balls_radii, balls), radii));
  BOOST_TEST(all_close(array_from<double>(gbfrs_balls_purities, balls), purities));
}

BOOST_AUTO_TEST_CASE(coordinates_name_their_features) {
  const auto balls = balls_from(parse_dataset(
      "a,hue,skip,b,class\n0.5,red,1,2,x\n0.1,blue,1,,y\n0.4,green,2,3,x\n0.2,red,2,7,y\n",
      {{"ignore", "skip"}}));
  BOOST_TEST(count_from(gbfrs_balls_count, balls.get(), "coordinates") == 5);
  BOOST_TEST(count_from(gbfrs_balls_count, balls.get(), "classes") == 2);
  BOOST_TEST(array_from<int64_t>(gbfrs_balls_coordinate_features, balls.get()) ==
             Indices({0, 1, 1, 1, 3}));
  BOOST_TEST(text_from(gbfrs_balls_coordinate_name, balls.get(), 2) == "hue=blue");
  BOOST_TEST(text_from(gbfrs_balls_class_name, balls.get(), 1) == "y");
  BOOST_TEST(holds(text_from(gbfrs_balls_warning, balls.get(), 0), "missing"));
}

// Three balls of one row each, at (0, 0), (0.6, 0) and (1, 1); the first is alone in its class.
BOOST_AUTO_TEST_CASE(the_measures_follow_the_definitions) {
  const auto owner =
      balls_from(Columns{{{0, 0.6, 1}, {0, 0, 1}}, {0, 1, 1}}.finished(), {{"method", "frs"}});
  const gbfrs_balls* balls = owner.get();
  const int64_t both[] = {0, 1};
  const double near = 0.6 / std::sqrt(2);
  BOOST_TEST(all_close(array_from<double>(gbfrs_balls_similarity, balls, both, 2, 0, 0),
                       {1, 1 - near, 0}));
  BOOST_TEST(
      all_close(array_from<double>(gbfrs_balls_similarity, balls, both, 1, 4, 0), {1, 0.7, 0.5}));
  BOOST_TEST(all_close(array_from<double>(gbfrs_balls_lower_approximation, balls, both, 2, 0, 1),
                       {0, near, 1}));
  BOOST_TEST(all_close(array_from<double>(gbfrs_balls_upper_approximation, balls, both, 2, 0, 1),
                       {1 - near, 1, 1}));
  BOOST_TEST(all_close(array_from<double>(gbfrs_balls_positive_region, balls, both, 2, 0),
                       {near, near, 1}));
  Numbers values(2);
  check(gbfrs_balls_dependency(balls, both, 2, 0, values.data()));
  check(gbfrs_balls_significance(balls, both, 1, 1, &values[1]));
  BOOST_TEST(all_close(values, {(2 * near + 1) / 3, (1 - 1 / std::sqrt(2)) / 3}));

  const auto bad = [](gbfrs_status status, const char* part) {
    return refused(status, GBFRS_ERROR_ARGUMENT, part);
  };
  int64_t length = 0;
  BOOST_TEST(
      bad(gbfrs_balls_dependency(balls, Indices({1, 1}).data(), 2, 0, values.data()), "twice"));
  BOOST_TEST(
      bad(gbfrs_balls_dependency(balls, Indices({2}).data(), 1, 0, values.data()), "out of range"));
  BOOST_TEST(bad(gbfrs_balls_dependency(balls, both, 2, NAN, values.data()), "distance_parameter"));
  values.resize(3);
  BOOST_TEST(
      bad(gbfrs_balls_similarity(balls, both, 2, 0, 3, values.data(), 3, &length), "out of range"));
  BOOST_TEST(bad(gbfrs_balls_lower_approximation(balls, both, 2, 0, 2, values.data(), 3, &length),
                 "out of range"));
}

BOOST_AUTO_TEST_CASE(selecting_from_the_generated_balls_is_selecting) {
  const auto dataset = read_dataset(kWine);
  for (const char* method : {"robust", "paper"}) {
    const Settings settings = {{"method", method}, {"seed", "5"}};
    const auto balls = balls_from(read_dataset(kWine), settings);
    const auto selection = make(gbfrs_selection_free, gbfrs_select_from_balls, dataset.get(),
                                balls.get(), options_with(settings).get());
    BOOST_TEST(report_of(selection) == report_of(select_from(dataset, settings)));
    BOOST_TEST(count_from(gbfrs_selection_count, selection.get(), "balls") ==
               count_from(gbfrs_balls_count, balls.get(), "balls"));
  }
}

BOOST_AUTO_TEST_CASE(balls_go_with_their_own_dataset_and_methods) {
  Columns table = planted(30, 3);
  const auto dataset = table.finished();
  const auto balls = balls_from(dataset);
  table.cells[2][7] += 0.5;
  gbfrs_selection* selection = nullptr;
  int64_t length = 0;
  BOOST_TEST(
      refused(gbfrs_select_from_balls(table.finished().get(), balls.get(), nullptr, &selection),
              GBFRS_ERROR_ARGUMENT, "another dataset"));
  BOOST_TEST(refused(
      gbfrs_balls_plot(balls.get(), planted(20, 3).finished().get(), -1, -1, nullptr, 0, &length),
      GBFRS_ERROR_ARGUMENT, "another dataset"));
  BOOST_TEST(refused(gbfrs_select_from_balls(dataset.get(), balls.get(),
                                             options_with({{"method", "fnrs"}}).get(), &selection),
                     GBFRS_ERROR_OPTION, "paper"));
}

BOOST_AUTO_TEST_SUITE_END()
