// Evaluating numbers and survival times, counted rows and sparse tables, and resampling.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "evaluate/evaluate.h"
#include "evaluate/measures.h"
#include "evaluate/nearest_neighbors.h"
#include "evaluate/noise.h"
#include "evaluate/resample.h"
#include "evaluate/tuning.h"
#include "io/plot/plots.h"
#include "io/report/report.h"
#include "select/select.h"
#include "tables.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(targets)

/// Column 1 of six drives the number, or shortens the time, of which about a third are censored.
Table driven_table(TargetKind target, Index rows, Random& random) {
  Table table = labelled(rows, 1);
  add_useless(table, 6, random);
  table.target = target;
  table.classes.clear();
  for (Index row = 0; row < rows; ++row) {
    table.values.push_back(12 - 10 * table.columns[1].cells.at(row) + random.uniform());
    if (target == TargetKind::number) continue;
    table.labels[row] = random.below(3) == 0 ? 0 : 1;
    if (table.labels[row] == 0) table.values[row] *= 0.8 + 0.2 * random.uniform();
  }
  return table;
}

Evaluation evaluation_of(const Table& table, const Settings& settings) {
  Run run(options_of(settings));
  return evaluate(whole_table(table), run);
}

BOOST_AUTO_TEST_CASE(r2_and_the_mean_error_pool_their_folds_by_weight) {
  Table table = labelled(4, 1);
  table.target = TargetKind::number;
  table.values = {1, 3, 5, 11};
  table.weights = {2, 1, 1, 1};  // the mean is 4.2
  const RowSet rows = whole_table(table);
  Performance pooled(rows.subset({0, 1}), {2, 3});
  pooled += Performance(rows.subset({2, 3}), {7, 8});
  BOOST_CHECK_CLOSE(pooled.mean_absolute_error(), (2 * 1 + 0 + 2 + 3) / 5.0, 1e-9);
  BOOST_CHECK_CLOSE(pooled.r2(), 1 - (2 * 1 + 0 + 4 + 9) / (2 * 10.24 + 1.44 + 0.64 + 46.24), 1e-9);
  BOOST_TEST((std::isnan(pooled.accuracy()) && std::isnan(pooled.concordance())));
}

BOOST_AUTO_TEST_CASE(concordance_equals_a_count_of_every_pair) {
  Random random(1);
  Table table = driven_table(TargetKind::survival, 150, random);
  std::vector<double> risks;
  for (double& time : table.values) {
    time = std::round(time);
    risks.push_back(static_cast<double>(random.below(12)) - time);
    table.weights.push_back(0.5 + random.uniform());
  }
  double concordant = 0;
  double comparable = 0;
  for (Index i = 0; i < table.rows; ++i) {
    for (Index j = 0; j < table.rows && table.labels[i] == 1; ++j) {
      const bool outlives = table.values[j] > table.values[i] ||
                            (table.values[j] == table.values[i] && table.labels[j] == 0);
      const double weight = outlives ? table.weights[i] * table.weights[j] : 0;
      comparable += weight;
      concordant += weight * (risks[i] > risks[j] ? 1 : risks[i] == risks[j] ? 0.5 : 0);
    }
  }
  BOOST_CHECK_CLOSE(Performance(whole_table(table), risks).concordance(), concordant / comparable,
                    1e-9);
}

BOOST_AUTO_TEST_CASE(neighbours_predict_their_mean_or_their_rate_of_events) {
  for (const TargetKind target : {TargetKind::number, TargetKind::survival}) {
    Random random(2);
    const Table table = driven_table(target, 60, random);
    const RowSet rows = whole_table(table);
    const Fold fold = Folds(rows, 3, Random(1)).fold(0);
    Run run(options_of({{"neighbors", "4"}}));
    const std::vector<double> predicted = predict_by_neighbors(fold, {2}, run);
    for (Index i = 0; i < fold.test.size(); ++i) {
      const auto gap = [&](Index row) {
        return std::abs(table.columns[2].cells.at(row) -
                        table.columns[2].cells.at(fold.test.rows[i]));
      };
      Indices nearest = fold.training.rows.indices();
      std::sort(nearest.begin(), nearest.end(), [&](Index a, Index b) { return gap(a) < gap(b); });
      double sum = 0;
      double events = 0;
      for (Index k = 0; k < 4; ++k) {
        sum += table.values[nearest[k]];
        events += table.labels[nearest[k]];
      }
      BOOST_CHECK_CLOSE(predicted[i], target == TargetKind::number ? sum / 4 : (events + 0.5) / sum,
                        1e-9);
    }
  }
}

BOOST_AUTO_TEST_CASE(folds_share_out_the_values_and_noise_replaces_some_by_others) {
  Table table = labelled(200, 1);
  table.target = TargetKind::number;
  for (Index row = 0; row < 200; ++row) table.values.push_back(static_cast<double>(row));
  RowSet rows = whole_table(table);
  Indices in_tenth(10);
  const Fold fold = Folds(rows, 4, Random(1)).fold(2);
  for (const double value : fold.test.values) ++in_tenth[static_cast<Index>(value) / 20];
  BOOST_TEST(in_tenth == Indices(10, 5));
  corrupt_targets(rows, 0.3, {0}, Random(2));
  Index changed = 0;
  for (Index row = 0; row < 200; ++row) {
    changed += rows.values[row] != table.values[row] ? 1 : 0;
    BOOST_TEST(std::binary_search(table.values.begin(), table.values.end(), rows.values[row]));
  }
  BOOST_TEST((changed > 55 && changed <= 60));  // a row may draw its own value
}

