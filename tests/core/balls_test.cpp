// Seeded properties of the ball generator and of the paper's measures.
#include "balls/approximation.h"
#include "balls/k_means.h"
#include "balls/overlap.h"
#include "screen/scaling.h"
#include "support.h"

namespace gbfrs::testing {
namespace {

void check_partition(const BallSet& balls, Index rows) {
  Indices all;
  for (const Ball& ball : balls.balls) all.insert(all.end(), ball.rows.begin(), ball.rows.end());
  std::sort(all.begin(), all.end());
  BOOST_CHECK(all == first_indices(rows));
}

/// Centre, radius, label and purity, from the ball's rows.
void check_measures(const BallSet& balls, const Table& table) {
  Run run(options_of({}));
  const RowMatrix points = ScaledRows(whole_table(table), run).points;
  for (Index j = 0; j < size_of(balls.balls); ++j) {
    const Ball& ball = balls.balls[j];
    const auto size = static_cast<double>(ball.rows.size());
    Eigen::RowVectorXd center = Eigen::RowVectorXd::Zero(points.cols());
    std::vector<double> shares(table.classes.size(), 0);
    double radius = 0;
    for (const Index row : ball.rows) center += points.row(row) / size;
    for (const Index row : ball.rows) {
      radius += (points.row(row) - center).norm() / size;
      shares[table.labels[row]] += 1 / size;
    }
    BOOST_REQUIRE_SMALL((balls.centers.row(j) - center).norm(), 1e-12);
    BOOST_REQUIRE_SMALL(ball.radius - radius, 1e-12);
    BOOST_REQUIRE_SMALL(ball.purity - shares[ball.label], 1e-12);
    BOOST_REQUIRE_SMALL(ball.purity - *std::max_element(shares.begin(), shares.end()), 1e-12);
  }
}

Index overlapping_pairs(const BallSet& balls) {
  Index count = 0;
  for (Index i = 0; i < size_of(balls.balls); ++i) {
    for (Index j = 0; j < i; ++j) {
      const double reach = balls.balls[i].radius + balls.balls[j].radius - 1e-9;
      const bool near = (balls.centers.row(i) - balls.centers.row(j)).norm() < reach;
      count += near && balls.balls[i].label != balls.balls[j].label ? 1 : 0;
    }
  }
  return count;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(granular_balls)

BOOST_AUTO_TEST_CASE(balls_partition_the_rows_are_pure_and_do_not_overlap) {
  for (int seed = 0; seed < 9; ++seed) {
    Random random(seed);
    const Table table = mixed_table(40 + 45 * seed, 2 + seed % 3, random);
    const double purity = 0.6 + 0.05 * seed;
    Settings settings{{"method", "paper"}, {"purity", concat(purity)}, {"seed", concat(seed)}};
    const BallSet balls = balls_with(table, settings);
    check_partition(balls, table.rows);
    check_measures(balls, table);
    for (const Ball& ball : balls.balls) BOOST_REQUIRE_GE(ball.purity, purity - 1e-9);
    BOOST_CHECK_EQUAL(overlapping_pairs(balls), 0);

    settings.emplace_back("overlap", "keep");
    const BallSet kept = balls_with(table, settings);
    check_partition(kept, table.rows);
    BOOST_CHECK_EQUAL(kept.balls.size() < balls.balls.size(), overlapping_pairs(kept) > 0);
  }
}

// With this many centres Lloyd's rounds go through the sieve. At their end no row wants to move.
BOOST_AUTO_TEST_CASE(k_means_fitted_to_the_first_rows_places_every_row) {
  Random random(2);
  RowMatrix points(600, 1);
  for (Index i = 0; i < points.rows(); ++i)
    points(i, 0) = 100.0 * static_cast<double>(i % 3) + random.uniform();
  Workers workers(2);
  const Partition clusters = k_means(points, first_indices(600), 3, 10, random, workers, 30);
  BOOST_REQUIRE_EQUAL(clusters.size(), 3U);
  for (const Indices& rows : clusters) {
    BOOST_CHECK_EQUAL(rows.size(), 200U);
    for (const Index row : rows) BOOST_REQUIRE_EQUAL(row % 3, rows.front() % 3);
  }
}

BOOST_AUTO_TEST_CASE(k_means_ends_with_each_row_at_its_nearest_mean) {
  Random random(5);
  const RowMatrix points = RowMatrix::NullaryExpr(900, 4, [&] { return random.uniform(); });
  Workers workers(2);
  const Partition clusters = k_means(points, first_indices(900), 60, 200, random, workers);
  RowMatrix means = RowMatrix::Zero(size_of(clusters), 4);
  for (Index j = 0; j < means.rows(); ++j) {
    for (const Index row : clusters[j]) means.row(j) += points.row(row) / size_of(clusters[j]);
  }
  for (Index j = 0; j < means.rows(); ++j) {
    for (const Index row : clusters[j]) {
      Index nearest = 0;
      (means.rowwise() - points.row(row)).rowwise().squaredNorm().minCoeff(&nearest);
      BOOST_REQUIRE_EQUAL(nearest, j);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_overlap_scan_on_threads_equals_a_check_of_every_pair) {
  Random random(1);
  std::vector<GrowingBall> balls(400);
  for (GrowingBall& grown : balls) {
    // Far from the origin and from each other, where floats are coarse beside the radii.
    const auto corner = static_cast<double>(random.below(2));
    grown.center = Vector::NullaryExpr(3, [&] { return corner + 1e-4 * random.uniform(); });
    grown.ball.radius = 6e-6 * static_cast<double>(random.below(3));
    grown.ball.label = static_cast<Code>(random.below(3));
    grown.is_new = random.below(2) == 0;
  }
  std::vector<std::uint8_t> expected(balls.size(), 0);
  for (Index i = 0; i < size_of(balls); ++i) {
    const GrowingBall& a = balls[i];
    for (const GrowingBall& b : balls) {
      if (a.ball.label != b.ball.label && (a.is_new || b.is_new) &&
          a.ball.radius >= b.ball.radius &&
          (a.center - b.center).norm() < a.ball.radius + b.ball.radius - 1e-9) {
        expected[i] = 1;
      }
    }
  }
  Workers workers(2);
  BOOST_CHECK_GT(std::count(expected.begin(), expected.end(), 1), 50);
  BOOST_CHECK(larger_overlapping(balls, workers) == expected);
}

BOOST_AUTO_TEST_CASE(robust_covers_each_class_with_about_the_root_of_its_size) {
  Random random(2);
  const Table table = mixed_table(300, 3, random);
  const BallSet balls = balls_with(table, {});
  check_partition(balls, table.rows);
  check_measures(balls, table);
  BOOST_CHECK_EQUAL(balls.balls.size(), 30U);
  for (const Ball& ball : balls.balls) BOOST_CHECK_EQUAL(ball.purity, 1);
}

BOOST_AUTO_TEST_CASE(a_rare_class_raises_the_purity) {
  Random random(3);
  Table table = labelled(400, 2);
  std::fill(table.labels.begin() + 2, table.labels.end(), 0);
  add_useless(table, 2, random);
  const BallSet balls = balls_with(table, {{"method", "paper"}});
  BOOST_CHECK(warns(balls.warnings, "raised to"));
  BOOST_CHECK(std::any_of(balls.balls.begin(), balls.balls.end(),
                          [](const Ball& ball) { return ball.label == 1; }));
}

BOOST_AUTO_TEST_CASE(the_measures_follow_the_definitions_and_the_theorems) {
  for (int seed = 0; seed < 6; ++seed) {
    Random random(seed);
    const BallSet balls = balls_with(mixed_table(70, 2 + seed % 2, random), {{"method", "paper"}});
    Indices order = first_indices(balls.table_columns);
    random.shuffle(order);
    Indices subset;
    double before = 0;
    for (const Index feature : order) {
      const auto size = static_cast<double>(subset.size());
      const double gain = significance(balls, subset, feature);
      const double last = subset.empty() ? 0 : dependency_by_definition(balls, subset);
      subset.push_back(feature);
      const Approximation own(balls, subset, 0);
      BOOST_CHECK_SMALL(own.dependency() - dependency_by_definition(balls, subset), 1e-12);
      BOOST_CHECK_SMALL(gain - own.dependency() + std::sqrt(size / (size + 1)) * last, 1e-12);

      const double fixed = Approximation(balls, subset, 10).dependency();
      BOOST_CHECK_GE(fixed, before - 1e-15);
      BOOST_CHECK_SMALL(fixed - own.dependency() * std::sqrt((size + 1) / 10), 1e-12);
      before = fixed;

      const std::vector<double> similar = own.similarity(3);
      const std::vector<double> lower = own.lower(1);
      const std::vector<double> upper = own.upper(1);
      for (Index i = 0; i < size_of(balls.balls); ++i) {
        const auto similarity = [&](Index j) {
          return 1 - center_distance(balls, i, j, subset) / std::sqrt(size + 1);
        };
        double least = 1;
        double most = 0;
        for (Index j = 0; j < size_of(balls.balls); ++j) {
          const double member = balls.balls[j].label == 1 ? 1 : 0;
          least = std::min(least, std::max(1 - similarity(j), member));
          most = std::max(most, std::min(similarity(j), member));
        }
        BOOST_REQUIRE_SMALL(similar[i] - similarity(3), 1e-12);
        BOOST_REQUIRE_SMALL(lower[i] - least, 1e-12);
        BOOST_REQUIRE_SMALL(upper[i] - most, 1e-12);
        BOOST_REQUIRE_LE(lower[i], upper[i]);
      }
    }
  }
}

// Theorem 1, from the cells themselves: numbers over their range, and levels at distance 0 or 1.
BOOST_AUTO_TEST_CASE(one_row_to_a_ball_is_the_classic_fuzzy_rough_set) {
  Random random(4);
  Table table = labelled(60, 3);
  add_numbers(table, [&](Index row) {
    return row < 2 ? 5.0 * static_cast<double>(row) : 5 * random.uniform();
  });
  add_levels(table, FeatureType::nominal, 4, [&](Index) { return random.below(4); });
  add_levels(table, FeatureType::ordinal, 3, [&](Index row) { return row / 20; });
  double sum = 0;
  for (Index i = 0; i < table.rows; ++i) {
    double lower = 1;
    for (Index j = 0; j < table.rows; ++j) {
      const auto gap = [&](Index c) {
        return table.columns[c].cells.at(i) - table.columns[c].cells.at(j);
      };
      const double squares =
          std::pow(gap(0) / 5, 2) + (gap(1) == 0 ? 0 : 1) + std::pow(gap(2) / 2, 2);
      if (table.labels[i] != table.labels[j]) lower = std::min(lower, std::sqrt(squares / 3));
    }
    sum += lower;
  }
  const BallSet balls = balls_with(table, {{"method", "frs"}});
  BOOST_CHECK_SMALL(Approximation(balls, {0, 1, 2}, 0).dependency() - sum / 60, 1e-12);
  const Selection selection = select_with(table, {{"method", "frs"}, {"features", "3"}});
  BOOST_CHECK_SMALL(selection.selected.back().score - sum / 60, 1e-12);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
