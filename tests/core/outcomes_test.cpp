// Several outcomes, and columns that are taken together.
#include <numeric>

#include "planted_targets.h"

namespace gbfrs::testing {
namespace {

/// NaN is a gap. With `classes`, the sign gives the class.
void add_outcome(Table& table, bool classes, const RowFormula& value) {
  table.target = TargetKind::several;
  table.classes.clear();
  table.labels.assign(table.rows, 0);
  Outcome& outcome = table.outcomes.emplace_back();
  outcome.name = concat('y', table.outcomes.size());
  outcome.target = classes ? TargetKind::classes : TargetKind::number;
  if (classes) outcome.classes = {"low", "high"};
  for (Index row = 0; row < table.rows; ++row) {
    const double own = value(cells_of_row(table, row));
    outcome.labels.push_back(std::isnan(own) ? -1 : classes && own > 0 ? 1 : 0);
    if (!classes) outcome.values.push_back(own);
  }
}

std::string name_of(const Selection& selection, Index step) {
  return selection.feature(selection.selected.at(step).feature).name;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(outcomes_and_sets)

BOOST_AUTO_TEST_CASE(each_outcome_counts_alike_and_the_report_says_which_a_feature_serves) {
  for (const Index rows : {500, 5000}) {
    Random random(rows);
    Table table = normal_table(rows, 25, random);
    add_outcome(table, false,
                [&](const RowCells& x) { return 1e9 * (x[0] + x[3] + normal(random)); });
    add_outcome(table, true, [&](const RowCells& x) { return x[1] + x[3] + normal(random); });
    add_outcome(table, false, [&](const RowCells& x) {
      return random.below(3) == 0 ? kMissing : 1e-9 * (x[2] * x[2] + normal(random));
    });
    check_found(table, {0, 1, 2, 3}, 0);
    check_found(table, {0, 1, 2, 3}, 0, {{"fdr", "0.01"}});
    const std::vector<Indices> served{{0}, {1}, {2}, {0, 1}};
    const Selection selection = select_with(table, {{"features", "4"}});
    for (const Step& step : selection.selected)
      BOOST_CHECK(step.served_outcomes == served.at(step.feature));
    // The first column explains a third of one of three outcomes.
    BOOST_CHECK_SMALL(selection.features[0].relevance - 1.0 / 9, 0.03);
  }
}

BOOST_AUTO_TEST_CASE(forty_outcomes_with_a_cause_each) {
  Random random(1);
  Table table = normal_table(1000, 60, random);
  for (Index k = 0; k < 40; ++k)
    add_outcome(table, k % 2 == 0, [&](const RowCells& x) { return x[k] + 0.5 * normal(random); });
  check_found(table, first_indices(40), 0, {{"features", "40"}});
}

BOOST_AUTO_TEST_CASE(outcomes_that_share_their_noise_bring_no_useless_features) {
  Index useless = 0;
  for (std::uint64_t seed = 0; seed < 20; ++seed) {
    Random random(seed);
    Table table = normal_table(400, 31, random);
    for (Index k = 0; k < 10; ++k)
      add_outcome(table, false,
                  [&](const RowCells& x) { return x[0] + x[1] + x[30] + 0.4 * normal(random); });
    table.columns.pop_back();  // the shared noise
    const Indices chosen = chosen_by(select_with(table, {}));
    BOOST_REQUIRE(size_of(chosen) >= 2);
    BOOST_CHECK_EQUAL(std::max(chosen[0], chosen[1]), 1);
    useless += size_of(chosen) - 2;
  }
  BOOST_CHECK_LE(useless, 2);
}

BOOST_AUTO_TEST_CASE(dummies_fare_as_their_category_does) {
  Random random(2);
  Table table = normal_table(700, 6, random);
  Table dummies = table;
  add_levels(table, FeatureType::nominal, 8, [&](Index) { return random.below(8); });
  relabel(table, [&](const RowCells& x) {
    return x[0] + (std::lround(x[6]) % 2 == 0 ? 0.5 : -0.5) + normal(random) > 0 ? 1 : 0;
  });
  dummies.labels = table.labels;
  for (Index level = 1; level < 8; ++level) {  // the first has none, as is usual
    add_numbers(dummies, [&](Index row) {
      return table.columns[6].cells.at(row) == static_cast<double>(level) ? 1 : 0;
    });
    dummies.columns.back().name = concat("hue_", level);
  }
  for (const auto& size : Settings{{"features", "2"}, {"features", "auto"}, {"fdr", "0.01"}}) {
    const Selection expected = select_with(table, {size});
    const Selection found = select_with(dummies, {size, {"together", "hue_*"}});
    BOOST_REQUIRE(chosen_by(expected) == (Indices{0, 6}));
    BOOST_REQUIRE(chosen_by(found) == (Indices{0, 6, 7, 8, 9, 10, 11, 12}));
    BOOST_CHECK_SMALL(found.selected.back().dependency - expected.selected.back().dependency, 1e-3);
  }
}

BOOST_AUTO_TEST_CASE(bands_that_each_say_little_are_found_as_one) {
  Random random(3);
  Table table = normal_table(1500, 30, random);
  for (Index c = 0; c < 24; ++c) table.columns[c].name = concat(c < 12 ? "band" : "hum", c);
  set_numbers(table, [&](const RowCells& x) {
    return 0.1 * std::accumulate(x.begin(), x.begin() + 12, 0.0) + 0.2 * x[29] + normal(random);
  });
  BOOST_CHECK_EQUAL(name_of(select_with(table, {{"features", "1"}}), 0), "x30");
  check_found(table, first_indices(12), 0, {{"features", "1"}, {"together", "band*,hum*"}});
  check_found(table, with(first_indices(12), 29), 0, {{"fdr", "0.01"}, {"together", "band*,hum*"}});
  check_found(table, {12, 23}, 10, {{"features", "1"}, {"together", "hum*"}, {"include", "hum13"}});
  BOOST_CHECK_EXCEPTION(select_with(table, {{"together", "band*,band1*"}}), Error,
                        is_fault(Fault::option, "one set only"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
