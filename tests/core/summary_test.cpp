// A summary's sample, and its evidence against the textbook's formulas over all rows.
#include "summary/summary.h"

#include <cmath>
#include <numeric>

#include "summary/summary_builder.h"
#include "tables.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(summaries)

double squared_correlation(const std::vector<double>& x, const std::vector<double>& y) {
  const auto covariance = [](const std::vector<double>& a, const std::vector<double>& b) {
    const auto rows = static_cast<double>(a.size());
    return std::inner_product(a.begin(), a.end(), b.begin(), 0.0) -
           std::accumulate(a.begin(), a.end(), 0.0) * std::accumulate(b.begin(), b.end(), 0.0) /
               rows;
  };
  return covariance(x, y) * covariance(x, y) / covariance(x, x) / covariance(y, y);
}

BOOST_AUTO_TEST_CASE(the_strength_is_the_adjusted_r_squared_in_any_unit) {
  constexpr Index kRows = 5000;
  for (const TargetKind kind : {TargetKind::classes, TargetKind::number}) {
    Random random(1);
    Table table = labelled(kRows, 2);
    std::vector<double> x;
    std::vector<double> y;
    for (Index row = 0; row < kRows; ++row) {
      y.push_back(kind == TargetKind::classes ? table.labels[row] : random.uniform());
      x.push_back(row % 11 == 0 ? 0 : y.back() + random.uniform());
    }
    for (const double unit : {1.0, 1e300, 1e-300})
      add_numbers(table, [&](Index row) { return unit * x[row]; });
    add_numbers(table, [&](Index row) { return 1e9 + x[row]; });
    add_numbers(table, [](Index) { return 3; });
    if (kind == TargetKind::number) {
      table.target = kind;
      table.classes.clear();
      table.labels.assign(kRows, 0);
      for (const double value : y) table.values.push_back(1e250 * value);
    }
    Run run(options_of({{"max_rows", "100"}}));
    const Summary summary = summarize(table, run);
    const double expected = 1 - (1 - squared_correlation(x, y)) * (kRows - 1) / (kRows - 2);
    for (Index j = 0; j < 4; ++j)
      BOOST_TEST(std::abs(summary.columns[j].association.strength - expected) < 1e-6);
    BOOST_TEST((!summary.columns[0].constant && summary.columns[4].constant));
  }
}

BOOST_AUTO_TEST_CASE(a_rare_class_stays_whole_and_large_counts_take_no_memory) {
  Table table = labelled(2, 2);
  add_numbers(table, [](Index row) { return row; });
  table.counts = {20'000'000, 7};
  Run run(options_of({{"max_rows", "200"}}));
  const Summary summary = summarize(table, run);
  BOOST_TEST(summary.rows() == 20'000'007);
  BOOST_TEST(summary.sample.class_sizes() == (Indices{200, 7}));
}

BOOST_AUTO_TEST_CASE(batches_leave_out_the_identifiers_that_the_whole_table_does) {
  constexpr Index kRows = 70'000;
  const auto part = [](Index first, Index rows) {
    Table table = labelled(rows, 2);
    add_numbers(table, [&](Index row) { return (first + row) * 7919 % 1'000'003; });
    table.columns[0].name = "patient_id";
    add_levels(table, FeatureType::nominal, kRows, [&](Index row) { return first + row; });
    add_levels(table, FeatureType::nominal, 9000, [&](Index row) { return (first + row) % 9000; });
    add_numbers(table, [&](Index row) { return (first + row) % 30'000; });
    add_numbers(table, [](Index) { return kMissing; });
    return table;
  };
  Run run(options_of({{"max_rows", "100"}}));
  SummaryBuilder builder(run.options);
  builder.add(part(4000, kRows - 4000), 4000, run);
  builder.add(part(0, 4000), 0, run);
  const Summary summary = builder.finish(run);
  BOOST_TEST(summary.sample.features == (Indices{2, 3}));
  BOOST_TEST(summary.owner->warnings ==
             finish_table(part(0, kRows), run.options, run.for_each()).warnings);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
