#include <algorithm>

#include "baseline_formulas.h"
#include "kernels/kernels.h"
#include "select/methods.h"
#include "select/select.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(baselines)

const char* const kBaselines[] = {"fnrs", "handi", "far-fie", "fs-ndem", "frdmar"};

Selection selected(const Table& table, const Settings& settings) {
  Run run(options_of(settings));
  return select_features(whole_table(table), run);
}

Indices path_of(const Selection& selection) {
  Indices path;
  for (const Step& step : selection.selected) path.push_back(step.feature);
  return path;
}

Indices with(Indices subset, Index feature) {
  subset.push_back(feature);
  return subset;
}

/// Mixed tables: two to four classes, with weights and without, with a class that no row has.
std::vector<Table> small_tables() {
  std::vector<Table> tables;
  for (Index seed = 0; seed < 4; ++seed) {
    Random random(seed);
    Table& table = tables.emplace_back(mixed_table(30 + 3 * seed, 2 + seed % 3, random));
    for (Index row = 0; row < table.rows && seed % 2 == 1; ++row) {
      table.weights.push_back(0.2 + random.uniform());
    }
    if (seed == 2) table.classes.emplace_back("absent");
  }
  return tables;
}

/// Every step takes a best feature and reports its score, and the search ends at the first step
/// that would gain no more than `least_gain`. `sign` is -1 where lower is better.
void check_greedy(const Settings& settings, double sign, double least_gain, const char* reason) {
  for (const Table& table : small_tables()) {
    Run run(options_of(settings));
    const BaselineFormulas formulas(whole_table(table), run);
    const auto best_with_one_more = [&](const Indices& subset) {
      double best = -1e9;
      for (Index feature = 0; feature < size_of(table.columns); ++feature) {
        if (std::count(subset.begin(), subset.end(), feature) > 0) continue;
        best = std::max(best, sign * formulas.score(with(subset, feature)));
      }
      return best;
    };
    const Selection selection = selected(table, settings);
    Indices subset;
    for (const Step& step : selection.selected) {
      const double score = formulas.score(with(subset, step.feature));
      BOOST_CHECK_SMALL(step.score - score, 1e-9);
      BOOST_CHECK_SMALL(sign * score - best_with_one_more(subset), 1e-8);
      if (!subset.empty()) BOOST_CHECK_GT(sign * (score - formulas.score(subset)), least_gain);
      subset.push_back(step.feature);
    }
    BOOST_REQUIRE(!subset.empty());
    BOOST_CHECK_LE(best_with_one_more(subset) - sign * formulas.score(subset), least_gain);
    BOOST_CHECK_EQUAL(selection.stop_reason,
                      subset.size() < table.columns.size() ? reason : "exhausted");
  }
}

BOOST_AUTO_TEST_CASE(handi_follows_its_formula) {
  for (const char* radius : {"0", "0.1", "0.25", "0.6", "1"}) {
    check_greedy({{"method", "handi"}, {"radius", radius}}, -1, 0.001, "significance");
  }
}

BOOST_AUTO_TEST_CASE(far_fie_follows_its_formula) {
  for (const char* width : {"0.25", "0.8"}) {
    check_greedy({{"method", "far-fie"}, {"width", width}}, -1, 1e-9, "no_increase");
  }
}

BOOST_AUTO_TEST_CASE(fs_ndem_follows_its_formula) {
  for (const char* radius : {"0.1", "0.2", "0.5", "1"}) {
    check_greedy({{"method", "fs-ndem"}, {"radius", radius}}, -1, 1e-9, "no_increase");
  }
}

BOOST_AUTO_TEST_CASE(fnrs_follows_its_formula) {
  for (const auto& [radius, inclusion] :
       Settings{{"0.1", "0.9"}, {"0.3", "0.8"}, {"0.5", "0.95"}, {"0.8", "0.9"}, {"0.2", "1"}}) {
    check_greedy({{"method", "fnrs"}, {"radius", radius}, {"inclusion", inclusion}}, 1, 1e-9,
                 "no_increase");
  }
}

