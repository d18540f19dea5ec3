// Datasets and summaries from Arrow streams.
#include <cmath>
#include <numeric>
#include <sstream>

#include "arrow_producer.h"
#include "support.h"

BOOST_AUTO_TEST_SUITE(arrow)
using namespace support;

const ArrowField kLabel = arrow_field<int8_t>("class", "c", {0, 1, 0, 1});

Owned<gbfrs_dataset> dataset_of(const std::vector<ArrowField>& fields,
                                const Settings& settings = {}) {
  ArrowProducer producer(fields, 3);
  auto dataset = make(gbfrs_dataset_free, gbfrs_dataset_from_arrow, producer.stream(),
                      options_with(settings).get());
  BOOST_TEST(producer.unreleased == 0);
  return dataset;
}

/// The field's four cells, with "-" for a missing one.
std::string cells_of(const ArrowField& field) {
  const auto dataset = dataset_of({field, kLabel});
  gbfrs_feature_type type = GBFRS_NUMERIC;
  check(gbfrs_dataset_feature_type(dataset.get(), 0, &type));
  std::ostringstream text;
  for (const double cell : array_from<double>(gbfrs_dataset_values, dataset.get(), 0)) {
    if (std::isnan(cell)) {
      text << "- ";
    } else if (type == GBFRS_NUMERIC) {
      text << cell << ' ';
    } else {
      text << text_from(gbfrs_dataset_level_name, dataset.get(), 0, static_cast<int64_t>(cell))
           << ' ';
    }
  }
  return text.str();
}

BOOST_AUTO_TEST_CASE(every_type_gives_its_values) {
  BOOST_TEST(cells_of(arrow_field<int16_t>("a", "s", {-300, 2, 0, 7})) == "-300 2 0 7 ");
  BOOST_TEST(cells_of(arrow_field<uint8_t>("a", "C", {200, 2, 0, 7})) == "200 2 0 7 ");
  BOOST_TEST(cells_of(arrow_field<float>("a", "f", {0.5, NAN, -1, 7})) == "0.5 - -1 7 ");
  BOOST_TEST(cells_of(arrow_field<uint16_t>("a", "e", {0x3C00, 0xC100, 0, 0x7E00})) ==
             "1 -2.5 0 - ");
  BOOST_TEST(cells_of(arrow_field<int32_t>("a", "tdD", {19000, -1, 0, 7})) == "19000 -1 0 7 ");
  BOOST_TEST(cells_of(arrow_field<int64_t>("a", "tsm:UTC", {43200000, 0, 86400000, 0})) ==
             "0.5 0 1 0 ");
  BOOST_TEST(cells_of({"a", "d:9,2", {"", buffer_of<int64_t>({125, 0, -5, -1, 0, 0, 0, 1})}, 4}) ==
             "1.25 -0.05 0 1.84467e+17 ");
  BOOST_TEST(cells_of({"a", "b", {"\x1B", "\x0A"}, 4, 1}) == "true - true false ");
  BOOST_TEST(cells_of({"a", "U", {"", buffer_of<int64_t>({0, 1, 3, 4, 6, 7}), "zabcabc"}, 4, 1}) ==
             "ab c ab c ");
  const std::string views =
      buffer_of<int32_t>({1, 'p', 0, 0, 13, 0, 0, 1, 1, 'q', 0, 0, 1, 'p', 0, 0});
  BOOST_TEST(cells_of({"a", "vu", {"", views, " thirteen_long", buffer_of<int64_t>({14})}, 4}) ==
             "p thirteen_long q p ");
  ArrowField coded = arrow_field<int8_t>("a", "c", {1, 0, 2, 1});
  coded.dictionary = std::make_shared<ArrowField>(
      ArrowField{"", "u", {"\x03", buffer_of<int32_t>({0, 2, 4, 4}), "lohi"}, 3});
  BOOST_TEST(cells_of(coded) == "hi lo - hi ");
  coded.flags = 1;
  BOOST_TEST(text_from(gbfrs_dataset_level_name, dataset_of({coded, kLabel}).get(), 0, 0) == "lo");
}

