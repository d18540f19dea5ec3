// Holds every method to its own stored outputs. These are no proof of being right, which the other
// suites give from the definitions; they show when a result moves.
#include <cmath>
#include <nlohmann/json.hpp>
#include <sstream>

#include "planted_files.h"

BOOST_AUTO_TEST_SUITE(own_outputs)
using namespace support;
using Json = nlohmann::ordered_json;

const std::string kStored = kSource + "/tests/cases/own_outputs.json";

/// The table is one of the examples, or with "rows" a planted one.
Owned<gbfrs_selection> selection_for(const Json& output) {
  const std::string table = output["table"];
  Settings settings = output.value("options", Settings());
  settings["method"] = output["method"];
  return select_from(output.contains("rows")
                         ? PlantedFile{table}.dataset(0, output["rows"])
                         : read_dataset(kSource + "/examples/data/" + table + ".csv"),
                     settings);
}

BOOST_AUTO_TEST_CASE(every_method_repeats_its_stored_output) {
  const Json stored = Json::parse(content_of(kStored));
  std::map<std::string, int> outputs_of;
  for (const Json& output : stored["outputs"]) {
    const std::string method = output["method"];
    ++outputs_of[method];
    const auto selection = selection_for(output);
    const Numbers scores = array_from<double>(gbfrs_selection_scores, selection.get());
    BOOST_TEST_CONTEXT(output.dump()) {
      BOOST_TEST_REQUIRE(chosen(selection) == output["features"].get<Indices>(),
                         boost::test_tools::per_element());
      // robust sums in single precision, in an order that depends on the instruction set.
      const double tolerance = method == "robust" ? 1e-3 : 1e-8;
      for (std::size_t i = 0; i < scores.size(); ++i) {
        BOOST_CHECK_SMALL(scores[i] - output["scores"][i].get<double>(), tolerance);
      }
    }
  }
  for (const std::string& method : kMethods) BOOST_TEST(outputs_of[method] >= 2, method);
}

// ./dev outputs runs this. It rewrites the default method's lines, and no others.
BOOST_AUTO_TEST_CASE(store, *boost::unit_test::disabled()) {
  std::istringstream lines(content_of(kStored));
  std::string text;
  for (std::string line; std::getline(lines, line); text += line + "\n") {
    if (line.find(R"("method": "robust")") == std::string::npos) continue;
    const std::size_t end = line.rfind('}');
    const auto selection = selection_for(Json::parse(line.substr(0, end + 1)));
    Numbers scores = array_from<double>(gbfrs_selection_scores, selection.get());
    for (double& score : scores) score = std::round(score * 1e9) / 1e9;
    const std::size_t start = line.rfind(R"("features": [)");
    line.replace(start, end - start,
                 R"("features": )" + Json(chosen(selection)).dump() + R"(, "scores": )" +
                     Json(scores).dump());
  }
  cli::write_to(kStored, text);
}

BOOST_AUTO_TEST_SUITE_END()
