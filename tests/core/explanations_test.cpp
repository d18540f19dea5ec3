// Leaks, directions, and the p-values of all features.
#include "planted_targets.h"

namespace gbfrs::testing {
namespace {

Selection select_from_finished(const Table& table) {
  Run run(options_of({}));
  return select_with(finish_table(table, run.options, run.for_each()));
}

}  // namespace

BOOST_AUTO_TEST_SUITE(explanations)

BOOST_AUTO_TEST_CASE(a_leak_through_gaps_or_of_the_event_is_named) {
  Random random(1);
  Table table = ruled_table(500, 3, 0.2, random, [](const RowCells& x) { return x[0] > 0.5; });
  add_numbers(table,
              [&](Index row) { return table.labels[row] == 1 ? random.uniform() : kMissing; });
  BOOST_CHECK(warns(select_from_finished(table).warnings,
                    "'x4' alone predicts 'class' perfectly by being missing"));
  Table times = normal_table(500, 3, random);
  set_survival(
      times, random, [](const RowCells& x) { return x[0]; }, [](const RowCells&) { return 0; });
  add_levels(times, FeatureType::nominal, 3,
             [&](Index row) { return times.labels[row] == 1 ? random.below(3) : -1; });
  add_numbers(times, [&](Index row) { return times.labels[row]; });
  for (const char* name : {"'x4'", "'x5'"})
    BOOST_CHECK(
        warns(select_from_finished(times).warnings, concat(name, " alone predicts the event")));
}

BOOST_AUTO_TEST_CASE(a_target_that_is_nearly_always_0_and_counts_are_no_leak) {
  Random random(2);
  Table table = normal_table(20000, 2, random);
  set_numbers(table, [&](Index row) { return row % 500 == 1 ? 1 + random.uniform() : 0; });
  rewrite_column(table, 0,
                 [&](Index row, double x) { return table.values[row] > 0 ? x + 1.5 : x; });
  BOOST_CHECK(select_with(table).warnings.empty());
  Table counted = ruled_table(200, 5, 0.1, random, [](const RowCells& x) { return x[0] > 0; });
  counted.counts.assign(200, 6);
  Run run(options_of({}));
  BOOST_CHECK(select_features(summarize(counted, run), run).warnings.empty());
}

BOOST_AUTO_TEST_CASE(the_direction_names_its_class_whichever_comes_first) {
  for (const bool one_first : {false, true}) {
    Random random(3);
    Table table = labelled(400, 2);
    table.classes = {one_first ? "1" : "0", one_first ? "0" : "1"};
    const auto is_one = [&](Index row) { return table.classes[table.labels[row]] == "1"; };
    add_numbers(table, [&](Index row) { return normal(random) + (is_one(row) ? 1 : 0); });
    add_levels(table, FeatureType::nominal, 2,
               [&](Index row) { return (random.uniform() < 0.8) == is_one(row) ? 1 : 0; });
    table.columns[1].levels = {"Yes", "No"};
    const Selection selection = select_with(table, {{"include", "x1,x2"}});
    const Step& number = selection.selected[0];
    const Step& flag = selection.selected[1];
    BOOST_CHECK(number.direction == 1 && number.high_class == "1" && number.high_level.empty());
    BOOST_CHECK(flag.direction == -1 && flag.high_class == "0" && flag.high_level == "Yes");
  }
  Random random(4);
  Table three = labelled(300, 3);
  add_numbers(three, [&](Index row) { return normal(random) + (three.labels[row] == 1 ? 2 : 0); });
  const Step step = select_with(three).selected.front();
  BOOST_CHECK(step.high_class == "c1" && step.direction == 0);
}

BOOST_AUTO_TEST_CASE(adjusted_p_values_follow_their_definition_and_decide_the_list) {
  Random random(5);
  const Selection selection =
      select_with(ruled_table(300, 30, 0.1, random,
                              [](const RowCells& x) { return x[0] + 0.4 * x[1] + 0.2 * x[2] > 0; }),
                  {{"fdr", "0.2"}});
  const Indices chosen = chosen_by(selection);
  for (const FeatureSummary& feature : selection.features) {
    double expected = 1;
    for (const FeatureSummary& other : selection.features) {
      if (other.p_value < feature.p_value) continue;
      const auto rank = std::count_if(
          selection.features.begin(), selection.features.end(),
          [&](const FeatureSummary& third) { return third.p_value <= other.p_value; });
      expected = std::min(expected, 30 * other.p_value / static_cast<double>(rank));
    }
    BOOST_CHECK_CLOSE(feature.adjusted_p_value, expected, 1e-9);
    BOOST_CHECK_EQUAL(std::count(chosen.begin(), chosen.end(), feature.index),
                      expected <= 0.2 ? 1 : 0);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