BOOST_AUTO_TEST_CASE(the_options_give_columns_their_roles) {
  const ArrowField time = arrow_field<double>("time", "g", {0.5, 1.5, 2.5, 4.5});
  const ArrowField other = arrow_field<int32_t>("n", "i", {1, 2, 3, 1});
  BOOST_TEST(text_from(gbfrs_dataset_target, dataset_of({other, time}).get()) == "number");
  const auto survival =
      dataset_of({other, other, time, kLabel}, {{"event", "class"}, {"counts", "n"}});
  BOOST_TEST(text_from(gbfrs_dataset_target, survival.get()) == "survival");
  BOOST_TEST(array_from<int64_t>(gbfrs_dataset_labels, survival.get()) == (Indices{0, 1, 0, 1}));
  BOOST_TEST(array_from<double>(gbfrs_dataset_counts, survival.get()) == (Numbers{1, 2, 3, 1}));
  const int64_t large = int64_t{1} << 53;
  const auto apart =
      dataset_of({time, arrow_field<int64_t>("y", "l", {large, large + 1, large, large + 1})});
  BOOST_TEST(text_from(gbfrs_dataset_class_name, apart.get(), 1) == "9007199254740993");
}

BOOST_AUTO_TEST_CASE(a_refused_stream_is_released_too) {
  const auto refusal = [](const ArrowField& field, int64_t failing_row, gbfrs_status status,
                          const std::string& words) {
    ArrowProducer producer({kLabel, field}, 2);
    producer.failing_row = failing_row;
    gbfrs_dataset* dataset = nullptr;
    ArrowArrayStream* stream = producer.stream();
    BOOST_TEST(refused(gbfrs_dataset_from_arrow(stream, nullptr, &dataset), status, words));
    BOOST_TEST(producer.unreleased == 0);
    BOOST_TEST(refused(gbfrs_dataset_from_arrow(stream, nullptr, &dataset), GBFRS_ERROR_ARGUMENT,
                       "released"));
  };
  const ArrowField list{"tags", "+l", {}, 4};
  const ArrowField plain = arrow_field<int8_t>("a", "c", {1, 0, 2, 1});
  refusal(list, -1, GBFRS_ERROR_DATA, "'tags' has the Arrow format '+l'");
  refusal(plain, 2, GBFRS_ERROR_IO, "disk on fire");
  refusal(arrow_field<int8_t>("a", "c", {1, 0, 2}), -1, GBFRS_ERROR_DATA, "shorter");
  ArrowField coded = plain;
  coded.dictionary = std::make_shared<ArrowField>(arrow_field<int8_t>("", "c", {5, 6}));
  refusal(coded, -1, GBFRS_ERROR_DATA, "outside its dictionary");
  BOOST_TEST(text_from(gbfrs_dataset_left_out,
                       dataset_of({plain, list, kLabel}, {{"ignore", "tags"}}).get(),
                       1) == "ignored");
}

Owned<gbfrs_dataset> dataset_from(ArrowProducer& producer, const Settings& settings = {}) {
  return make(gbfrs_dataset_free, gbfrs_dataset_from_arrow, producer.stream(),
              options_with(settings).get());
}

BOOST_AUTO_TEST_CASE(runs_give_each_row_its_value) {
  ArrowField runs{"a", "+r", {}, 4, 1};
  runs.children = {arrow_field<int32_t>("", "i", {2, 4, 5}),
                   arrow_field<double>("", "g", {7, NAN, 9})};
  BOOST_TEST(cells_of(runs) == "7 - - 9 ");
  runs.children[0] = arrow_field<int32_t>("", "i", {2, 3, 4});
  BOOST_CHECK_EXCEPTION(cells_of(runs), cli::Failure,
                        [](const auto& error) { return holds(error.what(), "do not cover"); });
}

BOOST_AUTO_TEST_CASE(null_rows_are_refused_though_nobody_counted_them) {
  ArrowProducer producer({arrow_field<int8_t>("a", "c", {1, 0, 2, 1}), kLabel}, 3);
  producer.valid_rows = "\x0F";
  BOOST_TEST(count_from(gbfrs_dataset_count, dataset_from(producer).get(), "rows") == 4);
  producer.valid_rows = "\x07";
  gbfrs_dataset* dataset = nullptr;
  BOOST_TEST(refused(gbfrs_dataset_from_arrow(producer.stream(), nullptr, &dataset),
                     GBFRS_ERROR_DATA, "null as a whole"));
}

