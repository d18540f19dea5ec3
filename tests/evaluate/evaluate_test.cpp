#include "evaluate/evaluate.h"

#include <algorithm>
#include <cmath>
#include <thread>

#include "evaluate/measures.h"
#include "evaluate/nearest_neighbors.h"
#include "evaluate/streams.h"
#include "evaluate/tuning.h"
#include "select/select.h"
#include "tables.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(evaluation)

constexpr const char* kEveryMethod = "robust,paper,frs,fnrs,handi,far-fie,fs-ndem,frdmar";

Evaluation evaluated(const Table& table, const Settings& settings) {
  Run run(options_of(settings));
  return evaluate(whole_table(table), run);
}

bool warns(const Evaluation& result, const char* words) {
  return join(result.warnings, "\n").find(words) != std::string::npos;
}

void check_same(const EvaluationEntry& a, const EvaluationEntry& b) {
  BOOST_TEST(a.method == b.method);
  BOOST_TEST(a.accuracy == b.accuracy);
  BOOST_TEST(a.balanced_accuracy_sd == b.balanced_accuracy_sd);
  BOOST_TEST(a.frequencies == b.frequencies);
}

// Among 2,000 random columns some fit 60 random labels well. Choosing on all the rows and then
// cross-validating shows that, which proves that the test would see a leak.
BOOST_AUTO_TEST_CASE(random_labels_stay_at_chance) {
  constexpr Index kTables = 4;
  std::vector<Spread> honest(9);
  Spread leaky;
  for (Index seed = 0; seed < kTables; ++seed) {
    Random random(seed);
    Table table = labelled(60, 2);
    add_useless(table, 2000, random);
    const Evaluation result =
        evaluated(table, {{"methods", kEveryMethod}, {"max_features", "8"}, {"threads", "2"}});
    for (Index i = 0; i < 9; ++i) honest[i].add(result.entries.at(i).accuracy);

    Run run(options_of({{"method", "far-fie"}, {"width", "1"}, {"features", "8"}}));
    RowSet chosen_first = whole_table(table);
    chosen_first.features = choose_features(chosen_first, run);
    std::sort(chosen_first.features.begin(), chosen_first.features.end());
    leaky.add(evaluate(chosen_first, run).entries.front().accuracy);
  }
  // 0.12 is over three standard errors of 240 fair guesses.
  for (const Spread& accuracy : honest) BOOST_CHECK_SMALL(accuracy.mean() - 0.5, 0.12);
  BOOST_TEST(leaky.mean() > 0.75);
}

BOOST_AUTO_TEST_CASE(selection_helps_where_one_column_of_many_matters) {
  Random random(1);
  Table table = planted_table(100, 3, 80, random);
  table.columns[0].left_out = "ignored";
  const Evaluation result = evaluated(table, {{"method", "handi"}, {"repeats", "2"}});
  BOOST_REQUIRE_EQUAL(result.entries.size(), 2U);
  BOOST_TEST(result.rows == 100);
  BOOST_TEST(result.feature_names.size() == 80U);
  const EvaluationEntry& all = result.entries[0];
  BOOST_TEST(all.method == "all");
  BOOST_TEST(all.features == 79);
  BOOST_TEST(all.frequencies[0] == 0);
  BOOST_TEST(all.accuracy < 0.97);
  BOOST_TEST(all.accuracy_sd > 0);
  BOOST_TEST(std::isnan(all.stability));
  const EvaluationEntry& chosen = result.entries[1];
  std::vector<double> frequencies(80);
  frequencies[3] = 1;
  BOOST_TEST(chosen.frequencies == frequencies);
  BOOST_TEST(chosen.accuracy == 1);
  BOOST_TEST(chosen.balanced_accuracy == 1);
  BOOST_TEST(chosen.stability == 1);
  BOOST_TEST(chosen.features == 1);
}

BOOST_AUTO_TEST_CASE(a_leak_is_named_unless_it_is_excluded) {
  Random random(8);
  const Table table = planted_table(100, 1, 3, random);
  BOOST_TEST(warns(evaluated(table, {{"method", "frs"}}), "'x2' alone predicts"));
  BOOST_TEST(!warns(evaluated(table, {{"method", "frs"}, {"exclude", "x2"}}), "leak"));
}

BOOST_AUTO_TEST_CASE(noisy_test_labels_cost_their_rate) {
  Random random(2);
  const Table table = planted_table(400, 0, 1, random);
  Settings settings{{"method", "frs"}, {"label_noise", "0.2"}, {"neighbors", "41"}};
  BOOST_TEST(evaluated(table, settings).entries[1].accuracy == 1);
  settings.emplace_back("test_labels", "noisy");
  BOOST_CHECK_CLOSE(evaluated(table, settings).entries[1].accuracy, 0.8, 1e-9);
}

BOOST_AUTO_TEST_CASE(an_entry_depends_neither_on_threads_nor_on_the_entries_beside_it) {
  Random random(3);
  const Table table = mixed_table(70, 3, random);
  const Evaluation wide = evaluated(table, {{"methods", "paper,fs-ndem,paper"},
                                            {"label_noise", "0,0.2"},
                                            {"attribute_noise", "0,0.1"},
                                            {"radius", "auto"},
                                            {"threads", "3"}});
  BOOST_REQUIRE_EQUAL(wide.entries.size(), 12U);
  for (const Index i : {1, 5, 7, 11}) {
    const EvaluationEntry& entry = wide.entries[i];
    const Evaluation alone = evaluated(table, {{"method", entry.method},
                                               {"label_noise", concat(entry.label_noise)},
                                               {"attribute_noise", concat(entry.attribute_noise)},
                                               {"radius", "auto"}});
    check_same(entry, alone.entries[1]);
  }
  BOOST_TEST(wide.entries[11].label_noise == 0.2);
  BOOST_TEST(wide.entries[11].attribute_noise == 0.1);
  BOOST_TEST(wide.entries[0].accuracy_sd != wide.entries[6].accuracy_sd);
  BOOST_TEST(wide.entries[0].accuracy_sd !=
             evaluated(table, {{"seed", "1"}}).entries[0].accuracy_sd);
}

