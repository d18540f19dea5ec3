// Folds, noise, the vote and the measures, each against its definition.
#include <algorithm>
#include <cmath>

#include "evaluate/measures.h"
#include "evaluate/nearest_neighbors.h"
#include "evaluate/noise.h"
#include "evaluate/trial.h"
#include "tables.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(protocol)

BOOST_AUTO_TEST_CASE(folds_are_stratified_and_test_each_row_once) {
  Table table = labelled(103, 3);
  std::fill_n(table.labels.begin(), 60, 0);
  const RowSet row_set = whole_table(table);
  const Folds folds(row_set, 5, Random(1));
  Indices tested(table.rows);
  for (Index index = 0; index < 5; ++index) {
    const Fold fold = folds.fold(index);
    BOOST_TEST((fold.test.size() == 20 || fold.test.size() == 21));
    for (Index label = 0; label < 3; ++label) {
      BOOST_TEST(std::abs(5 * fold.test.class_sizes()[label] - row_set.class_sizes()[label]) < 5);
    }
    Indices both = fold.training.rows.indices();
    for (const Index row : fold.test.rows.indices()) both.push_back(row);
    std::sort(both.begin(), both.end());
    BOOST_TEST(both == row_set.rows.indices());
    for (const Index row : fold.test.rows.indices()) ++tested[row];
  }
  BOOST_TEST(tested == Indices(table.rows, 1));
}

BOOST_AUTO_TEST_CASE(thinning_keeps_the_proportions_and_a_rare_class) {
  Table table = labelled(1001, 2);
  table.classes.emplace_back("rare");
  table.labels.back() = 2;
  BOOST_TEST(thinned(whole_table(table), 100, Random(1)).class_sizes() == (Indices{50, 50, 1}));
}

BOOST_AUTO_TEST_CASE(label_noise_flips_the_stated_share_of_training_rows_alone) {
  const Table table = labelled(1500, 3);
  Run run(options_of({}));
  const Trial trial(whole_table(table), 5, 0, 0, run);
  const Fold clean = trial.fold(2, 0);
  const Fold some = trial.fold(2, 0.1);
  const Fold more = trial.fold(2, 0.3);
  BOOST_TEST(more.test.labels == clean.test.labels);
  Indices steps(3);
  for (Index i = 0; i < 1200; ++i) {
    ++steps[(more.training.labels[i] - clean.training.labels[i] + 3) % 3];
    if (some.training.labels[i] != clean.training.labels[i]) {
      BOOST_TEST(more.training.labels[i] == some.training.labels[i]);
    }
  }
  BOOST_TEST(steps[0] == 1200 - 360);
  BOOST_TEST(std::abs(steps[1] - 180) < 40);
  const Trial next(whole_table(table), 5, 0, 1, run);
  BOOST_TEST(next.fold(2, 0).test.rows.indices() != clean.test.rows.indices());
}

BOOST_AUTO_TEST_CASE(attribute_noise_moves_numbers_by_a_share_of_the_range_and_redraws_levels) {
  Table table = labelled(2000, 2);
  add_numbers(table, [](Index row) { return row == 7 ? kMissing : 50.0 * (row % 5); });
  add_levels(table, FeatureType::nominal, 3, [](Index row) { return row == 7 ? -1 : row % 3; });
  add_numbers(table, [](Index row) { return row % 2 == 0 ? -1.7e308 : 1.7e308; });
  Run run(options_of({}));
  const Table noisy = perturbed_table(whole_table(table), 0.1, 0, 0, run.for_each());
  Spread shifts;
  Index redrawn = 0;
  for (Index row = 8; row < table.rows; ++row) {
    const double shift = noisy.columns[0].cells.at(row) - table.columns[0].cells.at(row);
    BOOST_REQUIRE(std::abs(shift) <= 20);
    BOOST_REQUIRE(std::isfinite(noisy.columns[2].cells.at(row)));
    shifts.add(shift);
    redrawn += noisy.columns[1].cells.at(row) != table.columns[1].cells.at(row) ? 1 : 0;
  }
  BOOST_CHECK_SMALL(shifts.mean(), 1.0);
  BOOST_CHECK_CLOSE(shifts.deviation(), 20 / std::sqrt(3), 5);
  BOOST_TEST(std::abs(redrawn - 199) < 45);
  BOOST_TEST(std::isnan(noisy.columns[0].cells.at(7)));
  BOOST_TEST(std::isnan(noisy.columns[1].cells.at(7)));
}

