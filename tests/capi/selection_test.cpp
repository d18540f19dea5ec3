#include <algorithm>
#include <cmath>
#include <future>
#include <thread>

#include "support.h"

BOOST_AUTO_TEST_SUITE(selections)
using namespace support;

/// Runs every method, and checks what holds of any selection. -1 accepts any first feature.
void expect_first(const Columns& table, int64_t first) {
  const auto dataset = table.finished();
  for (const std::string& method : kMethods) {
    BOOST_TEST_INFO_SCOPE(method);
    const auto selection = select_from(dataset, {{"method", method}});
    BOOST_TEST_REQUIRE(!chosen(selection).empty());
    if (first >= 0) BOOST_TEST(chosen(selection).front() == first);
    for (const double score : array_from<double>(gbfrs_selection_scores, selection.get())) {
      BOOST_TEST(std::isfinite(score));
    }
    for (const double value : array_from<double>(gbfrs_selection_relevance, selection.get())) {
      BOOST_TEST((value >= 0 && value <= 1), "relevance " << value);
    }
    for (const double score :
         array_from<double>(gbfrs_suspects_scores, suspects_from(dataset, selection).get())) {
      BOOST_TEST((score >= 0 && score <= 1), "suspect score " << score);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_constant_column_is_never_chosen) {
  Columns table = planted(40, 3);
  table.cells[0].assign(40, 2.5);
  expect_first(table, 1);
  for (const std::string& method : kMethods) {
    const auto selection = select_from(table.finished(), {{"method", method}, {"features", "3"}});
    BOOST_TEST(chosen(selection) == Indices({1, 2}), method);
    BOOST_TEST(!warnings_of(selection).empty(), method);
  }
}

BOOST_AUTO_TEST_CASE(of_duplicate_columns_the_earlier_is_chosen_and_the_later_stands_in) {
  Columns table = planted(40, 3);
  table.cells.push_back(table.cells[1]);
  for (const std::string& method : kMethods) {
    const Indices found = chosen(select_from(table.finished(), {{"method", method}}));
    const auto place = [&](int64_t c) { return std::find(found.begin(), found.end(), c); };
    BOOST_TEST((place(1) < place(3)), method);
  }
  BOOST_TEST(array_from<int64_t>(gbfrs_selection_stand_ins, select_from(table.finished()).get(),
                                 0) == Indices{3});
}

BOOST_AUTO_TEST_CASE(identical_rows_may_have_different_labels) {
  Columns table = planted(40, 3);
  for (Numbers& column : table.cells) column[1] = column[3] = column[0];
  expect_first(table, -1);
  expect_first({{{1, 1, 2, 2}, {5, 5, 3, 3}}, {0, 1, 0, 1}}, -1);
}

BOOST_AUTO_TEST_CASE(a_class_may_have_one_row) {
  Columns table = planted(40, 3);
  table.labels[7] = 2;
  expect_first(table, 1);
}

BOOST_AUTO_TEST_CASE(two_rows_are_enough) { expect_first({{{4, 4}, {0.5, 0.25}}, {0, 1}}, 1); }

BOOST_AUTO_TEST_CASE(there_may_be_more_features_than_rows) { expect_first(planted(20, 200), 1); }

BOOST_AUTO_TEST_CASE(values_may_be_huge_or_tiny) {
  for (const double unit : {1e300, 3e307, 1e-300, 1e-310}) {
    BOOST_TEST_INFO_SCOPE(unit);
    Columns table = planted(40, 3);
    for (Numbers& column : table.cells) {
      for (double& cell : column) cell = (cell - 4.5) * unit;
    }
    expect_first(table, 1);
  }
}

BOOST_AUTO_TEST_CASE(cells_may_be_missing) {
  Columns table = planted(40, 3);
  table.cells[0][3] = table.cells[2][9] = table.cells[2][10] = NAN;
  expect_first(table, 1);
}

BOOST_AUTO_TEST_CASE(a_selection_explains_itself_after_its_inputs_are_freed) {
  Columns table = planted(60, 4);
  table.cells[0][2] = table.labels[5] = table.labels[6] = NAN;
  const auto selection = select_from(
      table.finished(), {{"method", "paper"}, {"max_features", "1"}, {"purity", "auto"}});
  const auto count = [&](const char* what) {
    return count_from(gbfrs_selection_count, selection.get(), what);
  };
  const Indices counts = {count("selected"),     count("features"),       count("rows"),
                          count("sampled_rows"), count("unlabeled_rows"), count("missing_cells")};
  BOOST_TEST(counts == Indices({1, 4, 58, 0, 2, 1}));
  BOOST_TEST(count("balls") >= 2);
  BOOST_TEST(chosen_names(selection) == Names{"x2"});
  BOOST_TEST(text_from(gbfrs_selection_label_name, selection.get()) == "class");
  BOOST_TEST(text_from(gbfrs_selection_stop_reason, selection.get()) == "max_features");
  BOOST_TEST(holds(warnings_of(selection), "1 missing cell"));
  const Numbers relevance = array_from<double>(gbfrs_selection_relevance, selection.get());
  BOOST_TEST(*std::max_element(relevance.begin(), relevance.end()) == relevance[1]);
  const auto options = make(gbfrs_options_free, gbfrs_selection_options, selection.get());
  BOOST_TEST(text_from(gbfrs_options_get, options.get(), "method") == "paper");
  BOOST_TEST(std::stod(text_from(gbfrs_options_get, options.get(), "purity")) >= 0.6);
}

BOOST_AUTO_TEST_CASE(the_one_call_path_agrees_with_the_handles) {
  Columns table = planted(80, 6, 7);
  std::vector<int32_t> codes;
  for (const double label : table.labels) codes.push_back(label == 0 ? 2000000000 : 5);
  codes[4] = -1;
  table.labels[4] = NAN;
  for (const std::string& method : kMethods) {
    const Settings settings = {{"method", method}};
    const Indices direct = array_from<int64_t>(gbfrs_select_matrix, table.row_major().data(), 80, 6,
                                               codes.data(), options_with(settings).get());
    BOOST_TEST(direct == chosen(select_from(table.finished(), settings)), method);
  }
}

BOOST_AUTO_TEST_CASE(float_and_double_agree) {
  const Columns table = planted(80, 6, 7);
  const Numbers cells = table.row_major();
  const std::vector<float> floats(cells.begin(), cells.end());
  const auto dataset = new_dataset();
  check(gbfrs_dataset_add_matrix_f32(dataset.get(), floats.data(), 80, 6, 6, 1, GBFRS_BORROW));
  check(gbfrs_dataset_set_labels_f64(dataset.get(), table.labels.data(), 80));
  check(gbfrs_dataset_finish(dataset.get(), nullptr));
  BOOST_TEST(report_of(select_from(dataset)) == report_of(select_from(table.finished())));
}

BOOST_AUTO_TEST_CASE(flipped_labels_are_the_most_suspect) {
  Columns table = planted(100, 3, 11);
  table.labels[0] = NAN;  // so the class 1 comes first
  const auto suspects = suspects_from(table.finished(), select_from(table.finished()));
  const Numbers scores = array_from<double>(gbfrs_suspects_scores, suspects.get());
  const Indices suggested = array_from<int64_t>(gbfrs_suspects_suggested, suspects.get());
  BOOST_TEST((std::isnan(scores[0]) && suggested[0] == -1));
  for (int64_t row = 1; row < 100; ++row) {
    BOOST_TEST((scores[row] > 0.5) == (row % 11 == 10), "row " << row << ": " << scores[row]);
    BOOST_TEST(suggested[row] == 1 - row % 2);
  }
}

BOOST_AUTO_TEST_CASE(suspects_need_the_selected_columns) {
  gbfrs_suspects* suspects = nullptr;
  const auto selection = select_from(planted(20, 2).finished());
  BOOST_TEST(gbfrs_suspects_find(read_dataset(kWine).get(), selection.get(), nullptr, &suspects) !=
             GBFRS_OK);
  BOOST_TEST(holds(gbfrs_last_error(), "'x2'"));
}

BOOST_AUTO_TEST_CASE(results_are_identical_on_any_number_of_threads) {
  const auto dataset = planted(700, 12, 7).finished();
  const auto results = [&](const std::string& method, const char* threads) {
    const Settings settings = {
        {"method", method}, {"threads", threads}, {"features", "4"}, {"folds", "2"}};
    const auto selection = select_from(dataset, settings);
    std::string all = report_of(selection);
    if (method != "robust" && method != "paper") return all;
    all += text_from(gbfrs_balls_report, balls_from(dataset, settings).get(), "json");
    all += text_from(gbfrs_suspects_report, suspects_from(dataset, selection, settings).get(), 700,
                     "csv");
    const Numbers accuracy = array_from<double>(
        gbfrs_evaluation_measure, evaluation_from(dataset, settings).get(), "accuracy");
    return all.append(reinterpret_cast<const char*>(accuracy.data()),
                      accuracy.size() * sizeof(double));
  };
  for (const std::string& method : kMethods) {
    const std::string alone = results(method, "1");
    BOOST_TEST((results(method, "2") == alone), method);
    BOOST_TEST((results(method, "8") == alone), method);
  }
}

BOOST_AUTO_TEST_CASE(many_threads_may_read_the_same_handles) {
  const auto dataset = read_dataset(kWine);
  const auto options = options_with({{"threads", "2"}});
  const auto selection = select_from(dataset);
  const auto balls = balls_from(dataset);
  const auto read_all = [&] {
    return report_of(make(gbfrs_selection_free, gbfrs_select, dataset.get(), options.get())) +
           report_of(make(gbfrs_selection_free, gbfrs_select_from_balls, dataset.get(), balls.get(),
                          options.get())) +
           report_of(selection, "text") + text_from(gbfrs_balls_report, balls.get(), "csv");
  };
  std::vector<std::future<std::string>> readers(8);
  for (auto& reader : readers) reader = std::async(std::launch::async, read_all);
  const std::string expected = read_all();
  for (auto& reader : readers) BOOST_TEST((reader.get() == expected));
}

BOOST_AUTO_TEST_CASE(progress_rises_to_one_on_the_calling_thread) {
  struct Seen {
    std::thread::id caller = std::this_thread::get_id();
    bool elsewhere = false;
    Numbers fractions;
  };
  const auto note = [](const char* /*stage*/, double fraction, void* user_data) {
    Seen& seen = *static_cast<Seen*>(user_data);
    seen.elsewhere |= std::this_thread::get_id() != seen.caller;
    seen.fractions.push_back(fraction);
    return 0;
  };
  const auto dataset = planted(600, 8, 7).finished();
  for (const std::string& method : kMethods) {
    Seen seen;
    const auto options = options_with({{"method", method}, {"threads", "4"}, {"features", "2"}});
    check(gbfrs_options_set_progress(options.get(), note, &seen));
    make(gbfrs_selection_free, gbfrs_select, dataset.get(), options.get());
    BOOST_TEST(!seen.elsewhere);
    BOOST_TEST((seen.fractions.front() == 0 && seen.fractions.back() == 1));
    BOOST_TEST(std::is_sorted(seen.fractions.begin(), seen.fractions.end()));
    seen.fractions.clear();
    check(gbfrs_options_set_progress(options.get(), nullptr, nullptr));
    make(gbfrs_selection_free, gbfrs_select, dataset.get(), options.get());
    BOOST_TEST(seen.fractions.empty());
  }
}

BOOST_AUTO_TEST_CASE(an_evaluation_has_an_entry_for_each_method_and_noise) {
  const auto evaluation = evaluation_from(planted(60, 5).finished(), {{"methods", "frs,robust"},
                                                                      {"label_noise", "0,0.1"},
                                                                      {"folds", "3"},
                                                                      {"repeats", "2"},
                                                                      {"features", "1"}});
  const auto count = [&](const char* what) {
    return count_from(gbfrs_evaluation_count, evaluation.get(), what);
  };
  const auto measure = [&](const char* what) {
    return array_from<double>(gbfrs_evaluation_measure, evaluation.get(), what);
  };
  const Indices counts = {count("entries"), count("rows"), count("features"), count("folds"),
                          count("repeats")};
  BOOST_TEST(counts == Indices({6, 60, 5, 3, 2}));
  BOOST_TEST(text_from(gbfrs_evaluation_method, evaluation.get(), 0) == "all");
  BOOST_TEST(text_from(gbfrs_evaluation_method, evaluation.get(), 5) == "robust");
  BOOST_TEST(measure("label_noise") == Numbers({0, 0, 0, 0.1, 0.1, 0.1}));
  BOOST_TEST(measure("features") == Numbers({5, 1, 1, 5, 1, 1}));
  for (const char* what : {"accuracy", "balanced_accuracy", "stability"})
    BOOST_TEST(measure(what)[2] == 1);
  for (const char* what : {"attribute_noise", "accuracy_sd", "balanced_accuracy_sd", "features_sd"})
    BOOST_TEST(measure(what)[2] == 0);
  BOOST_TEST(measure("seconds")[2] > 0);
  BOOST_TEST(array_from<double>(gbfrs_evaluation_frequencies, evaluation.get(), 2) ==
             Numbers({0, 1, 0, 0, 0}));
  int64_t length = 0;
  BOOST_TEST(refused(gbfrs_evaluation_measure(evaluation.get(), "lift", nullptr, 0, &length),
                     GBFRS_ERROR_ARGUMENT, "stability"));
}

BOOST_AUTO_TEST_SUITE_END()
