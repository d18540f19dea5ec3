// The fine half of the default method against its definition, and the merit that joins the halves.
#include "model/corrections.h"

#include "model/stratum_balls.h"
#include "planted_targets.h"
#include "select/robust/robust_criterion.h"
#include "surveyed.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(corrections)

BOOST_AUTO_TEST_CASE(a_gain_is_the_sum_of_squares_between_cells_less_that_of_chance) {
  Random random(1);
  Table table = labelled(300, 2);
  add_levels(table, FeatureType::nominal, 5, [&](Index) { return random.below(5); });
  const Surveyed surveyed(table);
  const BinnedColumn column(surveyed.evidence.sample, 0);
  ResidualMatrix residuals(300, 2);
  for (Index i = 0; i < 300; ++i) {
    residuals(i, 0) = static_cast<float>(normal(random) + 0.3 * column.codes[i]);
    residuals(i, 1) = static_cast<float>(normal(random));
  }
  const Eigen::RowVector2f mean = residuals.colwise().mean();
  residuals.rowwise() -= mean;
  MethodConstants constants = default_constants();
  constants.standard_errors = 0;
  double expected = 0;
  for (Index i = 0; i < 300; ++i) {
    const auto size = std::count(column.codes.begin(), column.codes.end(), column.codes[i]);
    for (Index j = 0; j < 300; ++j) {
      if (column.codes[j] != column.codes[i]) continue;
      const double part = j == i ? static_cast<double>(size) / 300 : 1;
      expected += part * residuals.row(i).dot(residuals.row(j)) /
                  (static_cast<double>(size) + constants.shrinkage);
    }
  }
  CellGains gains;
  gains.set(residuals, std::vector<float>(300, 1), constants);
  BOOST_CHECK_CLOSE(gains.best(Cover(300), column, 300).gain, expected, 0.01);
}

BOOST_AUTO_TEST_CASE(useless_levels_gain_nothing_in_small_cells) {
  constexpr Index kRows = 3000;
  constexpr Index kUseless = 200;
  Random random(4);
  Table table = normal_table(kRows, 1, random);
  for (Index k = 0; k < kUseless; ++k)
    add_levels(table, FeatureType::nominal, 6, [&](Index) { return random.below(6); });
  Surveyed surveyed(table);
  const Sample& sample = surveyed.evidence.sample;
  const BinnedColumn axis(sample, 0);
  const Cover cover({{&axis, axis.codes.data(), 1}}, kRows, random, surveyed.run.workers);
  BOOST_REQUIRE_GT(cover.granules(Cover::kBalls), 20);
  ResidualMatrix residuals(kRows, 1);
  for (Index i = 0; i < kRows; ++i) residuals(i, 0) = static_cast<float>(normal(random));
  CellGains gains;
  gains.set(residuals, std::vector<float>(kRows, 1), sample.constants);
  Index gaining = 0;
  for (Index slot = 1; slot <= kUseless; ++slot)
    gaining += gains.best(cover, BinnedColumn(sample, slot), kRows).gain > 0 ? 1 : 0;
  // Each of three sizes of cell passes two standard errors by chance in at most 5 % of the columns.
  BOOST_CHECK_LE(gaining, kUseless * 3 / 20);
}

BOOST_AUTO_TEST_CASE(the_held_out_fit_nears_the_truth_and_useless_levels_gain_nothing) {
  Random random(2);
  Table table = normal_table(12000, 1, random);
  add_levels(table, FeatureType::nominal, 200, [&](Index) { return random.below(200); });
  add_levels(table, FeatureType::nominal, 200, [&](Index) { return random.below(200); });
  // A step and the shops each have a variance of 1, as has the noise.
  set_numbers(table, [&](const RowCells& x) {
    return (x[0] > 0 ? 1 : -1) + (std::lround(x[1]) % 2 == 0 ? 1 : -1) + normal(random);
  });
  Surveyed surveyed(table);
  Corrections fine(surveyed.evidence.sample, 12000, surveyed.run);
  const std::vector<Cut> cuts = fine.cuts({0, 1, 2});
  BOOST_CHECK_SMALL(cuts[0].gain - 1.0 / 3, 0.03);
  BOOST_CHECK_SMALL(cuts[1].gain - 1.0 / 3, 0.07);  // 60 rows and 10 imagined ones in each level
  BOOST_CHECK_LT(cuts[2].gain, 0.002);
  for (const Index slot : {0, 1}) fine.add(slot, {});
  BOOST_CHECK_SMALL(fine.held_out_r_squared() - 2.0 / 3, 0.04);
}

BOOST_AUTO_TEST_CASE(the_merit_is_the_sum_of_its_terms) {
  Random random(3);
  Surveyed surveyed(
      ruled_table(3000, 4, 0.1, random, [](const RowCells& x) { return 2 * x[0] + x[1] > 0; }),
      {{"max_rows", "all"}});
  const Evidence& evidence = surveyed.evidence;
  const Sample& sample = evidence.sample;
  const MethodConstants& constants = sample.constants;
  const BallVote vote(sample, stratum_balls(evidence, surveyed.run),
                      sample.target->trust_at_first(), surveyed.run.workers);
  RobustCriterion criterion(evidence, vote, 0.1, {3000, true, 1, 4, 10, 0}, surveyed.run);
  const Numbers merits = criterion.merits({0, 1, 2, 3});
  Corrections fine(sample, 3000, surveyed.run);
  for (const Index slot : {0, 1}) {  // both are surely relevant, so chance takes nothing off
    const double expected =
        vote.dependency_sums({}, {{slot}}, 0, 3000).front() / 3000 +
        std::pow(3000 / constants.rows_for_equal_say, 2) * fine.cuts({slot}).front().gain +
        (constants.relevance_weight + 0.1 * constants.relevance_per_wrong) *
            evidence.relevance[slot];
    BOOST_CHECK_SMALL(merits[slot] - expected, 1e-3);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
