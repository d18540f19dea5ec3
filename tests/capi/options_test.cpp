#include <cmath>
#include <limits>

#include "support.h"

BOOST_AUTO_TEST_SUITE(option_sets)
using namespace support;

struct Defaults {
  std::string get(const char* name) const { return text_from(gbfrs_options_get, options, name); }

  Owned<gbfrs_options> owner = options_with();
  gbfrs_options* options = owner.get();
};

std::string field_of(int64_t index, const char* field) {
  return text_from(gbfrs_option_info, index, field);
}

BOOST_FIXTURE_TEST_CASE(each_option_starts_at_its_default_and_takes_it_back, Defaults) {
  for (int64_t i = 0; i < gbfrs_option_count(); ++i) {
    const std::string name = field_of(i, "name");
    BOOST_TEST(get(name.c_str()) == field_of(i, "default"));
    BOOST_TEST(gbfrs_options_set(options, name.c_str(), field_of(i, "default").c_str()) ==
               GBFRS_OK);
    BOOST_TEST(holds("read table select evaluate run", field_of(i, "group")));
    BOOST_TEST(holds("integer real flag choice text list", field_of(i, "type")));
  }
  int64_t length = 0;
  BOOST_TEST(refused(gbfrs_option_info(gbfrs_option_count(), "name", nullptr, 0, &length),
                     GBFRS_ERROR_ARGUMENT, "'index' is out of range"));
  BOOST_TEST(refused(gbfrs_option_info(0, "colour", nullptr, 0, &length), GBFRS_ERROR_ARGUMENT,
                     "name, type, range"));
}

BOOST_FIXTURE_TEST_CASE(numbers_are_set_exactly, Defaults) {
  check(gbfrs_options_set_int(options, "seed", std::numeric_limits<int64_t>::min()));
  BOOST_TEST(get("seed") == "-9223372036854775808");
  check(gbfrs_options_set_int(options, "purity", 1));
  BOOST_TEST(get("purity") == "1");
  check(gbfrs_options_set_int(options, "prune", 1));
  BOOST_TEST(get("prune") == "true");
  check(gbfrs_options_set_double(options, "purity", 0.1 + 0.2));
  BOOST_TEST(get("purity") == "0.30000000000000004");
  check(gbfrs_options_set_double(options, "features", 20));
  BOOST_TEST(get("features") == "20");
}

BOOST_FIXTURE_TEST_CASE(list_items_keep_their_commas_and_backslashes, Defaults) {
  const char* items[] = {"a,b", "c\\", "größe"};
  check(gbfrs_options_set_list(options, "ignore", items, 3));
  BOOST_TEST(get("ignore") == "a\\,b,c\\\\,größe");
  check(gbfrs_options_set(options, "exclude", get("ignore").c_str()));
  BOOST_TEST(get("exclude") == get("ignore"));
  check(gbfrs_options_set_list(options, "ignore", nullptr, 0));
  BOOST_TEST(get("ignore").empty());
}

BOOST_FIXTURE_TEST_CASE(a_refusal_names_what_is_valid_and_changes_nothing, Defaults) {
  const auto bad_option = [](gbfrs_status status, const char* part) {
    return refused(status, GBFRS_ERROR_OPTION, part);
  };
  const char* items[] = {"0.1", "2", nullptr};
  BOOST_TEST(bad_option(gbfrs_options_set(options, "puirty", "1"), "purity"));
  BOOST_TEST(bad_option(gbfrs_options_set_int(options, "sede", 1), "seed"));
  BOOST_TEST(bad_option(gbfrs_options_set(options, "purity", "1.01"), "0 to 1"));
  BOOST_TEST(bad_option(gbfrs_options_set(options, "method", "Paper "), "paper, frs"));
  BOOST_TEST(bad_option(gbfrs_options_set_double(options, "purity", NAN), "0 to 1"));
  BOOST_TEST(bad_option(gbfrs_options_set_double(options, "features", 2.5), "whole number"));
  BOOST_TEST(bad_option(gbfrs_options_set_double(options, "features", INFINITY), "whole number"));
  BOOST_TEST(bad_option(gbfrs_options_set_int(options, "prune", 2), "true or false"));
  BOOST_TEST(bad_option(gbfrs_options_set_int(options, "label", 3), "'label'"));
  BOOST_TEST(bad_option(gbfrs_options_set_list(options, "method", items, 1), "not a list"));
  BOOST_TEST(bad_option(gbfrs_options_set_list(options, "label_noise", items, 2), "0 to 1"));
  BOOST_TEST(refused(gbfrs_options_set_list(options, "ignore", items, 3), GBFRS_ERROR_ARGUMENT,
                     "'texts[2]' is NULL"));
  for (int64_t i = 0; i < gbfrs_option_count(); ++i) {
    BOOST_TEST(get(field_of(i, "name").c_str()) == field_of(i, "default"));
  }
}

/// The manual's table of the options of one group.
std::string manual_table(const std::string& group) {
  std::string table = "| Option | Type | Takes | Default | Meaning |\n|---|---|---|---|---|\n";
  for (int64_t i = 0; i < gbfrs_option_count(); ++i) {
    if (field_of(i, "group") != group) continue;
    table += "| `" + field_of(i, "name") + "` |";
    for (const char* field : {"type", "range", "default", "help"})
      table += " " + field_of(i, field) + " |";
    table += "\n";
  }
  return table + "\n";
}

// Leaves the page as it should be in the build folder, so that mending it is one copy.
BOOST_AUTO_TEST_CASE(the_manual_has_the_table_of_the_core) {
  const std::string page = content_of(kSource + "/docs/options.md");
  std::string expected = page;
  for (const std::string group : {"read", "table", "select", "evaluate", "run"}) {
    const std::size_t heading = expected.find("(group `" + group + "`)");
    BOOST_TEST_REQUIRE(heading != std::string::npos);
    const std::size_t first = expected.find("| Option", heading);
    expected.replace(first, expected.find("\n\n", first) + 2 - first, manual_table(group));
  }
  cli::write_to(GBFRS_BINARY_DIR "/options.md", expected);
  BOOST_TEST((page == expected), "copy " GBFRS_BINARY_DIR "/options.md to docs/");
}

BOOST_AUTO_TEST_SUITE_END()
