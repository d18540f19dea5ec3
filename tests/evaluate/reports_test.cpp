// Reports of results that are written out by hand. tests/capi has those of real runs.
#include "io/report/report.h"
#include "io/report/saved_selection.h"
#include "tables.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(reports)

void check_holds(const std::string& text, const std::string& part) {
  BOOST_TEST(text.find(part) != std::string::npos, "'" << part << "' is not in\n"
                                                       << text.substr(0, 2000));
}

/// Three listed features of a sparse table whose names count from x0.
Selection sparse_selection(Index width) {
  Selection selection;
  selection.label_name = "price";
  selection.target = TargetKind::number;
  selection.options = options_of({{"fdr", "0.1"}, {"resamples", "8"}});
  selection.features = {{"x1", FeatureType::numeric, 0.5, "", -1, 1, 1},
                        {"x4", FeatureType::numeric, 0.25, "", -1, 0.75, 4},
                        {"x6", FeatureType::numeric, 0.125, "", -1, 0.25, 6}};
  selection.unlisted = width - 3;
  selection.first_number = 0;
  selection.selected = {{1, {{6, 0.9375}}, "", "", {}, -0.5, 0.25, 1.234e-8, 1},
                        {4, {}, "", "", {}, -0.25, 0.75, 0.0312, -1}};
  return selection;
}

BOOST_AUTO_TEST_CASE(a_selection_shows_its_dependency_direction_and_frequency) {
  Selection selection = sparse_selection(10);
  const std::string text = selection_text(selection);
  check_holds(text, "2 of 10 features to predict 'price' (0 rows, a number,");
  check_holds(
      text,
      "  step  feature  dependency  relevance  p-value  frequency  high values go with  "
      "near-duplicates\n"
      "     1  x1           0.2500      0.500  1.2e-08       1.00  higher price         x6\n"
      "     2  x4           0.7500      0.250    0.031       0.75  lower price\n");
  check_holds(text, "Not chosen, by frequency: x6 (0.25) and 7 more.");
  check_holds(selection_csv(selection),
              "\nx4,4,-0.25,numeric,0.25,,0.75,0.0312,-1,0.75,number,,,,\n");
  selection.target = TargetKind::survival;
  check_holds(selection_text(selection), "0.75  lower risk\n");
  selection.target = TargetKind::classes;
  selection.classes = {"benign", "malignant"};
  selection.selected[1].high_class = "benign";
  check_holds(selection_text(selection), "0.75  benign\n");
  selection.selected.clear();
  check_holds(selection_text(selection),
              "No feature is relevant at a false discovery rate of 0.1.");
  BOOST_TEST(parse_selection(selection_json(selection)).selected.empty());
}

BOOST_AUTO_TEST_CASE(unlisted_features_are_written_only_where_they_are_few_and_load_either_way) {
  for (const Index width : {10, 1000000}) {
    const std::string json = selection_json(sparse_selection(width));
    const Selection loaded = parse_selection(json);
    BOOST_TEST(loaded.features.size() == (width == 10 ? 10U : 3U));
    BOOST_TEST(loaded.feature_count() == width);
    BOOST_TEST((loaded.feature(5).name == "x5" && loaded.feature(5).frequency == 0));
    BOOST_TEST((loaded.target == TargetKind::number && loaded.feature(4).frequency == 0.75));
    const Step& step = loaded.selected.at(1);
    BOOST_TEST((step.dependency == 0.75 && step.p_value == 0.0312 && step.direction == -1));
    BOOST_TEST(selection_json(loaded) == json);
  }
}

BOOST_AUTO_TEST_CASE(faults_in_the_new_keys_are_named) {
  const auto refused = [](const std::string& part, const char* replacement, const char* words) {
    std::string json = selection_json(sparse_selection(1000000));
    json.replace(json.rfind(part), part.size(), replacement);
    BOOST_CHECK_EXCEPTION(parse_selection(json), Error, is_fault(Fault::data, words));
  };
  refused("\"dependency\": 0.75", "\"dependency\": 2", "'selected[1].dependency'");
  refused("\"direction\": -1", "\"direction\": 0.5", "'selected[1].direction'");
  refused("\"number\"", "\"price\"", "'target' is none of");
  refused("1000000", "6", "'features[2].index'");
  refused("1000000", "9000000000", "'feature_count'");
  refused("\"index\": 6", "\"index\": 3", "'features[2].index'");
  refused(", \"frequency\": 0.25", "", "'features[2].frequency'");
}

BOOST_AUTO_TEST_CASE(suspect_times_come_with_their_rows_events_and_suggestions) {
  const Suspects suspects{{0.25, 0.875},        {1, 0},      {1, 0},     {},        {},
                          TargetKind::survival, {3, 1200.5}, {4, 12.25}, {70, 900}, 2.4};
  BOOST_TEST(suspects_csv(suspects, 1) ==
             "row,line,label,suggested,score,target,event\n900,,1200.5,12.25,0.875,survival,0\n");
  check_holds(
      suspects_json(suspects, 1),
      R"({"row": 900, "line": null, "label": 1200.5, "suggested": 12.25, "score": 0.875, "event": 0})");
  check_holds(suspects_json(suspects, 1), "\"wrong_labels\": 2.4");
  check_holds(suspects_text(suspects, 2), "  901  1200.5  no         12.25  0.875\n");
  check_holds(suspects_text(suspects, 2), "Estimated number of wrong labels: 2.");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
