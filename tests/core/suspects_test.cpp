// Suspect labels: their calibration, what they rest on, and where they cannot tell.
#include "select/suspects.h"

#include "planted_targets.h"
#include "select/batch_scorer.h"

namespace gbfrs::testing {
namespace {

Suspects suspects_of(const Table& table, const Settings& settings = {}) {
  Run run(options_of(settings));
  return find_suspects(table, select_with(table, settings), run);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(suspect_labels)

BOOST_AUTO_TEST_CASE(the_number_of_wrong_labels_is_estimated) {
  for (const double share : {0.0, 0.05, 0.2}) {
    Random random(2);
    const Table table =
        ruled_table(2000, 10, share, random, [](const RowCells& x) { return x[0] + x[1] > 0.5; });
    BOOST_CHECK_SMALL(suspects_of(table).wrong_labels / 2000 - share, 0.02);
  }
}

BOOST_AUTO_TEST_CASE(a_lone_wrong_label_among_distinct_classes_is_probably_wrong) {
  for (int seed = 1; seed <= 8; ++seed) {
    Random random(seed);
    Table table = ruled_table(200, 3, 0, random, [](const RowCells& x) { return x[0] > 0; });
    add_numbers(table, [&](Index row) { return 2 * table.labels[row] + random.uniform(); });
    const Code right = table.labels[7];
    table.labels[7] = 1 - right;
    const Suspects suspects = suspects_of(table);
    BOOST_CHECK_GT(suspects.scores[7], 0.5);
    BOOST_CHECK_EQUAL(suspects.suggested[7], right);
  }
}

BOOST_AUTO_TEST_CASE(a_small_class_is_not_suspect_for_overlapping_a_large_one) {
  Random random(3);
  const Table table = ruled_table(1500, 6, 0, random, [&](const RowCells& x) {
    return x[0] + x[1] + 1.5 * normal(random) > 2;
  });
  const Suspects suspects = suspects_of(table);
  Eigen::Array2d rows = Eigen::Array2d::Zero();
  Eigen::Array2d accused = rows;
  for (Index row = 0; row < table.rows; ++row) {
    ++rows[table.labels[row]];
    accused[table.labels[row]] += suspects.scores[row] > 0.5 ? 1 : 0;
  }
  BOOST_CHECK_LT(rows[1], 0.2 * 1500);
  BOOST_CHECK_LT((accused / rows).maxCoeff(), 0.03);
}

BOOST_AUTO_TEST_CASE(a_rare_class_that_prevails_nowhere_is_not_accused) {
  for (const Index rows : {2000, 9000}) {
    Random random(rows);
    Table table =
        ruled_table(rows, 10, 0, random, [&](const RowCells&) { return random.uniform() < 0.05; });
    rewrite_column(table, 0, [&](Index row, double x) { return x + 0.7 * table.labels[row]; });
    const Suspects suspects = suspects_of(table);
    BOOST_CHECK_LT(*std::max_element(suspects.scores.begin(), suspects.scores.end()), 0.5);
    BOOST_CHECK_LT(suspects.wrong_labels, 0.005 * static_cast<double>(rows));
    BOOST_CHECK(warns(suspects.warnings, "cannot tell"));
  }
  for (const char* name : {"wine", "wdbc"})
    BOOST_CHECK(suspects_of(example_table(name)).warnings.empty());
}

BOOST_AUTO_TEST_CASE(a_score_follows_the_cells_and_an_unseen_class_gets_one) {
  Random random(7);
  const Table table = ruled_table(300, 4, 0.1, random, [](const RowCells& x) { return x[0] > 0; });
  Run run(options_of({}));
  const BatchScorer scorer(summarize(table, run), select_with(table), run.options, {}, run);
  const Suspects expected = scorer.score(table, 0, run);
  Table reversed = table;
  std::reverse(reversed.labels.begin(), reversed.labels.end());
  for (Index c = 0; c < 4; ++c)
    rewrite_column(reversed, c,
                   [&](Index row, double) { return table.columns[c].cells.at(299 - row); });
  reversed.classes.emplace_back("new");
  reversed.labels[0] = 2;
  const Suspects found = scorer.score(reversed, 0, run);
  for (Index row = 1; row < 300; ++row)
    BOOST_REQUIRE_EQUAL(found.scores[row], expected.scores[299 - row]);
  BOOST_CHECK(found.scores[0] == 1 && found.classes.at(found.labels[0]) == "new" &&
              found.suggested[0] < 2);
}

BOOST_AUTO_TEST_CASE(a_slipped_decimal_point_is_found_and_mended) {
  Random random(4);
  Table table = normal_table(1000, 8, random);
  set_numbers(table,
              [&](const RowCells& x) { return 200 + 30 * x[0] + 20 * x[1] + 3 * normal(random); });
  const std::vector<double> truth = table.values;
  table.values[10] *= 10;
  table.values[20] /= 10;
  const Suspects suspects = suspects_of(table);
  for (Index row = 0; row < table.rows; ++row) {
    if (row == 10 || row == 20) {
      BOOST_CHECK_CLOSE(suspects.suggested_values[row], truth[row], 8);
    } else {
      BOOST_REQUIRE_LT(suspects.scores[row], std::min(suspects.scores[10], suspects.scores[20]));
    }
  }
}

BOOST_AUTO_TEST_CASE(an_event_far_too_late_for_its_hazard_is_suspect) {
  Random random(5);
  Table table = normal_table(1000, 5, random);
  set_survival(
      table, random, [](const RowCells& x) { return 1.5 * x[0]; },
      [](const RowCells&) { return -1; });
  rewrite_column(table, 0, [](Index row, double x) { return row == 7 ? 2 : x; });
  table.values[7] = 5;  // its median is ln 2 / e^3, or 0.035
  table.labels[7] = 1;
  const Suspects suspects = suspects_of(table);
  BOOST_CHECK_GT(suspects.scores[7], 0.99);
  BOOST_CHECK_LT(suspects.suggested_values[7], 0.2);
  BOOST_CHECK(std::isnan(suspects.wrong_labels));
}

BOOST_AUTO_TEST_CASE(an_excluded_leak_vouches_for_no_label_and_no_selection_is_needed) {
  Random random(6);
  Table table = planted_table(400, 0, 3, random);
  const std::vector<bool> flipped = flip_labels(table, 0.1, random);
  add_numbers(table, [&](Index row) { return table.labels[row]; });
  Run run(options_of({}));
  Selection selection = select_with(table, {{"exclude", "x4"}});
  selection.selected.clear();
  const Suspects suspects = find_suspects(table, selection, run);
  for (Index row = 0; row < table.rows; ++row) {
    BOOST_REQUIRE_EQUAL(suspects.scores[row] > 0.5, flipped[row]);
  }
}

BOOST_AUTO_TEST_CASE(a_table_without_a_usable_feature_has_no_suspects) {
  Table table = labelled(6, 2);
  add_numbers(table, [](Index) { return 1; });
  for (const double score : suspects_of(table).scores) BOOST_CHECK(score >= 0 && score < 0.5);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
