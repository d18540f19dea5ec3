// The rules at the top of gbfrs.h, checked on every function that it declares.
#include <sstream>
#include <thread>

#include "every_call.h"

extern "C" int select_in_strict_c(int64_t* first);

BOOST_AUTO_TEST_SUITE(rules)
using namespace support;

/// The parameters of each function of gbfrs.h that returns a status.
std::map<std::string, Names> declared_functions() {
  const std::string header = content_of(kSource + "/capi/include/gbfrs.h");
  const std::string mark = "GBFRS_API gbfrs_status ";
  std::map<std::string, Names> functions;
  for (auto at = header.find(mark); at != std::string::npos; at = header.find(mark, at)) {
    at += mark.size();
    const std::size_t open = header.find('(', at);
    std::istringstream list(header.substr(open + 1, header.find(')', open) - open - 1));
    Names& parameters = functions[header.substr(at, open - at)];
    for (std::string one; std::getline(list >> std::ws, one, ',');) parameters.push_back(one);
  }
  return functions;
}

BOOST_AUTO_TEST_CASE(every_function_succeeds_on_valid_arguments) {
  EveryCall every;
  BOOST_TEST(declared_functions().size() == every.calls.size());
  for (const auto& [name, parameters] : declared_functions()) {
    BOOST_TEST_REQUIRE(every.calls.count(name) == 1U, name << " has no call in every_call.h");
    BOOST_TEST(every.calls[name](-1) == GBFRS_OK, name << ": " << gbfrs_last_error());
    every.reset();
  }
}

BOOST_AUTO_TEST_CASE(null_is_refused_by_name_for_every_pointer) {
  EveryCall every;
  for (const auto& [name, parameters] : declared_functions()) {
    for (int place = 0; place < static_cast<int>(parameters.size()); ++place) {
      const std::string& parameter = parameters[place];
      if (parameter.find('*') == std::string::npos || parameter == "void* user_data") continue;
      BOOST_TEST_CONTEXT(name << ": " << parameter) {
        const gbfrs_status status = every.calls.at(name)(place);
        if (parameter == "const gbfrs_options* options" && name != "gbfrs_options_get") {
          BOOST_TEST(status == GBFRS_OK);
        } else {
          const std::string argument = parameter.substr(parameter.rfind(' ') + 1);
          BOOST_TEST(refused(status, GBFRS_ERROR_ARGUMENT, "'" + argument + "' is NULL"));
          BOOST_TEST(!every.has_output());
        }
      }
      every.reset();
    }
  }
}

BOOST_AUTO_TEST_CASE(every_buffer_states_its_length_and_is_never_overrun) {
  EveryCall every;
  for (const auto& [name, parameters] : declared_functions()) {
    if (parameters.back() != "int64_t* length") continue;
    BOOST_TEST_INFO_SCOPE(name);
    const Call& call = every.calls.at(name);
    const int out = static_cast<int>(parameters.size()) - 3;
    every.capacity = 0;
    BOOST_TEST(call(out) == GBFRS_OK);
    const int64_t length = std::exchange(every.length, -1);
    const int64_t needed = parameters[out] == "char* out" ? length + 1 : length;
    BOOST_TEST_REQUIRE(needed > 0);

    every.text[needed - 1] = every.text[needed] = '#';
    every.reals[needed - 1] = every.reals[needed] = -7;
    every.integers[needed - 1] = every.integers[needed] = -7;
    // Summaries and scorers end in a checksum, so the byte to watch is set to another value.
    const bool gives_bytes = parameters[out] == "uint8_t* out";
    every.capacity = needed;
    if (gives_bytes) BOOST_TEST(call(-1) == GBFRS_OK);
    every.capacity = needed - 1;
    const auto mark = static_cast<uint8_t>(every.bytes[needed - 1] + 1);
    every.bytes[needed - 1] = every.bytes[needed] = mark;
    const auto untouched = [&](int64_t at) {
      return every.text[at] == '#' && every.reals[at] == -7 && every.integers[at] == -7 &&
             every.bytes[at] == mark;
    };
    BOOST_TEST(refused(call(-1), GBFRS_ERROR_BUFFER, std::to_string(needed) + " is needed"));
    BOOST_TEST(every.length == length);
    BOOST_TEST(untouched(needed - 1));

    every.capacity = needed;
    BOOST_TEST(call(-1) == GBFRS_OK);
    BOOST_TEST((!untouched(needed - 1) && untouched(needed)));
    if (needed > length) BOOST_TEST(every.text[length] == '\0');

    every.capacity = -1;
    BOOST_TEST(refused(call(-1), GBFRS_ERROR_ARGUMENT, "'capacity' is negative"));
  }
}

BOOST_AUTO_TEST_CASE(a_failure_clears_the_handle_and_free_accepts_null) {
  const auto kept = new_dataset();
  gbfrs_dataset* dataset = kept.get();
  BOOST_TEST(gbfrs_dataset_read(nullptr, nullptr, &dataset) == GBFRS_ERROR_ARGUMENT);
  BOOST_TEST(!dataset);
  gbfrs_dataset_free(dataset);
  gbfrs_options_free(nullptr);
  gbfrs_selection_free(nullptr);
  gbfrs_suspects_free(nullptr);
  gbfrs_balls_free(nullptr);
  gbfrs_evaluation_free(nullptr);
  gbfrs_summary_free(nullptr);
  gbfrs_scorer_free(nullptr);
}

BOOST_AUTO_TEST_CASE(the_last_error_is_the_threads_own_and_outlasts_successes) {
  BOOST_TEST(gbfrs_options_create(nullptr) == GBFRS_ERROR_ARGUMENT);
  std::string before = "unread";
  std::string after;
  std::thread([&] {
    before = gbfrs_last_error();
    gbfrs_dataset_create(nullptr);
    after = gbfrs_last_error();
  }).join();
  options_with();
  BOOST_TEST(before.empty());
  BOOST_TEST(holds(after, "'dataset'"));
  BOOST_TEST(holds(gbfrs_last_error(), "'options'"));
}

BOOST_AUTO_TEST_CASE(a_long_message_keeps_both_ends_and_stays_utf8) {
  for (std::string value : {"", "a", "aa"}) {
    while (value.size() < 100000) value += "温";
    const auto options = options_with();
    BOOST_TEST(refused(gbfrs_options_set(options.get(), "method", value.c_str()),
                       GBFRS_ERROR_OPTION, "'method'"));
    const std::string message = gbfrs_last_error();
    BOOST_TEST(holds(message, "it takes robust"));
    BOOST_TEST(gbfrs_options_set(options.get(), "label", message.c_str()) == GBFRS_OK);
  }
}

BOOST_AUTO_TEST_CASE(the_library_describes_itself) {
  const std::string info = text_from(gbfrs_build_info);
  BOOST_TEST(
      holds(content_of(kSource + "/CMakeLists.txt"), "VERSION " + std::string(gbfrs_version())));
  BOOST_TEST(holds(info, gbfrs_version()));
  BOOST_TEST(holds(info, "using " + std::string(gbfrs_instruction_set()) + " ("));
}

BOOST_AUTO_TEST_CASE(the_header_is_strict_c99) {
  int64_t first = -1;
  BOOST_TEST(select_in_strict_c(&first) == GBFRS_OK);
  BOOST_TEST(first == 1);
}

BOOST_AUTO_TEST_SUITE_END()
