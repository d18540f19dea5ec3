// Sparse cells, counts, summaries and scorers: each must give what the plain table gives.
#include <algorithm>
#include <cmath>
#include <numeric>

#include "support.h"

BOOST_AUTO_TEST_SUITE(summaries)
using namespace support;

enum class Form { dense, csr, csc };

/// A table with every kind of column: a large mean, huge cells, gaps, rare cells, categories (x5)
/// and a row number. Its target is 0 for classes, 1 for numbers and 2 for survival.
struct Mixed {
  static constexpr int64_t kColumns = 8;

  Mixed(int64_t rows, int kind) : target(kind) {
    std::mt19937 bits(kind);  // NOLINT(cert-msc51-cpp)
    const auto uniform = [&] { return static_cast<double>(bits() % 4096) / 4096; };
    for (int64_t row = 0; row < rows; ++row) {
      const Numbers x = {uniform(), uniform(), uniform(), uniform() < 0.04 ? 1 + uniform() : 0,
                         std::floor(4 * uniform())};
      cells.push_back({1e9 + x[0], 1e300 * x[1], x[2] < 0.1 ? NAN : x[2], x[3], x[4],
                       static_cast<double>(row), 0, uniform()});
      const double signal = x[0] + x[1] + x[3] + (x[4] == 2 ? 0.5 : 0) + 0.3 * uniform();
      values.push_back(row % 97 == 5 ? NAN
                       : kind == 0   ? std::floor(1.2 * signal)
                       : kind == 1   ? 1e9 + signal
                                     : std::exp(-2 * signal));
      events.push_back(uniform() < 0.7 ? 1 : 0);
      weights.push_back(row % 50 == 7 ? 0 : 1e200 * (0.5 + uniform()));
    }
  }

  Owned<gbfrs_dataset> batch(const Indices& rows, Form form) const {
    const auto count = static_cast<int64_t>(rows.size());
    Indices starts = {0};
    std::vector<int32_t> indices;
    Numbers stored;
    for (int64_t line = 0; line < (form == Form::csc ? kColumns : count); ++line) {
      for (int32_t i = 0; i < (form == Form::csc ? count : kColumns); ++i) {
        const double cell = form == Form::csc ? cells[rows[i]][line] : cells[rows[line]][i];
        if (cell == 0 && form != Form::dense) continue;
        indices.push_back(i);
        stored.push_back(cell);
      }
      starts.push_back(static_cast<int64_t>(stored.size()));
    }
    auto dataset = new_dataset();
    check(form == Form::dense
              ? gbfrs_dataset_add_matrix_f64(dataset.get(), stored.data(), count, kColumns,
                                             kColumns, 1, GBFRS_COPY)
              : gbfrs_dataset_add_sparse_f64(
                    dataset.get(), form == Form::csr ? GBFRS_CSR : GBFRS_CSC, starts.data(),
                    indices.data(), stored.data(), starts.back(), count, kColumns, GBFRS_COPY));
    const auto of_rows = [&](const auto& all) {
      std::decay_t<decltype(all)> some;
      for (const int64_t row : rows) some.push_back(all[row]);
      return some;
    };
    const Numbers own = of_rows(values);
    check(target == 0   ? gbfrs_dataset_set_labels_f64(dataset.get(), own.data(), count)
          : target == 1 ? gbfrs_dataset_set_target_numbers(dataset.get(), own.data(), count)
                        : gbfrs_dataset_set_target_survival(dataset.get(), own.data(),
                                                            of_rows(events).data(), count));
    check(gbfrs_dataset_set_weights(dataset.get(), of_rows(weights).data(), count));
    return dataset;
  }

  int target;
  std::vector<Numbers> cells;
  Numbers values;
  std::vector<int32_t> events;
  Numbers weights;
};

const Settings kSampled = {
    {"max_rows", "300"}, {"nominal", "x5"}, {"threads", "2"}, {"features", "4"}};

Indices rows_from(int64_t begin, int64_t end) {
  Indices rows(end - begin);
  std::iota(rows.begin(), rows.end(), begin);
  return rows;
}

Owned<gbfrs_dataset> finished(Owned<gbfrs_dataset> dataset, const Settings& settings = kSampled) {
  check(gbfrs_dataset_finish(dataset.get(), options_with(settings).get()));
  return dataset;
}