BOOST_AUTO_TEST_CASE(selection_helps_to_predict_a_number_and_noise_hurts) {
  Random random(3);
  const Table table = driven_table(TargetKind::number, 150, random);
  const Evaluation result = evaluation_of(
      table,
      {{"methods", "paper"}, {"purity", "auto"}, {"features", "1"}, {"label_noise", "0,0.4"}});
  const std::vector<EvaluationEntry>& entries = result.entries;
  BOOST_TEST((entries[1].r2 > 0.97 && entries[1].r2 > entries[0].r2 && entries[1].r2_sd > 0));
  BOOST_TEST((entries[1].mae < 0.4 && entries[3].mae > 2 * entries[1].mae));
  BOOST_TEST((std::isnan(entries[1].accuracy) && std::isnan(entries[1].accuracy_sd)));
  for (const std::string& report : {evaluation_text(result), plot_evaluation(result)}) {
    BOOST_TEST((report.find("R-squared") != std::string::npos &&
                report.find("ccuracy") == std::string::npos));
  }
  BOOST_CHECK_EXCEPTION(evaluation_of(table, {{"methods", "frs,fnrs"}}), Error,
                        is_fault(Fault::option, "'fnrs' cannot predict a number"));
}

BOOST_AUTO_TEST_CASE(selection_helps_to_order_survival_times) {
  Random random(4);
  Table table = driven_table(TargetKind::survival, 200, random);
  const Evaluation result = evaluation_of(table, {{"features", "1"}, {"neighbors", "20"}});
  BOOST_TEST(result.entries[1].frequencies[1] == 1);
  BOOST_TEST(result.entries[1].concordance > 0.8);
  BOOST_TEST(plot_evaluation(result).find("Concordance") != std::string::npos);
  table.labels.assign(200, 0);
  table.labels[0] = 1;
  BOOST_CHECK_EXCEPTION(evaluation_of(table, {}), Error, is_fault(Fault::data, "two events"));
}

BOOST_AUTO_TEST_CASE(counted_rows_are_evaluated_as_the_rows_that_they_count) {
  Table counted = labelled(40, 2);
  Table repeated = labelled(120, 2);
  counted.counts.assign(40, 3);
  for (Index row = 0; row < 120; ++row) repeated.labels[row] = counted.labels[row / 3];
  for (Index column = 0; column < 3; ++column) {
    add_numbers(counted, [=](Index row) { return Random(row, column).uniform(); });
    add_numbers(repeated, [=](Index row) { return Random(row / 3, column).uniform(); });
  }
  const Settings settings{{"method", "frs"}, {"attribute_noise", "0.2"}, {"label_noise", "0.1"}};
  const EvaluationEntry found = evaluation_of(counted, settings).entries[1];
  const EvaluationEntry expected = evaluation_of(repeated, settings).entries[1];
  BOOST_TEST((found.accuracy == expected.accuracy && found.accuracy_sd == expected.accuracy_sd));
}

BOOST_AUTO_TEST_CASE(many_sparse_columns_predict_as_their_dense_copies_do) {
  constexpr Index kColumns = 100;
  Random random(5);
  Table dense = driven_table(TargetKind::number, 90, random);
  Table sparse = dense;
  const auto cell = [](Index row, Index column) {
    Random own(row, column);
    return own.below(8) > 0 ? 0 : own.below(9) == 0 ? kMissing : 7 * own.uniform() - 2;
  };
  const auto matrix = collect_by_column(dense.rows, kColumns, [&](const auto& use) {
    for (Index at = 0; at < dense.rows * kColumns; ++at) {
      const double value = cell(at / kColumns, at % kColumns);
      if (value != 0) use(at / kColumns, at % kColumns, value);
    }
  });
  for (Index column = 0; column < kColumns; ++column) {
    add_numbers(dense, [&](Index row) { return cell(row, column); });
    sparse.columns.emplace_back().cells = Cells(matrix, column);
  }
  const auto predictions = [](const Table& table) {
    const RowSet rows = whole_table(table);
    Run run(options_of({}));
    return predict_by_neighbors(Folds(rows, 3, Random(1)).fold(0), rows.features, run);
  };
  BOOST_TEST(predictions(sparse) == predictions(dense));
}

BOOST_AUTO_TEST_CASE(resamples_always_choose_a_cause_and_seldom_any_one_useless_column) {
  Random random(6);
  const Table table = planted_table(80, 2, 12, random);
  const auto frequencies = [&](const char* threads) {
    Run run(options_of(
        {{"method", "frs"}, {"features", "2"}, {"resamples", "25"}, {"threads", threads}}));
    Selection selection = select_features(whole_table(table), run);
    add_frequencies(whole_table(table), run, selection);
    std::vector<double> shares;
    for (const FeatureSummary& feature : selection.features) shares.push_back(feature.frequency);
    return shares;
  };
  std::vector<double> shares = frequencies("1");
  BOOST_TEST(shares == frequencies("3"));
  BOOST_TEST(shares[2] == 1);
  shares[2] = 0;
  BOOST_CHECK_CLOSE(std::accumulate(shares.begin(), shares.end(), 0.0), 1, 1e-9);
  BOOST_TEST(*std::max_element(shares.begin(), shares.end()) < 0.7);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
