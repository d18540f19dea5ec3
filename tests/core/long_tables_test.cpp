// What the default method finds where there are rows enough to see finely, and how many it keeps.
#include "planted_targets.h"

namespace gbfrs::testing {
namespace {

void add_shops(Table& table, Index shops, Random& random) {
  add_levels(table, FeatureType::nominal, shops, [&](Index) { return random.below(shops); });
}

bool by_chance_of_log_odds(double log_odds, Random& random) {
  return random.uniform() < 1 / (1 + std::exp(-log_odds));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(long_tables)

BOOST_AUTO_TEST_CASE(a_calendar_and_many_shops_hide_no_number) {
  Random random(1);
  Table table = normal_table(15000, 6, random);
  add_numbers(table, [&](Index) { return random.below(52); });
  add_shops(table, 250, random);
  add_shops(table, 250, random);
  set_numbers(table, [&](const RowCells& x) {
    return 0.3 * x[1] + (std::lround(x[6]) % 4 == 0 ? 1 : 0) + 2 * std::sin(x[7]) + normal(random);
  });
  check_found(table, {1, 6, 7}, 0);
}

BOOST_AUTO_TEST_CASE(useless_levels_are_not_chosen_beside_a_rare_class_whatever_the_seed) {
  Random random(2);
  Table table = normal_table(9000, 4, random);
  add_shops(table, 200, random);
  relabel(table, [&](const RowCells& x) {
    return by_chance_of_log_odds(-3.3 + 0.8 * x[0] + 0.5 * x[1], random);
  });
  for (const char* seed : {"0", "1", "2", "3"}) check_found(table, {0, 1}, 0, {{"seed", seed}});
}

BOOST_AUTO_TEST_CASE(a_second_cause_of_many_levels_counts_on_a_short_table_too) {
  Random random(3);
  Table table = normal_table(600, 5, random);
  add_shops(table, 12, random);
  set_numbers(table,
              [&](const RowCells& x) { return 3 * x[0] + 1.5 * std::sin(x[5]) + normal(random); });
  check_found(table, {0, 5}, 1);
}

BOOST_AUTO_TEST_CASE(the_sample_holds_the_heavy_rows) {
  Random random(4);
  Table table = normal_table(40000, 6, random);
  for (Index row = 0; row < table.rows; ++row) {
    const bool heavy = row % 400 == 3;
    table.weights.push_back(heavy ? 4000 : 1);
    table.labels[row] = table.columns[heavy ? 1 : 0].cells.at(row) > 0 ? 1 : 0;
  }
  const Settings bounded{{"max_rows", "2000"}};
  BOOST_CHECK_EQUAL(chosen_by(select_with(table, bounded)).front(), 1);
  check_found(table, {1}, 1, bounded);
}

BOOST_AUTO_TEST_CASE(the_sample_holds_a_rare_class_and_few_events) {
  Random random(5);
  Table table = normal_table(100000, 6, random);
  for (Index row = 0; row < table.rows; ++row) table.labels[row] = row % 2000 == 17 ? 1 : 0;
  for (const Index c : {0, 1, 2})
    rewrite_column(table, c, [&](Index row, double x) { return x + 1.5 * table.labels[row]; });
  check_found(table, {0, 1, 2}, 1, {{"max_rows", "4000"}});
  table.target = TargetKind::survival;
  table.classes.clear();
  for (Index row = 0; row < table.rows; ++row) table.values.push_back(1 + random.uniform());
  check_found(table, {0, 1, 2}, 1, {{"max_rows", "4000"}});
}

BOOST_AUTO_TEST_CASE(relevance_is_the_same_whether_or_not_rows_are_sampled) {
  Random random(6);
  Table table = normal_table(8000, 1, random);
  add_shops(table, 40, random);
  set_numbers(table, [&](const RowCells& x) {
    return x[0] + (std::lround(x[1]) % 2 == 0 ? 1 : -1) + normal(random);
  });
  for (const char* bound : {"2000", "all"}) {
    for (const FeatureSummary& feature : select_with(table, {{"max_rows", bound}}).features)
      BOOST_CHECK_SMALL(feature.relevance - 1.0 / 3, 0.03);
  }
}

BOOST_AUTO_TEST_CASE(a_tolerance_keeps_the_shortest_prefix_that_is_good_enough) {
  Random random(7);
  Table table = normal_table(6000, 8, random);
  // Of what can be explained, the causes give 16, 4 and 1 parts in 21.
  set_numbers(table,
              [&](const RowCells& x) { return 4 * x[0] + 2 * x[1] + x[2] + normal(random); });
  check_found(table, {0, 1, 2}, 0);
  check_found(table, {0, 1}, 0, {{"tolerance", "0.1"}});
  check_found(table, {0}, 0, {{"tolerance", "0.3"}});
  for (const auto& other : Settings{{"features", "2"}, {"fdr", "0.1"}, {"method", "frs"}}) {
    BOOST_CHECK_EXCEPTION(select_with(table, {{"tolerance", "0.1"}, other}), Error,
                          is_fault(Fault::option, "tolerance"));
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