Owned<gbfrs_summary> new_summary(const Settings& settings = kSampled) {
  return make(gbfrs_summary_free, gbfrs_summary_create, options_with(settings).get());
}

Owned<gbfrs_selection> select_from_summary(const Owned<gbfrs_summary>& summary,
                                           const Settings& settings = kSampled) {
  return make(gbfrs_selection_free, gbfrs_summary_select, summary.get(),
              options_with(settings).get());
}

void check_near(const Numbers& found, const Numbers& expected) {
  BOOST_TEST_REQUIRE(found.size() == expected.size());
  double worst = 0;
  for (std::size_t i = 0; i < found.size(); ++i) {
    if (std::isnan(found[i]) != std::isnan(expected[i])) worst = HUGE_VAL;
    worst = std::fmax(worst, std::abs(found[i] - expected[i]));
  }
  BOOST_TEST(worst <= 1e-6);
}

void check_same_choice(const Owned<gbfrs_selection>& found,
                       const Owned<gbfrs_selection>& expected) {
  BOOST_TEST(chosen(found) == chosen(expected));
  for (const auto get : {gbfrs_selection_scores, gbfrs_selection_relevance}) {
    check_near(array_from<double>(get, found.get()), array_from<double>(get, expected.get()));
  }
}

BOOST_AUTO_TEST_CASE(any_form_any_split_and_any_order_of_merging_give_one_result) {
  constexpr int64_t kRows = 1500;
  std::mt19937 bits(1);  // NOLINT(cert-msc51-cpp)
  for (const int target : {0, 1, 2}) {
    const Mixed table(kRows, target);
    const auto whole = finished(table.batch(rows_from(0, kRows), Form::dense));
    const auto expected = select_from(whole, kSampled);
    BOOST_TEST(holds(warnings_of(expected), "row number: 'x6'"));
    for (const Form form : {Form::dense, Form::csr, Form::csc}) {
      BOOST_TEST_INFO_SCOPE("target " << target << ", form " << static_cast<int>(form));
      check_same_choice(select_from(finished(table.batch(rows_from(0, kRows), form)), kSampled),
                        expected);
      Indices cuts = {0, 1, kRows};
      for (int i = 0; i < 5; ++i) cuts.push_back(static_cast<int64_t>(bits() % kRows));
      std::sort(cuts.begin(), cuts.end());
      Indices order = rows_from(0, static_cast<int64_t>(cuts.size()) - 1);
      std::shuffle(order.begin(), order.end(), bits);
      const auto summary = new_summary();
      for (const int64_t i : order) {
        const auto batch =
            table.batch(rows_from(cuts[i], cuts[i + 1]), i == 3 ? Form::dense : form);
        const auto part = new_summary();
        check(gbfrs_summary_expect_rows(part.get(), kRows * 9 / 10));
        check(gbfrs_summary_add(i % 3 == 2 ? summary.get() : part.get(), batch.get(), cuts[i],
                                nullptr));
        const auto bytes = array_from<uint8_t>(gbfrs_summary_to_bytes, part.get());
        check(gbfrs_summary_merge(
            summary.get(),
            make(gbfrs_summary_free, gbfrs_summary_from_bytes, bytes.data(), bytes.size()).get()));
      }
      const auto selection = select_from_summary(summary);
      check_same_choice(selection, expected);
      BOOST_TEST(warnings_of(selection) == warnings_of(expected));

      const auto scorer =
          make(gbfrs_scorer_free, gbfrs_scorer_create, summary.get(), selection.get(), nullptr);
      const auto bytes = array_from<uint8_t>(gbfrs_scorer_to_bytes, scorer.get());
      const auto copy =
          make(gbfrs_scorer_free, gbfrs_scorer_from_bytes, bytes.data(), bytes.size());
      const auto suspects = make(gbfrs_suspects_free, gbfrs_scorer_score, copy.get(),
                                 table.batch(rows_from(1000, kRows), form).get(), 1000, nullptr);
      const Numbers all =
          array_from<double>(gbfrs_suspects_scores, suspects_from(whole, expected, kSampled).get());
      check_near(array_from<double>(gbfrs_suspects_scores, suspects.get()),
                 {all.begin() + 1000, all.end()});
      BOOST_TEST(array_from<int64_t>(gbfrs_suspects_rows, suspects.get()) ==
                 rows_from(1000, kRows));
    }
  }
}

