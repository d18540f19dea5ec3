// The forward search of paper and frs against brute force, and what holds for every method.
#include "select/paper/nearest_enemies.h"
#include "support.h"

namespace gbfrs::testing {
namespace {

constexpr const char* kBallMethods[] = {"robust", "paper", "frs"};

double best_next_dependency(const BallSet& balls, const Indices& chosen) {
  double best = 0;
  for (Index feature = 0; feature < balls.table_columns; ++feature) {
    if (std::count(chosen.begin(), chosen.end(), feature) > 0) continue;
    best = std::max(best, dependency_by_definition(balls, with(chosen, feature)));
  }
  return best;
}

/// Each step is the best there is, and the search ends exactly when `stops` says so.
template <class Stops>
void check_path(const Table& table, const Settings& settings, const Stops& stops) {
  const BallSet balls = balls_with(table, settings);
  Indices chosen;
  double now = 0;
  for (const Step& step : select_with(table, settings).selected) {
    const double next = best_next_dependency(balls, chosen);
    BOOST_REQUIRE(chosen.empty() || !stops(now, next, static_cast<double>(chosen.size())));
    chosen.push_back(step.feature);
    now = dependency_by_definition(balls, chosen);
    BOOST_REQUIRE_SMALL(now - next, 1e-9);
    BOOST_REQUIRE_SMALL(now - step.score, 1e-12);
  }
  BOOST_CHECK(size_of(chosen) == balls.table_columns ||
              stops(now, best_next_dependency(balls, chosen), static_cast<double>(chosen.size())));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(forward_searches)

BOOST_AUTO_TEST_CASE(nearest_enemies_are_exact_across_leaves_and_threads) {
  Random random(1);
  Table table = mixed_table(420, 3, random);
  // Tight clusters far apart, whose inner distances a float cannot resolve.
  add_numbers(table, [&](Index row) { return (row < 200 ? 1 : 0) + 1e-6 * random.uniform(); });
  const BallSet balls = balls_with(table, {{"method", "frs"}});
  Workers workers(2);
  const NearestEnemies enemies(balls, workers);
  const Indices candidates{2, 4, 6, 9};
  for (const Indices& chosen : {Indices{}, {10}, {3}, {0, 7}, {0, 1, 3, 5, 7, 8}}) {
    const std::vector<double> found = enemies.dependencies(chosen, candidates, size_of(chosen) + 1);
    for (Index i = 0; i < size_of(candidates); ++i) {
      BOOST_CHECK_SMALL(found[i] - dependency_by_definition(balls, with(chosen, candidates[i])),
                        1e-13);
    }
  }
}

BOOST_AUTO_TEST_CASE(both_stop_rules_follow_the_brute_force) {
  for (int seed = 0; seed < 4; ++seed) {
    Random random(seed);
    Table table = mixed_table(61 + 10 * seed, 2 + seed % 3, random);
    for (Index row = 0; row < table.rows && seed == 3; ++row)
      table.weights.push_back(0.1 + random.uniform());
    for (const char* method : {"paper", "frs"}) {
      check_path(table, {{"method", method}, {"min_significance", "0.02"}},
                 [](double now, double next, double size) {
                   return now > 0.02 && next - std::sqrt(size / (size + 1)) * now <= 0.02;
                 });
      check_path(table, {{"method", method}, {"stop", "no-increase"}},
                 [](double now, double next, double /*size*/) { return next <= now + 1e-9; });
    }
  }
}

// The figures are those of an independent implementation in NumPy.
BOOST_AUTO_TEST_CASE(frs_on_wine) {
  const Selection selection = select_with(example_table("wine"), {{"method", "frs"}});
  BOOST_CHECK(chosen_by(selection) == Indices({12, 9, 6, 0, 4, 10, 1, 7, 11, 3}));
  BOOST_CHECK_SMALL(selection.selected.front().score - 0.046314, 1e-6);
  BOOST_CHECK_SMALL(selection.selected.back().score - 0.182013, 1e-6);
  BOOST_CHECK_EQUAL(selection.stop_reason, "significance");
}

BOOST_AUTO_TEST_CASE(a_tie_goes_to_the_larger_class_share_and_then_the_earlier_column) {
  Table table = labelled(40, 2);
  add_numbers(table, [](Index) { return 3; });
  add_numbers(table, [](Index row) { return row / 2 % 2; });
  for (int copy = 0; copy < 2; ++copy) {
    add_numbers(table, [](Index row) { return row < 2 ? 1 - row : row % 2; });
  }
  BOOST_CHECK(chosen_by(select_with(table, {{"method", "frs"}, {"features", "1"}})) == Indices{2});
}

BOOST_AUTO_TEST_CASE(pruning_drops_what_later_features_made_redundant) {
  Table table = labelled(80, 2);
  for (Index row = 0; row < table.rows; ++row)
    table.labels[row] = static_cast<Code>((row + row / 2) % 2);
  add_numbers(table, [](Index row) { return row % 2; });
  add_numbers(table, [](Index row) { return row / 2 % 2; });
  // It goes with the label, so it wins the first tie, but every value occurs in both classes.
  add_numbers(table,
              [&](Index row) { return row < 16 ? 1 - table.labels[row] : table.labels[row]; });
  BOOST_CHECK(chosen_by(select_with(table, {{"method", "frs"}})) == Indices({2, 0, 1}));
  const Selection pruned = select_with(table, {{"method", "frs"}, {"prune", "true"}});
  BOOST_CHECK(chosen_by(pruned) == Indices({0, 1}));
  BOOST_CHECK_SMALL(pruned.selected.back().score - std::sqrt(0.5), 1e-12);
}

BOOST_AUTO_TEST_CASE(sizes_and_named_features_are_obeyed) {
  Random random(2);
  Table table = planted_table(120, 2, 6, random);
  add_numbers(table, [](Index) { return 1; });
  for (const char* method : kBallMethods) {
    const auto chosen = [&](Settings settings) {
      settings.emplace_back("method", method);
      return chosen_by(select_with(table, settings));
    };
    BOOST_CHECK(chosen({{"max_features", "1"}}) == Indices{2});
    BOOST_CHECK_EQUAL(chosen({{"features", "4"}}).size(), 4U);
    BOOST_CHECK(chosen({{"include", "x5,x1"}, {"features", "3"}}) == Indices({4, 0, 2}));
    const Indices without = chosen({{"exclude", "x3"}, {"features", "9"}});
    BOOST_CHECK(
        std::is_permutation(without.begin(), without.end(), Indices({0, 1, 3, 4, 5}).begin()));
    BOOST_CHECK(
        warns(select_with(table, {{"method", method}, {"features", "9"}}).warnings, "only 6"));
  }
}

BOOST_AUTO_TEST_CASE(threads_change_no_bit) {
  Random random(3);
  Table table = mixed_table(1500, 3, random);
  add_useless(table, 30, random);
  for (const char* method : kBallMethods) {
    const Settings settings{{"method", method}, {"max_features", "5"}};
    const Selection one = select_with(table, settings);
    for (const char* threads : {"2", "8"}) {
      Settings more = settings;
      more.emplace_back("threads", threads);
      const Selection many = select_with(table, more);
      BOOST_REQUIRE(chosen_by(many) == chosen_by(one));
      for (Index i = 0; i < size_of(one.selected); ++i) {
        BOOST_CHECK_EQUAL(many.selected[i].score, one.selected[i].score);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(odd_tables_simply_work) {
  Random random(4);
  for (const double unit : {1e300, 1e-300, -8e307, 1e-320}) {
    Table table = labelled(60, 2);
    add_useless(table, 2, random);
    add_numbers(table,
                [&](Index row) { return unit * (3 * table.labels[row] - 2 + random.uniform()); });
    for (const char* method : kBallMethods) {
      BOOST_CHECK_EQUAL(select_with(table, {{"method", method}}).selected.front().feature, 2);
    }
  }
  Table two_rows = labelled(2, 2);
  add_useless(two_rows, 40, random);
  Table same_rows = labelled(12, 2);
  add_numbers(same_rows, [](Index row) { return row / 4; });
  Table lone_class = planted_table(31, 0, 3, random);
  lone_class.classes.emplace_back("lone");
  lone_class.labels[30] = 2;
  for (const Table* table : {&two_rows, &same_rows, &lone_class}) {
    for (const char* method : kBallMethods) {
      const Selection selection = select_with(*table, {{"method", method}});
      BOOST_REQUIRE(!selection.selected.empty());
      for (const Step& step : selection.selected) BOOST_CHECK(std::isfinite(step.score));
      for (const FeatureSummary& feature : selection.features) {
        BOOST_CHECK(feature.relevance >= 0 && feature.relevance <= 1);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
