// Runs tests/cases/cases.json, and leaves the results for the other languages to match.
#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "support.h"

BOOST_AUTO_TEST_SUITE(shared_cases)
using namespace support;
using nlohmann::json;

std::vector<const char*> texts_of(const json& values) {
  std::vector<const char*> texts;
  for (const json& value : values) {
    texts.push_back(value.is_null() ? nullptr : value.get_ref<const std::string&>().c_str());
  }
  return texts;
}

void add_case_column(gbfrs_dataset* dataset, const json& column) {
  const std::string name = column["name"];
  const json& values = column["values"];
  const auto rows = static_cast<int64_t>(values.size());
  if (column["type"] == "numeric") {
    Numbers numbers;
    for (const json& value : values) numbers.push_back(value.is_null() ? NAN : value.get<double>());
    check(gbfrs_dataset_add_column_f64(dataset, name.c_str(), numbers.data(), rows, GBFRS_COPY));
  } else if (column["type"] == "nominal") {
    check(gbfrs_dataset_add_column_text(dataset, name.c_str(), texts_of(values).data(), rows));
  } else {
    const json& levels = column["levels"];
    std::vector<int32_t> codes;
    for (const json& value : values) {
      codes.push_back(
          value.is_null() ? -1 : std::find(levels.begin(), levels.end(), value) - levels.begin());
    }
    check(gbfrs_dataset_add_column_coded(dataset, name.c_str(), GBFRS_ORDINAL, codes.data(), rows,
                                         texts_of(levels).data(),
                                         static_cast<int64_t>(levels.size())));
  }
}

Owned<gbfrs_dataset> case_columns(const json& columns) {
  auto dataset = new_dataset();
  for (const json& column : columns) add_case_column(dataset.get(), column);
  return dataset;
}

Owned<gbfrs_selection> select_in_batches(const json& columns, int64_t batch_rows,
                                         const Settings& settings) {
  const auto options = options_with(settings);
  const auto summary = make(gbfrs_summary_free, gbfrs_summary_create, options.get());
  const auto rows = static_cast<int64_t>(columns[0]["values"].size());
  for (int64_t first = 0; first < rows; first += batch_rows) {
    json batch = columns;
    for (json& column : batch) {
      const auto start = column["values"].begin() + first;
      column["values"] = json(start, start + batch_rows);
    }
    check(gbfrs_summary_add(summary.get(), case_columns(batch).get(), first, nullptr));
  }
  return make(gbfrs_selection_free, gbfrs_summary_select, summary.get(), options.get());
}

Owned<gbfrs_dataset> case_dataset(const json& table, const Settings& settings) {
  if (table.contains("file"))
    return read_dataset(kSource + "/" + table["file"].get<std::string>(), settings);
  auto dataset = case_columns(table["columns"]);
  const auto rows = static_cast<int64_t>(table["columns"][0]["values"].size());
  if (table.contains("labels"))
    check(gbfrs_dataset_set_labels_text(dataset.get(), texts_of(table["labels"]).data(), rows));
  if (table.contains("weights")) {
    check(gbfrs_dataset_set_weights(dataset.get(), table["weights"].get<Numbers>().data(), rows));
  }
  check(gbfrs_dataset_finish(dataset.get(), options_with(settings).get()));
  return dataset;
}

/// The outputs, row by row, of a selection's model for the first rows of the file that it is fitted
/// on.
Numbers first_predictions(const json& table, const Settings& settings,
                          const Owned<gbfrs_selection>& selection, int64_t rows) {
  const auto model = make(gbfrs_model_free, gbfrs_model_fit, case_dataset(table, settings).get(),
                          selection.get(), options_with(settings).get());
  const std::string path = kSource + "/" + table["file"].get<std::string>();
  const auto dataset =
      make(gbfrs_dataset_free, gbfrs_model_read, model.get(), path.c_str(), nullptr);
  Numbers outputs = array_from<double>(gbfrs_model_predict, model.get(), dataset.get(), nullptr);
  outputs.resize(rows * count_from(gbfrs_model_count, model.get(), "outputs"));
  return outputs;
}

void check_expected(const Owned<gbfrs_selection>& selection, const json& expect) {
  const Names names = chosen_names(selection);
  if (expect.contains("selected")) BOOST_TEST(json(names).dump() == expect["selected"].dump());
  if (expect.contains("selected_set")) {
    const Names set = expect["selected_set"];
    BOOST_TEST(std::is_permutation(names.begin(), names.end(), set.begin(), set.end()),
               "chosen: " << json(names));
  }
  const Numbers scores = array_from<double>(gbfrs_selection_scores, selection.get());
  for (std::size_t i = 0; expect.contains("scores") && i < scores.size(); ++i) {
    BOOST_TEST(std::abs(scores[i] - expect["scores"].at(i).get<double>()) <=
               expect["tolerance"].get<double>());
  }
  const std::string reason = text_from(gbfrs_selection_stop_reason, selection.get());
  BOOST_TEST(reason == expect.value("stop_reason", reason));
  const int64_t rows = count_from(gbfrs_selection_count, selection.get(), "rows");
  BOOST_TEST(rows == expect.value("rows", rows));
  BOOST_TEST(holds(warnings_of(selection), expect.value("warning", "")));
}

BOOST_AUTO_TEST_CASE(all_give_what_is_expected) {
  const std::map<std::string, gbfrs_status> statuses = {{"argument", GBFRS_ERROR_ARGUMENT},
                                                        {"option", GBFRS_ERROR_OPTION},
                                                        {"data", GBFRS_ERROR_DATA},
                                                        {"io", GBFRS_ERROR_IO}};
  const json file = json::parse(content_of(kSource + "/tests/cases/cases.json"));
  json results;
  for (const json& one : file["cases"]) {
    const std::string name = one["name"];
    BOOST_TEST_INFO_SCOPE(name);
    try {
      const Settings settings = one["options"];
      const json& table = file["tables"].at(one["table"].get<std::string>());
      const auto selection = one.contains("batch_rows")
                                 ? select_in_batches(table["columns"], one["batch_rows"], settings)
                                 : select_from(case_dataset(table, settings), settings);
      if (one.contains("same_as")) {
        json first = results.at(one["same_as"].get<std::string>());
        first["tolerance"] = 1e-9;
        check_expected(selection, first);
      }
      BOOST_TEST(one.contains("expect"));
      check_expected(selection, one.value("expect", json::object()));
      results[name] = {{"selected", chosen_names(selection)},
                       {"scores", array_from<double>(gbfrs_selection_scores, selection.get())}};
      if (one.contains("predict")) {
        results[name]["predictions"] =
            first_predictions(table, settings, selection, one["predict"]);
      }
    } catch (const cli::Failure& failure) {
      BOOST_TEST(one.contains("error"), failure.what());
      if (!one.contains("error")) continue;
      BOOST_TEST(failure.status() == statuses.at(one["error"]["status"]));
      BOOST_TEST(holds(failure.what(), one["error"]["contains"]));
    }
  }
  cli::write_to(GBFRS_BINARY_DIR "/cases-from-c.json", results.dump(1));
}

BOOST_AUTO_TEST_SUITE_END()
