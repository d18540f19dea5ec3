#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

#include "program.h"

BOOST_FIXTURE_TEST_SUITE(commands, support::Program)
using namespace support;
using nlohmann::json;

BOOST_AUTO_TEST_CASE(select_prints_the_librarys_report_in_each_format) {
  const auto selection = select_from(read_dataset(kWine));
  const Outcome plain = run("select wine.csv");
  BOOST_TEST(plain.out == report_of(selection, "text"));
  BOOST_TEST(plain.err.empty());
  BOOST_TEST(output("select --format=json wine.csv") == report_of(selection, "json"));
  BOOST_TEST(output("select - --format csv < wine.csv") == report_of(selection, "csv"));
  BOOST_TEST(output("select wine.csv --format features") == report_of(selection, "features"));
}

BOOST_AUTO_TEST_CASE(flags_reach_their_options) {
  json options = json::parse(output(
      "select wine.csv --format json --method robust --method paper --max-features 3 --purity=0.9 "
      "--prune --seed -7 --label CLASS --ignore ash,hue --ignore 'mag*' --missing -999"))
      ["options"];
  BOOST_TEST(
      (options["method"] == "paper" && options["max_features"] == 3 && options["seed"] == -7));
  BOOST_TEST((options["purity"] == 0.9 && options["prune"] == true && options["label"] == "CLASS"));
  BOOST_TEST(
      (options["ignore"] == json{"ash", "hue", "mag*"} && options["missing"] == json{"-999"}));
}

BOOST_AUTO_TEST_CASE(the_output_is_the_same_on_any_number_of_threads) {
  const std::string command = "select wine.csv --format json --suspects 5 --threads ";
  BOOST_TEST(output(command + "2") == output(command + "1"));
  BOOST_TEST(output(command + "8") == output(command + "1"));
}

BOOST_AUTO_TEST_CASE(help_has_a_flag_for_every_option) {
  const std::map<std::string, std::string> groups = {
      {"select", "read table select run"},
      {"balls", "read table select run"},
      {"apply", "read"},
      {"evaluate", "read table select evaluate run"}};
  for (const auto& [command, wanted] : groups) {
    BOOST_TEST(holds(output("--help"), "  " + command + " "));
    const std::string help = output(command + " --help");
    for (int64_t i = 0; i < gbfrs_option_count(); ++i) {
      std::string flag = "--" + text_from(gbfrs_option_info, i, "name");
      std::replace(flag.begin(), flag.end(), '_', '-');
      if (holds(wanted, text_from(gbfrs_option_info, i, "group"))) BOOST_TEST(holds(help, flag));
    }
  }
  BOOST_TEST(output("--version") == text_from(gbfrs_build_info) + "\n");
}

BOOST_AUTO_TEST_CASE(suspects_come_in_each_format) {
  folder.write("flipped.csv", planted(60, 3, 41).csv());
  const std::string command = "select flipped.csv --suspects 2 --format ";
  json report = json::parse(output(command + "json"));
  BOOST_TEST((report["selected"][0]["name"] == "x2" && report["suspects"].size() == 2));
  BOOST_TEST((report["suspects"][0]["line"] == 42));
  BOOST_TEST(holds(output(command + "text"), "1  x2"));
  BOOST_TEST(holds(output(command + "text"), "42  1"));
  BOOST_TEST(output(command + "csv").rfind("row,line,label,suggested,score\n40,42,1,0,", 0) == 0U);
}

BOOST_AUTO_TEST_CASE(a_streamed_file_gives_what_a_pipe_that_is_read_whole_does) {
  folder.write("long.csv", planted(3000, 4, 41).csv());
  const std::string flags = " --max-rows 500 --suspects 3 --resamples 2 --format json";
  const json streamed = json::parse(output("select long.csv" + flags));
  const json whole = json::parse(output("select - < long.csv" + flags));
  BOOST_TEST((streamed["sampled_rows"] > 0 && streamed["selected"][0]["name"] == "x2"));
  BOOST_TEST((streamed["selected"][0]["frequency"] == 1));
  BOOST_TEST((streamed["selected"].size() == whole["selected"].size()));
  for (std::size_t i = 0; i < 3; ++i) {
    BOOST_TEST((streamed["suspects"][i]["line"] == whole["suspects"][i]["line"]));
  }
}