BOOST_AUTO_TEST_CASE(ordered_dictionaries_settle_one_order_or_are_refused) {
  const auto levels = [](const std::vector<int8_t>& later, const Settings& settings = {}) {
    ArrowField coded = arrow_field<int8_t>("a", "c", {0, 1, 0, 1});
    coded.flags = 1;
    coded.dictionary = std::make_shared<ArrowField>(arrow_field<int8_t>("", "c", {1, 3}));
    ArrowField other = arrow_field("", "c", later);
    ArrowProducer producer({coded, kLabel}, 2);
    producer.later_dictionary = &other;
    const auto dataset = dataset_from(producer, settings);
    std::string names;
    for (const double cell : array_from<double>(gbfrs_dataset_values, dataset.get(), 0)) {
      names += text_from(gbfrs_dataset_level_name, dataset.get(), 0, std::llround(cell)) + "@" +
               std::to_string(std::llround(cell)) + " ";
    }
    return names;
  };
  BOOST_TEST(levels({1, 2, 3}) == "1@0 3@2 1@0 2@1 ");
  BOOST_TEST(levels({0, 1}) == "1@1 3@2 0@0 1@1 ");
  BOOST_TEST(levels({3, 1}, {{"nominal", "a"}}) == "1@0 3@1 3@1 1@0 ");
  for (const std::vector<int8_t>& open : {std::vector<int8_t>{3, 1}, {1, 2}}) {
    BOOST_CHECK_EXCEPTION(levels(open), cli::Failure,
                          [](const auto& error) { return holds(error.what(), "--nominal 'a'"); });
  }
}

BOOST_AUTO_TEST_CASE(neither_an_index_nor_an_ignored_column_is_the_label) {
  const ArrowField a = arrow_field<int8_t>("a", "c", {1, 0, 2, 1});
  const ArrowField ill = arrow_field<int8_t>("ill", "c", {1, 0, 0, 1});
  const auto label_of = [](const Owned<gbfrs_dataset>& dataset) {
    return text_from(gbfrs_dataset_label_name, dataset.get());
  };
  ArrowField last = a;
  last.name = "__index_level_0__";
  BOOST_TEST(label_of(dataset_of({a, ill, last})) == "ill");
  BOOST_TEST(text_from(gbfrs_dataset_left_out, dataset_of({a, ill, last}).get(), 1) ==
             "row number");
  last.name = "site";
  BOOST_TEST(label_of(dataset_of({a, ill, last}, {{"ignore", "site"}})) == "ill");
  BOOST_TEST(label_of(dataset_of({a, ill, {"tags", "+l", {}, 4}}, {{"ignore", "tags"}})) == "ill");
  const std::string json = R"({"index_columns": ["site"], "columns": [{"name": "ill"}]})";
  const std::string metadata = buffer_of<int32_t>({1, 6}) + "pandas" +
                               buffer_of<int32_t>({static_cast<int32_t>(json.size())}) + json;
  ArrowProducer producer({a, ill, last}, 3);
  producer.metadata = metadata.data();
  BOOST_TEST(label_of(dataset_from(producer)) == "ill");
}

BOOST_AUTO_TEST_CASE(a_daily_date_is_no_row_number) {
  std::vector<int32_t> days(300);
  std::iota(days.begin(), days.end(), 18262);
  const auto dataset = dataset_of({arrow_field("day", "tdD", days), arrow_field("n", "i", days),
                                   arrow_field("class", "g", planted(300, 2).labels)});
  BOOST_TEST(text_from(gbfrs_dataset_left_out, dataset.get(), 0).empty());
  BOOST_TEST(text_from(gbfrs_dataset_left_out, dataset.get(), 1) == "row number");
}

BOOST_AUTO_TEST_CASE(a_summary_of_a_stream_selects_as_its_dataset_does) {
  const Columns table = planted(400, 3, 9);
  ArrowProducer producer(
      {arrow_field("x1", "g", table.cells[0]), arrow_field("x2", "g", table.cells[1]),
       arrow_field("x3", "g", table.cells[2]), arrow_field("class", "g", table.labels)},
      70);
  const auto summary =
      make(gbfrs_summary_free, gbfrs_summary_from_arrow, producer.stream(), nullptr);
  BOOST_TEST(producer.unreleased == 0);
  BOOST_TEST(report_of(make(gbfrs_selection_free, gbfrs_summary_select, summary.get(), nullptr)) ==
             report_of(select_from(table.finished())));
}

BOOST_AUTO_TEST_SUITE_END()
