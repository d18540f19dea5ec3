// Reports, and keeping a selection.
#include <algorithm>
#include <nlohmann/json.hpp>

#include "support.h"

BOOST_AUTO_TEST_SUITE(reports)
using namespace support;
using nlohmann::json;

const std::string kVersionOne = kSource + "/tests/capi/selection-version-1.json";

Owned<gbfrs_selection> load_text(const std::string& text) {
  return make(gbfrs_selection_free, gbfrs_selection_load_bytes, bytes_of(text),
              static_cast<int64_t>(text.size()));
}

int64_t lines_in(const std::string& text) { return std::count(text.begin(), text.end(), '\n'); }

BOOST_AUTO_TEST_CASE(a_selections_json_has_the_fixed_keys_and_exact_numbers) {
  const auto selection =
      select_from(read_dataset(kWine), {{"method", "frs"}, {"seed", "9223372036854775807"}});
  json report = json::parse(report_of(selection));
  BOOST_TEST((report["format_version"] == 1 && report["method"] == "frs" && report["rows"] == 178));
  BOOST_TEST((report["stop_reason"] == "significance" && report["warnings"].is_array()));
  BOOST_TEST((report["label"] == "class" && report["library_version"] == gbfrs_version()));
  BOOST_TEST((report["features"].size() == 13 && report["features"][12]["name"] == "proline"));
  BOOST_TEST((report["options"]["seed"] == INT64_MAX && report["options"]["prune"] == false));
  const Numbers scores = array_from<double>(gbfrs_selection_scores, selection.get());
  BOOST_TEST_REQUIRE(report["selected"].size() == 10U);
  for (std::size_t i = 0; i < 10; ++i) {
    const json& step = report["selected"][i];
    BOOST_TEST(
        (step["name"] == chosen_names(selection)[i] && step["index"] == chosen(selection)[i]));
    BOOST_TEST((step["score"] == scores[i] && step["type"] == "numeric"));
  }
}

BOOST_AUTO_TEST_CASE(text_and_csv_show_the_steps) {
  const auto selection = load_text(content_of(kVersionOne));
  BOOST_TEST(
      report_of(selection, "csv") ==
      "name,index,score,type,relevance,stand_ins,dependency,p_value,direction,frequency,target,"
      "adjusted_p_value,high_class,high_level,outcomes\n"
      "größe,1,0.25,numeric,0.75,\"a,b\",,,0,,class,,,,\n"
      "colour,3,0.5,nominal,0.5,,,,0,,class,,,,\n");
  const std::string text = report_of(selection, "text");
  BOOST_TEST(holds(
      text, "Selected 2 of 5 features to predict 'kind' (120 rows, 2 classes, method paper)"));
  BOOST_TEST(holds(text,
                   "  step  feature   score  relevance  near-duplicates\n"
                   "     1  größe    0.2500      0.750  a,b\n"
                   "     2  colour   0.5000      0.500\n"));
  BOOST_TEST(holds(
      text, "Not chosen, by relevance: a,b (0.700), size (0.125).\nLeft out: id (identifier)."));
  BOOST_TEST(holds(text, "Missing: 3 cells, the label of 1 row"));
  BOOST_TEST(holds(report_of(selection, "svg"), "</svg>"));
  int64_t length = 0;
  BOOST_TEST(refused(gbfrs_selection_report(selection.get(), "xml", nullptr, 0, &length),
                     GBFRS_ERROR_ARGUMENT, "text, json, csv, features, svg"));
}

BOOST_AUTO_TEST_CASE(names_stay_text_in_every_format) {
  const std::vector<const char*> names = {
      "=SUM(A1)", "@x", " +y", "-1", "a\"b\\", "\x1b[2J\n\xE2\x80\xAE\xE2\x80\xAC\xC2\x9B"};
  const Columns table = planted(30, 6);
  std::vector<const char*> labels;
  for (const double label : table.labels) labels.push_back(label == 0 ? "=yes" : "no\r");
  const auto dataset = table.unfinished();
  check(gbfrs_dataset_set_feature_names(dataset.get(), names.data(), 6));
  check(gbfrs_dataset_set_labels_text(dataset.get(), labels.data(), 30));
  check(gbfrs_dataset_finish(dataset.get(), nullptr));
  const auto selection = select_from(dataset, {{"features", "6"}});
  const auto balls = balls_from(dataset);
  const auto suspects = suspects_from(dataset, selection);

  json report = json::parse(report_of(selection));
  for (std::size_t j = 0; j < names.size(); ++j)
    BOOST_TEST((report["features"][j]["name"] == names[j]));
  for (const char* cell : {"\n'=SUM(A1),", "\n'@x,", "\n' +y,", "\n-1,", "\n\"a\"\"b\\\","}) {
    BOOST_TEST(holds(report_of(selection, "csv"), cell));
  }
  BOOST_TEST(holds(text_from(gbfrs_balls_report, balls.get(), "csv"), "radius,'=SUM(A1),'@x,"));
  BOOST_TEST(holds(text_from(gbfrs_balls_report, balls.get(), "csv"), ",'=yes,"));
  BOOST_TEST(holds(text_from(gbfrs_suspects_report, suspects.get(), 30, "csv"), ",'=yes,'=yes,"));
  const std::string text = report_of(selection, "text") +
                           text_from(gbfrs_balls_report, balls.get(), "text") +
                           text_from(gbfrs_suspects_report, suspects.get(), 30, "text");
  BOOST_TEST(holds(text, "\\u001b[2J\\n\\u202e\\u202c\\u009b"));
  BOOST_TEST(text.find_first_of("\x1b\r") == std::string::npos);
}

