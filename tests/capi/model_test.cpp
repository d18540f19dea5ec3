// The model, and results with groups, entries and outcomes, through datasets, summaries and bytes.
#include <cmath>
#include <thread>

#include "planted_files.h"

BOOST_AUTO_TEST_SUITE(models)
using namespace support;

Owned<gbfrs_model> model_from(const Owned<gbfrs_dataset>& dataset,
                              const Owned<gbfrs_selection>& selection) {
  return make(gbfrs_model_free, gbfrs_model_fit, dataset.get(), selection.get(), nullptr);
}

Numbers predictions(const Owned<gbfrs_model>& model, const Owned<gbfrs_dataset>& dataset) {
  return array_from<double>(gbfrs_model_predict, model.get(), dataset.get(), nullptr);
}

/// The rows from `first` up to `end` of a study in which `dose` raises `size` and gives `state`.
std::string study(int first, int end) {
  std::string text = "patient,dose,age,hum,from,time,died,size,state\n";
  for (int row = first; row < end; ++row) {
    std::mt19937 bits(row);  // NOLINT(cert-msc51-cpp)
    const auto draw = [&] { return static_cast<int>(bits() % 100); };
    const int dose = draw();
    const int age = draw();
    const int from = draw() / 10;
    const int time = from + 110 - dose + draw() / 2;
    for (const int cell : {row * 7 % 60, dose, age, draw(), from, time, draw() < 70 ? 1 : 0})
      text += std::to_string(cell) + ",";
    text += row % 11 == 0 ? "" : std::to_string(dose + age + draw() / 5.0 + 0.01);
    text += dose + draw() / 2 > 75 ? ",ill\n" : ",well\n";
  }
  return text;
}

BOOST_AUTO_TEST_CASE(it_predicts_unlabelled_rows_and_survives_a_file) {
  Columns table = planted(200, 3, 20);
  const auto dataset = table.finished();
  const auto model = model_from(dataset, select_from(dataset));
  BOOST_TEST(count_from(gbfrs_model_count, model.get(), "outputs") == 2);
  BOOST_TEST(text_from(gbfrs_model_feature_name, model.get(), 0) == "x2");
  BOOST_TEST(text_from(gbfrs_model_class_name, model.get(), 0, 1) == "1");
  const auto fresh = new_dataset();
  const Numbers cells = {0.5, 8.5};
  check(gbfrs_dataset_add_column_f64(fresh.get(), "x2", cells.data(), 2, GBFRS_BORROW));
  const Numbers expected = predictions(model, fresh);
  BOOST_TEST_REQUIRE(expected.size() == 4U);
  BOOST_TEST((expected[0] > 0.85 && expected[3] > 0.75));

  const Folder folder;
  check(gbfrs_model_save(model.get(), (folder / "model").c_str()));
  const auto loaded = make(gbfrs_model_free, gbfrs_model_load, (folder / "model").c_str());
  std::vector<Numbers> found(4);
  std::vector<std::thread> threads;
  threads.reserve(found.size());
  for (Numbers& own : found) threads.emplace_back([&] { own = predictions(loaded, fresh); });
  for (std::thread& thread : threads) thread.join();
  for (const Numbers& own : found) BOOST_TEST(own == expected);
  gbfrs_model* none = nullptr;
  BOOST_TEST(refused(gbfrs_model_load(kWine.c_str(), &none), GBFRS_ERROR_DATA, "as a model"));
}

BOOST_AUTO_TEST_CASE(merged_parts_give_the_selection_and_the_model_of_the_whole) {
  const std::vector<std::pair<Settings, Settings>> cases = {
      {{{"label", "state"}, {"group", "patient"}, {"ignore", "time,size"}}, {{"fdr", "0.05"}}},
      {{{"label", "size"}, {"ignore", "time,state,patient"}},
       {{"adjust", "age"}, {"ordered", "true"}}},
      {{{"label", "time"},
        {"event", "died"},
        {"entry", "from"},
        {"group", "patient"},
        {"ignore", "size,state"}},
       {}},
      {{{"outcomes", "size,state"}, {"group", "patient"}, {"ignore", "time"}},
       {{"adjust", "age"}}}};
  for (auto [reading, choosing] : cases) {
    BOOST_TEST_INFO_SCOPE(reading.begin()->second);
    choosing.emplace("max_rows", "400");
    const auto options = options_with(choosing);
    const auto part = [&, &own = reading](int first, int end) {
      const auto summary = make(gbfrs_summary_free, gbfrs_summary_create, options.get());
      check(gbfrs_summary_add(summary.get(), parse_dataset(study(first, end), own).get(), first,
                              nullptr));
      const auto bytes = array_from<uint8_t>(gbfrs_summary_to_bytes, summary.get());
      return make(gbfrs_summary_free, gbfrs_summary_from_bytes, bytes.data(), bytes.size());
    };
    const auto merged = part(251, 600);
    check(gbfrs_summary_merge(merged.get(), part(0, 251).get()));
    const auto whole = parse_dataset(study(0, 600), reading);
    const auto expected = select_from(whole, choosing);
    const auto found =
        make(gbfrs_selection_free, gbfrs_summary_select, merged.get(), options.get());
    BOOST_TEST(chosen_names(expected) == Names{"dose"});
    BOOST_TEST(report_of(found, "csv") == report_of(expected, "csv"));
    const std::string saved = report_of(expected);
    BOOST_TEST(report_of(make(gbfrs_selection_free, gbfrs_selection_load_bytes, bytes_of(saved),
                              saved.size())) == saved);
    BOOST_TEST(predictions(make(gbfrs_model_free, gbfrs_summary_fit_model, merged.get(),
                                found.get(), options.get()),
                           whole) == predictions(make(gbfrs_model_free, gbfrs_model_fit,
                                                      whole.get(), expected.get(), options.get()),
                                                 whole));
  }
}

BOOST_AUTO_TEST_CASE(several_outcomes_are_named_predicted_and_evaluated) {
  const auto dataset =
      parse_dataset(study(0, 400), {{"outcomes", "size,state"}, {"ignore", "time,patient"}});
  const auto selection = select_from(dataset, {{"fdr", "0.01"}});
  BOOST_TEST(chosen_names(selection) == (Names{"dose", "age"}));
  BOOST_TEST(array_from<int64_t>(gbfrs_selection_served_outcomes, selection.get(), 0) ==
             (Indices{0, 1}));
  BOOST_TEST(array_from<int64_t>(gbfrs_selection_served_outcomes, selection.get(), 1) ==
             Indices{0});
  const Numbers adjusted =
      array_from<double>(gbfrs_selection_feature_measure, selection.get(), "adjusted_p_value");
  BOOST_TEST((std::isnan(adjusted[0]) && adjusted[1] < 1e-9 && adjusted[3] > 0.01));
  BOOST_TEST(holds(report_of(selection, "features"), "\nhum,3,numeric,,"));
  const auto model = model_from(dataset, selection);
  BOOST_TEST(count_from(gbfrs_model_count, model.get(), "outputs") == 3);
  BOOST_TEST(text_from(gbfrs_model_target, model.get(), 1) == "class");
  const auto evaluation = evaluation_from(dataset, {{"judge", "model"}, {"folds", "3"}});
  for (const char* measure : {"r2", "auc"})
    BOOST_TEST(array_from<double>(gbfrs_evaluation_measure, evaluation.get(), measure).back() >
               0.9);
}

BOOST_AUTO_TEST_SUITE_END()
