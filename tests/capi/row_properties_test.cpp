// The setter of a property of rows by its name.
#include <cmath>

#include "support.h"

BOOST_AUTO_TEST_SUITE(row_properties)
using namespace support;

struct Times {
  static constexpr int64_t kRows = 60;

  Times() {
    for (int row = 0; row < kRows; ++row) {
      times.push_back(20 - table.cells[1][row]);
      codes.push_back(row == 7 ? -1 : row % 3 == 0 ? 0 : 1);
      events.push_back(row == 7 ? std::nan("") : codes.back());
    }
  }

  gbfrs_status set(const char* name, const Numbers& values) const {
    return gbfrs_dataset_set_row_property(dataset.get(), name, values.data(),
                                          static_cast<int64_t>(values.size()));
  }

  Columns table = planted(kRows, 3);
  Owned<gbfrs_dataset> dataset = table.unfinished();
  Numbers times;
  Numbers events;
  std::vector<int32_t> codes;
};

BOOST_FIXTURE_TEST_CASE(weights_and_counts_each_reach_their_own_place, Times) {
  check(set("weights", times));
  check(set("counts", Numbers(kRows, 2)));
  check(gbfrs_dataset_finish(dataset.get(), nullptr));
  BOOST_TEST(array_from<double>(gbfrs_dataset_weights, dataset.get()) == times);
  BOOST_TEST(array_from<double>(gbfrs_dataset_counts, dataset.get()) == Numbers(kRows, 2));
  BOOST_TEST(refused(set("weights", times), GBFRS_ERROR_ARGUMENT, "is finished"));
}

BOOST_FIXTURE_TEST_CASE(events_make_numbers_survival_times, Times) {
  check(gbfrs_dataset_set_target_numbers(dataset.get(), times.data(), kRows));
  check(set("event", events));
  check(gbfrs_dataset_finish(dataset.get(), nullptr));
  const auto expected = table.unfinished();
  check(gbfrs_dataset_set_target_survival(expected.get(), times.data(), codes.data(), kRows));
  check(gbfrs_dataset_finish(expected.get(), nullptr));
  BOOST_TEST(array_from<int64_t>(gbfrs_dataset_labels, dataset.get()) ==
             Indices(codes.begin(), codes.end()));
  BOOST_TEST(report_of(select_from(dataset)) == report_of(select_from(expected)));
}

BOOST_FIXTURE_TEST_CASE(a_refusal_names_its_cause_and_changes_nothing, Times) {
  BOOST_TEST(refused(set("colour", times), GBFRS_ERROR_ARGUMENT, "weights, counts, event"));
  BOOST_TEST(refused(set("counts", {1, 2}), GBFRS_ERROR_ARGUMENT, "2 rows in the counts"));
  BOOST_TEST(refused(set("event", events), GBFRS_ERROR_ARGUMENT, "need their times"));
  check(gbfrs_dataset_finish(dataset.get(), nullptr));
  BOOST_TEST(text_from(gbfrs_dataset_target, dataset.get()) == "class");
}

BOOST_FIXTURE_TEST_CASE(events_are_read_by_the_options_of_the_finish, Times) {
  check(gbfrs_dataset_set_target_numbers(dataset.get(), times.data(), kRows));
  events[4] = 2;
  check(set("event", events));
  BOOST_TEST(refused(gbfrs_dataset_finish(dataset.get(), nullptr), GBFRS_ERROR_DATA,
                     "the event of row 5 is 2"));
  check(gbfrs_dataset_finish(dataset.get(), options_with({{"event_value", "2"}}).get()));
  Indices expected(kRows);
  expected[4] = 1;
  expected[7] = -1;
  BOOST_TEST(array_from<int64_t>(gbfrs_dataset_labels, dataset.get()) == expected);
}

BOOST_FIXTURE_TEST_CASE(groups_and_entries_reach_their_places, Times) {
  Numbers groups;
  Indices numbered;
  for (int row = 0; row < kRows; ++row) {
    numbered.push_back(row % 7);
    groups.push_back(100 - row % 7);
  }
  check(set("group", groups));
  check(set("entry", Numbers(kRows, 0.5)));
  BOOST_TEST(refused(gbfrs_dataset_finish(dataset.get(), nullptr), GBFRS_ERROR_OPTION,
                     "'entry' is for survival times"));
  check(gbfrs_dataset_set_target_survival(dataset.get(), times.data(), codes.data(), kRows));
  check(gbfrs_dataset_finish(dataset.get(), nullptr));
  BOOST_TEST(array_from<int64_t>(gbfrs_dataset_groups, dataset.get()) == numbered);
  BOOST_TEST(array_from<double>(gbfrs_dataset_entries, dataset.get()) == Numbers(kRows, 0.5));
}

BOOST_AUTO_TEST_SUITE_END()
