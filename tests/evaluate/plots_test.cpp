#include "io/plot/plots.h"

#include <algorithm>

#include "base/unicode.h"
#include "evaluate/evaluate.h"
#include "io/plot/chart.h"
#include "select/select.h"
#include "tables.h"

namespace gbfrs::testing {

BOOST_AUTO_TEST_SUITE(plots)

const char* const kOddNames[] = {"</text><script>alert(1)</script>", "a & b \"c\" ]]>",
                                 "bell\a tab\t bad\xFF end\xEF\xBF\xBF",
                                 "\xE5\xB9\xB4\xE9\xBD\xA2"};

Index occurrences(const std::string& text, const std::string& part) {
  Index count = 0;
  for (auto at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++count;
  return count;
}

/// Valid characters and entities, known elements that nest, and finite numbers in attributes.
void check_well_formed(const std::string& picture) {
  BOOST_REQUIRE_EQUAL(valid_utf8_prefix(picture), picture.size());
  BOOST_TEST(std::none_of(picture.begin(), picture.end(),
                          [](unsigned char c) { return c < ' ' && c != '\n'; }));
  BOOST_TEST(occurrences(picture, "\xEF\xBF\xBF") == 0);
  BOOST_TEST(occurrences(picture, "&") == occurrences(picture, "&amp;") +
                                              occurrences(picture, "&lt;") +
                                              occurrences(picture, "&gt;"));
  BOOST_TEST(occurrences(picture, "<") == occurrences(picture, ">"));
  std::vector<std::string> open;
  for (auto at = picture.find('<'); at != std::string::npos; at = picture.find('<', at + 1)) {
    const std::string tag = picture.substr(at + 1, picture.find('>', at) - at - 1);
    const std::string name = tag.substr(0, tag.find(' '));
    BOOST_REQUIRE_EQUAL(open.empty(), at == 0);
    if (name[0] == '/') {
      BOOST_REQUIRE_EQUAL('/' + open.back(), name);
      open.pop_back();
      continue;
    }
    BOOST_REQUIRE(occurrences(" svg title g text rect circle polygon polyline ", ' ' + name + ' '));
    BOOST_REQUIRE_MESSAGE(occurrences(tag, "nan") + occurrences(tag, "inf") == 0, tag);
    BOOST_REQUIRE_EQUAL(occurrences(tag, "\""), 2 * occurrences(tag, "=\""));
    if (tag.back() != '/') open.push_back(name);
  }
  BOOST_TEST(open.empty());
}

struct OddTable {
  OddTable() {
    for (Index i = 0; i < 4; ++i) table.columns[i].name = kOddNames[i];
    table.columns[4].name = std::string(300, 'w') + "END";
    table.columns[3].levels[0] = table.classes[1] = table.label_name = kOddNames[0];
    add_numbers(table, [](Index row) { return row % 2 == 0 ? -1.7e308 : 1.7e308; });
    add_numbers(table, [](Index) { return 5; });
    add_numbers(table, [](Index row) { return row % 2 == 0 ? 0 : 5e-324; });
    add_numbers(table, [](Index) { return kMissing; });
  }

  Random random{1};
  Table table = mixed_table(60, 3, random);
  Run run{options_of({{"method", "paper"}, {"features", "10"}})};
};

BOOST_FIXTURE_TEST_CASE(a_selection_keeps_odd_and_long_names_as_text, OddTable) {
  const std::string picture = plot_selection(select_features(whole_table(table), run));
  check_well_formed(picture);
  BOOST_TEST(occurrences(picture, "&lt;script&gt;") > 0);
  BOOST_TEST(occurrences(picture, kOddNames[3]) > 0);
  BOOST_TEST(occurrences(picture, table.columns[4].name + "</title>") > 0);
  BOOST_TEST(occurrences(picture, table.columns[4].name + "</text>") == 0);
  BOOST_TEST(occurrences(picture, "wEND</text>") > 0);
}

BOOST_AUTO_TEST_CASE(empty_results_still_make_pictures) {
  check_well_formed(plot_selection(Selection()));
  check_well_formed(plot_evaluation(Evaluation()));
}

BOOST_AUTO_TEST_CASE(an_evaluation_names_its_judge_and_draws_the_measure_that_it_has) {
  Evaluation evaluation;
  evaluation.target = TargetKind::several;
  evaluation.options.judge = Judge::model;
  EvaluationEntry& entry = evaluation.entries.emplace_back();
  entry.accuracy = kMissing;
  entry.r2 = 0.5;
  const std::string picture = plot_evaluation(evaluation);
  BOOST_TEST(occurrences(picture, ">R-squared in predicting") > 0);
  BOOST_TEST(occurrences(picture, ">0.5 with ") == 1);
  BOOST_TEST(occurrences(picture, ">The model, ") == 1);
}

BOOST_FIXTURE_TEST_CASE(an_evaluation_is_drawn_against_the_noise_that_varies, OddTable) {
  const auto picture = [&](const char* label_noise, const char* attribute_noise) {
    Run noisy(options_of({{"methods", "frs,handi"},
                          {"label_noise", label_noise},
                          {"attribute_noise", attribute_noise}}));
    std::string text = plot_evaluation(evaluate(whole_table(table), noisy));
    check_well_formed(text);
    for (const char* name : {">all features<", ">frs<", ">handi<"}) {
      BOOST_TEST(occurrences(text, name) == 1);
    }
    return text;
  };
  BOOST_TEST(occurrences(picture("0.07", "0"), "Accuracy at 7 % label noise") == 1);
  BOOST_TEST(occurrences(picture("0.2,0", "0"), "Label noise (%)") == 1);
  BOOST_TEST(occurrences(picture("0", "0,0.1"), "Attribute noise (%)") == 1);
  BOOST_TEST(occurrences(picture("0,0.2", "0,0.1,0.2"), "Label noise (%)") == 3);
}

BOOST_FIXTURE_TEST_CASE(balls_are_drawn_on_any_two_columns, OddTable) {
  const BallSet balls = generate_balls(whole_table(table), run);
  for (Index feature = -1; feature < size_of(table.columns); ++feature) {
    check_well_formed(plot_balls(balls, table, feature, -1));
    check_well_formed(plot_balls(balls, table, 3, feature));
  }
  BOOST_TEST(occurrences(plot_balls(balls, table, 0, 1), "fill-opacity") == size_of(balls.balls));
}

BOOST_FIXTURE_TEST_CASE(balls_of_a_number_are_drawn_by_its_ranges, OddTable) {
  table.target = TargetKind::number;
  table.classes.clear();
  table.labels.assign(table.rows, 0);
  for (Index row = 0; row < table.rows; ++row) table.values.push_back(static_cast<double>(row));
  const std::string picture = plot_balls(generate_balls(whole_table(table), run), table, -1, -1);
  check_well_formed(picture);
  BOOST_TEST(occurrences(picture, ">15 to 29<") == 1);
}

BOOST_FIXTURE_TEST_CASE(no_circle_crosses_a_nominal_axis_and_its_levels_are_named, OddTable) {
  Column& nominal = table.columns[3];
  BOOST_REQUIRE(nominal.type == FeatureType::nominal);
  while (nominal.levels.size() < 30)
    nominal.levels.push_back(concat("level no. ", nominal.levels.size()));
  const BallSet balls = generate_balls(whole_table(table), run);
  for (const std::string& picture :
       {plot_balls(balls, table, 3, 0), plot_balls(balls, table, 0, 3)}) {
    for (auto at = picture.find("fill-opacity"); at != std::string::npos;
         at = picture.find("fill-opacity", at + 1)) {
      BOOST_TEST(picture.substr(picture.rfind('<', at), 5) == "<rect");
    }
    BOOST_TEST(occurrences(picture, "fill-opacity") > 0);
    for (const int level : {27, 28, 29})
      BOOST_TEST(occurrences(picture, concat(">level no. ", level, "</text>")) == 1);
  }
  BOOST_TEST(occurrences(plot_balls(balls, table, 3, 3), "fill-opacity") == 0);
}

BOOST_FIXTURE_TEST_CASE(classes_beyond_the_legend_share_one_key, OddTable) {
  table.classes.clear();
  for (Index label = 0; label < 30; ++label) table.classes.push_back(concat('c', label));
  for (Index row = 0; row < table.rows; ++row) table.labels[row] = static_cast<Code>(row % 30);
  const std::string picture = plot_balls(generate_balls(whole_table(table), run), table, 0, 1);
  BOOST_TEST(occurrences(picture, ">7 others<") == 1);
  BOOST_TEST(occurrences(picture, concat(R"(r="2.4" fill=")", svg::kOthers)) == 14);
}

BOOST_FIXTURE_TEST_CASE(censored_rows_are_hollow, OddTable) {
  table.target = TargetKind::survival;
  table.classes.clear();
  for (Index row = 0; row < table.rows; ++row) {
    table.values.push_back(static_cast<double>(row));
    table.labels[row] = row % 4 == 0 ? 0 : 1;
  }
  Run robust(options_of({}));
  const std::string picture = plot_balls(generate_balls(whole_table(table), robust), table, 0, 1);
  BOOST_TEST(occurrences(picture, ">hollow: censored<") == 1);
  // The axes' lines have a width besides, and the legend has one such marker.
  BOOST_TEST(occurrences(picture, R"(fill="none")") - occurrences(picture, "stroke-width") ==
             15 + 1);
}

BOOST_AUTO_TEST_CASE(dates_are_ticked_at_round_dates) {
  const auto labels = [](double low, double high) {
    std::vector<std::string> texts;
    for (const svg::Tick& tick : svg::Axis::of_dates("", low, high).ticks) {
      texts.push_back(concat(tick.label, '=', tick.value));
    }
    return join(texts, " ");
  };
  BOOST_TEST(labels(-400, 800) == "1969=-365 1970=0 1971=365 1972=730");
  BOOST_TEST(labels(19'720, 19'820) == "2024-01=19723 2024-02=19754 2024-03=19783 2024-04=19814");
  BOOST_TEST(labels(19'781, 19'784.5) ==
             "2024-02-28=19781 2024-02-29=19782 2024-03-01=19783 2024-03-02=19784");
  BOOST_TEST(labels(-0.5, 0.5).find("1969-12-31 18:00=-0.25 1970-01-01 00:00=0") !=
             std::string::npos);
  BOOST_TEST(labels(0, 3e9).find("5e8=") != std::string::npos);
}

BOOST_AUTO_TEST_CASE(the_picked_feature_tells_the_classes_apart) {
  Random random(2);
  Run run(options_of({{"method", "paper"}}));
  for (const Index columns : {1, 9}) {
    Table table = planted_table(80, columns / 2, columns, random);
    table.columns[columns / 2].name = "signal";
    const std::string picture = plot_balls(generate_balls(whole_table(table), run), table, -1, -1);
    check_well_formed(picture);
    BOOST_TEST(occurrences(picture, ">signal<") == 1);
  }
}

BOOST_FIXTURE_TEST_CASE(a_feature_or_a_table_that_the_balls_lack_is_refused, OddTable) {
  table.columns[7].left_out = "ignored";
  const BallSet balls = generate_balls(whole_table(table), run);
  const auto refused = [&](const Table& given, Index x, Index y, const char* words) {
    BOOST_CHECK_EXCEPTION(plot_balls(balls, given, x, y), Error, is_fault(Fault::argument, words));
  };
  refused(table, 14, 0, "x_feature is 14");
  refused(table, 0, -2, "y_feature is -2");
  refused(table, 7, 0, "'x8'");
  refused(mixed_table(50, 3, random), 0, 1, "50 rows");
  table.labels[5] = -1;
  refused(table, 0, 1, "labels");
}

BOOST_AUTO_TEST_CASE(ticks_are_round_numbers_within_the_axis) {
  const auto labels = [](double low, double high) {
    std::vector<std::string> texts;
    for (const svg::Tick& tick : svg::Axis::of_numbers("", low, high).ticks) {
      texts.push_back(tick.label);
    }
    return join(texts, " ");
  };
  BOOST_TEST(labels(0.1, 0.7) == "0.1 0.2 0.3 0.4 0.5 0.6 0.7");
  BOOST_TEST(labels(0, 3e9) == "0 5e8 10e8 15e8 20e8 25e8 30e8");
  BOOST_TEST(labels(0, 30) == "0 5 10 15 20 25 30");
  BOOST_TEST(labels(-1200, 900) == "-1000 -500 0 500");
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace gbfrs::testing
