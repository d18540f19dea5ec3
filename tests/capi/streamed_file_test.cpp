// A file that gbfrs_summary_read streams gives what gbfrs_dataset_read gives.
#include <algorithm>

#include "support.h"

using namespace support;

BOOST_AUTO_TEST_SUITE(streamed_file)

/// More cells than are read whole, sorted by class. The last row is the first to show that the
/// column "late" holds words.
std::string long_table() {
  constexpr int kRows = 220'000;
  std::mt19937 bits(5);  // NOLINT(cert-msc51-cpp)
  std::string text = "late,id,signal,";
  for (int j = 0; j < 37; ++j) text += "n" + std::to_string(j) + ",";
  text += "class\n";
  for (int row = 0; row < kRows; ++row) {
    const bool second = row >= kRows / 2;
    text += row + 1 == kRows ? "word," : ",";
    text +=
        std::to_string(row + 1) + "," + std::to_string(bits() % 1000 + (second ? 800 : 0)) + ",";
    for (int j = 0; j < 37; ++j) text += {static_cast<char>('0' + bits() % 10), ','};
    text += row % 1000 == 999 ? "\n" : second == (row % 100 != 0) ? "q\n" : "p\n";
  }
  return text;
}

void check_like_dataset(const std::string& path) {
  const Settings settings = {{"max_rows", "2000"}, {"features", "2"}};
  const auto options = options_with(settings);
  const auto dataset = read_dataset(path);
  const auto expected = select_from(dataset, settings);
  const auto summary = make(gbfrs_summary_free, gbfrs_summary_read, path.c_str(), options.get());
  const auto selection =
      make(gbfrs_selection_free, gbfrs_summary_select, summary.get(), options.get());
  BOOST_TEST(chosen(selection) == chosen(expected));
  BOOST_TEST(warnings_of(selection) == warnings_of(expected));

  constexpr int64_t kWorst = 15;
  const auto all = suspects_from(dataset, expected, settings);
  const auto worst = make(gbfrs_suspects_free, gbfrs_summary_suspects, summary.get(),
                          selection.get(), kWorst, options.get());
  const Numbers scores = array_from<double>(gbfrs_suspects_scores, all.get());
  const Numbers kept = array_from<double>(gbfrs_suspects_scores, worst.get());
  const Indices rows = array_from<int64_t>(gbfrs_suspects_rows, worst.get());
  BOOST_REQUIRE_EQUAL(rows.size(), kWorst);
  BOOST_TEST(std::is_sorted(kept.rbegin(), kept.rend()));
  for (int64_t i = 0; i < kWorst; ++i) BOOST_TEST(std::abs(kept[i] - scores[rows[i]]) < 1e-6);
  const auto above = [&](double score) { return score > kept.back() + 1e-6; };
  BOOST_TEST(std::count_if(scores.begin(), scores.end(), above) < kWorst);
}

BOOST_AUTO_TEST_CASE(a_small_file) { check_like_dataset(kWine); }

BOOST_AUTO_TEST_CASE(a_file_of_several_batches) {
  const Folder folder;
  check_like_dataset(folder.write("long.csv", long_table()));
}

BOOST_AUTO_TEST_CASE(only_a_file_can_be_read_again) {
  const auto dataset = read_dataset(kWine);
  const auto summary = make(gbfrs_summary_free, gbfrs_summary_create, options_with().get());
  check(gbfrs_summary_add(summary.get(), dataset.get(), 0, nullptr));
  gbfrs_suspects* none = nullptr;
  BOOST_TEST(
      refused(gbfrs_summary_suspects(summary.get(), select_from(dataset).get(), 5, nullptr, &none),
              GBFRS_ERROR_ARGUMENT, "scorer"));
}

BOOST_AUTO_TEST_SUITE_END()