BOOST_AUTO_TEST_CASE(reports_of_balls_list_each_one) {
  const auto dataset = read_dataset(kWine);
  const auto balls = balls_from(dataset, {{"method", "frs"}});
  json ball = json::parse(text_from(gbfrs_balls_report, balls.get(), "json"))["balls"].at(177);
  BOOST_TEST(
      (ball["label"] == "3" && ball["size"] == 1 && ball["purity"] == 1 && ball["radius"] == 0));
  BOOST_TEST((ball["rows"] == json{177} && ball["center"].size() == 13));
  BOOST_TEST(ball["center"][12].get<double>() == (560.0 - 278) / (1680 - 278),
             boost::test_tools::tolerance(1e-12));
  const std::string csv = text_from(gbfrs_balls_report, balls.get(), "csv");
  BOOST_TEST(lines_in(csv) == 179);
  BOOST_TEST(holds(csv, "\n177,3,1,1,0,"));
  BOOST_TEST(
      holds(text_from(gbfrs_balls_report, balls.get(), "text"), "  2         71    71   1.000\n"));
  BOOST_TEST(holds(text_from(gbfrs_balls_plot, balls.get(), dataset.get(), 12, 10), "proline"));
}

BOOST_AUTO_TEST_CASE(reports_of_suspects_give_the_worst_with_their_lines) {
  const auto dataset = parse_dataset(planted(60, 3, 41).csv());
  const auto suspects = suspects_from(dataset, select_from(dataset));
  const auto report = [&](int64_t worst, const char* format) {
    return text_from(gbfrs_suspects_report, suspects.get(), worst, format);
  };
  json worst = json::parse(report(2, "json"))["suspects"];
  BOOST_TEST((worst.size() == 2 && worst[0]["score"] > worst[1]["score"]));
  BOOST_TEST((worst[0]["row"] == 40 && worst[0]["line"] == 42 && worst[0]["label"] == "1" &&
              worst[0]["suggested"] == "0"));
  BOOST_TEST(holds(report(1, "csv"), "row,line,label,suggested,score\n40,42,1,0,"));
  BOOST_TEST(holds(report(1, "text"), "    42  1      0  "));
  BOOST_TEST(lines_in(report(1000, "csv")) == 61);
  BOOST_TEST(lines_in(report(0, "csv")) == 1);
  int64_t length = 0;
  BOOST_TEST(refused(gbfrs_suspects_report(suspects.get(), -1, "csv", nullptr, 0, &length),
                     GBFRS_ERROR_ARGUMENT, "'worst'"));
}

BOOST_AUTO_TEST_CASE(reports_of_an_evaluation_have_a_row_for_each_entry) {
  const auto evaluation = evaluation_from(planted(40, 3).finished(), {{"features", "1"}});
  const auto report = [&](const char* format) {
    return text_from(gbfrs_evaluation_report, evaluation.get(), format);
  };
  json entries = json::parse(report("json"))["entries"];
  BOOST_TEST(
      (entries.size() == 2 && entries[0]["method"] == "all" && entries[0]["stability"].is_null()));
  BOOST_TEST((entries[1]["accuracy"] == 1 && entries[1]["frequencies"] == json{0, 1, 0}));
  BOOST_TEST(holds(report("csv"), "\nrobust,0,0,1,0,1,0,1,0,"));
  BOOST_TEST(holds(report("text"), "  robust        1.000 +- 0.000"));
  BOOST_TEST(holds(report("text"), "Chosen most often by robust: x2 (100%)."));
}

