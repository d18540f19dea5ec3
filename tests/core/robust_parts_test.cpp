// The parts of the default method, each on its own against its definition.
#include <numeric>

#include "planted.h"
#include "screen/local_fdr.h"
#include "screen/residual_screen.h"
#include "surveyed.h"

namespace gbfrs::testing {
namespace {

using Row = std::vector<double>;

constexpr double kSlab = 4;

double squared_correlation(const Eigen::ArrayXd& a, const Eigen::ArrayXd& b) {
  const Eigen::ArrayXd x = a - a.mean();
  const Eigen::ArrayXd y = b - b.mean();
  return std::pow((x * y).sum(), 2) / (x.square().sum() * y.square().sum());
}

Eigen::ArrayXd standardized(const StandardScale& scale, const Row& cells) {
  Eigen::ArrayXf values(cells.size());
  scale.apply(cells.data(), values.size(), 0, values.data(), 0);
  return values.cast<double>();
}

}  // namespace

BOOST_AUTO_TEST_SUITE(robust_parts)

BOOST_AUTO_TEST_CASE(the_standard_scale_of_a_plain_column_is_its_z_score) {
  const Row cells{2, 4, 4, 4, kMissing, 5, 5, 7, 9};  // a mean of 5 and a deviation of 2
  const Eigen::ArrayXd values = standardized(StandardScale::of_numbers(cells.data(), 9, 0), cells);
  for (Index i = 0; i < 9; ++i)
    BOOST_CHECK_SMALL(values[i] - (i == 4 ? 0 : (cells[i] - 5) / 2), 1e-6);
}

BOOST_AUTO_TEST_CASE(a_wild_cell_does_not_squeeze_the_others) {
  Random random(1);
  Row cells(500);
  for (double& cell : cells) cell = normal(random);
  const Eigen::ArrayXd truth = Eigen::Map<const Eigen::ArrayXd>(cells.data(), 500);
  cells[0] = 1e300;
  const Eigen::ArrayXd values =
      standardized(StandardScale::of_numbers(cells.data(), 500, 0), cells);
  BOOST_CHECK_LE(values.abs().maxCoeff(), 4.001);
  BOOST_CHECK_SMALL(values.square().mean() - 1, 0.05);
  BOOST_CHECK_GT(squared_correlation(values.tail(499), truth.tail(499)), 0.98);
}

BOOST_AUTO_TEST_CASE(zeros_count_the_same_whether_they_are_listed_or_not) {
  Row cells{3, -1, 2, 8};
  const StandardScale sparse = StandardScale::of_numbers(cells.data(), 4, 16);
  cells.resize(20, 0);
  const StandardScale dense = StandardScale::of_numbers(cells.data(), 20, 0);
  BOOST_CHECK_SMALL((standardized(sparse, cells) - standardized(dense, cells)).abs().maxCoeff(),
                    1e-6);
}

BOOST_AUTO_TEST_CASE(a_chi_square_and_its_deviate_are_as_unlikely_far_into_the_tail) {
  for (const double value : {0.5, 4.0, 25.0, 100.0}) {
    // The closed forms for one and for two degrees of freedom.
    BOOST_CHECK_CLOSE(chance_of(normal_deviate(value, 1), 1), std::erfc(std::sqrt(value / 2)), 15);
    BOOST_CHECK_CLOSE(chance_of(normal_deviate(value, 2), 1), std::exp(-value / 2), 15);
  }
}

BOOST_AUTO_TEST_CASE(the_bayes_factor_is_the_ratio_of_the_two_densities) {
  for (const double z : {-2.0, 0.0, 1.5, 4.0}) {
    double density = 0;  // of z, were its mean half-normal
    constexpr double kStep = 1e-3;
    for (int i = 0; i < 30000; ++i) {
      const double mean = (i + 0.5) * kStep;
      density += kStep * 2 / (kSlab * std::sqrt(2 * 3.14159265358979)) *
                 std::exp(-std::pow(mean / kSlab, 2) / 2 - std::pow(z - mean, 2) / 2);
    }
    BOOST_CHECK_CLOSE(bayes_factor(z, kSlab), density / std::exp(-z * z / 2), 0.01);
  }
}

BOOST_AUTO_TEST_CASE(the_share_of_relevant_features_is_recovered) {
  Random random(2);
  for (const double share : {0.02, 0.3}) {
    Row factors;
    for (int i = 0; i < 20000; ++i) {
      const double mean = random.uniform() < share ? kSlab * std::abs(normal(random)) : 0;
      factors.push_back(bayes_factor(mean + normal(random), kSlab));
    }
    BOOST_CHECK_CLOSE(prior_odds(factors, 20), share / (1 - share), 20.0);
  }
}

BOOST_AUTO_TEST_CASE(the_null_probability_falls_with_the_label_and_with_an_anchor) {
  Random random(3);
  // The last column corrects the first, and says nothing of the label itself.
  Table table = ruled_table(600, 40, 0.1, random, [](const Row& x) { return x[0] > 0; });
  rewrite_column(table, 0,
                 [&](Index row, double x) { return x + table.columns[39].cells.at(row); });
  const Row null = Surveyed(table).evidence.null_probability;
  BOOST_CHECK_LT(null[0], 1e-6);
  BOOST_CHECK_LT(null[39], 1e-6);
  BOOST_CHECK_GT(std::accumulate(null.begin(), null.end(), 0.0) / 38, 0.85);
}

BOOST_AUTO_TEST_CASE(correlations_and_residual_shares_of_dense_and_sparse_columns) {
  Random random(4);
  Table table = ruled_table(800, 3, 0.1, random, [](const Row& x) { return x[0] > 0; });
  add_numbers(table, [&](Index row) {
    return table.columns[1].cells.at(row) > 1.8 ? 1 + random.uniform() : 0;
  });
  Surveyed surveyed(table);
  const Evidence& evidence = surveyed.evidence;
  BOOST_REQUIRE(evidence.sample.coordinates[3].values == nullptr);
  const Indices all{0, 1, 2, 3};
  const Points<float> squares = evidence.correlations.squares(all, all, surveyed.run.workers);
  for (const Index a : all) {
    for (const Index b : all) {
      BOOST_CHECK_SMALL(squares(a, b) - squared_correlation(surveyed.values(a), surveyed.values(b)),
                        1e-4);
    }
  }
  // What is linear in the chosen column is taken out of the residuals.
  const Eigen::ArrayXd first = surveyed.values(0) - surveyed.values(0).mean();
  const Eigen::ArrayXd residuals = first + surveyed.values(1) + surveyed.values(2);
  const Eigen::ArrayXd left = residuals - first * (first * residuals).sum() / first.square().sum();
  ResidualScreen screen(evidence.sample, evidence.correlations, surveyed.run.workers);
  screen.set_residuals(residuals.cast<float>().matrix(), std::vector<float>(800, 1), {0});
  const Row shares = screen.explained({1, 2, 3}, false);
  for (Index i = 0; i < 3; ++i) {
    BOOST_CHECK_SMALL(shares[i] + 1.0 / 800 - squared_correlation(left, surveyed.values(i + 1)),
                      1e-4);
  }
}

BOOST_AUTO_TEST_CASE(the_residual_test_counts_what_responses_and_levels_share_once) {
  constexpr Index kRows = 600;
  Random random(5);
  Table table = ruled_table(kRows, 1, 0.1, random, [](const Row& x) { return x[0] > 0; });
  for (Index k = 0; k < 300; ++k)
    add_levels(table, FeatureType::nominal, 3, [&](Index) { return random.below(3); });
  Surveyed surveyed(table);
  const Evidence& evidence = surveyed.evidence;
  ResidualScreen screen(evidence.sample, evidence.correlations, surveyed.run.workers);
  const auto noise = [&] {
    Eigen::ArrayXd values(kRows);
    for (double& value : values) value = normal(random);
    return Eigen::ArrayXd(values - values.mean());
  };
  const Eigen::ArrayXd x = surveyed.values(0) - surveyed.values(0).mean();
  const Eigen::ArrayXd a = noise() + 0.2 * x;
  const Eigen::ArrayXd b = 2 * a + noise();
  Points<float> residuals(kRows, 4);
  residuals << a.cast<float>(), b.cast<float>(), a.cast<float>(), (-a - b).cast<float>();
  screen.set_residuals(residuals, std::vector<float>(kRows, 1), {});

  // The score statistic of the two responses that differ, with the inverse written out.
  const Eigen::ArrayXd u = x * a;
  const Eigen::ArrayXd v = x * b;
  const double uu = u.square().sum();
  const double uv = (u * v).sum();
  const double vv = v.square().sum();
  const double statistic =
      (vv * u.sum() * u.sum() - 2 * uv * u.sum() * v.sum() + uu * v.sum() * v.sum()) /
      (uu * vv - uv * uv);
  BOOST_CHECK_SMALL(screen.deviate(0) - normal_deviate(statistic, 2), 1e-3);

  // Useless features have standard normal deviates. The bounds are three standard errors.
  Eigen::ArrayXd deviates(300);
  for (Index k = 0; k < 300; ++k) deviates[k] = screen.deviate(k + 1);
  BOOST_CHECK_SMALL(deviates.mean(), 0.17);
  BOOST_CHECK_SMALL(deviates.square().mean() - 1, 0.25);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