BOOST_AUTO_TEST_CASE(counts_give_what_the_repeated_rows_give) {
  const Mixed table(200, 0);
  Numbers counts;
  Indices repeated;
  for (int64_t row = 0; row < 200; ++row) {
    counts.push_back(static_cast<double>(row % 5));
    repeated.insert(repeated.end(), row % 5, row);
  }
  auto counted = table.batch(rows_from(0, 200), Form::csr);
  check(gbfrs_dataset_set_counts(counted.get(), counts.data(), 200));
  const auto summary = new_summary();
  check(gbfrs_summary_add(summary.get(), counted.get(), 0, nullptr));
  counted = finished(std::move(counted));
  const auto expanded = finished(table.batch(repeated, Form::dense));
  check_same_choice(select_from_summary(summary), select_from(expanded, kSampled));
  for (const std::string& method : kMethods) {
    BOOST_TEST_INFO_SCOPE(method);
    Settings settings = kSampled;
    settings["method"] = method;
    settings["features"] = "2";
    check_same_choice(select_from(counted, settings), select_from(expanded, settings));
  }
}

/// Row i of class 1 has the flag i / 10 % 20, in a column far to the right.
BOOST_AUTO_TEST_CASE(rare_cells_of_a_very_wide_matrix_count_though_the_sample_misses_them) {
  constexpr int32_t kWidth = 2'000'000'000;
  Indices starts = {0};
  std::vector<int32_t> indices;
  Numbers labels;
  for (int32_t row = 0; row < 2000; ++row) {
    labels.push_back(row % 10 == 0 ? 1 : 0);
    if (row % 10 == 0) indices.push_back(kWidth - 1 - row / 10 % 20);
    starts.push_back(static_cast<int64_t>(indices.size()));
  }
  const std::vector<float> ones(indices.size(), 1);
  auto dataset = new_dataset();
  check(gbfrs_dataset_add_sparse_f32(dataset.get(), GBFRS_CSR, starts.data(), indices.data(),
                                     ones.data(), starts.back(), 2000, kWidth, GBFRS_BORROW));
  check(gbfrs_dataset_set_labels_f64(dataset.get(), labels.data(), 2000));
  const Settings settings = {{"max_rows", "100"}, {"features", "20"}};
  const auto summary = new_summary(settings);
  check(gbfrs_summary_add(summary.get(), dataset.get(), 0, nullptr));
  const auto selection = select_from(finished(std::move(dataset), settings), settings);
  Indices features = chosen(selection);
  BOOST_TEST(chosen(select_from_summary(summary, settings)) == features);
  std::sort(features.begin(), features.end());
  BOOST_TEST(features == rows_from(kWidth - 20, kWidth));
  for (const double relevance :
       array_from<double>(gbfrs_selection_measure, selection.get(), "relevance"))
    BOOST_TEST(relevance > 0.02);
  BOOST_TEST(text_from(gbfrs_selection_feature_name, selection.get(), 6) == "x7");
}

BOOST_AUTO_TEST_CASE(sparse_indices_are_checked_and_may_come_in_any_order) {
  auto dataset = new_dataset();
  const Numbers values = {1, 2, 3};
  const auto add = [&](const Indices& starts, const std::vector<int32_t>& indices) {
    return gbfrs_dataset_add_sparse_f64(dataset.get(), GBFRS_CSR, starts.data(), indices.data(),
                                        values.data(), 3, 2, 3, GBFRS_COPY);
  };
  BOOST_TEST(refused(add({0, 2, 3}, {0, 3, 1}), GBFRS_ERROR_ARGUMENT, "holds 3 in row 1"));
  BOOST_TEST(refused(add({0, 3, 3}, {1, 0, 1}), GBFRS_ERROR_ARGUMENT, "holds 1 twice in row 1"));
  BOOST_TEST(refused(add({0, 4, 3}, {0, 1, 2}), GBFRS_ERROR_ARGUMENT, "must not fall"));
  check(add({0, 2, 3}, {2, 0, 0}));
  check(gbfrs_dataset_set_labels_f64(dataset.get(), values.data(), 2));
  BOOST_TEST(array_from<double>(gbfrs_dataset_values, finished(std::move(dataset), {}).get(), 0) ==
             (Numbers{2, 3}));
}

