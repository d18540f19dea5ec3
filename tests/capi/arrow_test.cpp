// Datasets and summaries from Arrow streams.
#include <cmath>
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