BOOST_AUTO_TEST_CASE(every_command_takes_a_number_and_a_survival_time) {
  std::string table = "dose,noise,days,died\n";
  for (int row = 0; row < 120; ++row) {
    table += std::to_string(row % 40) + "," + std::to_string(row * 37 % 101 / 10.0) + "," +
             std::to_string(50 - row % 40 + row * 13 % 29 / 8.0) + (row % 3 == 0 ? ",0\n" : ",1\n");
  }
  folder.write("trial.csv", table);
  for (const auto& [target, flags] :
       std::map<std::string, std::string>{{"number", " trial.csv --label days --ignore died"},
                                          {"survival", " trial.csv --label days --event died"}}) {
    for (const char* command : {"select --suspects 2", "balls", "evaluate"}) {
      BOOST_TEST((json::parse(output(command + flags + " --format json --plot p.svg"))["target"] ==
                  target));
    }
    BOOST_TEST(holds(output("select" + flags), target == "number" ? "lower days" : "higher risk"));
    BOOST_TEST(ended(run("select --method handi" + flags), 2, "cannot predict"));
  }
}

BOOST_AUTO_TEST_CASE(a_selection_is_saved_plotted_and_applied) {
  BOOST_TEST(
      output("select wine.csv --method frs --features 2 --save größe.json --plot p.svg -o r.CSV")
          .empty());
  BOOST_TEST(holds(file("r.CSV"), "\nproline,12,"));
  BOOST_TEST(holds(file("p.svg"), "color_intensity"));
  const std::string reduced = output("apply größe.json wine.csv");
  BOOST_TEST(reduced.rfind("proline,color_intensity,class\n1065,5.64,1\n", 0) == 0U);
  BOOST_TEST(std::count(reduced.begin(), reduced.end(), '\n') == 179);
  BOOST_TEST(output("apply größe.json - --output small.csv < wine.csv").empty());
  BOOST_TEST(file("small.csv") == reduced);
  BOOST_TEST(output("apply - wine.csv < größe.json") == reduced);
  BOOST_TEST(output("select wine.csv --method frs --features 2 --save -") == file("größe.json"));
  folder.write("other.csv", "proline,class\n1,x\n2,y\n");
  BOOST_TEST(ended(run("apply größe.json other.csv"), 1, "color_intensity"));
}

BOOST_AUTO_TEST_CASE(balls_are_those_that_select_uses) {
  for (const std::string method : {"robust", "paper"}) {
    const std::string flags = " wine.csv --format json --seed 3 --method " + method;
    BOOST_TEST((json::parse(output("balls" + flags))["balls"].size() ==
                json::parse(output("select" + flags))["balls"]));
  }
  BOOST_TEST(
      holds(output("balls wine.csv --plot b.svg --plot-x ASH --plot-y magnesium"), "178 rows"));
  BOOST_TEST(holds(file("b.svg"), ">ash"));
  BOOST_TEST(holds(file("b.svg"), ">magnesium"));
}

BOOST_AUTO_TEST_CASE(evaluate_compares_methods_with_all_features) {
  BOOST_TEST(holds(output("evaluate wine.csv"), "all features"));
  output(
      "evaluate wine.csv --method paper,frs --label-noise 0,0.2 --folds 2 -o e.json --plot e.svg");
  json entries = json::parse(file("e.json"))["entries"];
  BOOST_TEST(
      (entries.size() == 6 && entries[5]["method"] == "frs" && entries[5]["label_noise"] == 0.2));
  BOOST_TEST(holds(file("e.svg"), "paper"));
}

BOOST_AUTO_TEST_CASE(warnings_go_to_standard_error_without_control_characters) {
  folder.write("gaps.csv", "a,b\xC2\x9Bm,class\n0.1,1,x\n0.9,,y\n0.2,3,x\n0.8,2,y\n");
  const Outcome outcome = run("select gaps.csv --format csv");
  BOOST_TEST(ended(outcome, 0, "gbfrs: warning: 1 missing cell"));
  BOOST_TEST(holds(outcome.err, "'b?m'"));
  BOOST_TEST(!holds(outcome.out, "missing"));
}

BOOST_AUTO_TEST_CASE(bad_usage_exits_with_2_and_writes_nothing) {
  const std::map<std::string, std::string> usages = {
      {"", "a command is needed"},
      {"selct wine.csv", "'selct' is no command"},
      {"select", "FILE"},
      {"select wine.csv more.csv", "more.csv"},
      {"select wine.csv --puirty 1", "--puirty"},
      {"select wine.csv --purity", "--purity"},
      {"select wine.csv --max-features 0", "--max-features cannot be '0'"},
      {"select wine.csv --label clas", "'class'"},
      {"select wine.csv --format xml", "text, json, csv"},
      {"select wine.csv --suspects 2x", "--suspects"},
      {"select wine.csv --save ''", "--save is empty"},
      {"select wine.csv --plot p.png", ".svg"},
      {"select wine.csv --save ./wine.csv", "--save would overwrite FILE"},
      {"select wine.csv --save a.json -o a.json", "--save would overwrite --output"},
      {"select wine.csv --labels l.csv -o l.csv", "--output would overwrite --labels"},
      {"balls wine.csv --plot p.svg --plot-x nothing", "'nothing'"},
      {"balls wine.csv --plot-x ash", "need --plot"},
      {"evaluate wine.csv --method robust,magic", "'magic'"},
      {"apply - -", "standard input"},
  };
  for (const auto& [arguments, part] : usages) {
    const Outcome outcome = run(arguments);
    BOOST_TEST(ended(outcome, 2, part));
    BOOST_TEST(outcome.out.empty());
  }
  BOOST_TEST(folder.files() == 1);
  BOOST_TEST((file("wine.csv") == content_of(kWine)));
}

