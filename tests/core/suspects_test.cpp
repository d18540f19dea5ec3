// Suspect labels: the regression beneath them, their calibration, and scoring in batches.
#include "select/suspects.h"

#include "planted_targets.h"

namespace gbfrs::testing {
namespace {

Suspects suspects_of(const Table& table, const Settings& settings = {}) {
  Run run(options_of(settings));
  return find_suspects(whole_table(table), select_with(table, settings), run);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(suspect_labels)

BOOST_AUTO_TEST_CASE(a_left_out_prediction_ignores_the_rows_own_target) {
  Random random(1);
  Workers workers(1);
  const FloatColumnMatrix points =
      FloatColumnMatrix::NullaryExpr(300, 2, [&] { return static_cast<float>(normal(random)); });
  ColumnMatrix targets = points.rowwise().norm().cast<double>();
  Vector weights = Vector::NullaryExpr(300, [&] { return 0.5 + random.uniform(); });
  const KernelRidge whole(points, targets, weights, workers);
  BOOST_CHECK_LT((whole.left_out().cast<double>() - targets).cwiseAbs().mean(), 0.05);
  for (const Index row : {3, 299}) {  // a centre, and a row that is none
    Vector without = weights;
    without[row] = 0;
    const Points<float> refitted = KernelRidge(points, targets, without, workers)
                                       .predict({&points(row, 0), &points(row, 1)}, 1, workers);
    BOOST_CHECK_SMALL(whole.left_out()(row, 0) - refitted(0, 0), 1e-3F);
  }
}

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
  const Suspects suspects = find_suspects(whole_table(table), selection, run);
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
