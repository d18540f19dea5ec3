// Holds every method to its own stored outputs on the example tables. These are no proof of being
// right, which the other suites give from the definitions; they show when a result moves.
#include <nlohmann/json.hpp>

#include "support.h"

BOOST_AUTO_TEST_SUITE(own_outputs)
using namespace support;

BOOST_AUTO_TEST_CASE(every_method_repeats_its_stored_output) {
  const auto stored = nlohmann::json::parse(content_of(kSource + "/tests/cases/own_outputs.json"));
  BOOST_TEST(stored["outputs"].size() == 2 * kMethods.size());
  for (const auto& output : stored["outputs"]) {
    const std::string table = output["table"];
    const std::string method = output["method"];
    const auto dataset =
        read_dataset(std::string(kSource).append("/examples/data/").append(table).append(".csv"));
    const auto selection = make(gbfrs_selection_free, gbfrs_select, dataset.get(),
                                options_with({{"method", method}}).get());
    const Numbers scores = array_from<double>(gbfrs_selection_scores, selection.get());
    BOOST_TEST_CONTEXT(method << " on " << table) {
      BOOST_TEST_REQUIRE(array_from<int64_t>(gbfrs_selection_indices, selection.get()) ==
                             output["features"].get<Indices>(),
                         boost::test_tools::per_element());
      // robust sums in single precision, in an order that depends on the instruction set.
      const double tolerance = method == "robust" ? 1e-3 : 1e-8;
      for (std::size_t i = 0; i < scores.size(); ++i) {
        BOOST_CHECK_SMALL(scores[i] - output["scores"][i].get<double>(), tolerance);
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
