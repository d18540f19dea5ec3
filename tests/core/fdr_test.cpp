// The option fdr: its p-values against exact ones, their calibration, and what it chooses.
#include <cstdlib>
#include <map>
#include <numeric>

#include "fdr/significance.h"
#include "math/permutation.h"
#include "math/tails.h"
#include "planted_targets.h"

namespace gbfrs::testing {
namespace {

/// For each sum, the share of the ways to pick `picked` of these whole numbers that reach it.
std::vector<double> exact_upper_tails(const Indices& values, Index picked) {
  const Index total = std::accumulate(values.begin(), values.end(), Index{0});
  Eigen::ArrayXXd ways = Eigen::ArrayXXd::Zero(total + 1, picked + 1);
  ways(0, 0) = 1;
  for (const Index value : values) {
    for (Index k = picked; k > 0; --k) {
      ways.col(k).tail(total + 1 - value) += ways.col(k - 1).head(total + 1 - value);
    }
  }
  std::vector<double> tails;
  for (Index sum = 0; sum <= total; ++sum) {
    tails.push_back(ways.col(picked).tail(total + 1 - sum).sum() / ways.col(picked).sum());
  }
  return tails;
}

/// Between 1e-7 and 1e-2, the approximation is at most a tenth too low and `excess` times too high.
void check_tails(const Indices& values, Index picked, double excess) {
  const Numbers u(values.begin(), values.end());
  Numbers v(u.size());
  std::fill_n(v.begin(), picked, 1);
  const std::vector<double> exact = exact_upper_tails(values, picked);
  Index checked = 0;
  for (Index sum = 0; sum < size_of(exact); ++sum) {
    if (exact[sum] < 1e-7 || exact[sum] > 1e-2) continue;
    const double centered =
        static_cast<double>(sum) - sum_of(u) * sum_of(v) / static_cast<double>(u.size());
    const double deviate = permutation_deviate(Histogram(u), Histogram(v), centered);
    const double ratio = std::exp(log_normal_tail(deviate)) / exact[sum];
    BOOST_CHECK_MESSAGE(ratio > 0.9 && ratio < excess,
                        picked << " of " << u.size() << ": " << ratio << " times " << exact[sum]);
    ++checked;
  }
  BOOST_CHECK_GT(checked, 1);
}

/// Tables without columns, by name.
std::vector<std::pair<std::string, Table>> awkward_targets(Random& random) {
  std::vector<std::pair<std::string, Table>> all;
  const auto add = [&](const char* name, Index rows, Index classes) -> Table& {
    return all.emplace_back(name, labelled(rows, classes)).second;
  };
  add("few rows", 24, 2);
  add("many classes", 200, 20);
  relabel(add("rare classes", 400, 3),
          [&, row = 0](const RowCells&) mutable { return ++row <= 12 ? row % 2 : 2; });
  Table& weighted = add("weights", 300, 2);
  relabel(weighted, [&](const RowCells&) { return random.uniform() < 0.15 ? 1 : 0; });
  for (Index row = 0; row < weighted.rows; ++row) {
    weighted.weights.push_back(std::exp(1.5 * normal(random)));
  }
  set_numbers(add("skewed numbers", 150, 2), [&](const RowCells&) {
    return random.uniform() < 0.8 ? 0 : std::exp(2 * normal(random));
  });
  set_survival(
      add("survival", 150, 2), random, [](const RowCells&) { return 0; },
      [](const RowCells&) { return 1; });
  return all;
}

std::vector<double> p_values_of(const Table& table) {
  Run run(options_of({}));
  const Summary summary = summarize(whole_table(table), run);
  std::vector<double> p =
      log_p_values(Sample(summary, run), first_indices(size_of(table.columns)), 0.1, run);
  for (double& value : p) value = std::exp(value);
  return p;
}

/// No more p-values lie below each level than its share, plus three standard errors.
void check_calibration(const std::string& name, const std::vector<double>& p) {
  for (const double level : {0.05, 0.01, 0.001, 0.0001}) {
    const double expected = level * static_cast<double>(p.size());
    const auto below = static_cast<double>(
        std::count_if(p.begin(), p.end(), [=](double value) { return value <= level; }));
    BOOST_TEST_MESSAGE(name << ": at " << level << ", " << below / expected << " of the share");
    BOOST_CHECK_MESSAGE(below <= expected + 3 * std::sqrt(expected) + 1,
                        name << ": " << below << " of " << p.size() << " below " << level);
  }
}

/// GBFRS_TEST_SEEDS=N tries N times as many tables.
Index null_tables() {
  const char* wanted = std::getenv("GBFRS_TEST_SEEDS");  // NOLINT(concurrency-mt-unsafe)
  return 8 * (wanted != nullptr ? std::strtol(wanted, nullptr, 10) : 1);
}

Indices discoveries(const Table& table, Settings settings = {}) {
  settings.emplace_back("fdr", "0.01");
  Indices chosen = chosen_by(select_with(table, settings));
  std::sort(chosen.begin(), chosen.end());
  return chosen;
}

void check_discoveries(const Table& table, const Indices& expected, const Settings& settings = {}) {
  BOOST_TEST(discoveries(table, settings) == expected, boost::test_tools::per_element());
}

}  // namespace

BOOST_AUTO_TEST_SUITE(fdr)

BOOST_AUTO_TEST_CASE(tails_agree_with_published_tables) {
  BOOST_CHECK_CLOSE(std::exp(log_normal_tail(1.959964)), 0.025, 1e-3);
  BOOST_CHECK_CLOSE(log_normal_tail(40), -804.608442, 1e-5);
  BOOST_CHECK_CLOSE(deviate_of_log_tail(std::log(1e-6)), 4.753424, 1e-3);
  for (const auto& [freedom, value] :
       {std::pair{1, 10.828}, {2, 13.816}, {5, 20.515}, {10, 29.588}, {100, 149.449}}) {
    BOOST_CHECK_CLOSE(chi_square_of_log_tail(std::log(0.001), freedom), value, 0.01);
  }
}

BOOST_AUTO_TEST_CASE(far_tails_agree_with_counting_all_permutations) {
  const auto flags = [](Index rows, Index set) {
    Indices values(rows, 0);
    std::fill_n(values.begin(), set, 1);
    return values;
  };
  check_tails(first_indices(100), 50, 1.5);  // Wilcoxon's test
  check_tails(first_indices(100), 10, 5);
  check_tails(flags(100, 50), 50, 4);  // Fisher's
  check_tails(flags(1000, 10), 30, 4);
  check_tails(flags(16, 8), 8, 8);
}

BOOST_AUTO_TEST_CASE(the_procedure_steps_up) {
  // The bounds are 0.02, 0.04, 0.06, 0.08 and 0.1. The third p-value carries the two before it.
  std::vector<double> log_p;
  for (const double p : {0.5, 0.059, 0.03, 0.081, 0.05}) log_p.push_back(std::log(p));
  BOOST_CHECK(benjamini_hochberg(log_p, 0.1) == (Indices{2, 4, 1}));
  BOOST_CHECK(benjamini_hochberg(log_p, 0.05).empty());
  // Five more that were looked at and dropped halve the bounds.
  BOOST_CHECK(benjamini_hochberg(log_p, 0.1, 5).empty());
  BOOST_CHECK(benjamini_hochberg(log_p, 0.2, 5) == (Indices{2, 4, 1}));
}

BOOST_AUTO_TEST_CASE(awkward_columns_and_targets_give_valid_p_values) {
  std::map<std::string, std::vector<double>> p_values;
  for (Index seed = 0; seed < null_tables(); ++seed) {
    Random random(seed);
    for (auto& [name, table] : awkward_targets(random)) {
      add_hard_nulls(table, 40 * kKindsOfNulls, random);
      const std::vector<double> p = p_values_of(table);
      // The near copies count once, as the standard errors take the p-values to be independent.
      for (Index c = 0; c < size_of(p); ++c) {
        if (c % kKindsOfNulls == kCorrelatedNulls && c > kCorrelatedNulls) continue;
        p_values[name].push_back(p[c]);
        p_values[concat("kind ", c % kKindsOfNulls)].push_back(p[c]);
      }
    }
  }
  for (const auto& [name, p] : p_values) check_calibration(name, p);
}

BOOST_AUTO_TEST_CASE(clear_features_flatter_no_others) {
  std::vector<double> nulls;
  for (Index seed = 0; seed < null_tables(); ++seed) {
    Random random(seed);
    Table table = labelled(120, 2);
    for (Index c = 0; c < 8; ++c) {
      add_numbers(table, [&](Index row) { return normal(random) + 2 * table.labels[row]; });
    }
    flip_labels(table, 0.1, random);
    add_useless(table, 1000, random);
    const std::vector<double> p = p_values_of(table);
    nulls.insert(nulls.end(), p.begin() + 8, p.end());
  }
  check_calibration("beside clear features", nulls);
}

BOOST_AUTO_TEST_CASE(what_drives_the_censoring_or_the_weights_is_not_relevant) {
  std::vector<double> censoring;
  std::vector<double> weighting;
  for (Index seed = 0; seed < 40 * null_tables(); ++seed) {
    Random random(seed);
    Table table = normal_table(200, 2, random);
    add_numbers(table, [&](Index) { return random.uniform() < 0.1 ? 1 : 0; });
    Table weighted = table;
    set_survival(
        table, random, [](const RowCells& x) { return x[0]; },
        [](const RowCells& x) { return 1 + 1.5 * x[1] - 3 * x[2]; });
    relabel(weighted, [&](const RowCells&) { return random.uniform() < 0.2 ? 1 : 0; });
    for (Index row = 0; row < weighted.rows; ++row) {
      const RowCells x = cells_of_row(weighted, row);
      weighted.weights.push_back(std::exp(x[1] + 2 * x[2]));
    }
    for (auto [p, of] : {std::pair{&censoring, &table}, {&weighting, &weighted}}) {
      const std::vector<double> found = p_values_of(*of);
      p->insert(p->end(), found.begin() + 1, found.end());
    }
  }
  check_calibration("censoring", censoring);
  check_calibration("weighting", weighting);
}

BOOST_AUTO_TEST_CASE(every_kind_of_relevance_is_found) {
  Random random(1);
  Table table = normal_table(4000, 30, random);
  add_levels(table, FeatureType::nominal, 12, [&](Index) { return random.below(12); });
  const auto signal = [&](const RowCells& x) {
    return x[0] + (x[1] * x[1] - 1) / 2 + x[2] * x[3] + 2 * x[4] * x[5] * x[6] +
           std::fmod(x[30], 2) - 0.5 + normal(random) / 2;
  };
  Table numbers = table;
  set_numbers(numbers, signal);
  Table times = table;
  set_survival(times, random, signal, [](const RowCells& x) { return x[20]; });
  relabel(table, [&](const RowCells& x) { return signal(x) > 0 ? 1 : 0; });
  for (Table* each : {&table, &numbers, &times}) {
    const auto cell = [&](Index c, Index row) { return each->columns[c].cells.at(row); };
    // A copy of half a pair, gaps that follow a cause, and the noise in a cause's measurement.
    rewrite_column(*each, 7, [&](Index row, double /*x*/) { return -cell(2, row); });
    rewrite_column(*each, 8,
                   [&](Index row, double x) { return cell(0, row) > 0.5 ? kMissing : x; });
    each->columns[8].missing = 1;
    rewrite_column(*each, 0, [&](Index row, double x) { return x + cell(9, row); });
    check_discoveries(*each, {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 30});
  }
}

BOOST_AUTO_TEST_CASE(a_rare_flag_of_a_rare_class_is_found) {
  Random random(2);
  Table table = normal_table(2000, 50, random);
  for (Index row = 0; row < table.rows; ++row) table.labels[row] = row < 30 ? 1 : 0;
  add_numbers(table, [](Index row) { return row < 4 ? 1 : 0; });
  add_numbers(table, [](Index row) { return row == 5 ? 1 : 0; });  // one row proves nothing
  check_discoveries(table, {50});
}

BOOST_AUTO_TEST_CASE(rows_beyond_the_sample_count_for_columns_with_light_tails) {
  Random random(4);
  constexpr Index kRows = 100000;
  Table table = normal_table(kRows, 3, random);
  relabel(table, [&](const RowCells& x) { return 0.03 * (x[0] + x[1]) + normal(random) > 0; });
  rewrite_column(table, 1, [](Index /*row*/, double x) { return std::exp(3 * x); });
  Run run(options_of({{"max_rows", "500"}}));
  const Summary summary = summarize(whole_table(table), run);
  const Numbers log_p = log_p_values(Sample(summary, run), {0, 1, 2}, 0.1, run);

  // The textbook's test of the first column: its correlation with the label, on every row.
  const Numbers ones(kRows, 1);
  Numbers x(kRows);
  for (Index row = 0; row < kRows; ++row) x[row] = table.columns[0].cells.at(row);
  x = centered(x, ones);
  const Numbers y = centered({table.labels.begin(), table.labels.end()}, ones);
  const double z = dot(x, y) * std::sqrt(kRows / dot(x, x) / dot(y, y));
  BOOST_REQUIRE_GT(z, 6);  // which is 0.5 on the sample
  // Ours pays for the other tests that it shares the error rate with, which costs under half a
  // unit.
  BOOST_CHECK_LT(deviate_of_log_tail(log_p[0]), z);
  BOOST_CHECK_GT(deviate_of_log_tail(log_p[0]), z - 0.5);
  BOOST_CHECK_GT(std::exp(log_p[1]), 0.01);
  BOOST_CHECK_GT(std::exp(log_p[2]), 0.01);
}

BOOST_AUTO_TEST_CASE(the_selection_and_the_other_options) {
  Random random(3);
  const Table table =
      ruled_table(500, 20, 0.05, random, [](const RowCells& x) { return x[3] + 2 * x[9] > 0; });
  const Selection selection = select_with(table, {{"fdr", "0.01"}, {"threads", "3"}});
  BOOST_REQUIRE(chosen_by(selection) == (Indices{9, 3}));
  BOOST_CHECK_EQUAL(selection.stop_reason, "fdr");
  BOOST_CHECK_LT(selection.selected[0].p_value, selection.selected[1].p_value);
  BOOST_CHECK_LT(selection.selected[0].dependency, selection.selected[1].dependency);
  BOOST_CHECK_EQUAL(select_with(table, {{"fdr", "0.01"}}).selected[1].p_value,
                    selection.selected[1].p_value);
  BOOST_CHECK(std::isnan(select_with(table).selected[0].p_value));

  check_discoveries(table, {9}, {{"exclude", "x4"}});
  check_discoveries(table, {0, 3, 9}, {{"include", "x1"}});
  check_discoveries(table, {9}, {{"max_features", "1"}});
  BOOST_CHECK(warns(select_with(table, {{"fdr", "0.01"}, {"max_features", "1"}}).warnings,
                    "keeps 1 of the 2"));
  for (const auto& other : Settings{{"features", "2"}, {"prune", "true"}, {"method", "paper"}}) {
    BOOST_CHECK_EXCEPTION(discoveries(table, {other}), Error, is_fault(Fault::option, "'fdr'"));
  }
  BOOST_CHECK_EXCEPTION(select_with(table, {{"fdr", "0"}}), Error,
                        is_fault(Fault::option, "'fdr'"));

  const Selection empty = select_with(normal_table(200, 20, random), {{"fdr", "0.01"}});
  BOOST_CHECK(empty.selected.empty());
  BOOST_REQUIRE_EQUAL(empty.warnings.size(), 1U);
  BOOST_CHECK(warns(empty.warnings, "at a false discovery rate of 0.01"));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
