// The commands and their flags. Those that set an option come from the library's table.
#include "flags.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <charconv>
#include <set>
#include <sstream>

#include "library.h"

namespace cli {
namespace {

constexpr std::size_t kHelpIndent = 30;
constexpr std::size_t kHelpWidth = 100;
constexpr const char* kOutputGroup = "Output";

std::string option_field(int64_t index, const char* field) {
  return text_from(gbfrs_option_info, index, field);
}

/// Help text in lines that fit beside the flags.
std::string wrapped(const std::string& text) {
  std::string lines;
  std::size_t column = kHelpIndent;
  for (const std::string& word : CLI::detail::split(text, ' ')) {
    if (!lines.empty()) {
      const bool fits = column + 1 + word.size() <= kHelpWidth;
      lines += fits ? ' ' : '\n';
      column = fits ? column + 1 : kHelpIndent;
    }
    lines += word;
    column += word.size();
  }
  return lines;
}

std::string option_help(int64_t index) {
  const std::string range = option_field(index, "range");
  const std::string initial = option_field(index, "default");
  std::string help = option_field(index, "help") + ".";
  if (option_field(index, "type") != "flag") {
    if (range != "any text") help += " Takes " + range + ".";
    if (!initial.empty()) help += " Default: " + initial + ".";
  }
  return wrapped(help);
}

CLI::Option* add_value(CLI::App& command, const std::string& flag, const std::string& placeholder,
                       const std::string& help,
                       const std::function<void(const std::string&)>& take) {
  const auto take_last = [take](const CLI::results_t& values) {
    take(values.back());
    return true;
  };
  return command.add_option(flag, take_last, help)->type_name(placeholder)->take_last();
}

void add_option_flag(CLI::App& command, int64_t index, const char* heading, Request& request) {
  const std::string name = option_field(index, "name");
  const std::string type = option_field(index, "type");
  const std::string flag = name == "methods" ? "--method,--methods" : flag_of(name);
  const auto set = [&request, name](const std::string& value) { request.options[name] = value; };
  const auto set_all = [set](const CLI::results_t& values) {
    set(CLI::detail::join(values, ","));
    return true;
  };
  CLI::Option* option = nullptr;
  if (type == "flag") {
    const auto set_flag = [set](std::int64_t count) { set(count > 0 ? "true" : "false"); };
    option = command.add_flag_function(flag, set_flag, option_help(index));
  } else if (type == "list") {
    option = command.add_option(flag, set_all, option_help(index))->type_name("A,B")->take_all();
  } else {
    const char* placeholder = type == "integer"  ? "N"
                              : type == "real"   ? "X"
                              : name == "labels" ? "FILE"
                              : type == "text"   ? "NAME"
                                                 : "WORD";
    option = add_value(command, flag, placeholder, option_help(index), set);
  }
  option->group(heading);
}

void add_option_flags(CLI::App& command, const std::set<std::string>& groups, Request& request,
                      const std::set<std::string>& left_out = {}) {
  const std::map<std::string, const char*> headings = {{"read", "Reading the file"},
                                                       {"table", "Columns"},
                                                       {"select", "Selecting"},
                                                       {"evaluate", "Evaluating"},
                                                       {"run", "Running"}};
  for (int64_t index = 0; index < gbfrs_option_count(); ++index) {
    const std::string group = option_field(index, "group");
    if (groups.count(group) > 0 && left_out.count(option_field(index, "name")) == 0) {
      add_option_flag(command, index, headings.at(group), request);
    }
  }
}

template <class Text>
void add_output_flag(CLI::App& command, const std::string& flag, const std::string& placeholder,
                     const std::string& help, Text& target) {
  const auto take = [flag, &target](const std::string& value) {
    if (value.empty()) bad_usage(flag + " is empty");
    target = value;
  };
  add_value(command, flag, placeholder, wrapped(help), take)->group(kOutputGroup);
}

void add_table_argument(CLI::App& command, Request& request) {
  command
      .add_option("FILE", request.file,
                  "A CSV, TSV, ARFF or LIBSVM file, or its gzip; - is standard input.")
      ->type_name("")
      ->required();
}

/// For a command that reads a table and writes a report.
void add_report_flags(CLI::App& command, const std::string& plot, Request& request) {
  add_table_argument(command, request);
  add_output_flag(command, "--format", "WORD",
                  std::string(command.get_name() == "select"
                                  ? "features (CSV of every feature, with its p-values), "
                                  : "") +
                      "text, json or csv. Default: what the name of --output ends in, or text.",
                  request.format);
  add_output_flag(command, "-o,--output", "FILE", "Write the report here, not to standard output.",
                  request.output);
  add_output_flag(command, "--plot", "FILE.svg", "Draw " + plot + ".", request.plot);
}

void add_select(CLI::App& command, Request& request) {
  add_report_flags(command, "the dependency at each step and each feature's relevance", request);
  add_output_flag(command, "--save", "FILE", "Keep the selection, for gbfrs apply.", request.save);
  add_output_flag(command, "--save-model", "FILE",
                  "Fit a model on the chosen features and keep it, for gbfrs predict.",
                  request.save_model);
  const auto take = [&request](const std::string& value) {
    const char* end = value.data() + value.size();
    if (std::from_chars(value.data(), end, request.suspects).ptr != end || request.suspects < 1) {
      bad_usage("--suspects cannot be '" + value + "'; it takes a whole number, 1 or more");
    }
  };
  add_value(command, "--suspects", "N",
            wrapped("List the N rows whose labels look most wrong. In CSV they take the place of "
                    "the features."),
            take)
      ->group(kOutputGroup);
  add_option_flags(command, {"read", "table", "select", "run"}, request);
}

void add_balls(CLI::App& command, Request& request) {
  add_report_flags(command, "the balls and the rows on two features", request);
  add_output_flag(command, "--plot-x", "NAME",
                  "The feature across the plot. Default: a telling one.", request.plot_x);
  add_output_flag(command, "--plot-y", "NAME", "The feature up the plot. Default: a telling one.",
                  request.plot_y);
  add_option_flags(command, {"read", "table", "select", "run"}, request);
}

void add_apply(CLI::App& command, Request& request) {
  command.add_option("SELECTION", request.selection, "A file from gbfrs select --save.")
      ->type_name("")
      ->required();
  add_table_argument(command, request);
  add_output_flag(command, "-o,--output", "FILE", "Write the table here, not to standard output.",
                  request.output);
  add_option_flags(command, {"read"}, request);
}

void add_predict(CLI::App& command, Request& request) {
  command.add_option("MODEL", request.model, "A file from gbfrs select --save-model.")
      ->type_name("")
      ->required();
  add_table_argument(command, request);
  add_output_flag(command, "-o,--output", "FILE", "Write the CSV here, not to standard output.",
                  request.output);
  add_option_flags(
      command, {"read", "run"}, request,
      {"label", "outcomes", "weights", "counts", "event", "event_value", "entry", "group", "seed"});
}

void add_evaluate(CLI::App& command, Request& request) {
  add_report_flags(command, "accuracy, R-squared or concordance against noise, by method", request);
  // In an evaluation --method takes a list.
  add_option_flags(command, {"read", "table", "select", "evaluate", "run"}, request, {"method"});
}

}  // namespace

std::optional<Request> parse_flags(const std::vector<std::string>& arguments) {
  Request request;
  CLI::App app(
      "Picks the few columns of a table that predict a class, a number or a survival time,\neven "
      "with wrong labels.",
      "gbfrs");
  app.allow_windows_style_options(false);
  app.get_formatter()->column_width(kHelpIndent);
  app.set_version_flag("--version", text_from(gbfrs_build_info), "Print the version and exit");
  app.require_subcommand(0, 1);
  // CLI11 compares each new flag with all others, so only a command that is named gets its flags.
  const auto add_command = [&](const char* name, const auto& add_flags, const char* summary) {
    CLI::App& command = *app.add_subcommand(name, summary);
    if (std::count(arguments.begin(), arguments.end(), name) > 0) add_flags(command, request);
  };
  add_command("select", add_select, "Choose the features that predict the label");
  add_command("balls", add_balls, "Show the granular balls that select uses");
  add_command("apply", add_apply, "Copy a table with only the selected columns");
  add_command("predict", add_predict, "Predict the label of each row by a saved model");
  add_command("evaluate", add_evaluate,
              "Compare predictions from the selected and from all features");
  app.footer("Start with: gbfrs select table.csv\nEach command lists its flags with --help.");
  const std::string commands =
      "the commands are select, balls, apply, predict and evaluate (see gbfrs --help)";
  try {
    app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::Success& wish) {
    std::ostringstream text;
    app.exit(wish, text, text);
    write_to("-", text.str());
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    if (app.get_subcommands().empty())
      bad_usage("'" + arguments.at(0) + "' is no command; " + commands);
    bad_usage(std::string(error.what()) + " (see gbfrs " + app.get_subcommands()[0]->get_name() +
              " --help)");
  }
  if (app.get_subcommands().empty()) bad_usage("a command is needed; " + commands);
  request.command = app.get_subcommands()[0]->get_name();
  return request;
}

}  // namespace cli