BOOST_AUTO_TEST_CASE(the_dependency_runs_from_no_features_to_a_perfect_score) {
  const Table table = small_tables()[1];
  for (const std::string name : kBaselines) {
    Run run(options_of({{"method", name}}));
    const RowSet rows = whole_table(table);
    const BaselineFormulas formulas(rows, run);
    const double perfect = name == "fnrs" || name == "frdmar" ? 1 : 0;
    const ScaledRows scaled(rows, run);
    const auto criterion = method_of(run.options).criterion(scaled, {}, run);
    Indices subset;
    for (const Index slot : {0, 3, 1}) {
      subset.push_back(slot);
      const double score = criterion->add(slot, criterion->merits({slot}).front());
      const double expected =
          (formulas.score(subset) - formulas.score({})) / (perfect - formulas.score({}));
      BOOST_CHECK_SMALL(criterion->dependency(score) - std::max(0.0, expected), 1e-9);
    }
  }
}

BOOST_AUTO_TEST_CASE(frdmar_takes_the_core_and_then_the_widest_cover) {
  for (const Table& table : small_tables()) {
    Run run(options_of({{"method", "frdmar"}}));
    const BaselineFormulas formulas(whole_table(table), run);
    std::set<Index> core = formulas.core();
    const Selection whole_order = selected(table, {{"method", "frdmar"}, {"features", "10"}});
    Indices subset;
    for (const Step& step : whole_order.selected) {
      BOOST_CHECK_SMALL(step.score - formulas.score(with(subset, step.feature)), 1e-9);
      for (Index other = 0; other < 10 && core.empty(); ++other) {
        BOOST_CHECK_LE(formulas.score(with(subset, other)), step.score + 1e-9);
      }
      if (!core.empty()) BOOST_CHECK_EQUAL(core.erase(step.feature), 1U);
      subset.push_back(step.feature);
    }
  }
}

BOOST_AUTO_TEST_CASE(frdmar_ends_with_a_cover_that_needs_all_its_features) {
  std::vector<Table> tables = small_tables();
  Random random(5);
  for (int i = 0; i < 6; ++i) add_useless(tables.emplace_back(labelled(14, 2)), 25, random);
  for (const Table& table : tables) {
    Run run(options_of({{"method", "frdmar"}}));
    const BaselineFormulas formulas(whole_table(table), run);
    const Selection selection = selected(table, {{"method", "frdmar"}});
    const Indices reduct = path_of(selection);
    BOOST_CHECK_EQUAL(formulas.score(reduct), 1);
    BOOST_CHECK_EQUAL(selection.selected.back().score, 1);
    if (reduct.size() < table.columns.size()) BOOST_CHECK_EQUAL(selection.stop_reason, "covered");
    for (Index i = 0; i < size_of(reduct); ++i) {
      Indices fewer = reduct;
      fewer.erase(fewer.begin() + i);
      BOOST_CHECK_LT(formulas.score(fewer), 1);
    }
  }
}

/// The planted features come first, and nothing after them. Only frdmar goes on, because it keeps
/// the distances between classes that the useless features make as well.
void check_planted(const Table& table, const std::string& method, const Indices& planted) {
  Indices path = path_of(selected(table, {{"method", method}}));
  if (method == "frdmar") path.resize(planted.size());
  std::sort(path.begin(), path.end());
  BOOST_TEST(path == planted, method);
}

BOOST_AUTO_TEST_CASE(each_finds_a_planted_number_and_a_planted_category) {
  Random random(1);
  const Table numeric = planted_table(120, 13, 20, random);
  Table nominal = labelled(120, 3);
  add_useless(nominal, 6, random);
  add_levels(nominal, FeatureType::nominal, 6, [](Index row) { return row % 6; });
  for (const char* method : kBaselines) {
    check_planted(numeric, method, {13});
    check_planted(nominal, method, {6});
  }
}

BOOST_AUTO_TEST_CASE(each_finds_two_features_that_are_both_needed) {
  Random random(2);
  Table table = labelled(200, 4);
  add_useless(table, 4, random);
  add_numbers(table, [&](Index row) { return 3 * (table.labels[row] % 2) + random.uniform(); });
  add_numbers(table, [&](Index row) { return (table.labels[row] < 2 ? 0 : 3) + random.uniform(); });
  for (const char* method : kBaselines) check_planted(table, method, {4, 5});
}

