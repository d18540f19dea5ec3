// paper and frs on a number, against a brute force of the fuzzy decision relation, and the limits
// of the exact methods.
#include "balls/approximation.h"
#include "select/exact_limits.h"
#include "select/paper/nearest_enemies.h"
#include "support.h"

namespace gbfrs::testing {
namespace {

/// The mixed columns, with a number that two of them drive. `step` rounds it, to make ties.
Table mixed_numbers(Index rows, double step, Random& random) {
  Table table = mixed_table(rows, 2, random);
  table.target = TargetKind::number;
  table.classes.clear();
  table.labels.assign(rows, 0);
  for (Index row = 0; row < rows; ++row) {
    const double value = 9 * table.columns[8].cells.at(row) + table.columns[3].cells.at(row);
    table.values.push_back(step * std::round((value + random.uniform()) / step));
  }
  return table;
}

/// The weighted mean of each ball's least I(similarity, likeness), with Lukasiewicz's implication
/// I.
double fuzzy_dependency(const BallSet& set, const Indices& features, Index parameter) {
  double weight = 0;
  double mean = 0;
  double variance = 0;
  for (const Ball& ball : set.balls) weight += ball.weight;
  for (const Ball& ball : set.balls) mean += ball.weight / weight * ball.value;
  for (const Ball& ball : set.balls)
    variance += ball.weight / weight * std::pow(ball.value - mean, 2);
  double sum = 0;
  for (Index i = 0; i < size_of(set.balls); ++i) {
    double lower = 1;
    for (Index j = 0; j < size_of(set.balls); ++j) {
      const double similarity =
          1 - center_distance(set, i, j, features) / std::sqrt(static_cast<double>(parameter));
      const double difference = std::abs(set.balls[i].value - set.balls[j].value);
      const double likeness = std::max(0.0, 1 - difference / std::sqrt(variance));
      lower = std::min(lower, 1 - similarity + likeness);
    }
    sum += set.balls[i].weight * lower;
  }
  return sum / weight;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(paper_on_numbers)

BOOST_AUTO_TEST_CASE(the_scan_and_the_measures_equal_the_definition) {
  for (const double step : {1e-3, 4.0}) {
    Random random(1);
    const BallSet balls = balls_with(mixed_numbers(260, step, random), {{"method", "frs"}});
    Workers workers(2);
    const NearestEnemies enemies(balls, workers);
    const Indices candidates{2, 4, 5, 8};
    for (const Indices& chosen : {Indices{}, {3}, {0, 7}, {0, 1, 3, 6, 7, 9}}) {
      const Index parameter = size_of(chosen) + 2;
      const std::vector<double> found = enemies.dependencies(chosen, candidates, parameter);
      for (Index i = 0; i < size_of(candidates); ++i) {
        const Indices subset = with(chosen, candidates[i]);
        const double expected = fuzzy_dependency(balls, subset, parameter);
        BOOST_CHECK_SMALL(found[i] - expected, 1e-12);
        BOOST_CHECK_SMALL(
            Approximation(balls, subset, static_cast<double>(parameter)).dependency() - expected,
            1e-12);
      }
    }
    BOOST_CHECK_SMALL(Approximation(balls, {}, 0).dependency(), 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(each_step_is_the_best_and_the_search_stops_on_the_significance) {
  Random random(2);
  Table table = mixed_numbers(90, 1e-3, random);
  for (Index row = 0; row < table.rows; ++row) table.weights.push_back(0.2 + random.uniform());
  for (const char* method : {"paper", "frs"}) {
    const Settings settings{{"method", method}, {"min_significance", "0.03"}};
    const BallSet balls = balls_with(table, settings);
    const Selection selection = select_with(table, settings);
    Indices chosen;
    for (Index size = 1; size <= std::min<Index>(size_of(selection.selected) + 1, 10); ++size) {
      double best = 0;
      for (Index feature = 0; feature < 10; ++feature) {
        if (std::count(chosen.begin(), chosen.end(), feature) > 0) continue;
        best = std::max(best, fuzzy_dependency(balls, with(chosen, feature), size));
      }
      const bool stops = size > 1 && fuzzy_dependency(balls, chosen, size - 1) > 0.03 &&
                         best - fuzzy_dependency(balls, chosen, size) <= 0.03;
      BOOST_REQUIRE_EQUAL(stops, size > size_of(selection.selected));
      if (stops) break;
      BOOST_CHECK_SMALL(selection.selected[size - 1].score - best, 1e-9);
      chosen.push_back(selection.selected[size - 1].feature);
    }
    BOOST_CHECK_EQUAL(selection.stop_reason, "significance");
  }
}

BOOST_AUTO_TEST_CASE(the_unit_of_the_number_changes_nothing_and_its_causes_are_found) {
  Random random(3);
  Table table = labelled(300, 1);
  add_useless(table, 8, random);
  table.target = TargetKind::number;
  for (const double unit : {1.0, 1e300, 1e-300}) {
    table.values.clear();
    for (Index row = 0; row < table.rows; ++row) {
      table.values.push_back(
          unit * (7 + 2 * table.columns[5].cells.at(row) + table.columns[2].cells.at(row)));
    }
    for (const char* method : {"paper", "frs"}) {
      BOOST_TEST(chosen_by(select_with(table, {{"method", method}, {"features", "2"}})) ==
                 Indices({5, 2}));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_ball_has_its_rows_mean_and_their_commonest_range) {
  Random random(4);
  const Table table = mixed_numbers(120, 1e-3, random);
  std::vector<double> sorted = table.values;
  std::sort(sorted.begin(), sorted.end());
  const BallSet balls =
      balls_with(table, {{"method", "paper"}, {"purity", "0.5"}, {"overlap", "keep"}});
  BOOST_TEST(balls.classes.size() == 4U);
  BOOST_TEST(balls.balls.size() < 60U);
  for (const Ball& ball : balls.balls) {
    double sum = 0;
    double in_range = 0;
    for (const Index row : ball.rows) {
      sum += table.values[row];
      const auto rank =
          std::lower_bound(sorted.begin(), sorted.end(), table.values[row]) - sorted.begin();
      in_range += rank / 30 == ball.label ? 1 : 0;
    }
    BOOST_CHECK_SMALL(ball.value - sum / static_cast<double>(ball.rows.size()), 1e-12);
    BOOST_CHECK_SMALL(ball.purity - in_range / static_cast<double>(ball.rows.size()), 1e-12);
  }
}

BOOST_AUTO_TEST_CASE(ranges_keep_ties_together_and_have_names_that_differ) {
  const auto names = [](std::vector<double> values) {
    return join(TargetRanges(std::move(values), 4).names(), "|");
  };
  BOOST_TEST(names({8, 7, 6, 5, 4, 3, 2, 1.23456}) == "1.235 to 2|3 to 4|5 to 6|7 to 8");
  BOOST_TEST(names({0, 0, 0, 0, 0, 0, 0, 9}) == "0|9");
  BOOST_TEST(names({0, 9, 9, 9, 9, 9, 9, 9}) == "0|9");
  BOOST_TEST(names({1.000001, 1.000002}) == "1.000001|1.000002");
  BOOST_TEST(names({3, 3}) == "3");
}

BOOST_AUTO_TEST_CASE(a_method_that_cannot_take_the_target_names_those_that_can) {
  Random random(5);
  Table table = mixed_numbers(30, 1, random);
  BOOST_CHECK_EXCEPTION(select_with(table, {{"method", "handi"}}), Error,
                        is_fault(Fault::option, "robust, paper and frs can"));
  table.target = TargetKind::survival;
  table.labels.assign(30, 1);
  BOOST_CHECK_EXCEPTION(select_with(table, {{"method", "paper"}}), Error,
                        is_fault(Fault::option, "survival time, as 'class' is; robust can"));
}

BOOST_AUTO_TEST_CASE(a_table_that_is_too_large_is_refused_before_a_cell_is_read) {
  const auto check = [](const char* method, Index rows, Index columns) {
    Table table = labelled(rows, 2);
    table.columns.resize(columns);  // without cells
    check_method_fits(whole_table(table), options_of({{"method", method}}));
  };
  check("handi", 1000000, 10);
  BOOST_CHECK_EXCEPTION(check("handi", 1000001, 10), Error,
                        is_fault(Fault::data, "at most 1000000 rows"));
  check("paper", 1000001, 10);
  check("robust", 2000000, 200000);
#ifndef _WIN32
  BOOST_CHECK_EXCEPTION(check("frs", 2000000, 200000), Error,
                        is_fault(Fault::memory, "at least 9600000 MB"));
#endif
}

BOOST_AUTO_TEST_CASE(balls_of_counted_rows_can_be_selected_from) {
  Random random(6);
  Table table = mixed_table(50, 2, random);
  for (Index row = 0; row < table.rows; ++row)
    table.counts.push_back(static_cast<double>(1 + row % 3));
  const Settings settings{{"method", "paper"}};
  const BallSet balls = balls_with(table, settings);
  Run run(options_of(settings));
  BOOST_TEST(select_features(whole_table(table), run, &balls).selected.back().score ==
             select_with(table, settings).selected.back().score);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