/// The vote by sorting, on a nominal column 0 and numbers that the training rows scale and fill.
Code sorted_vote(const Table& table, const RowSet& training, Index row, Index neighbors) {
  std::vector<std::pair<double, Index>> distances;
  for (const Index voter : training.rows.indices()) {
    const Cells& levels = table.columns[0].cells;
    distances.emplace_back(levels.at(row) != levels.at(voter) ? 1 : 0, voter);
  }
  for (Index feature = 1; feature < size_of(table.columns); ++feature) {
    const Cells& cells = table.columns[feature].cells;
    double low = kMissing;
    double high = kMissing;
    Spread present;
    for (const Index voter : training.rows.indices()) {
      low = std::fmin(low, cells.at(voter));
      high = std::fmax(high, cells.at(voter));
      if (!std::isnan(cells.at(voter))) present.add(cells.at(voter));
    }
    const auto cell = [&](Index i) {
      return std::isnan(cells.at(i)) ? present.mean() : cells.at(i);
    };
    for (auto& [distance, voter] : distances) {
      distance += std::pow((cell(row) - cell(voter)) / (high - low), 2);
    }
  }
  std::sort(distances.begin(), distances.end());
  std::vector<double> votes(table.classes.size());
  for (Index i = 0; i < std::min(neighbors, size_of(distances)); ++i) {
    const Index voter = distances[i].second;
    const double weight = table.weights.empty() ? 1 : table.weights[voter];
    votes[table.labels[voter]] += weight + std::ldexp(1e-3, -static_cast<int>(i));
  }
  return static_cast<Code>(std::max_element(votes.begin(), votes.end()) - votes.begin());
}

BOOST_AUTO_TEST_CASE(the_vote_equals_one_by_sorting_and_is_scaled_by_training_rows_alone) {
  Random random(2);
  Table table = labelled(400, 3);
  const Indices tested = Folds(whole_table(table), 4, Random(3)).fold(0).test.rows.indices();
  add_levels(table, FeatureType::nominal, 4, [&](Index) { return random.below(4); });
  add_numbers(table, [&](Index row) { return row == tested[0] ? 40 : random.uniform(); });
  add_numbers(table, [&](Index row) { return row % 6 == 0 ? kMissing : 900 * random.uniform(); });
  for (const Index neighbors : {1, 4, 5, 25}) {
    for (Index row = 0; row < table.rows && neighbors == 25; ++row) {
      table.weights.push_back(1 << random.below(3));
    }
    const RowSet row_set = whole_table(table);
    const Fold fold = Folds(row_set, 4, Random(3)).fold(0);
    std::vector<double> expected;
    for (const Index row : tested) {
      expected.push_back(sorted_vote(table, fold.training, row, neighbors));
    }
    Run run(options_of({{"neighbors", concat(neighbors)}, {"threads", "2"}}));
    BOOST_TEST(predict_by_neighbors(fold, row_set.features, run) == expected);
  }
}

BOOST_AUTO_TEST_CASE(ties_in_distance_do_not_favour_the_first_rows) {
  Table table = labelled(500, 2);
  for (Index row = 0; row < 500; ++row) table.labels[row] = row < 50 ? 0 : 1;
  add_numbers(table, [](Index) { return 1; });
  const RowSet row_set = whole_table(table);
  Run run(options_of({{"neighbors", "15"}}));
  const Fold fold = Folds(row_set, 5, Random(1)).fold(0);
  BOOST_TEST(predict_by_neighbors(fold, {0}, run) == std::vector<double>(100, 1));
  BOOST_TEST(predict_by_neighbors(fold, {}, run) == std::vector<double>(100, 1));
}

BOOST_AUTO_TEST_CASE(accuracy_counts_weight_and_balanced_accuracy_counts_classes) {
  Table table = labelled(5, 3);
  table.labels = {0, 0, 0, 2, 2};
  table.weights = {1, 1, 2, 1, 3};
  const Performance hits(whole_table(table), {0, 1, 0, 2, 0});
  BOOST_CHECK_CLOSE(hits.accuracy(), 4.0 / 8, 1e-9);
  BOOST_CHECK_CLOSE(hits.balanced_accuracy(), (3.0 / 4 + 1.0 / 4) / 2, 1e-9);
  table.weights.clear();
  const Performance plain(whole_table(table), {0, 1, 0, 2, 0});
  BOOST_CHECK_CLOSE(plain.accuracy(), 3.0 / 5, 1e-9);
  BOOST_CHECK_CLOSE(plain.balanced_accuracy(), (2.0 / 3 + 1.0 / 2) / 2, 1e-9);
}

BOOST_AUTO_TEST_CASE(stability_is_kunchevas_index_for_subsets_of_one_size) {
  // {0, 1}, {0, 2} and {0, 1} of 5 features share 1, 2 and 1: (shared x 5 - 2 x 2) / (2 x 3).
  BOOST_CHECK_CLOSE(stability_index({1, 2.0 / 3, 1.0 / 3, 0, 0}, 3), (1 + 6 + 1) / 6.0 / 3, 1e-9);
  BOOST_TEST(stability_index({1, 0, 1}, 5) == 1);
  BOOST_TEST(std::isnan(stability_index({1, 1}, 5)));
  BOOST_TEST(std::isnan(stability_index({0, 0}, 5)));
  BOOST_TEST(std::isnan(stability_index({1, 0}, 1)));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