BOOST_AUTO_TEST_CASE(a_saved_selection_loads_as_it_was_and_applies) {
  const Folder folder;
  const std::string path = folder / "größe.json";
  for (const std::string& method : kMethods) {
    const auto selection = select_from(read_dataset(kWine, {{"ignore", "ash"}}),
                                       {{"method", method}, {"exclude", "hue"}});
    check(gbfrs_selection_save(selection.get(), path.c_str()));
    BOOST_TEST(content_of(path) == report_of(selection));
    BOOST_TEST(report_of(make(gbfrs_selection_free, gbfrs_selection_load, path.c_str())) ==
               report_of(selection));
  }
  const std::string input =
      folder.write("new.csv", "colour,other,kind,größe\nred,1,x,1.50\nblue,2,y,02\n");
  check(gbfrs_selection_apply(load_text(content_of(kVersionOne)).get(), input.c_str(),
                              (folder / "out.csv").c_str(), nullptr));
  BOOST_TEST(content_of(folder / "out.csv") == "größe,colour,kind\n1.50,red,x\n02,blue,y\n");
  BOOST_TEST(folder.files() == 3);
}

BOOST_AUTO_TEST_CASE(a_version_1_file_loads_for_good) {
  const auto selection = make(gbfrs_selection_free, gbfrs_selection_load, kVersionOne.c_str());
  BOOST_TEST(chosen_names(selection) == Names({"größe", "colour"}));
  BOOST_TEST(array_from<double>(gbfrs_selection_scores, selection.get()) == Numbers({0.25, 0.5}));
  BOOST_TEST(array_from<int64_t>(gbfrs_selection_stand_ins, selection.get(), 0) == Indices{2});
  gbfrs_feature_type type = GBFRS_NUMERIC;
  check(gbfrs_selection_feature_type(selection.get(), 4, &type));
  BOOST_TEST(type == GBFRS_ORDINAL);
  const auto options = make(gbfrs_options_free, gbfrs_selection_options, selection.get());
  BOOST_TEST(text_from(gbfrs_options_get, options.get(), "purity") == "0.9");
  BOOST_TEST(text_from(gbfrs_options_get, options.get(), "exclude") == "a\\,b");
}

std::string version_one_with(const std::string& original, const std::string& replacement) {
  std::string text = content_of(kVersionOne);
  return text.replace(text.find(original), original.size(), replacement);
}

BOOST_AUTO_TEST_CASE(unknown_keys_and_options_are_passed_over) {
  const std::string later =
      version_one_with("\"options\": {", "\"new\": [{}], \"options\": {\"newer\": 1,");
  BOOST_TEST(report_of(load_text("\xEF\xBB\xBF" + later)) ==
             report_of(load_text(content_of(kVersionOne))));
}

BOOST_AUTO_TEST_CASE(a_faulty_file_is_refused_with_the_key_at_fault) {
  const std::vector<std::pair<std::string, const char*>> faults = {
      {"", "not JSON"},
      {"a,b\n1,2\n", "line 1, column 1"},
      {"[]", "not an object"},
      {std::string(1000000, '['), "nests"},
      {content_of(kVersionOne).substr(0, 300), "not JSON"},
      {"{\"format_version\": 2}", "format_version 2"},
      {"{\"format_version\": 1}", "no key 'features'"},
      {version_one_with("\"rows\": 120", "\"rows\": -1"), "'rows' is not a whole number"},
      {version_one_with("\"rows\": 120", "\"rows\": 1, \"rows\": 2"), "'rows' twice"},
      {version_one_with("\"index\": 1,", "\"index\": 5,"), "'selected[0].index'"},
      {version_one_with("\"index\": 1,", "\"index\": 0,"), "'selected[0].name'"},
      {version_one_with("\"colour\", \"index\": 3", "\"größe\", \"index\": 1"), "repeats"},
      {version_one_with("\"index\": 2,", "\"index\": 1e99,"), "'selected[0].stand_ins[0].index'"},
      {version_one_with("0.25", "\"0.25\""), "'selected[0].score' is not a number"},
      {version_one_with("0.125", "7"), "'features[4].relevance'"},
      {version_one_with("ordinal", "complex"), "'features[4].type'"},
      {version_one_with("\"size\"", "\"id\""), "'features[4].name' repeats"},
      {version_one_with("\"paper\"", "\"magic\""), "magic"},
  };
  for (const auto& [text, part] : faults) {
    gbfrs_selection* selection = nullptr;
    BOOST_TEST(refused(
        gbfrs_selection_load_bytes(bytes_of(text), static_cast<int64_t>(text.size()), &selection),
        GBFRS_ERROR_DATA, part));
  }
}

BOOST_AUTO_TEST_SUITE_END()