BOOST_AUTO_TEST_CASE(a_saved_model_predicts_each_row) {
  std::string training = "dose,site,class\n";
  for (int row = 0; row < 80; ++row) {
    training += std::to_string(row * 37 % 80) + (row % 3 == 0 ? ".5,u," : ".5,v,") +
                (row * 37 % 80 < 40 ? "\"low, mild\"\n" : "=high\n");
  }
  folder.write("training.csv", training);
  folder.write("new.csv", "site;dose\nw;3,5\n;77\nu;\n");
  for (const char* method : {"robust", "paper"}) {
    output(std::string("select training.csv --features 2 --save-model m --method ") + method);
    std::istringstream lines(output("predict m new.csv"));
    Names read;
    for (std::string line; std::getline(lines, line);) read.push_back(line);
    BOOST_TEST_REQUIRE(read.size() == 4U);
    BOOST_TEST(read[0] == "prediction,\"p_low, mild\",p_=high");
    BOOST_TEST(read[1].substr(0, 12) == "\"low, mild\",");
    BOOST_TEST(read[2].substr(0, 7) == "'=high,");
  }
  output("predict m - -o out.csv < new.csv");
  BOOST_TEST(file("out.csv") == output("predict m new.csv --threads 3"));
  BOOST_TEST(ended(run("predict m wine.csv"), 1, "lacks 2 columns of the model"));
  BOOST_TEST(ended(run("predict wine.csv new.csv"), 1, "model"));
  BOOST_TEST(ended(run("predict m new.csv -o m"), 2, "would overwrite MODEL"));
  BOOST_TEST(ended(run("select wine.csv --save-model wine.csv"), 2, "would overwrite FILE"));
}

BOOST_AUTO_TEST_CASE(bad_data_exits_with_1) {
  folder.write("one.csv", "a,class\n0.5,x\n0.7,x\n");
  folder.write("newer.json", "{\"format_version\": 2}");
  BOOST_TEST(ended(run("select absent.csv"), 1, "absent.csv"));
  BOOST_TEST(ended(run("select -"), 1, "empty"));
  BOOST_TEST(ended(run("balls one.csv"), 1, "one class"));
  BOOST_TEST(ended(run("apply wine.csv wine.csv"), 1, "'wine.csv' as a saved selection"));
  BOOST_TEST(ended(run("apply newer.json wine.csv"), 1, "format_version 2"));
}

BOOST_AUTO_TEST_CASE(advice_works_when_it_is_pasted_into_a_shell) {
  const Program program;
  const Names odd = {"'--",    "it's $HOME",        "a,b", "back\\,slash", "-x-",
                     "`id` *", std::string(90, 'n')};
  for (const std::string& text : odd) {
    std::string table = "b,\"" + text + "\",class\n";
    for (int row = 0; row < 40; ++row) {
      const std::string cell = row == 30 ? text : std::to_string(row * 1.5);
      table += std::to_string(row % 3) + ",\"" + cell + "\"," + std::to_string(row % 2) + "\n";
    }
    program.folder.write("odd.csv", table);
    const std::string message = program.run("select odd.csv").err;
    for (const auto& [flag, end] :
         std::map<std::string, std::string>{{"--missing '", " if it"},
                                            {"--numeric '", " to take"},
                                            {"--nominal '", " if the"},
                                            {"--ignore '", " to leave"}}) {
      const std::size_t start = message.find(flag);
      BOOST_TEST_REQUIRE(start != std::string::npos, message);
      program.output("select odd.csv " + message.substr(start, message.find(end, start) - start));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_terminal_gets_a_progress_bar_that_is_erased) {
  const Channel terminal = Channel::terminal();
  const pid_t child = start("select wine.csv", "", {{STDERR_FILENO, terminal.theirs}});
  close(terminal.theirs);
  const std::string shown = terminal.read_until("\n");
  close(terminal.ours);
  BOOST_TEST(holds(finish(child).out, "Selected"));
  BOOST_TEST(holds(shown, "]   0%\r"));
  BOOST_TEST(shown.substr(shown.size() - 2) == " \r");
}

BOOST_AUTO_TEST_SUITE_END()