BOOST_AUTO_TEST_CASE(damaged_bytes_and_parts_of_other_tables_are_refused) {
  const auto batch = Mixed(30, 0).batch(rows_from(0, 30), Form::csr);
  const auto summary = new_summary();
  check(gbfrs_summary_add(summary.get(), batch.get(), 0, nullptr));
  const auto bytes = array_from<uint8_t>(gbfrs_summary_to_bytes, summary.get());
  BOOST_TEST(refused(gbfrs_summary_add(summary.get(), batch.get(), 29, nullptr),
                     GBFRS_ERROR_ARGUMENT, "already has row 30"));
  BOOST_TEST(
      refused(gbfrs_summary_merge(summary.get(), summary.get()), GBFRS_ERROR_ARGUMENT, "overlap"));
  BOOST_TEST(refused(gbfrs_summary_merge(summary.get(), new_summary({{"seed", "1"}}).get()),
                     GBFRS_ERROR_OPTION, "'seed'"));
  BOOST_TEST(
      refused(gbfrs_summary_add(summary.get(), Mixed(9, 1).batch(rows_from(0, 9), Form::csr).get(),
                                30, nullptr),
              GBFRS_ERROR_DATA, "kind number"));
  BOOST_TEST((array_from<uint8_t>(gbfrs_summary_to_bytes, summary.get()) == bytes));
  gbfrs_summary* copy = nullptr;
  for (int64_t at = 0; at < static_cast<int64_t>(bytes.size()); at += 61) {
    auto damaged = bytes;
    ++damaged[at];
    BOOST_TEST(
        refused(gbfrs_summary_from_bytes(damaged.data(), static_cast<int64_t>(bytes.size()), &copy),
                GBFRS_ERROR_DATA, "damaged"));
    BOOST_TEST(
        refused(gbfrs_summary_from_bytes(bytes.data(), at, &copy), GBFRS_ERROR_DATA, "damaged"));
  }
}

BOOST_AUTO_TEST_CASE(targets_with_nothing_to_predict_are_refused_and_the_option_converts_others) {
  const auto dataset = planted(4, 2).unfinished();
  const auto finish = [&](const Numbers& values, const std::vector<int32_t>& events,
                          const Settings& settings = {}) {
    check(events.empty()
              ? gbfrs_dataset_set_target_numbers(dataset.get(), values.data(), 4)
              : gbfrs_dataset_set_target_survival(dataset.get(), values.data(), events.data(), 4));
    return gbfrs_dataset_finish(dataset.get(), options_with(settings).get());
  };
  BOOST_TEST(refused(finish({2, 2, NAN, 2}, {}), GBFRS_ERROR_DATA, "is constant"));
  BOOST_TEST(refused(finish({1, HUGE_VAL, 3, 2}, {}), GBFRS_ERROR_DATA, "infinite in row 2"));
  BOOST_TEST(refused(finish({1, 2, -3, 2}, {1, 0, 1, 1}), GBFRS_ERROR_DATA, "negative in row 3"));
  BOOST_TEST(refused(finish({1, 2, 3, 2}, {0, 0, -1, 0}), GBFRS_ERROR_DATA, "no events"));
  BOOST_TEST(refused(finish({1, 2, 3, 2}, {1, 2, 1, 0}), GBFRS_ERROR_DATA, "event of row 2"));
  check(finish({7, 5, NAN, 7}, {}, {{"target", "class"}}));
  BOOST_TEST(array_from<int64_t>(gbfrs_dataset_labels, dataset.get()) == (Indices{0, 1, -1, 0}));
  const auto numbers = finished(planted(4, 2).unfinished(), {{"target", "number"}});
  BOOST_TEST(array_from<double>(gbfrs_dataset_target_values, numbers.get()) ==
             (Numbers{0, 1, 0, 1}));
  gbfrs_selection* selection = nullptr;
  BOOST_TEST(refused(
      gbfrs_select(numbers.get(), options_with({{"class_weight", "balanced"}}).get(), &selection),
      GBFRS_ERROR_OPTION, "needs classes"));
}

BOOST_AUTO_TEST_SUITE_END()
