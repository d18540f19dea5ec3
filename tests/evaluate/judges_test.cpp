// The model as a judge, the guesses that it has to beat, and folds for rows that are not
// independent.
#include <set>

#include "../core/dependent_tables.h"
#include "evaluate/evaluate.h"
#include "evaluate/measures.h"
#include "evaluate/trial.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(judges)

std::vector<EvaluationEntry> entries_of(const Table& table, const Settings& settings = {}) {
  Run run(options_of(settings));
  return evaluate(whole_table(table), run).entries;
}

BOOST_AUTO_TEST_CASE(the_auc_equals_a_count_of_every_pair) {
  Random random(1);
  Table table = labelled(90, 3);
  Numbers probabilities(270);
  for (double& probability : probabilities) probability = static_cast<double>(random.below(6));
  for (Index row = 0; row < 90; ++row) table.weights.push_back(0.1 + random.uniform());
  double expected = 0;
  for (Index c = 0; c < 3; ++c) {
    Spread wins;
    for (Index pair = 0; pair < Index{90} * 90; ++pair) {
      const Index i = pair / 90;
      const Index j = pair % 90;
      const double lead = probabilities[3 * i + c] - probabilities[3 * j + c];
      if (i % 3 == c && j % 3 != c)
        wins.add(lead > 0 ? 1 : lead == 0 ? 0.5 : 0, table.weights[i] * table.weights[j]);
    }
    expected += wins.mean() / 3;
  }
  Performance performance;
  performance.add_probabilities(whole_table(table), probabilities);
  BOOST_CHECK_CLOSE(performance.auc(), expected, 1e-9);
}

BOOST_AUTO_TEST_CASE(a_rare_class_is_told_from_shuffled_labels) {
  Random random(2);
  Table table =
      ruled_table(4000, 4, 0, random, [&](const RowCells&) { return random.uniform() < 0.05; });
  rewrite_column(table, 0, [&](Index row, double x) { return x + table.labels[row]; });
  const EvaluationEntry real = entries_of(table).back();
  BOOST_CHECK_SMALL(real.auc - 0.76, 0.04);  // the normal curve at 1 / sqrt(2)
  BOOST_CHECK_CLOSE(
      real.baseline_accuracy,
      static_cast<double>(std::count(table.labels.begin(), table.labels.end(), 0)) / 4000, 1e-9);
  random.shuffle(table.labels);
  BOOST_CHECK_SMALL(entries_of(table).back().auc - 0.5, 0.06);
}

BOOST_AUTO_TEST_CASE(the_model_judges_numbers_and_the_covariates_are_a_line_of_their_own) {
  Random random(3);
  Table table = normal_table(1000, 4, random);
  set_numbers(table, [&](const RowCells& x) { return x[0] + x[1] + normal(random); });
  const std::vector<EvaluationEntry> entries =
      entries_of(table, {{"judge", "model"}, {"adjust", "x2"}});
  BOOST_REQUIRE(entries.size() == 3 && entries[1].method == "covariates");
  BOOST_CHECK_SMALL(entries[1].r2 - 1 / 3.0, 0.05);
  BOOST_CHECK_SMALL(entries[2].r2 - 2 / 3.0, 0.04);
  BOOST_CHECK_SMALL(entries[2].baseline_r2, 0.005);
}

BOOST_AUTO_TEST_CASE(a_coin_toss_for_each_group_stays_at_chance) {
  Random random(4);
  Table table = grouped_table(100, 5, 8, random);
  label_groups(table, [&](const RowCells&) { return random.below(2); });
  for (const EvaluationEntry& entry : entries_of(table))
    BOOST_CHECK(entry.accuracy < 0.62 && entry.auc < 0.65);
  table.groups.clear();
  BOOST_CHECK_GT(entries_of(table).front().accuracy, 0.85);
}

BOOST_AUTO_TEST_CASE(random_walks_predict_nothing_of_later_rows) {
  Random random(5);
  const Table table = series_table(400, 20, 1, 0, random);
  BOOST_CHECK_GT(entries_of(table).front().r2, 0.5);
  for (const EvaluationEntry& entry : entries_of(table, {{"ordered", "true"}}))
    BOOST_CHECK_LT(entry.r2, 0.05);
}

BOOST_AUTO_TEST_CASE(in_a_panel_the_test_rows_are_later_and_of_other_groups) {
  Table table = labelled(600, 2);
  for (Index row = 0; row < 600; ++row) table.groups.push_back(1 + row % 15);
  const RowSet rows = whole_table(table);
  const Folds folds = folds_for(rows, 4, Random(1), options_of({{"ordered", "true"}}));
  for (Index k = 0; k < 4; ++k) {
    const Fold fold = folds.fold(k);
    BOOST_REQUIRE(fold.training.size() > 0 && fold.test.size() > 0);
    BOOST_CHECK_LT(fold.training.rows[fold.training.size() - 1], fold.test.rows[0]);
    std::set<Index> trained;
    for (const Index row : fold.training.rows.indices()) trained.insert(row % 15);
    for (const Index row : fold.test.rows.indices())
      BOOST_REQUIRE_EQUAL(trained.count(row % 15), 0U);
  }
}

BOOST_AUTO_TEST_CASE(concordance_leaves_out_rows_that_had_not_entered) {
  Table table = labelled(3, 1);
  table.target = TargetKind::survival;
  table.labels = {1, 1, 0};
  table.values = {1, 3, 4};
  table.entries = {0, 0, 2};
  // The first meets the second alone, and is ranked right; the second meets the third, and is not.
  BOOST_CHECK_CLOSE(Performance(whole_table(table), {2, 1, 3}).concordance(), 0.5, 1e-9);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