BOOST_AUTO_TEST_CASE(a_weight_of_two_is_a_row_given_twice) {
  Random random(3);
  Table weighted = labelled(40, 2);
  add_useless(weighted, 6, random);
  RowSet doubled = whole_table(weighted);
  Indices positions;
  for (Index row = 0; row < 40; ++row) {
    weighted.weights.push_back(row % 3 == 0 ? 2 : 1);
    positions.insert(positions.end(), row % 3 == 0 ? 2 : 1, row);
  }
  for (const char* method : kBaselines) {
    Run run(options_of({{"method", method}, {"features", "3"}}));
    const Selection twice = select_features(doubled.subset(positions), run);
    const Selection once = selected(weighted, {{"method", method}, {"features", "3"}});
    BOOST_TEST(path_of(once) == path_of(twice), method);
    BOOST_CHECK_SMALL(once.selected.back().score - twice.selected.back().score, 1e-9);
  }
}

// With 2,400 rows, some lists of neighbours are too long to keep and are made anew at each step.
BOOST_AUTO_TEST_CASE(neither_threads_nor_the_order_of_rows_change_a_result) {
  Random random(4);
  const Table table = mixed_table(2400, 3, random);
  Indices backwards = first_indices(table.rows);
  std::reverse(backwards.begin(), backwards.end());
  for (const char* method : kBaselines) {
    const Settings settings{{"method", method}, {"features", "3"}, {"radius", "0.3"}};
    const Selection alone = selected(table, settings);
    Run run(options_of({settings[0], settings[1], settings[2], {"threads", "3"}}));
    const Selection together = select_features(whole_table(table), run);
    const Selection reversed = select_features(whole_table(table).subset(backwards), run);
    for (Index step = 0; step < 3; ++step) {
      BOOST_TEST(alone.selected[step].feature == together.selected[step].feature, method);
      BOOST_TEST(alone.selected[step].score == together.selected[step].score, method);
      BOOST_CHECK_SMALL(alone.selected[step].score - reversed.selected[step].score, 1e-9);
    }
  }
}

BOOST_AUTO_TEST_CASE(every_instruction_set_gives_the_sums_of_a_plain_loop) {
  constexpr Index kRows = 9;
  constexpr Index kLanes = 3 * kPairLaneBlock;
  Random random(6);
  const auto drawn = [&random](Index count, double most) {
    std::vector<double> values(count);
    for (double& value : values) value = most * random.uniform();
    return values;
  };
  const auto values = drawn(kRows * kLanes, 1.2);
  const auto weights = drawn(kRows, 2);
  const auto slacks = drawn(kRows, 1);
  const Indices rows = first_indices(kRows);
  std::vector<double> within(kLanes);
  std::vector<double> similar(kLanes);
  std::vector<double> largest(kRows);
  for (const Index row : rows) {
    for (Index lane = 0; lane < kLanes; ++lane) {
      const double gap = std::min(std::abs(values[lane] - values[row * kLanes + lane]), 1.0);
      within[lane] += gap * gap <= slacks[row] ? weights[row] : 0;
      similar[lane] += weights[row] * std::clamp(1 - 3 * gap, 0.0, slacks[row]);
      largest[row] = std::max(largest[row], gap);
    }
  }
  const PairRows all{values.data(), weights.data(), kLanes};
  const PairList list{rows.data(), slacks.data(), kRows};
  for (const Kernels* set : available_kernels()) {
    std::vector<double> got(kLanes);
    set->pairs.add_weight_within(all, 0, list, got.data());
    BOOST_TEST(got == within, set->name);
    got.assign(kLanes, 0);
    set->pairs.add_similarity(all, 0, list, 3, got.data());
    BOOST_TEST(got == similar, set->name);
    got.resize(kRows);
    set->pairs.largest_gaps(all, 0, kRows, got.data());
    BOOST_TEST(got == largest, set->name);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
