// Messages mark the options that they name, and nothing else.
#include <algorithm>

#include "support.h"

BOOST_AUTO_TEST_SUITE(messages)
using namespace support;

/// With bars between the parts.
std::string shown(std::string parts) {
  std::replace(parts.begin(), parts.end(), '\x1F', '|');
  return parts;
}

std::string refusal_of(const std::string& csv, const Settings& settings = {}) {
  BOOST_CHECK_THROW(parse_dataset(csv, settings), cli::Failure);
  return shown(gbfrs_last_error_parts());
}

std::string warning_parts(const Owned<gbfrs_selection>& selection) {
  std::string lines;
  for (int64_t i = 0; i < count_from(gbfrs_selection_count, selection.get(), "warnings"); ++i) {
    lines += shown(text_from(gbfrs_selection_warning_parts, selection.get(), i)) + "\n";
  }
  return lines;
}

Owned<gbfrs_selection> loaded(const std::string& json) {
  return make(gbfrs_selection_free, gbfrs_selection_load_bytes, bytes_of(json),
              static_cast<int64_t>(json.size()));
}

BOOST_AUTO_TEST_CASE(an_error_comes_with_flags_and_in_parts) {
  BOOST_TEST(holds(refusal_of("day,class\n01/02/2024,a\n03/04/2024,b\n"),
                   "give |set|date_order|dmy| or |set|date_order|mdy|"));
  BOOST_TEST(holds(gbfrs_last_error(), "give --date-order dmy or --date-order mdy"));
  BOOST_TEST(holds(refusal_of(planted(200, 2).csv() + "low,1,0\n"), "|text|missing|low| if it"));
  BOOST_TEST(holds(gbfrs_last_error(), "--missing 'low' if it"));
  BOOST_TEST(
      holds(refusal_of("a\n", {{"max_features", "0"}}), "option |name|max_features|| cannot"));
  BOOST_TEST(holds(gbfrs_last_error(), "option 'max_features' cannot"));
}

BOOST_AUTO_TEST_CASE(the_users_text_is_never_taken_for_an_option_or_a_separator) {
  const std::string csv = planted(20, 2).csv();
  BOOST_TEST(holds(refusal_of(csv, {{"label", "--skip 3"}}),
                   "|set|label||: there is no column '--skip 3'"));
  BOOST_TEST(holds(refusal_of(csv, {{"seed", "a\x1Fz"}}), "|name|seed|| cannot be 'a z'"));
  for (const char* half : {"\xEF\xB7\x90", "\xEF\xB7\x91"}) {
    BOOST_TEST(holds(refusal_of(csv, {{"seed", std::string("a") + half + "z"}}), "be 'az'; it"));
  }
  const std::string cut = refusal_of(csv, {{"seed", std::string(5000, 'x')}});
  BOOST_TEST(holds(cut, "x ... x"));
  BOOST_TEST(std::count(cut.begin(), cut.end(), '|') == 4);
}

BOOST_AUTO_TEST_CASE(a_warning_has_the_same_parts_after_saving) {
  std::string csv =
      "--seed 1,gr\xF6\xDF"
      "e,dose,class\n";
  for (int row = 0; row < 60; ++row) {
    csv += "key" + std::to_string(row) + "," + std::to_string(row % 2 * 5 + row % 3) + ",\"" +
           std::to_string(row % 7) + ",5\"," + (row % 2 == 0 ? "a\n" : "b\n");
  }
  const auto selection = select_from(parse_dataset(csv), {{"features", "1"}, {"prune", "true"}});
  const std::string parts = warning_parts(selection);
  for (const char* part :
       {"(|set|encoding|windows-1252| confirms", "'--seed 1'", "(|set|nominal|| brings",
        "|text|nominal|dose| takes", "the option |name|features|| fixes"}) {
    BOOST_TEST(holds(parts, part));
  }
  BOOST_TEST(holds(warnings_of(selection), "(--encoding windows-1252 confirms"));
  BOOST_TEST(holds(report_of(selection), "(--encoding windows-1252 confirms"));
  BOOST_TEST(warning_parts(loaded(report_of(selection))) == parts);
}

BOOST_AUTO_TEST_SUITE_END()
