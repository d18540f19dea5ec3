// The options group, ordered and adjust, and the warnings where they are wanting.
#include "dependent_tables.h"
#include "math/series.h"
#include "surveyed.h"

namespace gbfrs::testing {
namespace {

constexpr const char* kDependent = "too hopeful";

/// Over some tables without a cause, no more p-values lie below a level than its share, but for
/// three standard errors.
void check_null_p_values(const std::function<Table(Random&)>& draw, Settings settings) {
  settings.emplace_back("fdr", "0.1");
  Numbers p;
  for (Index seed = 0; seed < 12; ++seed) {
    Random random(seed);
    for (const FeatureSummary& feature : select_with(draw(random), settings).features) {
      if (!std::isnan(feature.p_value)) p.push_back(feature.p_value);
    }
  }
  BOOST_REQUIRE_GE(p.size(), 400U);
  for (const double level : {0.1, 0.01, 0.001}) {
    const double expected = level * static_cast<double>(p.size());
    const auto below =
        std::count_if(p.begin(), p.end(), [=](double value) { return value < level; });
    BOOST_CHECK_LE(static_cast<double>(below), expected + 3 * std::sqrt(expected));
  }
}

Table coin_toss_by_group(Random& random) {
  Table table = grouped_table(40, 8, 40, random);
  label_groups(table, [&](const RowCells&) { return random.below(2); });
  return table;
}

}  // namespace

BOOST_AUTO_TEST_SUITE(dependent_rows)

BOOST_AUTO_TEST_CASE(p_values_hold_for_groups_with_constant_and_varying_labels) {
  check_null_p_values(coin_toss_by_group, {});
  check_null_p_values(
      [](Random& random) {
        Table table = grouped_table(30, 10, 41, random);
        set_numbers(table, [&](const RowCells& x) { return x[40] + 0.5 * normal(random); });
        table.columns.pop_back();
        return table;
      },
      {});
}

BOOST_AUTO_TEST_CASE(p_values_hold_for_series_and_for_random_walks) {
  for (const double correlation : {0.9, 1.0})
    check_null_p_values(
        [=](Random& random) { return series_table(500, 40, correlation, 0, random); },
        {{"ordered", "true"}});
}

BOOST_AUTO_TEST_CASE(p_values_hold_beside_a_curved_confounder) {
  check_null_p_values([](Random& random) { return confounded_table(500, 40, 0, random); },
                      {{"adjust", "age"}});
}

BOOST_AUTO_TEST_CASE(true_causes_are_found_in_each_design) {
  Random random(1);
  Table grouped = grouped_table(120, 5, 20, random);
  label_groups(grouped, [&](const RowCells& x) { return x[3] + 0.5 * normal(random) > 0 ? 1 : 0; });
  const Table series = series_table(1500, 20, 0.9, 1, random);
  const Table confounded = confounded_table(800, 20, 1, random);
  for (const char* rate : {"none", "0.01"}) {
    check_found(grouped, {3}, 0, {{"fdr", rate}});
    check_found(series, {0}, 0, {{"fdr", rate}, {"ordered", "true"}});
    check_found(confounded, {0}, 0, {{"fdr", rate}, {"adjust", "age"}});
  }
  BOOST_CHECK_EQUAL(select_with(confounded, {{"fdr", "0.01"}, {"include", "age"}}).selected.size(),
                    21U);
}

BOOST_AUTO_TEST_CASE(many_groups_and_their_own_levels_give_one_feature_for_a_coin_toss) {
  Random random(2);
  Index warned = 0;
  for (const Index groups : {30, 30, 200, 200, 2000, 2000}) {
    Table table = grouped_table(groups, 6, 10, random);
    add_levels(table, FeatureType::nominal, groups,
               [&](Index row) { return (table.groups[row] - 1) / 2; });
    label_groups(table, [&](const RowCells&) { return random.below(2); });
    const Selection selection = select_with(table);
    BOOST_CHECK_EQUAL(selection.selected.size(), 1U);
    warned += warns(selection.warnings, "better than chance") ? 1 : 0;
  }
  BOOST_CHECK_GE(warned, 5);  // a feature of noise beats chance in about one table of a hundred
}

BOOST_AUTO_TEST_CASE(a_covariate_leaves_the_partial_correlation_and_strata_their_own_hazard) {
  Random random(3);
  Table table = normal_table(6000, 2, random);
  add_levels(table, FeatureType::nominal, 30, [&](Index) { return random.below(30); });
  const auto site = [&](Index row) { return 2 * std::sin(table.columns[2].cells.at(row)); };
  for (const Index c : {0, 1})
    rewrite_column(table, c, [&](Index row, double x) { return x + site(row); });
  set_numbers(table, [&](const RowCells& x) { return x[0] + 3 * std::sin(x[2]) + normal(random); });
  const Selection selection = select_with(table, {{"adjust", "x3"}});
  BOOST_CHECK_SMALL(selection.features[0].relevance - 0.5, 0.03);
  BOOST_CHECK_SMALL(selection.features[1].relevance, 0.003);
  BOOST_CHECK_EQUAL(selection.features[2].left_out, "adjust");
  set_survival(
      table, random, [](const RowCells& x) { return 0.3 * x[0] + 2 * std::sin(x[2]); },
      [](const RowCells&) { return 0; });
  check_found(table, {0}, 0, {{"adjust", "x3"}, {"fdr", "0.01"}});
}

BOOST_AUTO_TEST_CASE(a_unit_stays_in_one_fold_and_the_last_fold_is_held_out) {
  Random random(4);
  const Surveyed surveyed(coin_toss_by_group(random));
  const Sample& sample = surveyed.evidence.sample;
  std::map<std::uint64_t, Index> fold_of_group;
  for (Index i = 0; i < sample.size(); ++i) {
    const Index fold = sample.fold_of(i);
    BOOST_REQUIRE_EQUAL(
        fold_of_group.try_emplace(surveyed.table.groups[sample.rows[i]], fold).first->second, fold);
    BOOST_REQUIRE_EQUAL(fold + 1 == SampleRows::kFolds, i >= sample.first_held_out());
  }
  BOOST_CHECK(sample.effective_size() > 20 && sample.effective_size() < 40);
}

BOOST_AUTO_TEST_CASE(blocks_and_the_filter_follow_the_autocorrelation) {
  Random random(5);
  Index shorter = 0;
  for (const double correlation : {0.0, 0.5, 0.95}) {
    Numbers series(4000);
    std::generate(series.begin(), series.end(), series_of(correlation, random));
    series = centered(series, Numbers(4000, 1));
    const Index length = block_length({series});
    BOOST_CHECK_GT(length, std::exchange(shorter, length));
    BOOST_CHECK_GE(static_cast<double>(length), (1 + correlation) / (1 - correlation));
    Numbers filter = whitening_filter({series});
    filter.resize(2);
    BOOST_CHECK_SMALL(filter[1] + correlation, 0.05);
  }
}

BOOST_AUTO_TEST_CASE(too_few_groups_and_exact_methods_are_refused) {
  Random random(6);
  BOOST_CHECK_EXCEPTION(select_with(grouped_table(3, 30, 3, random)), Error,
                        is_fault(Fault::data, "3 groups"));
  BOOST_CHECK_EXCEPTION(select_with(grouped_table(30, 3, 3, random), {{"method", "paper"}}), Error,
                        is_fault(Fault::option, "'group'"));
  for (const auto& option : Settings{{"ordered", "true"}, {"adjust", "x1"}, {"together", "x*"}}) {
    BOOST_CHECK_EXCEPTION(select_with(planted_table(40, 0, 3, random), {{"method", "frs"}, option}),
                          Error, is_fault(Fault::option, option.first));
  }
}

BOOST_AUTO_TEST_CASE(without_the_options_a_warning_names_them) {
  Random random(7);
  Table visits = coin_toss_by_group(random);
  BOOST_CHECK(!warns(select_with(visits).warnings, kDependent));
  add_numbers(visits, [&](Index row) { return visits.groups[row]; });
  visits.columns.back().name = "patient_id";
  visits.groups.clear();
  BOOST_CHECK(warns(select_with(visits).warnings, "--group 'patient_id'"));

  BOOST_CHECK(warns(select_with(series_table(400, 10, 0.9, 0, random)).warnings, "--ordered"));
  BOOST_CHECK(warns(
      select_with(series_table(400, 10, 1, 0, random), {{"ordered", "true"}}).warnings, "wanders"));
  BOOST_CHECK(
      select_with(series_table(2000, 10, 0.9, 1, random), {{"ordered", "true"}}).warnings.empty());

  Table copied = ruled_table(1500, 20, 0, random,
                             [&](const RowCells& x) { return x[0] + normal(random) > 0; });
  const Table once = copied;
  for (Index c = 0; c < 20; ++c)
    rewrite_column(copied, c,
                   [&](Index row, double) { return once.columns[c].cells.at(row % 300); });
  for (Index row = 0; row < 1500; ++row) copied.labels[row] = once.labels[row % 300];
  const std::vector<std::string> warnings = select_with(copied).warnings;
  BOOST_CHECK(warns(warnings, "1200 of 1500 rows are exact copies") && !warns(warnings, "leak"));
}

BOOST_AUTO_TEST_CASE(a_sorted_table_and_one_of_few_values_draw_no_warning) {
  Random random(8);
  Table sorted = labelled(600, 3);
  for (Index row = 0; row < 600; ++row) sorted.labels[row] = static_cast<Code>(row / 200);
  for (Index c = 0; c < 6; ++c)
    add_numbers(sorted, [&](Index row) { return sorted.labels[row] + normal(random); });
  BOOST_CHECK(select_with(sorted).warnings.empty());
  set_numbers(sorted, [](Index row) { return row; });
  BOOST_CHECK(select_with(sorted).warnings.empty());
  // Sorted by a factor that drives the label and the other features, as Anderson's irises are.
  add_numbers(sorted, [](Index row) { return row / 200; });
  set_numbers(sorted,
              [&](Index row) { return 2 * sorted.columns[6].cells.at(row) + normal(random); });
  BOOST_CHECK(select_with(sorted).warnings.empty());
  // The factor has gaps here and there, and a run of them where sorting puts them.
  rewrite_column(sorted, 6, [](Index row, double own) {
    return row % 17 == 0 || row >= 570 ? kMissing : own;
  });
  BOOST_CHECK(!warns(select_with(sorted).warnings, kDependent));
  Table discrete = labelled(3000, 2);
  for (Index c = 0; c < 4; ++c) add_numbers(discrete, [&](Index) { return random.below(4); });
  relabel(discrete, [&](const RowCells& x) { return x[0] + normal(random) > 1.5 ? 1 : 0; });
  BOOST_CHECK(select_with(discrete).warnings.empty());
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