BOOST_AUTO_TEST_CASE(tiny_tables_are_evaluated_or_refused_in_words) {
  Random random(4);
  Table table = labelled(4, 2);
  add_useless(table, 2, random);
  add_numbers(table, [](Index) { return 3; });
  const Evaluation result = evaluated(table, {{"methods", kEveryMethod},
                                              {"label_noise", "0,0.3,1"},
                                              {"purity", "auto"},
                                              {"radius", "auto"}});
  BOOST_TEST(result.folds == 4);
  BOOST_TEST(warns(result, "only 4 rows"));
  for (const EvaluationEntry& entry : result.entries) {
    BOOST_TEST((entry.accuracy >= 0 && entry.accuracy <= 1));
  }
  table.labels = {0, 0, 0, 1};
  BOOST_CHECK_EXCEPTION(evaluated(table, {}), Error, is_fault(Fault::data, "at least two rows"));
}

BOOST_AUTO_TEST_CASE(a_large_table_is_voted_on_in_part_and_says_so) {
  Random random(5);
  const Table table = planted_table(kMostPredictingRows * 3 / 2, 1, 2, random);
  const RowSet row_set = whole_table(table);
  const Fold fold = Folds(row_set, 5, Random(1)).fold(0);
  const Fold bounded = bounded_for_prediction(fold, Run(options_of({})));
  BOOST_TEST(bounded.training.size() == kMostPredictingRows);
  BOOST_TEST(bounded.test.size() == kMostPredictingRows / 5);
  BOOST_TEST(
      bounded_for_prediction(fold, Run(options_of({{"max_rows", "all"}}))).test.rows.indices() ==
      fold.test.rows.indices());
  const Evaluation result =
      evaluated(table, {{"method", "paper"}, {"folds", "2"}, {"threads", "2"}});
  BOOST_TEST(warns(result, "--max-rows all"));
  BOOST_TEST(result.entries[1].accuracy == 1);
}

BOOST_AUTO_TEST_CASE(progress_rises_on_the_calling_thread_and_can_cancel) {
  for (const Index rows : {1500, 6000}) {  // folds side by side, and in turn
    Random random(6);
    const Table table = mixed_table(rows, 2, random);
    const std::thread::id caller = std::this_thread::get_id();
    std::vector<double> fractions;
    bool elsewhere = false;
    Run run(options_of({{"method", "handi"}, {"radius", "auto"}, {"threads", "3"}}),
            [&](const char* /*stage*/, double fraction) {
              elsewhere = elsewhere || std::this_thread::get_id() != caller;
              fractions.push_back(fraction);
              return fractions.size() < 5;
            });
    BOOST_CHECK_EXCEPTION(evaluate(whole_table(table), run), Error, is_fault(Fault::cancelled, ""));
    BOOST_TEST(fractions.size() == 5U);
    BOOST_TEST(std::is_sorted(fractions.begin(), fractions.end()));
    BOOST_TEST(!elsewhere);
  }
}

BOOST_AUTO_TEST_CASE(only_the_methods_own_options_are_tuned_over_its_authors_values) {
  const auto grid = [](const char* method, const char* inclusion) {
    return tuning_grid(options_of(
        {{"method", method}, {"purity", "auto"}, {"radius", "auto"}, {"inclusion", inclusion}}));
  };
  BOOST_TEST(grid("paper", "auto").size() == 9U);
  BOOST_CHECK(grid("paper", "auto")[1] == (Setting{{"purity", "0.65"}}));
  BOOST_TEST(grid("handi", "auto").size() == 21U);
  BOOST_TEST(grid("fnrs", "auto").size() == 99U);
  BOOST_TEST(grid("fnrs", "0.9").size() == 9U);
  BOOST_CHECK(grid("robust", "auto") == std::vector<Setting>(1));
}

BOOST_AUTO_TEST_CASE(tuning_takes_a_value_with_the_best_inner_accuracy) {
  Random random(7);
  const Table table = mixed_table(90, 2, random);
  const RowSet row_set = whole_table(table);
  for (const auto& [method, option] : Settings{{"paper", "purity"}, {"handi", "radius"}}) {
    const Options options = options_of({{"method", method}, {option, "auto"}});
    const auto inner_accuracy = [&](const Options& fixed) {
      const Folds folds(row_set, 3, random_for(Draw::inner_folds, 0));
      Performance hits;
      for (Index index = 0; index < 3; ++index) {
        Run run(fixed);
        const Fold fold = folds.fold(index);
        hits += Performance(fold.test,
                            predict_by_neighbors(fold, choose_features(fold.training, run), run));
      }
      return hits.accuracy();
    };
    std::vector<double> accuracies;
    for (const Setting& setting : tuning_grid(options)) {
      Options fixed = options;
      apply_setting(setting, fixed);
      accuracies.push_back(inner_accuracy(fixed));
    }
    Run run(options);
    tune_options(row_set, run);
    const auto [worst, best] = std::minmax_element(accuracies.begin(), accuracies.end());
    BOOST_TEST(inner_accuracy(run.options) == *best);
    BOOST_TEST(*worst < *best);
  }
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
